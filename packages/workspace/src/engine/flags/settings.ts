import { type FileSystem, joinPath, resolvePath, SourceTree, Tracker } from "@rulesim/model";
import type { RulesimError } from "@rulesim/starlark";
import { bazelProfile, DEFAULT_MAJOR, profileFlagNames } from "@rulesim/versions";
import type { BuildOptions } from "../build";
import type { EngineSettings } from "../engine";
import type { Shard } from "../filters";
import type { TestOptions } from "../run-tests";
import type { LocatedFlagUse } from "./absent-settings";
import { expandWorkspace, readRcFiles } from "./bazelrc";
import { chooseVersion } from "./choose-version";
import {
  BUILD_FLAGS,
  CONFIGURATION_FLAGS,
  LIMIT_FLAGS,
  STRICTNESS_FLAGS,
  TEST_FLAGS,
  WORKSPACE_FLAGS,
} from "./engine-flags";
import { usageError } from "./flag-parser";
import { MODULE_FLAGS, selectionSettings } from "./module-flags";
import type { Options } from "./options";
import { repoEnvironment } from "./repo-env";
import { resolveOptions } from "./resolve-options";

export interface Surroundings {
  readonly root: string;
  /** Absolute. Relative paths on a command line start here. */
  readonly cwd: string;
  readonly env: Readonly<Record<string, string | undefined>>;
  /** Where .bazelversion is read from. */
  readonly files: SourceTree;
  warn(warning: RulesimError): void;
}

export function engineSettings(options: Options, { root, cwd, env, files, warn }: Surroundings): EngineSettings {
  const absolute = (base: string, path: string) =>
    resolvePath(
      base,
      expandWorkspace(path, root).replace(/^~(?=\/)/, () => env.HOME ?? "~"),
    );
  // An empty path withdraws an earlier override.
  const folders = (flag: string) =>
    new Map(
      [...options.assignments(flag)].filter(([, path]) => path).map(([name, path]) => [name, absolute(cwd, path)]),
    );
  const vendorDir = options.string("vendor_dir");
  const { major: bazelVersion, warning } = chooseVersion(options.last("bazel_version"), { files, root });
  if (warning) warn(warning);
  const given = profileFlagNames(bazelVersion ?? DEFAULT_MAJOR)
    .flatMap((name) => options.last(name) ?? [])
    .filter(({ spec }) => spec && spec.role !== "ignored");
  const profileFlags = new Map(given.map(({ name, value }) => [name, value]));
  return {
    bazelVersion,
    profileFlags,
    vendorDir: vendorDir ? absolute(root, vendorDir) : undefined,
    overrideModule: folders("override_module"),
    overrideRepository: folders("override_repository"),
    injectRepository: folders("inject_repository"),
    ...selectionSettings(options, env),
    builtinRulesTesting: options.bool("builtin_rules_testing"),
    ignoreDevDependency: options.bool("ignore_dev_dependency"),
    needsWorkspaceFile: options.bool("enable_workspace") === true || options.bool("enable_bzlmod") === false,
    repoEnv: repoEnvironment(options, bazelProfile(bazelVersion, profileFlags), env),
    deletedPackages: splitAtCommas(options.list("deleted_packages")),
    checkBzlVisibility: options.bool("check_bzl_visibility"),
    disallowEmptyGlob: options.bool("incompatible_disallow_empty_glob"),
    noImplicitFileExport: options.bool("incompatible_no_implicit_file_export"),
    enforceConfigSettingVisibility: options.bool("incompatible_enforce_config_setting_visibility"),
    configSettingPrivateDefaultVisibility: options.bool("incompatible_config_setting_private_default_visibility"),
    maxComputationSteps: limit(options, "max_computation_steps"),
    maxSourceSize: limit(options, "max_source_size"),
    maxValueSize: limit(options, "max_value_size"),
    nestedSetDepthLimit: limit(options, "nested_set_depth_limit"),
  };
}

