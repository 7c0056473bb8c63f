import type { RuleTarget } from "@rulesim/loading";
import {
  type AnalysisScope,
  type AspectDefinition,
  describeCurrentPlace,
  type Environment,
  type File,
  type FilesToRun,
  type Info,
  isSubruleAttribute,
  type LabelContext,
  type PlainScope,
  providerOf,
  type RuleDefinition,
  runInScope,
  type Subrule,
  type TraceEvent,
} from "@rulesim/model";
import { call, describeFunction, RulesimError, type Value } from "@rulesim/starlark";
import { Outputs } from "../actions/outputs";
import type { Analysis } from "../analysis";
import type { Configuration } from "../configuration/configuration";
import type { ConfiguredTarget, Edge } from "../targets/configured-target";
import { AttributeError } from "../targets/rule-errors";
import type { ResolvedExecGroups } from "../toolchains/exec-groups";
import { SubruleCtx } from "./subrule-context";

/** One run of a rule's or an aspect's implementation: the state behind its `ctx`. */
export class Evaluation implements AnalysisScope {
  readonly kind = "analysis";
  readonly environment: Environment;
  readonly labels: LabelContext;
  readonly outputs = new Outputs(this);
  isExpired = false;
  /** While a subrule runs, only its own context may be used. */
  activeSubrule: SubruleCtx | undefined = undefined;
  /** For an aspect, the edges of the rule that it visits. */
  ruleEdges: readonly Edge[] | undefined = undefined;
  /** The argument of the implementation, while that runs. */
  ctx: object | undefined = undefined;
  /** Whose implementation is running, which is the parent's during `ctx.super()`. */
  running: RuleDefinition | AspectDefinition;

  constructor(
    readonly analysis: Analysis,
    readonly target: RuleTarget,
    readonly configuration: Configuration,
    /** Has the values and edges of the rule or aspect, and will get its providers. */
    readonly result: ConfiguredTarget,
    readonly definition: RuleDefinition | AspectDefinition,
    /** Where `report` adds to the target's errors. */
    private readonly errors: RulesimError[],
  ) {
    this.environment = analysis.environment;
    this.labels = target.package.labels;
    this.running = definition;
  }

  get execGroups(): ResolvedExecGroups {
    return this.result.execGroups as ResolvedExecGroups;
  }

  /** For what runs after the implementation has returned, such as `map_each`. */
  get deferredScope(): PlainScope {
    return { kind: "deferred", environment: this.environment, labels: this.labels };
  }

  /**
   * Records an error that fails the target without stopping its implementation, as Bazel does.
   * It is about the target's attributes, so it takes the target's line.
   */
  report(error: RulesimError): void {
    error.location = undefined;
    error.traceback = [];
    this.errors.push(error);
  }

  run(args: readonly Value[]): Value {
    if (this.environment.trace) this.trace("rule run", this.definition.name ?? "");
    this.checkExecutables();
    this.ctx = args.at(-1) as object;
    try {
      return runInScope(this, () => call(this.definition.implementation, args));
    } finally {
      this.isExpired = true;
    }
  }

  traceProviders(infos: readonly Info[]): void {
    if (this.environment.trace)
      for (const info of infos) this.trace("provider returned", providerOf(info)?.displayName ?? "");
  }

  /** Itself, after checking that a member of its `ctx` may be used now. While a subrule runs, none may. */
  live(member: string): this {
    if (!this.isExpired && !this.activeSubrule) return this;
    throw new RulesimError(
      `cannot access field or method '${member}' of rule context for '${this.target.label.toString()}' ` +
        `outside of its own rule implementation function; it was used ${describeCurrentPlace()}`,
      {
        hint: "A ctx belongs to the analysis of one target, and expires when its implementation returns. Keep the values you need, not the ctx. A subrule has a ctx of its own.",
      },
    );
  }

  /** What runs `file`, if it is the executable of one of the attributes. */
  filesToRunOf(file: File): FilesToRun | undefined {
    const subrule = this.activeSubrule?.definition;
    for (const { target, attribute: name = "", kind } of this.result.edges) {
      const { filesToRun } = target.defaultInfo;
      if (filesToRun.executable !== file || kind !== "attribute" || !this.definition.schema.get(name)?.executable)
        continue;
      if (subrule && name.startsWith(subrule.hiddenName("")))
        throw new RulesimError("for 'executable', expected FilesToRunProvider, got File");
      if (!subrule && !isSubruleAttribute(name)) return filesToRun;
    }
    return undefined;
  }

  callSubrule(subrule: Subrule, run: (ctx: object, attributes: [string, unknown][]) => unknown): unknown {
    const caller = this.activeSubrule;
    const { name, subrules } = caller?.definition ?? this.running;
    if (!subrules.includes(subrule)) {
      const callee = subrule.definition.name;
      if (caller) throw new RulesimError(`subrule ${name} must declare ${callee} in 'subrules'`);
      const { aspect } = this.result;
      const owner = aspect ? `aspect '${aspect.definition.id}'` : `rule '${name}'`;
      throw new RulesimError(`${owner} must declare '${callee}' in 'subrules'`);
    }
    const ctx = new SubruleCtx(this, subrule.definition);
    this.activeSubrule = ctx;
    try {
      return run(ctx, ctx.attributes());
    } finally {
      this.activeSubrule = caller;
    }
  }

  private checkExecutables(): void {
    for (const { name, executable } of this.definition.schema.dependencies) {
      if (!executable) continue;
      for (const { attribute, target } of this.result.edges) {
        if (attribute !== name || target.defaultInfo.filesToRun.executable) continue;
        this.report(new AttributeError(name, `${target.label.toString()} does not refer to a valid executable target`));
      }
    }
  }

  private trace(kind: TraceEvent["kind"], name: string): void {
    const { target, configuration, result } = this;
    const isAspect = result.aspect !== undefined;
    // A TypeScript function has no known place, so the call that defined its rule stands for it.
    const definedAt = isAspect ? undefined : target.definition.stack?.frames().at(-1)?.location;
    const location = describeFunction(this.definition.implementation)?.location ?? definedAt ?? target.location;
    this.environment.trace?.({ kind, name, location, label: target.label, configuration: configuration.id, isAspect });
  }
}
