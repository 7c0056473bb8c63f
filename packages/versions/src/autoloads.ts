/** Where Bazel loads a name from, for a file that does not load it: AutoloadSymbols. */
export interface Autoload {
  readonly isRule: boolean;
  readonly file: string;
  readonly symbol: string;
}

/** By package, the names whose file has their name. `NAME=FILE` and `NAME=FILE=SYMBOL` say where that is not so. */
const RULES = {
  "@rules_cc//cc": "cc_binary cc_import cc_library cc_shared_library cc_test objc_import objc_library",
  "@rules_cc//cc/toolchains":
    "cc_toolchain cc_toolchain_suite fdo_prefetch_hints fdo_profile memprof_profile propeller_optimize",
  "@rules_java//java": "java_binary java_import java_library java_plugin java_test",
  "@rules_java//java/toolchains": "java_package_configuration java_runtime java_toolchain",
  "@rules_python//python": "py_binary py_library py_runtime py_test",
  "@rules_shell//shell": "sh_binary sh_library sh_test",
  "@com_google_protobuf//bazel": "cc_proto_library java_lite_proto_library java_proto_library proto_library",
  "@com_google_protobuf//bazel/toolchains": "proto_lang_toolchain",
  "@build_bazel_apple_support//xcode": "available_xcodes xcode_config xcode_config_alias xcode_version",
  "@rules_android//rules":
    "aar_import=rules android_binary=rules android_library=rules android_local_test=rules android_sdk=rules " +
    "android_tools_defaults_jar=rules",
};

const GLOBALS = {
  "@rules_cc//cc/common":
    "cc_common CcInfo=cc_info CcSharedLibraryHintInfo=cc_shared_library_hint_info " +
    "CcSharedLibraryInfo=cc_shared_library_info DebugPackageInfo=debug_package_info",
  "@rules_cc//cc/toolchains": "CcToolchainConfigInfo=cc_toolchain_config_info",
  "@rules_java//java/common":
    "java_common JavaInfo=java_info JavaPluginInfo=java_plugin_info " +
    "ProguardSpecProvider=proguard_spec_info=ProguardSpecInfo",
  "@rules_python//python":
    "PyInfo=py_info PyRuntimeInfo=py_runtime_info PyCcLinkParamsProvider=py_cc_link_params_info=PyCcLinkParamsInfo",
  "@com_google_protobuf//bazel/common": "ProtoInfo=proto_info",
  "@build_bazel_apple_support//lib": "apple_common",
  "@rules_android//providers": "AndroidIdeInfo=providers",
};

const entriesOf = (table: Record<string, string>, isRule: boolean) =>
  Object.entries(table).flatMap(([place, names]) =>
    names.split(" ").map((entry): [string, Autoload] => {
      const [name, file = name, symbol = name] = entry.split("=");
      return [name, { isRule, file: `${place}:${file}.bzl`, symbol }];
    }),
  );

/** Bazel takes these in the flag, and they change nothing that rulesim has. */
const IDLE = ["cc_proto_aspect", "proto_common_do_not_use"];

/** What `--incompatible_autoload_externally` says of one name. */
export interface AutoloadChoice extends Autoload {
  /** `+` leaves Bazel's own to the files without autoloads, `-` takes the name from every file. */
  readonly sign: "" | "+" | "-";
}

/** Reads the flag's value. `refuse` is told of a name that cannot be autoloaded. */
export function readAutoloads(text: string, refuse: (name: string) => never): Map<string, AutoloadChoice> {
  const known = [...entriesOf(RULES, true), ...entriesOf(GLOBALS, false)];
  const chosen = new Map<string, AutoloadChoice>();
  for (const item of text.split(",").filter(Boolean)) {
    const sign = item[0] === "+" || item[0] === "-" ? item[0] : "";
    const wanted = item.slice(sign.length);
    const found = known.filter(([name, { file }]) => name === wanted || file.startsWith(`${wanted}//`));
    if (found.length === 0 && !wanted.startsWith("@") && !IDLE.includes(wanted)) refuse(wanted);
    for (const [name, autoload] of found) chosen.set(name, { ...autoload, sign });
  }
  return chosen;
}

/** The modules that autoloads come from, and those that these load. Their .bzl files get none. */
export const MODULES_WITHOUT_AUTOLOADS: readonly string[] = (
  "apple_support bazel_features bazel_skylib bazel_tools com_google_protobuf protobuf rules_android rules_cc " +
  "rules_java rules_python rules_shell"
).split(" ");
