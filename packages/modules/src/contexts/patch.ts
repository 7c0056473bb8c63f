import { pathWithin, resolvePath } from "@rulesim/model";
import { RulesimError } from "@rulesim/starlark";
import type { GeneratedTree } from "./generated-tree";

// Bazel's PatchUtil. It passes over what other readers refuse, such as lines after a hunk's end, and registries have
// such patches. It drops carriage returns, and ends every file with a newline.

interface Hunk {
  /** Where it expects to apply, counting from 0. */
  readonly start: number;
  readonly before: string[];
  readonly after: string[];
  readonly line: number;
}

interface FilePatch {
  /** Undefined for /dev/null. */
  from?: string;
  to?: string;
  isRename: boolean;
  /** git writes no hunk for a new file that is empty. */
  isNew?: boolean;
  readonly hunks: Hunk[];
}

const HUNK_HEAD = /^@@\s+-(\d+)(?:,(\d+))?\s+\+\d+(?:,(\d+))?\s+@@/;

function linesOf(text: string): string[] {
  return text === "" ? [] : text.replace(/\r?\n$/, "").split(/\r?\n/);
}

/** Applies a unified diff, after dropping `strip` folders from each of its paths. With `only`, to that file alone. */
export function applyPatch(tree: GeneratedTree, patch: { name: string; text: string }, strip: number, only?: string) {
  try {
    for (const filePatch of parse(linesOf(patch.text))) {
      if (filePatch.hunks.length === 0 && !filePatch.isRename && !filePatch.isNew) continue;
      const [from, to] = [filePatch.from, filePatch.to].map((name) => name && locate(tree, name, strip));
      if (only === undefined || from === only || to === only) applyToFile(tree, { ...filePatch, from, to });
    }
  } catch (error) {
    if (!(error instanceof RulesimError) || error.kind !== "error") throw error;
    throw new RulesimError(`Error applying patch ${patch.name}: ${error.message}`);
  }
}

function locate(tree: GeneratedTree, name: string, strip: number): string {
  const relative = name.split(/\/+/).slice(strip).join("/");
  if (relative === "") throw new RulesimError(`Cannot determine file name with strip = ${strip} from ${name}`);
  const path = resolvePath(tree.root, relative);
  if (pathWithin(tree.root, path)) return path;
  throw new RulesimError(`Cannot patch file outside of external repository (${tree.root}), file path = "${relative}"`);
}

function parse(lines: readonly string[]): FilePatch[] {
  const patches: FilePatch[] = [];
  const begin = () => {
    const fresh: FilePatch = { isRename: false, hunks: [] };
    patches.push(fresh);
    return fresh;
  };
  let current = begin();
  for (let at = 0; at < lines.length; at++) {
    const line = lines[at];
    if (line.startsWith("diff --git ")) {
      current = begin();
      // A rename without hunks names its files only here.
      const [, from, to] = /^diff --git (\S+) (\S+)$/.exec(line) ?? [];
      Object.assign(current, { from, to });
    } else if (line.startsWith("rename to ")) current.isRename = true;
    else if (line.startsWith("new file mode ")) current.isNew = true;
    else if (line.startsWith("--- ")) {
      if (current.hunks.length > 0) current = begin();
      current.from = fileName(line);
    } else if (line.startsWith("+++ ")) current.to = fileName(line);
    else if (HUNK_HEAD.test(line)) {
      if (!current.from && !current.to) {
        throw new RulesimError(`The patch content must start with ---/+++ prelude lines at line ${at + 1}.`);
      }
      at = readHunk(lines, at, current.hunks);
    }
  }
  return patches;
}

function fileName(line: string): string | undefined {
  const name = line.slice(4).split("\t")[0].trim();
  return name === "/dev/null" ? undefined : name.replace(/^"(.*)"$/, "$1");
}

/** Gives the index of the hunk's last line. */
function readHunk(lines: readonly string[], head: number, hunks: Hunk[]): number {
  const [, start, oldSize = "1", newSize = "1"] = HUNK_HEAD.exec(lines[head]) ?? [];
  const [before, after]: string[][] = [[], []];
  let at = head;
  while (before.length < Number(oldSize) || after.length < Number(newSize)) {
    const line = lines[++at] as string | undefined;
    const mark = line === "" ? " " : line?.[0];
    if (mark === "\\") continue;
    if (line === undefined || !" +-".includes(mark ?? "")) {
      throw new RulesimError(`Expecting more chunk line at line ${at + 1}`);
    }
    if (mark !== "+") before.push(line.slice(1));
    if (mark !== "-") after.push(line.slice(1));
    if (before.length > Number(oldSize) || after.length > Number(newSize)) {
      throw new RulesimError(`Wrong chunk detected near line ${at + 1}: ${line}`);
    }
  }
  hunks.push({ start: Math.max(0, Number(start) - 1), before, after, line: head + 1 });
  return at;
}

function applyToFile(tree: GeneratedTree, { from, to, isRename, isNew, hunks }: FilePatch): void {
  const existing = [from, to].find((path) => path !== undefined && tree.kind(path) === "file");
  const createsFile = isNew || (hunks.length === 1 && hunks[0].before.length === 0);
  if (existing === undefined && (!createsFile || isRename)) {
    throw new RulesimError(`Cannot find file to patch, ${from ?? to} doesn't exist`);
  }
  const path = (isRename ? to : existing) ?? to ?? from ?? "";
  if (isRename && existing) tree.move(existing, path);
  if (hunks.length === 0 && existing) return;
  let lines = linesOf(tree.readFile(path) ?? "");
  for (const hunk of hunks.toReversed()) lines = applyHunk(lines, hunk, path);
  if (to === undefined && lines.length === 0) tree.remove(path);
  else tree.write(path, lines.map((line) => `${line}\n`).join(""));
}

/** Applies a hunk at the place nearest to the one it names where all of its old lines are found. */
function applyHunk(lines: readonly string[], { start, before, after, line }: Hunk, path: string): string[] {
  const last = lines.length - before.length;
  const expected = Math.min(start, last);
  for (let distance = 0; distance <= last; distance++) {
    for (const at of [expected - distance, expected + distance]) {
      if (at < 0 || at > last || !before.every((text, index) => lines[at + index] === text)) continue;
      return [...lines.slice(0, at), ...after, ...lines.slice(at + before.length)];
    }
  }
  throw new RulesimError(
    `in patch applied to ${path}: could not apply patch due to CONTENT_DOES_NOT_MATCH_TARGET, ` +
      `error applying the change at line ${line} of the patch`,
  );
}
