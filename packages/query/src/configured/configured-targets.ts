import type { Analyzer, Configuration, ConfiguredTarget } from "@rulesim/analysis";
import type { DeclaredTarget, RuleTarget } from "@rulesim/loading";
import { type Label, labelsIn, type NamedAttribute, type PackageId } from "@rulesim/model";
import { RulesimError, type Value } from "@rulesim/starlark";
import { DependencyGraph } from "../evaluation/dependency-graph";
import { attributeOf, type Targets } from "../evaluation/targets";
import { reachable } from "../evaluation/walks";
import { type Expression, patternsIn } from "../language/expression";
import type { QueryRun } from "../query-run";

type Edge = ConfiguredTarget["edges"][number];

/** One target in one configuration. */
export interface ConfiguredNode {
  readonly label: Label;
  readonly configuration: Configuration | undefined;
  /** The target, and what it is with each set of aspects that reaches it. */
  readonly views: ConfiguredTarget[];
}

export const configurationId = ({ configuration }: ConfiguredNode): string => configuration?.id ?? "null";

/** The targets of `cquery` and `aquery`: those of a universe that is analysed first, with all they depend on. */
export class ConfiguredTargets implements Targets<ConfiguredNode> {
  readonly graph: DependencyGraph<ConfiguredNode>;
  /** The targets that the universe's patterns name. */
  readonly topLevel: ReadonlySet<ConfiguredNode>;
  private readonly packages = new Map<PackageId, Map<Label, ConfiguredNode[]>>();

  constructor(
    readonly run: QueryRun,
    analyzer: Analyzer,
    configuration: Configuration,
    query: Expression,
  ) {
    const universe = run.options.universeScope?.length ? run.options.universeScope : patternsIn(query);
    const { loader, workingDirectory } = run.host;
    const roots = loader
      .resolvePatterns(universe, { workingDirectory, onError: run.fail })
      .targets.flatMap(({ label }) => run.attempt(() => analyzer.analyze(label, configuration)) ?? []);
    for (const view of reachable(roots, ({ edges }) => edges.map(({ target }) => target))) {
      this.nodeOf(view).views.push(view);
    }
    this.topLevel = new Set(roots.map((root) => this.nodeOf(root)));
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
    const { loader, workingDirectory } = this.run.host;
    const found = this.run.attempt(() => loader.matchPattern(pattern, { workingDirectory, onError: this.run.fail }));
    return found?.targets.flatMap(({ label }) => this.versionsOf(label)) ?? [];
  }

  versionsOf(label: Label): readonly ConfiguredNode[] {
    return this.packages.get(label.packageId)?.get(label) ?? [];
  }

  all(): ConfiguredNode[] {
    return [...this.packages.values()].flatMap((members) => [...members.values()].flat());
  }

  labelOf({ label }: ConfiguredNode): Label {
    return label;
  }

  declarationOf({ views }: ConfiguredNode): DeclaredTarget {
    return views[0].declared;
  }

  packageMembers({ label }: ConfiguredNode): ConfiguredNode[] {
    return [...(this.packages.get(label.packageId)?.values() ?? [])].flat();
  }

  attributeValue(node: ConfiguredNode, { name }: NamedAttribute): Value {
    const rule = this.declarationOf(node) as RuleTarget;
    if (name === "visibility") return rule.visibility;
    return (name.startsWith("generator_") ? rule.get(name) : node.views[0].configuredValues.get(name)) ?? null;
  }

  attributeTargets(node: ConfiguredNode, name: string): ConfiguredNode[] {
    const attribute = attributeOf(this, node, name);
    if (!attribute) {
      const { definition, location } = this.declarationOf(node) as RuleTarget;
      throw new RulesimError(
        `in '${name}' of rule ${this.run.display(node.label)}: ` +
          `configured target of type ${definition.kind} does not have attribute '${name}'`,
        { location },
      );
    }
    const named = new Set(labelsIn(this.attributeValue(node, attribute)));
    return this.edgesOf(node)
      .filter(({ target }) => named.has(target.declared.label))
      .map(({ target }) => this.nodeOf(target));
  }

  private nodeOf({ declared: { label }, configuration }: ConfiguredTarget): ConfiguredNode {
    const versions = this.versionsOf(label);
    const known = versions.find((node) => node.configuration?.id === configuration?.id);
    if (known) return known;
    const node = { label, configuration, views: [] };
    const members = this.packages.get(label.packageId) ?? new Map<Label, ConfiguredNode[]>();
    this.packages.set(label.packageId, members.set(label, [...versions, node]));
    return node;
  }

  private edgesOf({ views }: ConfiguredNode): Edge[] {
    return views.flatMap(({ edges }) => edges);
  }

  private follows(from: ConfiguredNode, { isImplicit, target }: Edge): boolean {
    const { implicitDeps = true, toolDeps = true } = this.run.options;
    // Without tools, a walk stays among the targets, or among the tools, where it began.
    const isExec = ({ configuration }: ConfiguredNode | ConfiguredTarget) => configuration?.isExec ?? false;
    return (implicitDeps || !isImplicit) && (toolDeps || isExec(from) === isExec(target));
  }
}
