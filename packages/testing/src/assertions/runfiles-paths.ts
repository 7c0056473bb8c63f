import type { Depset, File, Runfiles } from "@rulesim/model";
import { listed, read } from "./values";

export function shortPaths(files: Depset<File>): string[] {
  return listed(files).map((file) => read(file, "shortPath"));
}

function entries(workspaceName: string, runfiles: Runfiles): [string, File | null][] {
  const within = (path: string) => `${workspaceName}/${path}`;
  const links = (kind: "symlinks" | "rootSymlinks", place: (path: string) => string) =>
    listed(read(runfiles, kind)).map((link): [string, File] => [place(read(link, "path")), read(link, "targetFile")]);
  return [
    ...listed(read(runfiles, "files")).map((file): [string, File] => [within(read(file, "shortPath")), file]),
    ...listed(read(runfiles, "emptyFilenames")).map((path): [string, null] => [within(path), null]),
    ...links("symlinks", within),
    ...links("rootSymlinks", (path) => path),
  ];
}

/** Every path in the runfiles, from their root. */
export function runfilesPaths(workspaceName: string, runfiles: Runfiles): string[] {
  return entries(workspaceName, runfiles).map(([path]) => path);
}

/** The file at each path from the runfiles root; null for an empty one. */
export function runfilesMap(workspaceName: string, runfiles: Runfiles): Map<string, File | null> {
  return new Map(entries(workspaceName, runfiles));
}
