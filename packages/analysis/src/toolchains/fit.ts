import { type ConstraintValue, type DeclaredToolchain, hasConstraint, type Label, type Platform } from "@rulesim/model";

export const listLabels = (items: readonly { label: Label }[]): string =>
  items.map(({ label }) => label.toString()).join(", ");

const hasAll = (platform: Platform, wanted: readonly ConstraintValue[]) =>
  wanted.every((value) => hasConstraint(platform, value));

const execConstraintsOf = (toolchain: DeclaredToolchain, target: Platform) =>
  toolchain.useTargetPlatformConstraints ? [...target.constraints.values()] : toolchain.execConstraints;

const allowsType = (execution: Platform, { type }: DeclaredToolchain) =>
  execution.allowedToolchainTypes?.includes(type) !== false;

/** Whether a toolchain is for this pair of platforms, whatever its `target_settings` say. */
export function fitsPlatforms(toolchain: DeclaredToolchain, target: Platform, execution: Platform): boolean {
  return (
    hasAll(target, toolchain.targetConstraints) &&
    hasAll(execution, execConstraintsOf(toolchain, target)) &&
    allowsType(execution, toolchain)
  );
}

function lacking(platform: Platform, role: string, wanted: readonly ConstraintValue[]): string | undefined {
  const missing = wanted.filter((value) => !hasConstraint(platform, value));
  return missing.length > 0
    ? `the ${role} platform ${platform.label.toString()} lacks ${listLabels(missing)}`
    : undefined;
}

/** Why a toolchain does not fit a pair of platforms, or undefined if it does. */
export function mismatch(toolchain: DeclaredToolchain, target: Platform, execution: Platform): string | undefined {
  if (toolchain.unmetSettings.length > 0)
    return `its target_settings do not match: ${toolchain.unmetSettings.join(", ")}`;
  if (!allowsType(execution, toolchain))
    return `the execution platform ${execution.label.toString()} does not allow its type`;
  return (
    lacking(target, "target", toolchain.targetConstraints) ??
    lacking(execution, "execution", execConstraintsOf(toolchain, target))
  );
}
