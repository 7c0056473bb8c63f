import { joinPath, type LabelContext, PackageId, parentPath, pathWithin } from "@rulesim/model";

interface Files {
  isFile(path: string): boolean;
}

const BUILD_FILES = ["BUILD.bazel", "BUILD", "BUILD.ts"];

/** The folder of the package that holds `file`, or else `top`. */
function packageFolder(file: string, top: string, files: Files): string {
  for (let folder = parentPath(file); pathWithin(top, folder); folder = parentPath(folder)) {
    if (BUILD_FILES.some((name) => files.isFile(joinPath(folder, name)))) return folder;
  }
  return top;
}

/** The path of the package that holds `file`, in the repository at `root`. */
export function packagePathOf(file: string, root: string, files: Files): string {
  return pathWithin(root, packageFolder(file, root, files)) ?? "";
}

/** What labels mean in a file that `entry` imports, directly or not. It is worked out only if a label is used. */
export function importedLabels(file: string, entry: string, entryLabels: LabelContext, files: Files): LabelContext {
  return {
    mapping: entryLabels.mapping,
    get packageId() {
      const { repo, path } = entryLabels.packageId;
      const folder = packageFolder(entry, "/", files);
      const root = path === "" ? folder : folder.slice(0, -path.length - 1) || "/";
      return PackageId.of(repo, packagePathOf(file, root, files));
    },
  };
}