/** Bazel's options and build settings, and the unknown flags of a .bazelrc, which a config_setting may still ask about. */
export function configurationFlags(options: Options): LocatedFlagUse[] {
  return options.flags
    .filter(({ name, spec }) => !spec || spec.role === "configuration" || name === "flag_alias")
    .map(({ name, value, origin }) => ({ name, value, origin }));
}

export function buildOptions(options: Options): BuildOptions {
  return {
    flags: configurationFlags(options),
    keepGoing: options.bool("keep_going"),
    aspects: splitAtCommas(options.list("aspects")),
    aspectsParameters: options.assignments("aspects_parameters"),
    buildTagFilters: options.commaList("build_tag_filters"),
    buildManualTests: options.bool("build_manual_tests"),
    tagFilters: options.commaList("test_tag_filters"),
    sizeFilters: options.commaList("test_size_filters"),
    timeoutFilters: options.commaList("test_timeout_filters"),
    langFilters: options.commaList("test_lang_filters"),
    buildTestsOnly: options.bool("build_tests_only"),
    skipIncompatibleExplicitTargets: options.bool("skip_incompatible_explicit_targets"),
  };
}

export function testOptions(options: Options): TestOptions {
  return {
    ...buildOptions(options),
    outputGroups: splitAtCommas(options.list("output_groups")),
    runValidations: options.bool("run_validations"),
    testFilter: options.string("test_filter"),
    shard: shard(options),
  };
}

export interface RcRequest {
  /** The `--config` names to expand. */
  readonly configs?: readonly string[];
  /** False reads no rc file. */
  readonly bazelrc?: boolean;
  readonly bazelVersion?: string | number;
  warn(warning: RulesimError): void;
}

/** What a workspace's own rc files and .bazelversion say for `rulesim test`. Throws an error of kind "usage". */
export function readBazelrc(
  fileSystem: FileSystem,
  root: string,
  { configs = [], bazelrc = true, bazelVersion, warn }: RcRequest,
): { settings: EngineSettings; flags: LocatedFlagUse[]; testOptions: TestOptions; typescript: boolean } {
  const files = new SourceTree(fileSystem, new Tracker("nothing"), warn);
  const words = bazelrc ? configs.map((name) => `--config=${name}`) : [];
  if (bazelVersion !== undefined) words.push(`--bazel_version=${bazelVersion}`);
  const options = resolveOptions({
    rc: readRcFiles(files, root, bazelrc ? [".bazelrc", ".rulesimrc"].map((name) => joinPath(root, name)) : []),
    sections: ["build", "test"],
    flags: [
      WORKSPACE_FLAGS,
      MODULE_FLAGS,
      STRICTNESS_FLAGS,
      LIMIT_FLAGS,
      BUILD_FLAGS,
      TEST_FLAGS,
      CONFIGURATION_FLAGS,
    ].flatMap((group) => group.flags),
    words,
    workspace: { files, root },
    warn,
  });
  return {
    settings: engineSettings(options, { root, cwd: root, env: {}, files, warn }),
    flags: configurationFlags(options),
    testOptions: testOptions(options),
    typescript: options.bool("typescript") ?? true,
  };
}

function splitAtCommas(values: readonly string[]): string[] {
  return values.flatMap((value) => value.split(",")).filter(Boolean);
}

function limit(options: Options, name: string): number | undefined {
  const value = options.int(name);
  if (value !== undefined && value < 0) {
    throw usageError(`While parsing option --${name}=${value}: a limit cannot be negative`, options.last(name)?.origin);
  }
  return value === 0 ? Infinity : value;
}

function shard(options: Options): Shard | undefined {
  const flag = options.last("shard");
  if (!flag) return undefined;
  const match = /^(\d+)\/(\d+)$/.exec(String(flag.value));
  if (!match) throw usageError(`While parsing option --shard=${flag.value}: expected I/N, as in 1/4`, flag.origin);
  return { index: Number(match[1]), count: Number(match[2]) };
}
