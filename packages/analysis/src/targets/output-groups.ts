/** The output groups that mean something to Bazel itself (OutputGroupInfo). */
export const HIDDEN_TOP_LEVEL = "_hidden_top_level_INTERNAL_";
export const VALIDATION = "_validation";
export const TRANSITIVE_VALIDATION = "_validation_transitive";

const DEFAULT_GROUPS = ["default", "temp_files_INTERNAL_", HIDDEN_TOP_LEVEL];

/** The groups that `--output_groups` asks for: `+name` and `-name` change the default, and any bare name replaces it. */
export function requestedOutputGroups(changes: readonly string[]): Set<string> {
  const groups = new Set(changes.every((change) => /^[+-]/.test(change)) ? DEFAULT_GROUPS : []);
  for (const change of changes) {
    if (change.startsWith("-")) groups.delete(change.slice(1));
    else groups.add(change.replace(/^\+/, ""));
  }
  return groups;
}
