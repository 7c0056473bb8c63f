import type { Major } from "../major";
import { FLAG_TABLE } from "./table";

/** What one Bazel says of one of its flags. */
export interface BazelFlag {
  readonly name: string;
  /** Bazel's class that reads its value, less "Converter". "Void" takes none. */
  readonly converter: string;
  /** The rc sections that first have it, such as "common" or "build". "internal" is for transitions alone. */
  readonly sections: readonly string[];
  /** As it would be written. Undefined for none. */
  readonly default: string | undefined;
  /** The flags that a "Void" flag stands for. */
  readonly expansion: readonly string[];
  /** Those of an enumeration, in Bazel's spelling. */
  readonly values: readonly string[] | undefined;
  readonly short: string | undefined;
  readonly isRepeated: boolean;
  /** It has a `--no` form, and needs no value. */
  readonly isNegatable: boolean;
  /** Bazel itself ignores it. */
  readonly isNoOp: boolean;
  /** Bazel tags it as changing loading or analysis. Never set for an option of the configuration. */
  readonly affectsAnalysis: boolean;
  /** For an option of the configuration: its group, such as "Cpp". */
  readonly fragment: string | undefined;
  /** The exec transition hands it on. */
  readonly isKeptInExec: boolean;
  /** No transition may change it. */
  readonly isFixed: boolean;
  /** Set where Starlark gets its value as an opaque object. */
  readonly javaClass: string | undefined;
}

function readRow(row: string): BazelFlag {
  const [name, , converter, sections, markText, value] = row.split("\t");
  const marks = markText.split(" ");
  const marked = (key: string) => marks.find((mark) => mark.startsWith(`${key}=`))?.slice(key.length + 1);
  const isVoid = converter === "Void";
  return {
    name,
    converter,
    sections: sections.split(","),
    default: isVoid || value === "null" ? undefined : value,
    expansion: isVoid ? value.split(" ").filter(Boolean) : [],
    values: marked("values")?.split(","),
    short: marked("short"),
    isRepeated: marks.includes("repeated"),
    isNegatable: converter === "Boolean" || marks.includes("negatable"),
    isNoOp: marks.includes("noop"),
    affectsAnalysis: marks.includes("analysis"),
    fragment: marked("in"),
    isKeptInExec: marks.includes("kept"),
    isFixed: marks.includes("fixed"),
    javaClass: marked("class"),
  };
}

/** A run asks for a few of a thousand flags, so the table is searched as text and only those rows are read. */
function* rowsWith(major: Major, text: string): Generator<string> {
  for (let at = FLAG_TABLE.indexOf(text); at >= 0; at = FLAG_TABLE.indexOf(text, at + 1)) {
    const start = FLAG_TABLE.lastIndexOf("\n", at) + 1;
    const row = FLAG_TABLE.slice(start, FLAG_TABLE.indexOf("\n", start));
    if (row.split("\t", 2)[1]?.split(",").includes(String(major))) yield row;
  }
}

function findMarked(major: Major, mark: string): BazelFlag | undefined {
  const row = [...rowsWith(major, mark)].find((found) => found.split("\t")[4].split(" ").includes(mark));
  return row === undefined ? undefined : readRow(row);
}

/** The flag that has this name, or once had it. */
export function bazelFlag(major: Major, name: string): BazelFlag | undefined {
  const rows = Array.from(rowsWith(major, `\n${name}\t`), readRow);
  return rows.find((flag) => flag.name === name) ?? findMarked(major, `old=${name}`);
}

/** The flag whose one-dash form has this letter. */
export function bazelFlagWithLetter(major: Major, letter: string): BazelFlag | undefined {
  return findMarked(major, `short=${letter}`);
}

export function allBazelFlags(major: Major): BazelFlag[] {
  return Array.from(rowsWith(major, "\n"), readRow);
}
