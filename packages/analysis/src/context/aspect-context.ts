import type { RuleTarget } from "@rulesim/loading";
import { DEFAULT_EXEC_GROUP } from "@rulesim/model";
import { Dict, freeze, type StarlarkRecord } from "@rulesim/starlark";
import type { Configuration } from "../configuration/configuration";
import type { ConfiguredTarget, Edge } from "../targets/configured-target";
import { AttributeViews } from "./attribute-views";
import { Ctx } from "./context";
import type { Evaluation } from "./evaluation";
import { makeVariables } from "./make-variables";
import { ExecGroupCollection, ToolchainContext } from "./toolchain-context";

/** `ctx.rule`: the rule that an aspect is visiting, whose dependencies carry the aspect's providers. */
export class VisitedRuleView {
  readonly views: AttributeViews;

  constructor(
    private readonly rule: ConfiguredTarget,
    private readonly edges: readonly Edge[],
  ) {
    const target = rule.declared as RuleTarget;
    this.views = new AttributeViews(target.definition.schema, rule.values, edges, target);
  }

  get kind(): string {
    return (this.rule.declared as RuleTarget).definition.kind;
  }

  get attr(): StarlarkRecord {
    return this.views.forTypeScript("attr");
  }

  get files(): StarlarkRecord {
    return this.views.forTypeScript("files");
  }

  get file(): StarlarkRecord {
    return this.views.forTypeScript("file");
  }

  get executable(): StarlarkRecord {
    return this.views.forTypeScript("executable");
  }

  get toolchains(): ToolchainContext {
    return new ToolchainContext(this.rule.execGroups, DEFAULT_EXEC_GROUP, this.edges, true);
  }

  get execGroups(): ExecGroupCollection {
    return new ExecGroupCollection(this.rule.execGroups, this.edges, true);
  }

  get var(): ReadonlyMap<string, string> {
    return freeze(new Dict(makeVariables(this.rule.configuration as Configuration, this.edges)));
  }

  targets(attribute: string): ConfiguredTarget[] {
    return this.views.targetsOf(attribute);
  }
}

/** The second argument of an aspect's implementation. */
export class AspectCtx extends Ctx {
  private readonly visited: VisitedRuleView;

  constructor(
    evaluation: Evaluation,
    private readonly visitedTarget: ConfiguredTarget,
    private readonly ruleEdges: readonly Edge[],
    private readonly ids: readonly string[],
  ) {
    super(evaluation);
    evaluation.ruleEdges = ruleEdges;
    this.visited = new VisitedRuleView(visitedTarget, ruleEdges);
  }

  protected get variableEdges(): readonly Edge[] {
    return [...this.evaluation.result.edges, ...this.ruleEdges];
  }

  protected get ruleFeatures(): readonly string[] {
    return this.visitedTarget.configuredValue("features") as string[];
  }

  get rule(): VisitedRuleView {
    this.live("rule");
    return this.visited;
  }

  get aspectIds(): readonly string[] {
    this.live("aspect_ids");
    return Object.freeze(this.ids);
  }
}

/** `ctx.attr` or `ctx.rule.attr` under Bazel's names, for TypeScript that hands it to Starlark. */
export function starlarkAttributes(owner: object): StarlarkRecord {
  return (owner instanceof VisitedRuleView ? owner.views : (owner as Ctx).views("attr")).forStarlark("attr");
}
