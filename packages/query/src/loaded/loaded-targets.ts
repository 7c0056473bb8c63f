import { type DeclaredTarget, dependenciesOf, edgesOf, type Package, type RuleTarget } from "@rulesim/loading";
import { amend, type Label, type NamedAttribute } from "@rulesim/model";
import type { RulesimError, Value } from "@rulesim/starlark";
import { DependencyGraph } from "../evaluation/dependency-graph";
import { attributeOf, type Targets } from "../evaluation/targets";
import type { QueryRun } from "../query-run";

/** The targets of `query`, which are known by their labels. Every branch of a `select()` counts. */
export class LoadedTargets implements Targets<Label> {
  readonly graph: DependencyGraph<Label>;
  private readonly declarations = new Map<Label, DeclaredTarget>();
  /** As in Bazel, a file that is only loaded counts as part of the package that loads it. */
  private readonly loadedBy = new Map<Label, Package>();
  private readonly matches = new Map<string, ReadonlySet<Label>>();

  constructor(
    readonly run: QueryRun,
    /** The patterns whose transitive closure `allrdeps()` and `rbuildfiles()` search. */
    private readonly universeScope: readonly string[],
  ) {
    this.graph = new DependencyGraph<Label>(
      {
        keyOf: String,
        referencesOf: (label) => this.referencesOf(label),
        // A file that is only loaded is no target, which Bazel finds out when it is asked for its dependencies.
        enter: (label) => this.declarations.has(label) || run.attempt(() => run.host.loader.getTarget(label)),
        resolve: (from, to) => this.resolve(from, to, `in a dependency of ${run.display(from)}: `),
      },
      () => run.host.createGraph(),
    );
  }

  match(pattern: string): ReadonlySet<Label> {
    let labels = this.matches.get(pattern);
    if (!labels) {
      this.matches.set(pattern, (labels = new Set(this.remember(this.run.match(pattern)))));
    }
    return labels;
  }

  universe(): Label[] {
    return this.remember(this.run.matchAll(this.universeScope));
  }

  /** As in Bazel, a result has the edges that the query walked, and those within what one pattern matched. */
  connectMatches(): void {
    for (const labels of this.matches.values()) this.graph.connect(labels);
  }

  labelOf(label: Label): Label {
    return label;
  }

  declarationOf(label: Label): DeclaredTarget | undefined {
    return this.declarations.get(label);
  }

  packageOf(label: Label): Package {
    return this.declarationOf(label)?.package ?? (this.loadedBy.get(label) as Package);
  }

  rememberLoaded(files: readonly Label[], by: Package): readonly Label[] {
    for (const file of files) if (!this.loadedBy.has(file)) this.loadedBy.set(file, by);
    return files;
  }

  buildFileOf({ buildLabel, targets }: Package): Label {
    this.declarations.set(buildLabel, targets.get(buildLabel.name) as DeclaredTarget);
    return buildLabel;
  }

  membersOf({ targets }: Package): Label[] {
    return this.remember([...targets.values()]);
  }

  attributeValue(label: Label, attribute: NamedAttribute): Value {
    const rule = this.declarationOf(label) as RuleTarget;
    return attribute.name === "visibility" ? rule.visibility : (rule.get(attribute.name) ?? null);
  }

  attributeTargets(label: Label, name: string, errorPrefix: string): Label[] {
    const attribute = attributeOf(this, label, name);
    if (!attribute) return [];
    const rule = this.declarationOf(label) as RuleTarget;
    const named =
      name === "visibility"
        ? edgesOf(rule).flatMap((edge) => (edge.attribute === name ? [edge.label] : []))
        : dependenciesOf(rule, attribute);
    return [...new Set(named)].filter((each) => this.resolve(label, each, errorPrefix));
  }

  /** Loads a target that `from` names. False if it cannot, and the query is to keep going. */
  resolve(from: Label, label: Label, prefix: string): boolean {
    const { run } = this;
    if (!run.isInScope(label)) return false;
    if (this.declarations.has(label)) return true;
    const { location } = this.declarationOf(from) as DeclaredTarget;
    // An error with a place of its own is inside the other package, and is the same for all who need that.
    const explain = (error: RulesimError) => (error.location ? error : amend(error, { prefix, location }));
    const target = run.attempt(() => run.host.loader.getTarget(label, run.fail), explain);
    if (target) this.declarations.set(label, target);
    return target !== undefined;
  }

  remember(targets: readonly DeclaredTarget[]): Label[] {
    for (const target of targets) this.declarations.set(target.label, target);
    return targets.map(({ label }) => label);
  }

  private referencesOf(label: Label): Label[] {
    const target = this.declarationOf(label);
    if (!target) return [];
    const { implicitDeps = true, toolDeps = true, nodepDeps = true } = this.run.options;
    const skipsVisibility = !nodepDeps && target.kind === "rule";
    return edgesOf(target)
      .filter((edge) => (implicitDeps || !edge.isImplicit) && (toolDeps || !edge.isTool))
      .filter((edge) => !skipsVisibility || edge.attribute !== "visibility")
      .map((edge) => edge.label);
  }
}
