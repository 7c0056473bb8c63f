import { joinPath } from "@rulesim/model";
import type { Engine } from "@rulesim/workspace";

const ROOT_MARKERS = ["MODULE.bazel", "REPO.bazel", "WORKSPACE.bazel", "WORKSPACE"];

/**
 * The main repository's .bzl files (or those with other `names`), sorted, as paths from its root. Other repositories inside it, ignored
 * folders and linked folders (such as `bazel-out`) are not its own.
 */
export function workspaceBzlFiles({ root, files, loader }: Engine, names = /\.bzl$/): string[] {
  const found: string[] = [];
  const pending = [""];
  for (let folder = pending.pop(); folder !== undefined; folder = pending.pop()) {
    const entries = files.list(joinPath(root, folder));
    if (!entries || (folder !== "" && ROOT_MARKERS.some((name) => entries.get(name)?.kind === "file"))) continue;
    for (const { name, kind, isSymlink } of entries.values()) {
      const path = joinPath(folder, name);
      // No label can name a file with a line break, and LCOV cannot either.
      if (/[\r\n]/.test(name)) continue;
      if (kind === "file" && names.test(name)) found.push(path);
      if (kind !== "directory" || isSymlink || name === ".git" || name === "node_modules") continue;
      if (!loader.locator.isIgnored("", path)) pending.push(path);
    }
  }
  return found.sort();
}
