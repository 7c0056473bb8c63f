import { ConfiguredTarget } from "@rulesim/analysis";
import {
  currentScope,
  isProvider,
  OutputGroupInfo,
  type ProviderDefinition,
  providerDefinition,
  type ProviderKey,
  providerOf,
} from "@rulesim/model";
import {
  defineType,
  didYouMean,
  fieldNames,
  inStarlark,
  repr,
  RulesimError,
  typeName,
  type Value,
} from "@rulesim/starlark";

/** The provider that `owner[key]` or `key in owner` asks for (AbstractConfiguredTarget). */
export function exportedProvider(owner: Value, key: Value, operation: "index" | "query"): ProviderDefinition {
  if (!isProvider(key))
    throw new RulesimError(
      `Type Target only supports ${operation}ing by object constructors, got ${typeName(key)} instead`,
    );
  const definition = providerDefinition(key);
  if (definition.name !== undefined) return definition;
  throw new RulesimError(
    `${repr(owner)} only supports ${operation}ing by exported providers. ` +
      "Assign the provider a name in a top-level assignment statement.",
  );
}

const flags = () => currentScope()?.environment.bazel.analysis.flags;
const allowsProviderFields = () => flags()?.incompatible_disable_target_provider_fields === false;
const isRule = (target: ConfiguredTarget) => target.actual.declared.kind === "rule";

/** A field that is short for one of a provider's. */
function shortcut(read: (target: ConfiguredTarget) => Value | undefined) {
  return (target: ConfiguredTarget) => {
    if (!flags()?.incompatible_disable_target_default_provider_fields) return read(target);
    throw new RulesimError(
      "Accessing the default provider in this manner is deprecated and will be removed soon. " +
        "It may be temporarily re-enabled by setting --incompatible_disable_target_default_provider_fields=false.",
      { hint: "Write target[DefaultInfo].files for target.files." },
    );
  };
}

const outputGroups = shortcut((target) => target.find(OutputGroupInfo));

function describeMissingField(target: ConfiguredTarget, name: string): string {
  const { declared } = target.actual;
  const kind = declared.kind === "rule" ? ` (rule '${declared.definition.kind}')` : "";
  return `${target.toString()}${kind} doesn't have provider '${name}'${didYouMean(name, fieldNames(target))}`;
}

/** Where such fields are gone, even `getattr` with a default fails. */
function legacyField(target: ConfiguredTarget, name: string): Value | undefined {
  if (allowsProviderFields() || !inStarlark()) return target.legacyFields?.get(name);
  throw new RulesimError(
    `Accessing providers via the field syntax on structs is deprecated and removed: '${name}'${didYouMean(name, fieldNames(target))}`,
    { hint: "Ask a target for a provider as target[SomeInfo]." },
  );
}

function optionalFieldNames(target: ConfiguredTarget): string[] {
  return [
    ...(isRule(target) ? ["actions"] : []),
    ...(target.has(OutputGroupInfo) ? ["output_groups"] : []),
    ...(target.legacyFields?.keys() ?? []),
  ];
}

/** RuleConfiguredTarget.debugPrint. */
function withProviderNames(target: ConfiguredTarget): string {
  if (target.declared.kind !== "rule" || target.actual !== target) return target.toString();
  const own = target.providers.slice(1).map((info) => providerOf(info)?.displayName);
  const license = currentScope()?.environment.bazel.analysis.printsLicenseInfo ? ["LicenseInfo"] : [];
  const names = [...license, ...own.filter((name) => name !== "OutputGroupInfo"), "OutputGroupInfo"];
  return `<target ${target.label.toString()}, keys:[${names.join(", ")}]>`;
}

export function bindTargetType(): void {
  defineType(ConfiguredTarget, {
    name: "Target",
    repr: (target) => target.toString(),
    debug: withProviderNames,
    index: (target, key) => target.lookUp(exportedProvider(target, key, "index")) ?? target.get(key as ProviderKey),
    contains: (target, key) => target.lookUp(exportedProvider(target, key, "query")) !== undefined,
    noSuchField: describeMissingField,
    fields: {
      label: (target) => target.label,
      files: shortcut((target) => target.files),
      default_runfiles: shortcut((target) => target.defaultInfo.defaultRunfiles),
      data_runfiles: shortcut((target) => target.defaultInfo.dataRunfiles),
      files_to_run: shortcut((target) => target.defaultInfo.filesToRun),
    },
    // Not every target has these, and `hasattr` is how callers tell.
    getField(target, name) {
      if (name === "actions") return isRule(target) ? target.actions : undefined;
      if (name === "output_groups") return outputGroups(target);
      return legacyField(target, name);
    },
    fieldNames: optionalFieldNames,
    hasField: (target, name) => optionalFieldNames(target).includes(name),
  });
}
