import type { Location } from "@rulesim/starlark";
import type { BazelFlag, Major } from "@rulesim/versions";

export interface FlagSpec {
  /** Without dashes. */
  readonly name: string;
  /**
   * A `list` may be repeated. A `commaList` is split at commas. An `optional` takes a value only after `=`.
   * A `bool` and an `optional` also have a `--no` form.
   */
  readonly type: "bool" | "optional" | "string" | "int" | "list" | "commaList";
  /** The letter of its one-dash form. */
  readonly short?: string;
  readonly values?: readonly string[];
  /** What stands for its value in help, such as `FILE`. */
  readonly placeholder?: string;
  readonly help: string;
  /**
   * By default rulesim acts on a flag. A `configuration` flag is handed to analysis, an `ignored` one matters only to
   * execution or to Bazel's own terminal, and an `unsimulated` one could change a result and is refused.
   */
  readonly role?: "configuration" | "ignored" | "unsimulated";
  /** What Bazel says of it, where no verb defines it. */
  readonly bazel?: BazelFlag;
}

/** Flags that are too many to list for every run. */
export interface FlagSource {
  /** The result has another name if `name` is a former one. */
  named(name: string): FlagSpec | undefined;
  withLetter(letter: string): FlagSpec | undefined;
  all(): FlagSpec[];
}

/** Flags that belong together, in help and in a verb's definition. */
export interface FlagGroup {
  readonly title: string;
  readonly flags: readonly FlagSpec[];
}

/** One word of a command line, or of a .bazelrc if it has an origin. */
export interface Word {
  readonly text: string;
  readonly origin?: Location;
  /** The versions that read its file. */
  readonly majors?: readonly Major[];
}

export interface ParsedFlag {
  readonly name: string;
  /** The text of its value, or a boolean for a `bool` and for the bare `--flag` and `--noflag`. */
  readonly value: string | boolean;
  /** Undefined for a build setting, and for an unknown flag. */
  readonly spec: FlagSpec | undefined;
  readonly origin: Location | undefined;
  /** Its first word. */
  readonly text: string;
}

/** Whether a flag's name is a label, as in `--//pkg:setting`. */
export function isBuildSettingName(name: string): boolean {
  return name.startsWith("//") || name.startsWith("@");
}
