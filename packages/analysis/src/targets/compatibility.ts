import type { RuleTarget } from "@rulesim/loading";
import { constraintValueInfo, hasConstraint, type Label } from "@rulesim/model";
import { RulesimError } from "@rulesim/starlark";
import type { Analysis } from "../analysis";
import type { Configuration } from "../configuration/configuration";
import type { ConfiguredTarget, Edge } from "./configured-target";
import { findDependency } from "./find-dependency";

/** Why a target cannot be built for the target platform. */
export class Incompatibility {
  constructor(
    private readonly label: Label,
    readonly platform: Label,
    /** What the platform lacks. */
    readonly constraints: readonly Label[],
    private readonly cause?: Incompatibility,
  ) {}

  /** From the target to the dependency that asks for the constraints. */
  get chain(): Label[] {
    const labels = [this.label];
    for (let link = this.cause; link; link = link.cause) labels.push(link.label);
    return labels;
  }

  inheritedBy(label: Label): Incompatibility {
    return new Incompatibility(label, this.platform, this.constraints, this);
  }
}

export function ownIncompatibility(
  analysis: Analysis,
  { values }: ConfiguredTarget,
  target: RuleTarget,
  configuration: Configuration,
): Incompatibility | undefined {
  const attribute = target.definition.schema.get("target_compatible_with");
  const labels = attribute ? (values[attribute.index] as readonly Label[]) : [];
  // A build setting is compatible with every platform.
  if (target.definition.buildSetting) return undefined;
  // A toolchain's attribute of this name says what it builds for.
  if (labels.length === 0 || (target.definition.native && target.definition.name === "toolchain")) return undefined;
  const platform = analysis.platforms.targetPlatform(configuration);
  const missing = labels.flatMap((label) => {
    const job = analysis.targetJob(findDependency(analysis, label, target), configuration);
    const value = analysis.scheduler.finish(job).find(constraintValueInfo.provider);
    return value && !hasConstraint(platform, value) ? [value.label] : [];
  });
  return missing.length > 0 ? new Incompatibility(target.label, platform.label, missing) : undefined;
}

/** Bazel's IncompatibleTargetChecker lets these depend on what is incompatible. */
const ALWAYS_COMPATIBLE = ["toolchain", "config_setting", "label_flag"];

export function inheritedIncompatibility(
  { definition, label }: RuleTarget,
  edges: readonly Edge[],
): Incompatibility | undefined {
  const cause = edges.find((edge) => edge.target.incompatibility)?.target.incompatibility;
  return cause && !(definition.native && ALWAYS_COMPATIBLE.includes(definition.kind))
    ? cause.inheritedBy(label)
    : undefined;
}

/** For an incompatible target that the command line names, where a wildcard would have skipped it. */
export function incompatibilityError({ declared, incompatibility }: ConfiguredTarget): RulesimError {
  const { chain, constraints, platform } = incompatibility as Incompatibility;
  const lack =
    constraints.length === 1 ? `constraint ${constraints[0].toString()}` : `constraints [${constraints.join(", ")}]`;
  const error = new RulesimError(
    `Target ${declared.label.toString()} is incompatible and cannot be built, but was explicitly requested.\n` +
      `Dependency chain:\n${chain.map((label) => `    ${label.toString()}`).join("\n")}` +
      `   <-- target platform (${platform.toString()}) didn't satisfy ${lack}`,
    { location: declared.location },
  );
  error.phase = "analysis";
  return error;
}
