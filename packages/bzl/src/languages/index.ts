import { struct } from "@rulesim/model";
import { freeze, type Value } from "@rulesim/starlark";
import { appleCommon } from "./apple";
import { ccCommon, ccToolchainConfigInfo } from "./cc";
import { javaCommon } from "./java";
import { protoCommon } from "./proto";
import { pythonInternals } from "./python";
import { languageModule, languageProvider } from "./stand-ins";

type Factory = (name: string) => Value;

const key: Factory = (name) => languageProvider(name);

const FACTORIES: Readonly<Record<string, Factory>> = {
  CcInfo: (name) => languageProvider(name, { allowsEmpty: true }),
  CcSharedLibraryHintInfo: key,
  CcSharedLibraryInfo: key,
  CcToolchainConfigInfo: () => ccToolchainConfigInfo().provider,
  DebugPackageInfo: key,
  cc_common: () => ccCommon(get),
  apple_common: appleCommon,
  JavaInfo: key,
  JavaPluginInfo: key,
  ProguardSpecProvider: key,
  java_common: () => javaCommon(get),
  ProtoInfo: key,
  proto_common: protoCommon,
  proto_common_do_not_use: () => get("proto_common"),
  PyInfo: key,
  PyRuntimeInfo: key,
  PyCcLinkParamsProvider: key,
  py_internal: pythonInternals,
  AndroidIdeInfo: key,
  android_common: (name) => languageModule(name, "create_dex_merger_actions resource_source_directory"),
};

const made = new Map<string, Value>();

function get(name: string): Value {
  if (!made.has(name)) made.set(name, freeze(FACTORIES[name](name)));
  return made.get(name) as Value;
}

/** The globals of Bazel's language rules. They serve a file while it loads, and any real use is unsupported. */
export const languageGlobals: { readonly names: readonly string[]; get(name: string): Value } = {
  names: Object.keys(FACTORIES),
  get,
};

/** Bazel loads its language rules from these modules, so their own files get `native.legacy_globals` instead. */
export const MODULES_WITHOUT_AUTOLOADS: ReadonlySet<string> = new Set(
  "apple_support bazel_features bazel_skylib protobuf rules_android rules_cc rules_java rules_python rules_shell".split(
    " ",
  ),
);

// Bazel 8 no longer has the providers of Java, Python and protocol buffers itself.
const LEGACY_GLOBALS =
  "CcInfo CcSharedLibraryHintInfo CcSharedLibraryInfo CcToolchainConfigInfo DebugPackageInfo apple_common cc_common java_common proto_common_do_not_use";

/** `native.legacy_globals`. */
export function legacyGlobals(): Value {
  return struct(Object.fromEntries(LEGACY_GLOBALS.split(" ").map((name) => [name, get(name)])));
}
