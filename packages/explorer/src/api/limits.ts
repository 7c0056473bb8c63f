import type { Topic } from "./topics";

export type Limit = readonly [status: "partial" | "unsupported", note: string];

const HOST_ACCESS: Record<string, Limit> = {
  download: ["unsupported", "The repository is taken from the disk if it has been fetched."],
  download_and_extract: ["unsupported", "As `download`."],
  execute: ["unsupported", "As `download`."],
  extract: ["unsupported", "As `download`."],
  getenv: ["partial", "Sees only `--repo_env`."],
  os: ["partial", "Always Linux on x86-64. `environ` holds only `--repo_env`."],
  read: ["partial", "Reads only inside the workspace and its repositories."],
  which: ["partial", "Finds `bash`, `sh` and `env`. Any other program is unsupported."],
};

/** What falls short among the names that resolve. Language rules and their globals are found from the code. */
export const LIMITS: Partial<Record<Topic, Record<string, Limit>>> = {
  bzl: {
    configuration_field: ["partial", "Only fields that stand for one flag."],
    MaterializedDepsInfo: ["unsupported", "As `materializer_rule`."],
    materializer_rule: ["unsupported", "Its rules load, but are not analysed."],
    exec_transition: ["unsupported", "Bazel keeps it for its own built-ins, and calling it is an error."],
  },
  build: { environment_group: ["unsupported", "Use platforms and `target_compatible_with`."] },
  native: { legacy_globals: ["partial", "As in Bazel, only in the modules that hold the language rules."] },
  config_common: { config_feature_flag_transition: ["unsupported", "A rule that uses it loads, but is not analysed."] },
  rules: {
    starlark_doc_extract: [
      "partial",
      "Checks `deps` against the file's loads. The text of its outputs is unsupported.",
    ],
    sh_binary: ["partial", "`use_bash_launcher` and Windows targets are unsupported."],
    sh_test: ["partial", "As `sh_binary`. Its verdict is `NOT RUN`."],
  },
  ctx: {
    fragments: ["partial", "Only members that stand for one flag."],
    resolve_command: ["partial", "`label_dict` is unsupported."],
  },
  "ctx.actions": { declare_shareable_artifact: ["unsupported", "Experimental in Bazel."] },
  repository_ctx: { ...HOST_ACCESS, patch: ["partial", "No renames, copies or binary patches."] },
  module_ctx: HOST_ACCESS,
};
