import { FILLINGS } from "./questions/fillings";

/**
 * Where a question's code runs.
 * - `file`: it is an expression, assigned to a global of a .bzl file.
 * - `macro`: an expression in a legacy macro.
 * - `rule`: an expression in a rule's implementation.
 * - `aspect`: an expression in an aspect's implementation.
 * - `package`: a .bzl file, a line of `---`, and a BUILD file. Its target `x`, if it has one, is analysed.
 */
export type Place = "file" | "macro" | "rule" | "aspect" | "package";

/** Starlark code, of which Bazel says whether it is accepted, and what it prints. */
export interface Question {
  readonly place: Place;
  readonly code: string;
  /** What to print of an expression's value, which is called `V`. By default its type. */
  readonly show?: string;
  /** The code is asked once for each text of this list, which takes the place of its `§`. */
  readonly filling?: keyof typeof FILLINGS;
}

/** The same for two questions only if they ask the same. */
export function keyOf({ place, code, show, filling }: Question): string {
  return [place, code.replaceAll("\n", "\\n"), show && `=> ${show}`, filling && `§${filling}`]
    .filter(Boolean)
    .join(" ");
}

/** One filled-in question, which takes a package of its own, since Starlark cannot catch an error. */
export type Probe = Omit<Question, "filling">;

export function probesOf({ filling, ...probe }: Question): Probe[] {
  if (!filling) return [probe];
  return FILLINGS[filling].map((text) => ({ ...probe, code: probe.code.replaceAll("§", () => text) }));
}

/** An accepted probe's answer is what it printed. */
export const REFUSED = "!";
export const UNSUPPORTED = "?";
export const INTERNAL_ERROR = "internal error";
/** A crash of Bazel's is not to be copied, so any answer of rulesim's will do. */
export const CRASHED = "*";

/** The answer for the lines that the probe in `folder` printed. */
export function accepted(folder: string, printed: readonly string[]): string {
  const lines = printed.map((line) => line.replace(new RegExp(`\\b${folder}\\b`, "g"), "p").replaceAll("\t", "\\t"));
  return [...new Set(lines)].sort().join("; ") || ".";
}
