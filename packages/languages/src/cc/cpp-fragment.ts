import type { Configuration } from "@rulesim/analysis";
import { type Label, normalizePath } from "@rulesim/model";
import { RulesimError, type Value } from "@rulesim/starlark";
import type { FragmentMember, FragmentSpec } from "../language";
import { labelOption, method, option, privateMethod } from "../support/fragment";
import { absoluteLabel } from "../support/labels";

const mode = (configuration: Configuration) => configuration.option("compilation_mode") as string;
const isSet = (configuration: Configuration, ...names: string[]) =>
  names.some((name) => configuration.option(name) !== null);

const OMIT_FRAME_POINTER = ["-fomit-frame-pointer", "-fasynchronous-unwind-tables", "-DNO_FRAME_POINTER"];
const ifOmitsFramePointer = (configuration: Configuration, flags: string[]) =>
  configuration.option("experimental_omitfp") ? flags : [];

function stripsBinaries(configuration: Configuration): boolean {
  const strip = configuration.option("strip");
  return strip === "always" || (strip === "sometimes" && mode(configuration) === "fastbuild");
}

/** An option that holds an absolute path, which `permission` must allow. */
const absolutePath =
  (name: string, permission: string): FragmentMember =>
  (configuration) => {
    const path = configuration.option(name) as string | null;
    if (path === null) return null;
    if (!configuration.option(permission))
      throw new RulesimError(`an absolute path in --${name} needs --${permission}`);
    if (!path.startsWith("/")) throw new RulesimError(`Path of '${path}' in --${name} is not an absolute path.`);
    return normalizePath(path);
  };

const fdoPath = (name: string) => absolutePath(name, "enable_remaining_fdo_absolute_paths");
const propellerPath = (name: string) => absolutePath(name, "enable_propeller_optimize_absolute_paths");

function fdoOptimizeLabel(configuration: Configuration): Label | null {
  const text = configuration.option("fdo_optimize") as string | null;
  return text?.startsWith("//") ? absoluteLabel(text) : null;
}

/** Every toolchain asks for this, so it is also where options that exclude each other are refused. */
function fdoOptimizePath(configuration: Configuration): Value {
  const profiles = ["fdo_optimize", "fdo_profile"].filter((name) => isSet(configuration, name));
  if (profiles.length > 1) throw new RulesimError("Both --fdo_optimize and --fdo_profile specified");
  if (profiles.length > 0 && isSet(configuration, "fdo_instrument")) {
    throw new RulesimError("Cannot instrument and optimize for FDO at the same time.");
  }
  return fdoOptimizeLabel(configuration) ? null : fdoPath("fdo_optimize")(configuration);
}

function xbinaryFdo(configuration: Configuration): Label | null {
  const isOverridden =
    configuration.collectsCoverage || isSet(configuration, "fdo_optimize", "fdo_instrument", "fdo_profile");
  return isOverridden ? null : labelOption("xbinary_fdo")(configuration);
}

/** The methods that only rulesets may call, each with the option that it gives, or how it is worked out. */
const PRIVATE_METHODS: Readonly<Record<string, string | FragmentMember>> = {
  build_test_dwp: "build_test_dwp",
  compilation_mode: "compilation_mode",
  cs_fdo_instrument: "cs_fdo_instrument",
  cs_fdo_path: fdoPath("cs_fdo_absolute_path"),
  disable_nocopts: "incompatible_disable_nocopts",
  experimental_cc_implementation_deps: "experimental_cc_implementation_deps",
  experimental_cpp_modules: "experimental_cpp_modules",
  experimental_link_static_libraries_once: "experimental_link_static_libraries_once",
  fdo_instrument: "fdo_instrument",
  fdo_path: fdoOptimizePath,
  fission_active_for_current_compilation_mode: (configuration) =>
    configuration.listOption("fission").includes(mode(configuration)),
  force_pic: "force_pic",
  generate_llvm_lcov: "experimental_generate_llvm_lcov",
  grte_top: "grte_top",
  incompatible_remove_legacy_whole_archive: "incompatible_remove_legacy_whole_archive",
  incompatible_use_specific_tool_files: "incompatible_use_specific_tool_files",
  interface_shared_objects: "interface_shared_objects",
  legacy_whole_archive: "legacy_whole_archive",
  lto_index_options: "ltoindexopt",
  objc_enable_binary_stripping: "objc_enable_binary_stripping",
  process_headers_in_dependencies: "process_headers_in_dependencies",
  propeller_optimize_absolute_cc_profile: propellerPath("propeller_optimize_absolute_cc_profile"),
  propeller_optimize_absolute_ld_profile: propellerPath("propeller_optimize_absolute_ld_profile"),
  proto_profile: "proto_profile",
  save_feature_state: "experimental_save_feature_state",
  share_native_deps: "share_native_deps",
  should_strip_binaries: stripsBinaries,
  start_end_lib: "start_end_lib",
  strip_opts: "stripopt",
};

