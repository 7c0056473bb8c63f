import type { ByMajor } from "./major";

const FLAGS = {
  incompatible_autoload_externally: "",
  incompatible_disable_autoloads_in_main_repo: true,
  repositories_without_autoloads: "",
  add_go_exec_groups_to_binary_rules: false,
  experimental_cc_shared_library: false,
  incompatible_disable_objc_library_transition: true,
};

/** The native code under the language rules. The names are here so that a file can be compiled without that code. */
export interface LanguageTraits {
  /** The globals of a .bzl file that belong to a language, before autoloads. */
  readonly globals: readonly string[];
  /** Globals that remain only as `None`. */
  readonly removedGlobals: readonly string[];
  /** The members of `native.legacy_globals`. */
  readonly legacyGlobals: readonly string[];
  /** The rules that a BUILD file has, apart from the engine's own and before autoloads. */
  readonly rules: readonly string[];
  /** The members of `ctx.fragments`, apart from the engine's own. */
  readonly fragments: readonly string[];
  /** The repository rules, as `FILE%NAME`, that a simulated host answers when they look for programs and run them. */
  readonly autoconfigurations: readonly string[];
  /** Whether autoloads are on by default. A name that is autoloaded then works without its ruleset, as far as it can. */
  readonly autoloads: boolean;
  /** Whether C++ is rules_cc's Starlark over `cc_common.internal_DO_NOT_USE()`, and not Bazel's own. */
  readonly ccRulesAreExternal: boolean;
  /** Who may call private APIs (BuiltinRestriction). */
  readonly privateApi: {
    /** Whether a repository is allowed only if it sees itself by a listed name, and not if its canonical name starts so. */
    readonly goesByMapping: boolean;
    /** Packages of the main repository that not every version allows. */
    readonly morePackages: readonly string[];
  };
  /** What an empty `--visionos_cpus` stands for. */
  readonly defaultVisionosCpu: string;
  /** The flags that this part acts on, each with its default. */
  readonly flags: Readonly<typeof FLAGS>;
}

const words = (...lines: string[]) => lines.join(" ").split(" ");

const CC_PROVIDERS = "CcInfo CcSharedLibraryHintInfo CcSharedLibraryInfo CcToolchainConfigInfo DebugPackageInfo";
const MODULES = "apple_common cc_common java_common proto_common_do_not_use";
const GLOBALS = `${MODULES} android_common py_internal`;

const RULES =
  "action_listener config_feature_flag environment extra_action genquery " +
  "cc_binary cc_import cc_libc_top_alias cc_library cc_shared_library cc_static_library cc_test cc_toolchain " +
  "cc_toolchain_alias cc_toolchain_suite fdo_prefetch_hints fdo_profile memprof_profile propeller_optimize " +
  "objc_import objc_library java_binary java_import java_library java_package_configuration java_plugin " +
  "java_plugins_flag_alias java_runtime java_test java_toolchain";

const FRAGMENTS = "android apple bazel_android bazel_py cpp j2objc java objc proto py";

const AUTOCONFIGURATIONS = ["//cc/private/toolchain:cc_configure.bzl%cc_autoconf"];

export const LANGUAGES: ByMajor<LanguageTraits> = {
  8: {
    globals: words(GLOBALS, CC_PROVIDERS, "JavaInfo JavaPluginInfo ProguardSpecProvider proto_common"),
    removedGlobals: [],
    legacyGlobals: words(CC_PROVIDERS, MODULES, "JavaInfo JavaPluginInfo ProguardSpecProvider"),
    rules: words(RULES, "available_xcodes xcode_config xcode_config_alias xcode_version"),
    fragments: words(FRAGMENTS),
    autoconfigurations: AUTOCONFIGURATIONS,
    autoloads: true,
    ccRulesAreExternal: false,
    privateApi: { goesByMapping: true, morePackages: [] },
    defaultVisionosCpu: "x86_64",
    flags: {
      ...FLAGS,
      incompatible_autoload_externally:
        "+@rules_python,+java_common,+JavaInfo,+JavaPluginInfo,ProguardSpecProvider,java_binary,java_import," +
        "java_library,java_plugin,java_test,java_runtime,java_toolchain,java_package_configuration," +
        "@com_google_protobuf,@rules_shell,+@rules_android",
      incompatible_disable_autoloads_in_main_repo: false,
    },
  },
  9: {
    globals: words(GLOBALS),
    removedGlobals: words(CC_PROVIDERS),
    legacyGlobals: words(CC_PROVIDERS, MODULES),
    rules: words(RULES),
    fragments: words(FRAGMENTS),
    autoconfigurations: AUTOCONFIGURATIONS,
    autoloads: false,
    ccRulesAreExternal: true,
    privateApi: {
      goesByMapping: false,
      morePackages: words(
        "tools/build_defs/cc third_party/apple_crosstool third_party/cpptoolchains/portable_llvm/build_defs",
      ),
    },
    defaultVisionosCpu: "sim_arm64",
    flags: FLAGS,
  },
};
