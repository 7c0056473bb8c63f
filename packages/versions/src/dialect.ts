import type { ByMajor } from "./major";

export * from "./names";

/** Bazel's BuildLanguageOptions, as far as loading acts on them. A flag that a version lacks is undefined. */
const FLAGS = {
  experimental_enable_first_class_macros: true,
  experimental_enable_scl_dialect: true,
  experimental_enable_starlark_set: true,
  incompatible_disable_starlark_host_transitions: false,
  incompatible_enable_deprecated_label_apis: true,
  incompatible_fail_on_unknown_attributes: true,
  incompatible_fix_package_group_reporoot_syntax: true,
  incompatible_no_rule_outputs_param: false,
  incompatible_package_group_has_public_syntax: true,
  incompatible_resolve_select_keys_eagerly: false,
  incompatible_simplify_unconditional_selects_in_rule_attrs: true,
  incompatible_stop_exporting_build_file_path: false,
};

/** What Starlark code sees, and how packages load. `VERSIONED_NAMES` has the names that differ. */
export interface DialectTraits {
  /** Whether a string may stand for a provider in `providers` and `provides`. */
  readonly hasLegacyProviders: boolean;
  /** Whether a symbolic macro's arguments are stored and checked as a rule's are (AttributeProvider). */
  readonly macrosStoreAttributes: boolean;
  /** The flags that this part acts on, each with its default. */
  readonly flags: Readonly<typeof FLAGS & { experimental_starlark_type_syntax?: boolean }>;
}

export const DIALECT: ByMajor<DialectTraits> = {
  8: {
    hasLegacyProviders: true,
    macrosStoreAttributes: false,
    flags: FLAGS,
  },
  9: {
    hasLegacyProviders: false,
    macrosStoreAttributes: true,
    flags: { ...FLAGS, experimental_starlark_type_syntax: true },
  },
};
