import type { RuleCtx } from "@rulesim/analysis";
import { type Depset, joinPath, type Label, packageSpecificationInfo } from "@rulesim/model";
import { builtin, type Value } from "@rulesim/starlark";
import type { LanguageFactory } from "../language";
import { labelOption, option } from "../support/fragment";
import { outlinedRules } from "../support/outline";
import { languageModule, opaque, providerKeys } from "../support/stand-ins";
import { PYTHON_RULES } from "./outlines";

const FUNCTIONS =
  "add_py_extra_pseudo_action are_action_listeners_enabled cc_launcher_info cc_semantics_get_cc_runtimes " +
  "cc_semantics_get_runtimes_toolchain cc_semantics_get_stl cc_toolchain_build_info_files compile copy_without_caching " +
  "create_linking_context_from_compilation_outputs create_repo_mapping_manifest create_sources_only_manifest " +
  "declare_constant_metadata_file declare_shareable_artifact expand_location_and_make_variables " +
  "get_action_input_manifest_mappings get_legacy_external_runfiles is_available_for is_bzlmod_enabled is_tool_configuration " +
  "link linking_context_linkstamps linkstamp_file make_runfiles_respect_legacy_external_runfiles " +
  "merge_runfiles_with_generated_inits_empty_files_supplier regex_match runfiles_enabled share_native_deps stamp_binaries";

/** `py_internal`, which Bazel offers to rules_python. */
function pythonInternals(): Value {
  return languageModule("py_internal", FUNCTIONS, {
    PackageSpecificationInfo: packageSpecificationInfo.provider,
    cc_helper: opaque("py_internal.cc_helper"),
    get_current_os_name: builtin("get_current_os_name", "", () => "linux"),
    get_label_repo_runfiles_path: builtin("get_label_repo_runfiles_path", "label: Label", (label: Label) =>
      label.repoName === "" ? label.package : joinPath(`../${label.repoName}`, label.package),
    ),
    get_rule_name: builtin("get_rule_name", "ctx: ctx", (ctx: RuleCtx) => ctx.live("rule").target.definition.kind),
    is_singleton_depset: builtin(
      "is_singleton_depset",
      "value: depset",
      (value: Depset<Value>) => value.toList().length === 1,
    ),
  });
}

export const python: LanguageFactory = () => ({
  globals: { ...providerKeys("PyInfo", "PyRuntimeInfo", "PyCcLinkParamsProvider"), py_internal: pythonInternals },
  rules: outlinedRules(PYTHON_RULES),
  fragments: {
    py: {
      members: {
        // It is on by default only on Windows.
        build_python_zip: (configuration) => configuration.option("build_python_zip") === "yes",
        default_to_explicit_init_py: option("incompatible_default_to_explicit_init_py"),
        disable_py2: option("incompatible_python_disable_py2"),
        disallow_native_rules: option("incompatible_python_disallow_native_rules"),
        use_toolchains: option("incompatible_use_python_toolchains"),
      },
      labelFields: { native_rules_allowlist: labelOption("python_native_rules_allowlist") },
    },
    bazel_py: {
      members: { python_import_all_repositories: option("experimental_python_import_all_repositories") },
      labelFields: { python_top: labelOption("python_top") },
    },
  },
});
