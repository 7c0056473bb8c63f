import type { ByMajor } from "./major";

export * from "./names";

/** Bazel's BuildLanguageOptions, as far as loading acts on them. A flag that a version lacks is undefined. */
const FLAGS = {
  experimental_platforms_api: false,
  incompatible_disable_starlark_host_transitions: false,
  incompatible_disallow_ctx_resolve_tools: true,
  incompatible_enable_deprecated_label_apis: true,
  incompatible_fail_on_unknown_attributes: true,
  incompatible_fix_package_group_reporoot_syntax: true,
  incompatible_no_rule_outputs_param: false,
  incompatible_package_group_has_public_syntax: true,
  incompatible_resolve_select_keys_eagerly: false,
  incompatible_simplify_unconditional_selects_in_rule_attrs: true,
};

/** What Starlark code sees, and how packages load. `VERSIONED_NAMES` has the names that differ. */
export interface DialectTraits {
  /** Of the action that writes the binary output of `starlark_doc_extract`. */
  readonly docExtractMnemonic: string;
  /** Whether the keys of a `select()` in `existing_rule()` are labels, and not strings. */
  readonly existingRulesKeepConditions: boolean;
  /** Whether an inherited private attribute sees what the rule that declares it sees, and not what its heir does. */
  readonly inheritedAttributesKeepTheirView: boolean;
  /** The attributes besides `licenses` that hold terms of licensing. Elsewhere they hold any strings. */
  readonly licenseAttributes: readonly string[];
  /** Whether a symbolic macro's arguments are stored as a rule's are, which sorts some (AttributeProvider). */
  readonly macrosStoreAttributes: boolean;
  /** The flags that this part acts on, each with its default. */
  readonly flags: Readonly<typeof FLAGS & { experimental_starlark_type_syntax?: boolean }>;
}

export const DIALECT: ByMajor<DialectTraits> = {
  8: {
    docExtractMnemonic: "BinaryFileWrite",
    existingRulesKeepConditions: false,
    inheritedAttributesKeepTheirView: true,
    licenseAttributes: ["distribs", "output_licenses"],
    macrosStoreAttributes: false,
    flags: FLAGS,
  },
  9: {
    docExtractMnemonic: "FileWrite",
    existingRulesKeepConditions: true,
    inheritedAttributesKeepTheirView: false,
    licenseAttributes: [],
    macrosStoreAttributes: true,
    flags: { ...FLAGS, experimental_starlark_type_syntax: true },
  },
};
