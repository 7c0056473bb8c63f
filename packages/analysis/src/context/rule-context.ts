import type { File, Info, Label, RuleDefinition } from "@rulesim/model";
import { call, RulesimError, type StarlarkRecord } from "@rulesim/starlark";
import type { Edge } from "../targets/configured-target";
import { returnedProviders } from "../targets/returned-providers";
import { Ctx } from "./context";
import { OutputsView } from "./outputs-view";

/** The argument of a rule's implementation. */
export class RuleCtx extends Ctx {
  private outputFiles: Map<Label, File> | undefined = undefined;
  private outputsView: OutputsView | undefined = undefined;

  /** `ctx.outputs.executable`, if the implementation read it. */
  get defaultExecutable(): File | undefined {
    return this.outputsView?.executable;
  }

  protected get variableEdges(): readonly Edge[] {
    return this.evaluation.result.edges;
  }

  protected get ruleFeatures(): readonly string[] {
    return this.evaluation.result.configuredValue("features") as string[];
  }

  declarePredeclaredOutputs(): ReadonlyMap<Label, File> | undefined {
    const { target, outputs } = this.evaluation;
    if (target.outputs.length === 0) return undefined;
    for (const { label } of target.outputs)
      (this.outputFiles ??= new Map()).set(label, outputs.declare(label.name, "file"));
    // Made now, since two outputs with one key are an error even if neither is read.
    this.outputsView = new OutputsView(this.evaluation, this.outputFiles);
    return this.outputFiles;
  }

  get outputs(): StarlarkRecord {
    const evaluation = this.live("outputs");
    return (this.outputsView ??= new OutputsView(evaluation, this.outputFiles)).record;
  }

  get splitAttr(): StarlarkRecord {
    return this.views("split_attr").forTypeScript("splitAttr");
  }

  /** For when the implementation of a rule, or of one of its ancestors, has returned. */
  checkSuperWasCalled(definition: RuleDefinition): void {
    if (!definition.parent || this.superCallers?.has(definition)) return;
    const hint = `The implementation of ${definition.kind} must call ctx.super() once.`;
    throw new RulesimError("'super' was not called.", { hint });
  }

  private superCallers: Set<RuleDefinition> | undefined = undefined;

  super(): Info[] {
    const evaluation = this.live("super");
    const child = evaluation.running as RuleDefinition;
    if (!child.parent) throw new RulesimError("Can't use 'super' call, the rule has no parent.");
    if (this.superCallers?.has(child)) throw new RulesimError("'super' called the second time.");
    (this.superCallers ??= new Set()).add(child);
    evaluation.running = child.parent;
    try {
      const returned = call(child.parent.implementation, [this]);
      this.checkSuperWasCalled(child.parent);
      return [...returnedProviders(returned)];
    } finally {
      evaluation.running = child;
    }
  }
}