/** Those that came with rules_cc's Starlark. */
const PRIVATE_METHODS_FOR_RULES_CC: typeof PRIVATE_METHODS = {
  include_scanning: (configuration) =>
    configuration.option("experimental_unsupported_and_brittle_include_scanning") ||
    configuration.option("cc_include_scanning"),
  objc_should_generate_dotd_files: "objc_use_dotd_pruning",
  save_temps: "save_temps",
  should_generate_dotd_files: "cc_dotd_files",
  use_llvm_coverage_map_format: "experimental_use_llvm_covmap",
};

const privateMethods = (table: typeof PRIVATE_METHODS) =>
  Object.fromEntries(
    Object.entries(table).map(([name, value]) => [
      name,
      privateMethod(name, typeof value === "string" ? option(value) : value),
    ]),
  );

const MEMBERS: FragmentSpec["members"] = {
  ...privateMethods(PRIVATE_METHODS),
  apple_generate_dsym: option("apple_generate_dsym"),
  conlyopts: option("conlyopt"),
  copts: (configuration) =>
    Object.freeze([...ifOmitsFramePointer(configuration, OMIT_FRAME_POINTER), ...configuration.listOption("copt")]),
  custom_malloc: option("custom_malloc"),
  cxxopts: option("cxxopt"),
  do_not_use_macos_set_install_name: (configuration) =>
    !configuration.hasOption("incompatible_macos_set_install_name") ||
    configuration.option("incompatible_macos_set_install_name"),
  dynamic_mode: method("dynamic_mode", (configuration) => String(configuration.option("dynamic_mode")).toUpperCase()),
  linkopts: (configuration) =>
    Object.freeze([
      ...configuration.listOption("linkopt"),
      ...ifOmitsFramePointer(configuration, ["-Wl,--eh-frame-hdr"]),
    ]),
  minimum_os_version: method("minimum_os_version"),
  objc_generate_linkmap: option("objc_generate_linkmap"),
  objc_should_strip_binary: (configuration) =>
    configuration.option("objc_enable_binary_stripping") === true && mode(configuration) === "opt",
  objccopts: option("objccopt"),
};

const LABEL_FIELDS: FragmentSpec["labelFields"] = {
  cs_fdo_profile: labelOption("cs_fdo_profile"),
  custom_malloc: labelOption("custom_malloc"),
  fdo_optimize: fdoOptimizeLabel,
  fdo_prefetch_hints: labelOption("fdo_prefetch_hints"),
  fdo_profile: labelOption("fdo_profile"),
  libc_top: labelOption("grte_top"),
  memprof_profile: labelOption("memprof_profile"),
  propeller_optimize: (configuration) =>
    isSet(configuration, "fdo_instrument", "cs_fdo_instrument")
      ? null
      : labelOption("propeller_optimize")(configuration),
  proto_profile_path: labelOption("proto_profile_path"),
  xbinary_fdo: xbinaryFdo,
  zipper: (configuration) =>
    isSet(configuration, "fdo_optimize", "fdo_profile", "memprof_profile") || xbinaryFdo(configuration)
      ? absoluteLabel("@@bazel_tools//tools/zip:unzip_fdo")
      : null,
};

/** `ctx.fragments.cpp`: CppConfiguration. */
export function cppFragment(ccRulesAreExternal: boolean): FragmentSpec {
  if (!ccRulesAreExternal) return { members: MEMBERS, labelFields: LABEL_FIELDS };
  return {
    members: {
      ...MEMBERS,
      ...privateMethods(PRIVATE_METHODS_FOR_RULES_CC),
      _dont_enable_host_nonhost: option("incompatible_dont_enable_host_nonhost_crosstool_features"),
      _fdo_prefetch_hints_label: option("fdo_prefetch_hints"),
      lto_backend_options: option("ltobackendopt"),
    },
    labelFields: LABEL_FIELDS,
    isComplete: true,
  };
}
