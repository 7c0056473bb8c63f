import { type Configuration, configurationChanges } from "@rulesim/analysis";
import { type DeclaredTarget, type Edge, edgesOf, isTest, isTestSuite } from "@rulesim/loading";
import { asRulesimError, type Label } from "@rulesim/model";
import { STUB_TARGET_NAME } from "@rulesim/testing";
import type { Engine } from "@rulesim/workspace";
import type { Shape } from "../protocol";

const isStub = (label: Label) => label.name === STUB_TARGET_NAME;

/** The targets that the page shows, and what it calls them. Bazel's own plumbing would drown a small workspace. */
export class Cast {
  readonly targets = new Map<Label, DeclaredTarget>();
  private readonly edges = new Map<Label, readonly Edge[]>();

  /** `declared` are the targets that loading declared, and `requested` those that the patterns match. */
  constructor(
    private readonly engine: Engine,
    declared: readonly Label[],
    requested: readonly DeclaredTarget[],
    readonly showsOtherRepositories: boolean,
  ) {
    for (const label of declared) if (this.isOwn(label)) this.add(label);
    for (const { label } of requested) this.add(label);
    const isRequested = new Set(requested);
    for (const target of this.targets.values()) {
      if (!this.isOwn(target.label) && !isRequested.has(target)) continue;
      const edges = edgesOf(target).filter(
        ({ label, attribute, isImplicit }) =>
          attribute !== "visibility" && (!isImplicit || this.isOwn(label) || isStub(label)),
      );
      this.edges.set(target.label, edges);
      for (const { label } of edges) this.add(label);
    }
  }

  isOwn(label: Label): boolean {
    return this.showsOtherRepositories || label.repoName === "";
  }

  edgesFrom(label: Label): readonly Edge[] {
    return this.edges.get(label) ?? [];
  }

  name(label: Label): string {
    return this.engine.display(label);
  }

  private add(label: Label): void {
    if (this.targets.has(label)) return;
    try {
      this.targets.set(
        label,
        this.engine.loader.getTarget(label, () => undefined),
      );
    } catch (thrown) {
      // A missing dependency is reported by the run that needs it.
      asRulesimError(thrown);
    }
  }
}

export function shapeOf(target: DeclaredTarget): Shape {
  if (target.kind === "source file") return "source";
  if (target.kind === "generated file") return "generated";
  if (isStub(target.label)) return "stub";
  if (isTestSuite(target)) return "suite";
  return isTest(target) ? "test" : "rule";
}

/** A configuration by how it differs from the command line's, which says more than its id. */
export function describeConfiguration(configuration: Configuration, top: Configuration): string {
  if (configuration === top) return "top-level";
  if (configuration.state.isNone) return "no configuration";
  if (configuration.isExec) return "exec, for tools";
  const changes = configurationChanges(top, configuration).map(
    ({ setting, after }) => `${setting.replace(/^@@(?=\/\/)/, "")}=${after ?? "default"}`,
  );
  return [...changes, ...(configuration.state.isUnderAnalysisTest ? ["under test"] : [])].join(", ");
}
