import { realpathSync, statSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { diskFileSystem, portablePath } from "./file-system";

const ROOT_FILES = ["MODULE.bazel", "REPO.bazel", "WORKSPACE.bazel", "WORKSPACE"];

/** The real path of the nearest folder, from `directory` up, that holds a workspace's boundary file. */
export function findWorkspaceRoot(directory: string): string | undefined {
  for (let folder = realPathOf(directory); ; folder = dirname(folder)) {
    if (ROOT_FILES.some((name) => holdsFile(folder, name))) return portablePath(folder);
    if (folder === dirname(folder)) return undefined;
  }
}

function realPathOf(directory: string): string {
  try {
    return realpathSync.native(directory);
  } catch {
    return resolve(directory);
  }
}

/** By exact case, so that a file called `workspace` marks nothing on macOS. */
function holdsFile(folder: string, name: string): boolean {
  try {
    if (!statSync(join(folder, name), { throwIfNoEntry: false })?.isFile()) return false;
    return diskFileSystem.readDirectory(folder)?.some((entry) => entry.name === name) ?? false;
  } catch {
    // A folder that cannot be read is passed over on the way up.
    return false;
  }
}
