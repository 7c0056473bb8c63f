import { joinPath } from "@rulesim/model";
import { RulesimError } from "@rulesim/starlark";
import type { Host } from "../host";
import { JsonObject } from "./json";

/** MODULE.bazel.lock, which rulesim reads and never writes. It is empty if there is none, or under `--lockfile_mode=off`. */
export function readLockfile({ files, options }: Host): JsonObject {
  const file = joinPath(options.root, "MODULE.bazel.lock");
  const text = (options.lockfileMode !== "off" && files.readText(file)) || "";
  return JsonObject.parse(text, (problem) => {
    const hint = /^(?:<{7}|>{7})/m.test(text) ? "This looks like a merge conflict." : "Let Bazel write it anew.";
    return new RulesimError(`Failed to read and parse the MODULE.bazel.lock file with error: ${problem}`, {
      location: { file, line: 1, column: 1 },
      hint: `${hint} --lockfile_mode=off leaves it unread.`,
    });
  });
}
