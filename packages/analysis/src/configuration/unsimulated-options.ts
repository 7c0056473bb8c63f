import { unsupported } from "@rulesim/model";
import type { Configuration } from "./configuration";
import { optionKey } from "./state";

/**
 * The options that change what Bazel's own engine does in analysis, and that rulesim's does not act on. Every other
 * option is acted on, concerns execution alone, or reaches a rule only through `select()`, a transition or a fragment.
 */
export const UNSIMULATED_OPTIONS: readonly string[] = [
  "archived_tree_artifact_mnemonics_filter",
  "enforce_transitive_configs_for_config_feature_flag",
  "exec_aspects",
  "experimental_action_listener",
  "experimental_debug_selects_always_succeed",
  "experimental_enforce_transitive_visibility",
  "experimental_exec_config",
  "experimental_exec_configuration_distinguisher",
  "experimental_output_directory_naming_scheme",
  "include_config_fragments_provider",
  "incompatible_merge_genfiles_directory",
  "incompatible_py2_outputs_are_suffixed",
  "incompatible_py3_is_default",
  "scl_config",
  "target_environment",
  "use_target_platform_for_tests",
];

export function refuseUnsimulatedOptions({ state }: Configuration): void {
  const name = UNSIMULATED_OPTIONS.find((option) => optionKey(option) in state.settings);
  if (name) throw unsupported(`--${name}`, "Leave the flag at its default, or set it back in .rulesimrc.");
}
