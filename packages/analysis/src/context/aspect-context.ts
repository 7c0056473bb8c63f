import type { RuleTarget } from "@rulesim/loading";
import { DEFAULT_EXEC_GROUP, type Label } from "@rulesim/model";
import { Dict, freeze, type StarlarkRecord } from "@rulesim/starlark";
import { aspectId } from "../aspects/aspect-plan";
import type { Visit } from "../aspects/visit";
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
  private readonly rule: ConfiguredTarget;
  private readonly edges: readonly Edge[];

  constructor(
    private readonly evaluation: Evaluation,
    private readonly visit: Visit,
  ) {
    this.rule = visit.rule;
    this.edges = visit.edges;
    this.views = new AttributeViews(visit.schema, visit.values, visit.edges, evaluation.target);
  }

  /** Itself, after checking that it may be used now. */
  live(member: string): this {
    this.evaluation.live(`rule.${member}`);
    return this;
  }

  /** Whether Starlark may look into the rule's toolchains. */
  get hasToolchains(): boolean {
    return this.visit.followsToolchains || this.evaluation.environment.bazel.analysis.aspectsAlwaysSeeToolchains;
  }

  get label(): Label {
    return this.rule.label;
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
    return new ToolchainContext(this.rule.execGroups, DEFAULT_EXEC_GROUP, this.edges, { givesTargets: true });
  }

  get execGroups(): ExecGroupCollection {
    return new ExecGroupCollection(this.rule.execGroups, this.edges, { givesTargets: true });
  }

  get var(): ReadonlyMap<string, string> {
    return freeze(new Dict(makeVariables(this.rule.configuration as Configuration, this.edges, "last")));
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
    private readonly visit: Visit,
  ) {
    super(evaluation);
    evaluation.ruleEdges = visit.edges;
    this.visited = new VisitedRuleView(evaluation, visit);
  }

  protected get variableEdges(): readonly Edge[] {
    const { result, environment } = this.evaluation;
    if (!environment.bazel.analysis.aspectsSeeRuleVariables) return result.edges;
    return [...result.edges, ...this.visit.edges.filter(({ kind }) => kind === "attribute")];
  }

  protected get ruleFeatures(): readonly string[] {
    return this.visit.rule.configuredValue("features") as string[];
  }

  get rule(): VisitedRuleView {
    this.live("rule");
    return this.visited;
  }

  get aspectIds(): readonly string[] {
    this.live("aspect_ids");
    return this.visit.path.map(aspectId);
  }
}

/** `ctx.attr` or `ctx.rule.attr` under Bazel's names, for TypeScript that hands it to Starlark. */
export function starlarkAttributes(owner: object): StarlarkRecord {
  return (owner instanceof VisitedRuleView ? owner.views : (owner as Ctx).views("attr")).forStarlark("attr");
}
