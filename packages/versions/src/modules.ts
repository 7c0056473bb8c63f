import type { ByMajor } from "./major";

/** A `bazel_dep`. The repository name is the module's unless given; null only sets a minimum version. */
export type ToolsDependency = readonly [name: string, version: string, repoName?: string | null];

/** The module graph, extensions and repository rules. */
export interface ModuleTraits {
  /** The flags that this part acts on, each with its default. */
  readonly flags: Readonly<Record<keyof typeof FLAGS, boolean>>;
  /** The modules that every other depends on without saying so. */
  readonly builtinModules: readonly string[];
  /** The `bazel_dep`s of @bazel_tools, in order. */
  readonly toolsDependencies: readonly ToolsDependency[];
  /** The other modules that selection reads on their account from the central registry. */
  readonly indirectModules: readonly string[];
  readonly readsWorkspaceFile: boolean;
  /** Versions of a module with different `compatibility_level`s do not replace each other. */
  readonly hasCompatibilityLevels: boolean;
  /** A `single_version_override` may not go below the root module's own `bazel_dep`. */
  readonly refusesOverrideBelowRequest: boolean;
  /** `use_repo` fills in `{name}` and `{version}`. */
  readonly expandsImportedNames: boolean;
  readonly appliesFlagAliases: boolean;
  /** A repository from `use_repo_rule` is `+RULE+NAME` rather than `+_repo_rules+NAME`. */
  readonly namesRepositoriesByRule: boolean;
  /** Repository rules are a kind of build rule: they have its common attributes, and its way with private ones. */
  readonly repositoryRulesAreRules: boolean;
  /** `use_repo_rule` finds a rule whose name begins with an underscore. */
  readonly findsPrivateRepositoryRules: boolean;
  /** A tag may name an attribute that its class lacks, if the value is None. */
  readonly skipsNoneInTags: boolean;
}

const FLAGS = {
  experimental_isolated_extension_usages: false,
  experimental_repo_remote_exec: false,
  experimental_single_package_toolchain_binding: false,
};

const INDIRECT_MODULES = (
  "abseil-cpp bazel_features bazel_skylib google_benchmark googletest jsoncpp libpfm pybind11_bazel re2 rules_android " +
  "rules_foreign_cc rules_fuzzing rules_jvm_external rules_kotlin rules_pkg rules_proto stardoc upb"
).split(" ");

export const MODULES: ByMajor<ModuleTraits> = {
  8: {
    flags: FLAGS,
    builtinModules: ["bazel_tools", "local_config_platform"],
    toolsDependencies: [
      ["rules_license", "1.0.0"],
      ["buildozer", "7.1.2"],
      ["platforms", "0.0.11"],
      ["zlib", "1.3.1.bcr.5"],
      ["rules_proto", "7.0.2"],
      ["bazel_features", "1.30.0"],
      ["protobuf", "29.0", "com_google_protobuf"],
      ["rules_java", "8.14.0"],
      ["rules_cc", "0.1.1"],
      ["rules_python", "0.40.0"],
      ["rules_shell", "0.2.0"],
      ["apple_support", "1.23.1", null],
    ],
    indirectModules: INDIRECT_MODULES,
    readsWorkspaceFile: true,
    hasCompatibilityLevels: false,
    refusesOverrideBelowRequest: false,
    expandsImportedNames: false,
    appliesFlagAliases: false,
    namesRepositoriesByRule: false,
    repositoryRulesAreRules: true,
    findsPrivateRepositoryRules: true,
    skipsNoneInTags: false,
  },
  9: {
    flags: FLAGS,
    builtinModules: ["bazel_tools"],
    toolsDependencies: [
      ["rules_license", "1.0.0"],
      ["buildozer", "8.2.1"],
      ["platforms", "1.0.0"],
      ["zlib", "1.3.1.bcr.5"],
      ["bazel_features", "1.30.0", null],
      ["protobuf", "33.4", "com_google_protobuf"],
      ["rules_java", "9.0.3"],
      ["rules_cc", "0.2.14"],
      ["rules_python", "1.7.0"],
      ["rules_shell", "0.6.1"],
      ["apple_support", "1.24.2"],
      ["rules_apple", "4.1.0", null],
      ["rules_swift", "3.1.2", null],
      ["abseil-cpp", "20250814.1", null],
    ],
    indirectModules: [...INDIRECT_MODULES, "nlohmann_json", "rules_apple", "rules_swift", "swift_argument_parser"],
    readsWorkspaceFile: false,
    hasCompatibilityLevels: true,
    refusesOverrideBelowRequest: true,
    expandsImportedNames: true,
    appliesFlagAliases: true,
    namesRepositoriesByRule: true,
    repositoryRulesAreRules: false,
    findsPrivateRepositoryRules: false,
    skipsNoneInTags: true,
  },
};
