import type { Topic } from "./topics";

export type Limit = readonly [status: "partial" | "unsupported", note: string];

const HOST_ACCESS: Record<string, Limit> = {
  download: ["partial", "Reads the cache. Only `fetch` and `--download` reach the network."],
  download_and_extract: ["partial", "As `download` and `extract`."],
  execute: ["unsupported", "The repository is taken from the disk if Bazel has left it there."],
  extract: ["partial", "No `.ar`, `.deb` or `.7z`."],
  getenv: ["partial", "Sees only `--repo_env`."],
  os: ["partial", "Always Linux on x86-64. `environ` holds only `--repo_env`."],
  read: ["partial", "Reads only inside the workspace and its repositories."],
  which: ["partial", "Finds `bash`, `sh` and `env`. Any other program is unsupported."],
};

/** What falls short among the names that resolve. Language rules and their globals are found from the code. */
export const LIMITS: Partial<Record<Topic, Record<string, Limit>>> = {
  bzl: {
    configuration_field: ["partial", "As `ctx.fragments`."],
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
  ctx: { fragments: ["partial", "A member that rulesim cannot work out from the flags is unsupported."] },
  "ctx.actions": {
    declare_shareable_artifact: ["partial", "As in Bazel, only in the modules that hold the language rules."],
  },
  repository_ctx: { ...HOST_ACCESS, patch: ["partial", "No renames, copies or binary patches."] },
  module_ctx: HOST_ACCESS,
};
