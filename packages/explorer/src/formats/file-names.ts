const MAX_PATH_LENGTH = 1000;

/** Why a path cannot name a file inside a workspace, or undefined if it can. */
export function pathProblem(path: string): string | undefined {
  if (path === "") return "A file needs a name.";
  if (path.length > MAX_PATH_LENGTH) return "That name is too long.";
  if (/[\p{Cc}\\]|^[a-z]:/iu.test(path)) return "A name cannot have a backslash, a drive or a control character.";
  if (path.split("/").some((part) => part === "" || part === "." || part === ".."))
    return "Write the path from the top of the workspace, as in lib/BUILD.";
  return undefined;
}

/** The folders that a path is in, from the outermost. */
export function foldersOf(path: string): string[] {
  return [...path.matchAll(/\//g)].map(({ index }) => path.slice(0, index));
}

/** Why a file cannot be added beside `others`, or undefined if it can. */
export function clashOf(path: string, others: readonly string[]): string | undefined {
  if (others.includes(path)) return `There is already a file named ${path}.`;
  if (others.some((other) => other.startsWith(`${path}/`))) return `${path} is a folder.`;
  const file = foldersOf(path).find((folder) => others.includes(folder));
  return file && `${file} is a file, and cannot be a folder too.`;
}

/** `path` from `folder`, or undefined if it is not below it. */
export function relativeTo(folder: string, path: string): string | undefined {
  return path.startsWith(`${folder}/`) ? path.slice(folder.length + 1) : undefined;
}
