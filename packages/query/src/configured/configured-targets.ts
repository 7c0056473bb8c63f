import type { Analyzer, Configuration, ConfiguredTarget, Edge } from "@rulesim/analysis";
import type { DeclaredTarget, RuleTarget } from "@rulesim/loading";
import { type Label, labelsIn, type NamedAttribute } from "@rulesim/model";
import { RulesimError, type Value } from "@rulesim/starlark";
import { DependencyGraph } from "../evaluation/dependency-graph";
import { attributeOf, type Targets } from "../evaluation/targets";
import { reachable } from "../evaluation/walks";
import { type Expression, patternsIn } from "../language/expression";
import type { QueryRun } from "../query-run";

type Dependency = Pick<Edge, "target" | "isImplicit">;

/** One target in one configuration. */
export interface ConfiguredNode {
  readonly label: Label;
  readonly configuration: Configuration | undefined;
  readonly target: ConfiguredTarget;
  /** The results of the aspects that reach it. */
  readonly aspects: ConfiguredTarget[];
  /** Those of them that the command line asked for. */
  requestedAspects?: readonly ConfiguredTarget[];
}

export const configurationId = ({ configuration }: ConfiguredNode): string => configuration?.id ?? "null";

/** The targets of `cquery` and `aquery`: those of a universe that is analysed first, with all they depend on. */
export class ConfiguredTargets implements Targets<ConfiguredNode> {
  readonly graph: DependencyGraph<ConfiguredNode>;
  /** The targets that the universe's patterns name. */
  readonly topLevel: ReadonlySet<ConfiguredNode>;
  private readonly versions = new Map<Label, ConfiguredNode[]>();

  constructor(
    readonly run: QueryRun,
    private readonly analyzer: Analyzer,
    private readonly configuration: Configuration,
    query: Expression,
    { isForActions = false } = {},
  ) {
    if (run.options.nodepDeps === false) {
      throw new RulesimError(
        "The following filter(s) are not currently supported by configured query: [NO_NODEP_DEPS]",
      );
    }
    const universe = run.options.universeScope?.length ? run.options.universeScope : patternsIn(query);
    const roots = run
      .matchAll(universe, isForActions)
      .flatMap(
        ({ label }) => run.attempt(() => analyzer.analyze(label, configuration, run.options.topLevelAspects)) ?? [],
      );
    // Unlike cquery, aquery checks the action graph, and under --keep_going still shows both sides of a conflict.
    if (isForActions) for (const { error } of analyzer.findConflicts(roots)) run.fail(error);
    const { includeAspects = true } = run.options;
    const results = [
      ...reachable(roots, (result) => {
        if (result.parts.length > 0) return includeAspects ? result.parts : [result.base];
        return this.dependenciesOf(result).map(({ target }) => target);
      }),
    ];
    for (const result of results) if (!result.aspect) this.nodeOf(result);
    for (const result of results) if (result.aspect) this.nodeOf(result).aspects.push(result);
    this.topLevel = new Set(roots.map((root) => this.nodeOf(root)));
    for (const root of roots) this.nodeOf(root).requestedAspects = root.parts.slice(1);
    this.graph = new DependencyGraph<ConfiguredNode>(
      {
        keyOf: (node) => `${node.label} (${configurationId(node)})`,
        referencesOf: (node) =>
          this.edgesOf(node)
            .filter((edge) => this.follows(node, edge))
            .map(({ target }) => this.nodeOf(target)),
        resolve: () => true,
      },
      () => run.host.createGraph(),
    );
  }

  /** What a pattern names, in every configuration that the universe has it in. */
  match(pattern: string): ConfiguredNode[] {
    return this.run.match(pattern).flatMap(({ label }) => this.versionsOf(label));
  }

  versionsOf(label: Label): readonly ConfiguredNode[] {
    return this.versions.get(label) ?? [];
  }

  all(): ConfiguredNode[] {
    return [...this.versions.values()].flat();
  }

  labelOf({ label }: ConfiguredNode): Label {
    return label;
  }

  declarationOf({ target }: ConfiguredNode): DeclaredTarget {
    return target.declared;
  }

  attributeValue(node: ConfiguredNode, { name, index }: NamedAttribute): Value {
    const rule = this.declarationOf(node) as RuleTarget;
    if (name === "visibility") return rule.visibility;
    return (name.startsWith("generator_") ? rule.get(name) : node.target.values[index]) ?? null;
  }

  attributeTargets(node: ConfiguredNode, name: string, errorPrefix: string): ConfiguredNode[] {
    const attribute = attributeOf(this, node, name);
    if (!attribute) {
      const { definition, location } = this.declarationOf(node) as RuleTarget;
      throw new RulesimError(
        `${errorPrefix}configured target of type ${definition.kind} does not have attribute '${name}'`,
        { location },
      );
    }
    const named = new Set(labelsIn(this.attributeValue(node, attribute)));
    return this.edgesOf(node)
      .filter(({ target }) => named.has(target.declared.label))
      .map(({ target }) => this.nodeOf(target));
  }

  private nodeOf({ declared: { label }, configuration, base }: ConfiguredTarget): ConfiguredNode {
    const versions = this.versionsOf(label);
    const known = versions.find((node) => node.configuration === configuration);
    if (known) return known;
    const node = { label, configuration, target: base, aspects: [] };
    this.versions.set(label, [...versions, node]);
    return node;
  }

  private edgesOf({ target, aspects }: ConfiguredNode): Dependency[] {
    return [target, ...aspects].flatMap((result) => this.dependenciesOf(result));
  }

  /** Analysis has no edges to the package groups that decide visibility, and Bazel's graph does. */
  private dependenciesOf({ declared, edges }: ConfiguredTarget): Dependency[] {
    const isImplicit = declared.kind !== "rule" || !declared.isExplicit("visibility");
    const groups = this.run.attempt(() => this.run.host.loader.groupsNamedBy(declared)) ?? [];
    return [
      ...edges,
      ...groups.map(({ label }) => ({ target: this.analyzer.analyze(label, this.configuration), isImplicit })),
    ];
  }

  private follows(from: ConfiguredNode, { isImplicit, target }: Dependency): boolean {
    const { implicitDeps = true, toolDeps = true } = this.run.options;
    // Without tools, a walk stays among the targets, or among the tools, where it began.
    const isExec = ({ configuration }: ConfiguredNode | ConfiguredTarget) => configuration?.isExec ?? false;
    return (implicitDeps || !isImplicit) && (toolDeps || isExec(from) === isExec(target));
  }
}
