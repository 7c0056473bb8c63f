import {
  amend,
  asRulesimError,
  type AttributeType,
  convertPlainValue,
  EMPTY_LIST,
  type Label,
  type LabelContext,
  PackageId,
  type Repository,
} from "@rulesim/model";
import { didYouMean, firstRepeat, RulesimError, type Value } from "@rulesim/starlark";
import type { PackageDefaults } from "../targets/package";
import { isNativeKind, type RuleTarget } from "../targets/targets";
import { PRIVATE_VISIBILITY, simplifyVisibility } from "../visibility/labels";
import { checkLicenses } from "./licenses";

/** The built-in attributes whose defaults Bazel computes late, so that nothing can read them while loading. */
export const COMPUTED_LATE = ["testonly", "deprecation", "package_metadata", "timeout"];

const NO_DEFAULTS: PackageDefaults = {
  visibility: PRIVATE_VISIBILITY,
  testonly: false,
  deprecation: null,
  features: EMPTY_LIST,
  packageMetadata: EMPTY_LIST,
  compatibleWith: EMPTY_LIST,
  restrictedTo: EMPTY_LIST,
};

/** The arguments of `package()`. Those without a field are checked, and affect nothing that is simulated. */
const ARGUMENTS = new Map<string, [AttributeType, (keyof PackageDefaults)?]>([
  ["default_visibility", ["label_list", "visibility"]],
  ["default_testonly", ["bool", "testonly"]],
  ["default_deprecation", ["string", "deprecation"]],
  ["features", ["string_list", "features"]],
  ["default_package_metadata", ["label_list", "packageMetadata"]],
  ["default_applicable_licenses", ["label_list", "packageMetadata"]],
  ["default_compatible_with", ["label_list", "compatibleWith"]],
  ["default_restricted_to", ["label_list", "restrictedTo"]],
  ["default_hdrs_check", ["string"]],
  ["licenses", ["string_list"]],
  ["distribs", ["string_list"]],
]);

/** Later features win: `-x` takes back an earlier `x`, and the other way round. */
function mergeFeatures(earlier: readonly string[], later: readonly string[]): string[] {
  const bare = (feature: string) => feature.replace(/^-/, "");
  return [...earlier.filter((feature) => !later.some((other) => bare(other) === bare(feature))), ...later];
}

/** `base`, changed by the arguments of a call of `package()` or `repo()`. */
export function mergeDefaults(
  base: PackageDefaults,
  args: ReadonlyMap<string, unknown>,
  labels: LabelContext,
  callee: string,
): PackageDefaults {
  if (args.has("default_package_metadata") && args.has("default_applicable_licenses")) {
    throw new RulesimError(
      "Can not set both default_package_metadata and default_applicable_licenses. Move all declarations to default_package_metadata.",
    );
  }
  const merged: Record<keyof PackageDefaults, Value> = { ...base };
  for (const [name, argument] of args) {
    const [type, field] = ARGUMENTS.get(name) ?? [];
    if (!type) throw new RulesimError(`unexpected keyword argument: ${name}${didYouMean(name, ARGUMENTS.keys())}`);
    const value = convertPlainValue(type, argument, labels, () => `${callee}() argument '${name}'`);
    if (name === "licenses") checkLicenses(value, name);
    else if (field === "visibility") merged.visibility = simplifyVisibility(value as Label[]);
    else if (field === "features") merged.features = mergeFeatures(base.features, value as string[]);
    else if (field) {
      const repeat = Array.isArray(value) && firstRepeat(value as Label[]);
      if (repeat) throw new RulesimError(`label '${repeat.toString()}' is duplicated in the '${name}' list`);
      merged[field] = value;
    }
  }
  return merged as PackageDefaults;
}

/** What every package of a repository starts with. */
export function repositoryDefaults({ name, mapping, packageDefaults }: Repository): PackageDefaults {
  if (!packageDefaults) return NO_DEFAULTS;
  try {
    return mergeDefaults(NO_DEFAULTS, packageDefaults.values, { packageId: PackageId.of(name, ""), mapping }, "repo");
  } catch (error) {
    throw amend(asRulesimError(error), { location: packageDefaults.location, phase: "loading" });
  }
}

const PLATFORM_RULES = ["platform", "constraint_setting", "constraint_value"];

/** A licence would otherwise depend on itself, or on a platform that depends on it. */
function takesMetadata({ definition }: RuleTarget): boolean {
  if (/^rules_license(?:\+|$)/.test(definition.definedIn?.repo ?? "")) return false;
  return !PLATFORM_RULES.some((kind) => isNativeKind(definition, kind));
}

/** Done once the BUILD file has run, since `package()` also reaches the rules declared before it. */
export function applyDefaults(rule: RuleTarget, defaults: PackageDefaults): void {
  if (defaults === NO_DEFAULTS) return;
  const fill = (name: string, value: Value) => {
    const attribute = rule.definition.schema.get(name);
    if (attribute && !rule.explicit.includes(attribute)) (rule.values as Value[])[attribute.index] = value;
  };
  if (defaults.testonly) fill("testonly", true);
  if (defaults.deprecation !== null) fill("deprecation", defaults.deprecation);
  if (defaults.compatibleWith.length > 0) fill("compatible_with", defaults.compatibleWith);
  if (defaults.restrictedTo.length > 0) fill("restricted_to", defaults.restrictedTo);
  if (defaults.packageMetadata.length > 0 && takesMetadata(rule)) fill("package_metadata", defaults.packageMetadata);
}
