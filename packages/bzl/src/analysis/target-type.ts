import { ConfiguredTarget } from "@rulesim/analysis";
import { isProvider, OutputGroupInfo, type ProviderKey, providerOf } from "@rulesim/model";
import { defineType, didYouMean, fieldNames, RulesimError, typeName } from "@rulesim/starlark";

export function bindTargetType(): void {
  defineType(ConfiguredTarget, {
    name: "Target",
    repr: (target) => target.toString(),
    debug(target) {
      const keys = target.providers.slice(1).map((info) => providerOf(info)?.displayName);
      return keys.length > 0 ? `${target.toString().slice(0, -1)}, keys:[${keys.join(", ")}]>` : target.toString();
    },
    index: (target, provider) => target.get(provider as ProviderKey),
    contains(target, provider) {
      if (isProvider(provider)) return target.has(provider);
      throw new RulesimError(
        `Type Target only supports querying by object constructors, got ${typeName(provider)} instead`,
      );
    },
    noSuchField: (target, name) =>
      `${target.toString()} doesn't have provider '${name}'${didYouMean(name, fieldNames(target))}`,
    fields: {
      label: (target) => target.label,
      files: (target) => target.files,
      default_runfiles: (target) => target.defaultInfo.defaultRunfiles,
      data_runfiles: (target) => target.defaultInfo.dataRunfiles,
      files_to_run: (target) => target.defaultInfo.filesToRun,
    },
    // Only rules have these two, and `hasattr` is how callers tell.
    getField(target, name) {
      if (target.actual.declared.kind !== "rule") return undefined;
      return name === "actions" ? target.actions : name === "output_groups" ? target.find(OutputGroupInfo) : undefined;
    },
    fieldNames: (target) => (target.actual.declared.kind === "rule" ? ["actions", "output_groups"] : []),
  });
}
