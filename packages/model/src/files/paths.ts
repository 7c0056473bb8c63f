// Paths use forward slashes on every platform.

export function joinPath(base: string, relative: string): string {
  if (base === "" || relative === "") return base + relative;
  return base.endsWith("/") ? base + relative : `${base}/${relative}`;
}

export function parentPath(path: string): string {
  const slash = path.lastIndexOf("/");
  return slash === 0 ? "/" : path.slice(0, Math.max(slash, 0));
}

export function baseName(path: string): string {
  return path.slice(path.lastIndexOf("/") + 1);
}

export function isAbsolutePath(path: string): boolean {
  return /^(?:[A-Za-z]:)?\//.test(path);
}

/** Removes `.`, empty segments and what `..` cancels. A relative path keeps the `..` that climb out of it. */
export function normalizePath(path: string): string {
  if (!/(?:^|\/)\.\.?(?:\/|$)|\/\/|.\/$/.test(path)) return path;
  const isRooted = path.startsWith("/");
  const kept: string[] = [];
  for (const segment of path.split("/")) {
    if (segment === "" || segment === ".") continue;
    if (segment !== "..") kept.push(segment);
    else if (kept.length > 0 && kept.at(-1) !== "..") kept.pop();
    else if (!isRooted) kept.push(segment);
  }
  return (isRooted ? "/" : "") + kept.join("/");
}

export function resolvePath(base: string, path: string): string {
  return normalizePath(isAbsolutePath(path) ? path : joinPath(base, path));
}

/** `path` relative to `folder`, or undefined if it is not `folder` or below it. */
export function pathWithin(folder: string, path: string): string | undefined {
  if (path === folder) return "";
  const prefix = folder === "" || folder.endsWith("/") ? folder : `${folder}/`;
  return path.startsWith(prefix) ? path.slice(prefix.length) : undefined;
}
