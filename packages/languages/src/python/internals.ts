// `py_internal`: what rules_python cannot do in Starlark (PyBuiltins, and py_internal.bzl around it).

import type { ConfiguredTarget, Ctx } from "@rulesim/analysis";
import {
  checkItems,
  compileJavaRegex,
  Depset,
  type Environment,
  type File,
  joinPath,
  type Label,
  PackageSpecificationInfo,
  Runfiles,
  struct,
  unsupportedFunction,
} from "@rulesim/model";
import { builtin, call, getField, RulesimError, type Value } from "@rulesim/starlark";
import { expander } from "../support/expand";
import { opaque } from "../support/stand-ins";
import { missingInitFiles } from "./init-files";

const configurationOf = (ctx: Ctx) => ctx.live("configuration").configuration;

/** What Java's `\w` is under `(?U)`, of the first 256 characters. Bazel sees a string's UTF-8 bytes as those. */
const UNICODE_WORD = "[\\w\\xaa\\xb5\\xba\\xc0-\\xd6\\xd8-\\xf6\\xf8-\\xff]";

function matches(subject: string, pattern: string): boolean {
  const bytes = (text: string) => String.fromCharCode(...new TextEncoder().encode(text));
  const isOfWords = pattern.startsWith("(?U)") && !/\\[^w]|\[/.test(pattern);
  const plain = isOfWords ? pattern.slice("(?U)".length).replaceAll("\\w", UNICODE_WORD) : pattern;
  return compileJavaRegex(bytes(plain), "regex_match", { whole: true }).test(bytes(subject));
}

const SHARED_LIBRARY = /\.(?:so|dll|dylib|pyd|wasm)$|^.+\.(?:so|dylib)(?:\.\d\w*)+$/;

function withInitFiles(_ctx: Ctx, runfiles: Runfiles): Runfiles {
  if (runfiles.isEmpty) throw new RulesimError("input runfiles cannot be empty");
  return new Runfiles(runfiles.files, runfiles.symlinks, runfiles.rootSymlinks, missingInitFiles);
}

function copyWithoutCaching(ctx: Ctx, from: File, to: File): void {
  ctx.live("actions").outputs.register({
    mnemonic: "PyCopyWithoutCaching",
    inputs: Depset.of([from]),
    outputs: [to],
    progressMessage: `Copying ${from.path} to ${to.path} (uncachable action)`,
  });
}

const manifestWriter = (mnemonic: string) => (ctx: Ctx, _runfiles: Runfiles, output: File) =>
  ctx.live("actions").outputs.register({ mnemonic, outputs: [output] });

function expand(ctx: Ctx, attribute: string, text: string, targets: ConfiguredTarget[]): string {
  return expander(ctx, attribute, { targets: checkItems(targets, "Target", "targets") })(text);
}

const MANIFEST = "*, ctx: ctx, runfiles: runfiles, output: File";

const FUNCTIONS: Readonly<Record<string, readonly [signature: string, run: (...args: never[]) => unknown]>> = {
  are_action_listeners_enabled: [
    "ctx: ctx, /",
    (ctx: Ctx) => configurationOf(ctx).listOption("experimental_action_listener").length > 0,
  ],
  copy_without_caching: ["*, ctx: ctx, read_from: File, write_to: File", copyWithoutCaching],
  create_repo_mapping_manifest: [MANIFEST, manifestWriter("RepoMappingManifest")],
  create_sources_only_manifest: [MANIFEST, manifestWriter("PackagingSourcesManifest")],
  declare_constant_metadata_file: [
    "*, ctx: ctx, name: string, root: root",
    (ctx: Ctx, name: string) => ctx.actions.declareFile(name),
  ],
  expand_location_and_make_variables: [
    "*, ctx: ctx, attribute_name: string, expression: string, targets: sequence",
    expand,
  ],
  get_current_os_name: ["", () => "linux"],
  get_label_repo_runfiles_path: [
    "label: Label",
    (label: Label) => (label.repoName === "" ? label.package : joinPath(`../${label.repoName}`, label.package)),
  ],
  // The flag that would change these two is unsupported in Bazel 8, and gone from 9.
  get_legacy_external_runfiles: ["ctx: ctx", () => false],
  make_runfiles_respect_legacy_external_runfiles: [
    "ctx: ctx, runfiles: runfiles",
    (_: Ctx, runfiles: Runfiles) => runfiles,
  ],
  get_rule_name: ["ctx: ctx", (ctx: Ctx) => ctx.live("rule").target.definition.kind],
  is_available_for: [
    "package_group_target: Target, label: Label",
    (group: ConfiguredTarget, label: Label) => group.get(PackageSpecificationInfo).contains(label),
  ],
  is_bzlmod_enabled: ["ctx: ctx", () => true],
  is_singleton_depset: ["value: depset, /", (value: Depset<Value>) => value.toList().length === 1],
  is_tool_configuration: ["ctx: ctx", (ctx: Ctx) => configurationOf(ctx).isExec],
  linkstamp_file: ["linkstamp", (linkstamp: Value) => call(getField(linkstamp, "file") ?? null, [])],
  merge_runfiles_with_generated_inits_empty_files_supplier: ["*, ctx: ctx, runfiles: runfiles", withInitFiles],
  regex_match: ["subject: string, pattern: string, /", matches],
  runfiles_enabled: ["ctx: ctx", (ctx: Ctx) => configurationOf(ctx).option("enable_runfiles") !== "no"],
  share_native_deps: ["ctx: ctx", (ctx: Ctx) => configurationOf(ctx).option("share_native_deps")],
  stamp_binaries: ["ctx: ctx", (ctx: Ctx) => configurationOf(ctx).option("stamp")],
  strip_opts: ["ctx: ctx", (ctx: Ctx) => configurationOf(ctx).starlarkOption("stripopt")],
};

/** These reach into Bazel 8's own C++ rules. */
const NATIVE_CC_FUNCTIONS =
  "CcLauncherInfo cc_info_debug_context cc_launcher_info_cc_info cc_semantics_get_cc_runtimes " +
  "cc_semantics_get_runtimes_toolchain cc_semantics_get_stl cc_toolchain_build_info_files cc_toolchain_strip_files " +
  "compilation_outputs compilation_outputs_gcno_files compilation_outputs_pic_gcno_files compile " +
  "create_linking_context_from_compilation_outputs extra_libraries_build_libraries link " +
  "linking_context_extra_link_time_libraries linking_context_linkstamps merge_debug_context merge_linking_contexts";

export function pythonInternals({ bazel }: Environment): Value {
  const { ccRulesAreExternal } = bazel.languages;
  const refused = ["add_py_extra_pseudo_action", "declare_shareable_artifact"];
  if (!ccRulesAreExternal) refused.push(...NATIVE_CC_FUNCTIONS.split(" "));
  const ccHelper = {
    is_valid_shared_library_artifact: builtin(
      "is_valid_shared_library_artifact",
      "shared_library: File",
      (file: File) => SHARED_LIBRARY.test(file.basename),
    ),
  };
  return struct({
    ...Object.fromEntries(refused.map((name) => [name, unsupportedFunction(`py_internal.${name}`)])),
    ...Object.fromEntries(Object.entries(FUNCTIONS).map(([name, row]) => [name, builtin(name, ...row)])),
    PackageSpecificationInfo,
    cc_helper: ccRulesAreExternal ? struct(ccHelper) : opaque("py_internal.cc_helper", ccHelper),
  });
}
