import { resolvePath, type SourceTree } from "@rulesim/model";
import type { Location } from "@rulesim/starlark";
import { type Major, MAJORS } from "@rulesim/versions";
import type { Word } from "./flag";
import { usageError } from "./flag-parser";
import { majorsMatching } from "./version-condition";

/** The words of each section, such as `build` or `test:ci`, in the order that they were read. */
export type RcSections = ReadonlyMap<string, readonly Word[]>;

interface Line {
  readonly words: readonly string[];
  readonly origin: Location;
}

/** How a file came to be read. */
interface Import {
  readonly importers: readonly string[];
  /** The versions that read it. */
  readonly majors: readonly Major[];
  readonly origin?: Location;
}

const CONDITIONAL_IMPORT = "try-import-if-bazel-version";
const IMPORTS = ["import", "try-import", CONDITIONAL_IMPORT];

const MERGE_MARKER = /^(?:<{7}|={7}|>{7}|\|{7})(?:\s|$)/;
const CURLY_QUOTE = /[\u2018\u2019\u201c\u201d]/;
const UNUSUAL_SPACE = /[\u00a0\u2000-\u200b\u202f\u3000\ufeff]/;

/** Reads .bazelrc files and what they import, as Bazel's client does. A path that does not exist is passed over. */
export function readRcFiles(files: SourceTree, root: string, paths: readonly string[]): RcSections {
  const sections = new Map<string, Word[]>();

  function read(path: string, { importers, majors, origin: importedAt }: Import): boolean {
    const text = files.readText(path);
    if (text === undefined) return false;
    const chain = [...importers, files.realPath(path) ?? path];
    if (new Set(chain).size < chain.length) throw usageError(`Import loop detected: ${chain.join(" -> ")}`, importedAt);
    for (const { words, origin } of splitLines(path, text)) {
      const [section, ...rest] = words;
      if (IMPORTS.includes(section)) {
        readImport(section, rest, { importers: chain, majors, origin });
        continue;
      }
      if (!sections.has(section)) sections.set(section, []);
      for (const word of rest) sections.get(section)?.push({ text: word, origin, majors });
    }
    return true;
  }

  function readImport(directive: string, operands: readonly string[], from: Required<Import>): void {
    const isConditional = directive === CONDITIONAL_IMPORT;
    if (operands.length !== (isConditional ? 2 : 1)) {
      const wanted = isConditional ? "a condition and a path" : "one path";
      throw usageError(`Invalid import declaration in .bazelrc file: ${directive} takes ${wanted}`, from.origin);
    }
    const allowed = isConditional ? majorsMatching(operands[0], from.origin) : MAJORS;
    const majors = from.majors.filter((major) => allowed.includes(major));
    const path = operands[operands.length - 1];
    if (majors.length === 0 || read(resolvePath(root, expandWorkspace(path, root)), { ...from, majors })) return;
    if (directive === "import") {
      const message = `Nonexistent path in import declaration in config file: '${path}'`;
      throw usageError(message, from.origin, "Use try-import for a file that may be absent.");
    }
  }

  for (const path of new Set(paths)) read(path, { importers: [], majors: MAJORS });
  return sections;
}

/** Without the lines that were imported only for another version. */
export function sectionsFor(major: Major, all: RcSections): RcSections {
  const applies = ({ majors = MAJORS }: Word) => majors.includes(major);
  const kept = [...all].filter(([, words]) => words.length === 0 || words.some(applies));
  return new Map(kept.map(([section, words]) => [section, words.filter(applies)]));
}

export function expandWorkspace(path: string, root: string): string {
  return path.replaceAll("%workspace%", () => root);
}

function* splitLines(file: string, text: string): Generator<Line> {
  const physical = text.split(/\r?\n/);
  for (let at = 0; at < physical.length; at++) {
    const origin = { file, line: at + 1, column: 1 };
    const returnAt = physical[at].search(/\r\s*\S/);
    if (returnAt >= 0) {
      const hint = "Bazel takes what follows for part of this line. Save the file with LF or CRLF line ends.";
      throw usageError("a line ends with a carriage return (CR) alone", { ...origin, column: returnAt + 1 }, hint);
    }
    const parts = [physical[at]];
    while (physical[at].endsWith("\\") && at + 1 < physical.length) {
      parts.splice(-1, 1, physical[at].slice(0, -1), physical[++at]);
    }
    const marked = parts.findIndex((part) => MERGE_MARKER.test(part));
    if (marked >= 0) {
      const location = { file, line: origin.line + marked, column: 1 };
      throw usageError("unresolved merge conflict marker", location, "Finish the merge, and delete the marker lines.");
    }
    const words = splitWords(parts, origin);
    if (words.length > 0) yield { words, origin };
  }
}

/** Splits the parts of one continued line at spaces, with a shell's quotes, backslashes and comments. */
function splitWords(parts: readonly string[], origin: Location): string[] {
  const words = [""];
  let quote = "";
  let isEscaped = false;
  scan: for (const [offset, part] of parts.entries()) {
    for (let column = 0; column < part.length; column++) {
      const character = part[column];
      if (!isEscaped && character === "\\") {
        isEscaped = true;
      } else if (isEscaped || (quote && character !== quote)) {
        words[words.length - 1] += character;
        isEscaped = false;
      } else if (character === '"' || character === "'") {
        quote = quote ? "" : character;
      } else if (character === "#") {
        break scan;
      } else if (" \t\r".includes(character)) {
        words.push("");
      } else {
        if (character > "~") rejectLookalike(character, { ...origin, line: origin.line + offset, column: column + 1 });
        words[words.length - 1] += character;
      }
    }
  }
  return words.filter((word) => word !== "");
}

/** Word processors and web pages put these in, and they would quietly become part of a flag. */
function rejectLookalike(character: string, location: Location): void {
  const code = `U+${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}`;
  if (CURLY_QUOTE.test(character)) {
    throw usageError(`invalid character: curly quote ${character} (${code})`, location, "Use a straight quote.");
  }
  if (UNUSUAL_SPACE.test(character)) {
    const name = character === "\u00a0" ? "no-break space" : "unusual space";
    throw usageError(`invalid character: ${name} (${code})`, location, "Use an ordinary space.");
  }
}

/** The words of several flags that were given as one value, split as a line of a .bazelrc is. */
export function splitFlagText(text: string): string[] {
  return splitWords([text], { file: "the command line", line: 1, column: 1 });
}
