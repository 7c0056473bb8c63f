import { isAbsolutePath, joinPath, normalizePath, type Repository, resolvePath } from "@rulesim/model";
import { RulesimError } from "@rulesim/starlark";

/** Bazel takes each for part of a folder's name, which is seldom what was meant. */
const STRAY_CHARACTERS: readonly [pattern: RegExp, name: string][] = [
  [/[\u2018-\u201f]/, "a curly quote"],
  [/[\u00a0\u2007\u202f]/, "a no-break space"],
  [/^\t|\t$/, "a tab"],
  [/^ | $/, "a space at its start or end"],
];

/** The folders that a repository's .bazelignore lists. */
export function readIgnoreFile({ root, files }: Repository, warn: (warning: RulesimError) => void): Set<string> {
  const file = joinPath(root, ".bazelignore");
  const lines = (files.isFile(file) ? files.readText(file) : undefined)?.split(/\r\n?|\n/) ?? [];
  const ignored = new Set<string>();
  lines.forEach((line, position) => {
    if (line.trim() === "" || line.startsWith("#")) return;
    const location = { file, line: position + 1, column: 1 };
    if (/^(?:<{7}|={7}|>{7})(?: |$)/.test(line)) {
      throw new RulesimError("this line is a merge conflict marker", { location, hint: "Finish the merge." });
    }
    if (isAbsolutePath(line)) {
      throw new RulesimError(`Invalid path in .bazelignore: '${line}': cannot be an absolute path`, { location });
    }
    const stray = STRAY_CHARACTERS.find(([pattern]) => pattern.test(line))?.[1];
    if (stray && !files.entry(resolvePath(root, line))) {
      warn(new RulesimError(`this line has ${stray}, and so names no folder`, { location }));
    }
    ignored.add(normalizePath(line));
  });
  return ignored;
}
