import type { RuleTarget } from "@rulesim/loading";
import { DEFAULT_EXEC_GROUP, type ExecGroup, type Label } from "@rulesim/model";
import { RulesimError } from "@rulesim/starlark";
import type { Analysis } from "../analysis";
import type { Configuration } from "../configuration/configuration";
import type { ToolchainResolution } from "./resolve";

const NO_CONSTRAINTS: readonly Label[] = [];

/** The exec groups of one rule or aspect on one target. A group that asks for nothing is resolved only if it is used. */
export class ResolvedExecGroups {
  private resolved: Map<string, ToolchainResolution> | undefined = undefined;

  constructor(
    private readonly analysis: Analysis,
    private readonly target: RuleTarget,
    private readonly configuration: Configuration,
    private readonly groups: ReadonlyMap<string, ExecGroup>,
    /** False for an aspect, which the target's own constraints do not bind. */
    private readonly isRule: boolean,
    private readonly forcedPlatform?: Label,
  ) {}

  /** Resolves the groups that can fail, or that bring dependencies. */
  resolveDemanding(): void {
    for (const [name, group] of this.groups) {
      if (group.toolchains.length > 0 || group.constraints.length > 0 || this.targetConstraints(name).length > 0)
        this.get(name);
    }
    if (!this.isRule) return;
    for (const name of this.groupConstraints()?.keys() ?? []) {
      if (!this.has(name))
        throw new RulesimError(`Tried to set execution constraints for non-existent exec groups: ${name}`);
    }
  }

  /** The groups that have been resolved. */
  list(): ToolchainResolution[] {
    return this.resolved ? [...this.resolved.values()] : [];
  }

  names(): string[] {
    return [...this.groups.keys()].filter((name) => name !== DEFAULT_EXEC_GROUP);
  }

  has(name: string): boolean {
    return this.groups.has(name) || (name === "test" && this.isRule && this.target.definition.isTest);
  }

  get(name: string): ToolchainResolution {
    const group = this.groups.get(name);
    if (!group) return this.get(DEFAULT_EXEC_GROUP);
    let resolution = this.resolved?.get(name);
    if (!resolution) {
      resolution = this.analysis.toolchains.resolve(this.configuration, {
        name,
        group,
        constraints: this.targetConstraints(name),
        forcedPlatform: name === DEFAULT_EXEC_GROUP ? this.forcedPlatform : undefined,
        labels: this.target.package.labels,
      });
      (this.resolved ??= new Map()).set(name, resolution);
    }
    return resolution;
  }

  private groupConstraints(): ReadonlyMap<string, readonly Label[]> | undefined {
    return this.target.get("exec_group_compatible_with") as ReadonlyMap<string, readonly Label[]> | undefined;
  }

  private targetConstraints(name: string): readonly Label[] {
    if (!this.isRule) return NO_CONSTRAINTS;
    const labels =
      name === DEFAULT_EXEC_GROUP ? this.target.get("exec_compatible_with") : this.groupConstraints()?.get(name);
    return (labels as readonly Label[] | undefined) ?? NO_CONSTRAINTS;
  }
}
