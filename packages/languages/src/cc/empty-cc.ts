// Bazel 8's own C++ code, as far as a Java or Python target with no C++ dependency reaches it.

import {
  assembleProvider,
  checkItems,
  Depset,
  type Info,
  type Label,
  ProviderDefinition,
  refusing,
  ToolchainInfo,
} from "@rulesim/model";
import { builtin, defineType, routine, type Value } from "@rulesim/starlark";
import { opaque } from "../support/stand-ins";
import { refuse } from "./own-rules";

const LINKING_CONTEXT = opaque("LinkingContext", { linker_inputs: Depset.of([]) });

class EmptyCcInfo {}

defineType(EmptyCcInfo, {
  name: "CcInfo",
  getField: (_, field) => (field === "linking_context" ? LINKING_CONTEXT : refuse(`CcInfo.${field}`)),
  fieldNames: () => refuse("dir(CcInfo)"),
  parts: () => refuse("comparing instances of CcInfo"),
});

function construct(...contexts: readonly unknown[]): EmptyCcInfo {
  const isEmpty = contexts.every((context) => context === undefined || context === null || context === LINKING_CONTEXT);
  return isEmpty ? new EmptyCcInfo() : refuse("constructing CcInfo");
}

const CONSTRUCTOR = routine(
  "CcInfo",
  "*, compilation_context?: NoneType, linking_context?: LinkingContext|NoneType, debug_context?: NoneType",
  construct,
);

/** For the whole process, since a script may ask one workspace's target for another's provider. */
export const CC_INFO = assembleProvider(
  (...args: unknown[]) => construct(...args),
  new ProviderDefinition("CcInfo", () => CONSTRUCTOR),
  EmptyCcInfo.prototype,
);

/** Every CcInfo that can be made is empty, so that is what merging gives. */
function mergeCcInfos(direct: readonly Value[] = [], others: readonly Value[] = []): EmptyCcInfo {
  checkItems(direct, "CcInfo", "direct_cc_infos");
  checkItems(others, "CcInfo", "cc_infos");
  return new EmptyCcInfo();
}

const HOST_TOOLCHAIN = refusing({}, "CcToolchainInfo", () => "Bazel's default C++ toolchain");

/** The cc_toolchains that rules_cc's autoconfiguration declares. They resolve, and looking inside is unsupported. */
export const HOST_TOOLCHAINS = {
  has: ({ repoName }: Label): boolean => repoName.endsWith("+cc_configure_extension+local_config_cc"),
  infos: (): Info[] => [ToolchainInfo({ cc: HOST_TOOLCHAIN, cc_provider_in_toolchain: true })],
};

/** Some sets of features conflict. The host's toolchain is known to accept these. */
const HARMLESS_FEATURES = ["java_launcher_link", "static_linking_mode"];

function configureFeatures(_ctx: Value, toolchain: Value, language?: Value, wanted: string[] = [], unwanted = []) {
  const isHarmless = !language && unwanted.length === 0 && wanted.every((name) => HARMLESS_FEATURES.includes(name));
  return toolchain === HOST_TOOLCHAIN && isHarmless
    ? opaque("FeatureConfiguration")
    : refuse("cc_common.configure_features");
}

export const emptyCcFunctions = () => ({
  merge_cc_infos: builtin("merge_cc_infos", "*, direct_cc_infos?: sequence, cc_infos?: sequence", mergeCcInfos),
  configure_features: builtin(
    "configure_features",
    "*, ctx: ctx, cc_toolchain, language?, requested_features?: sequence, unsupported_features?: sequence",
    configureFeatures,
  ),
});
