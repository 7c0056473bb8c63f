import { asRulesimError } from "@rulesim/model";
import { compile, Coverage } from "@rulesim/starlark";
import { readFileSync, realpathSync } from "node:fs";

export interface Breakpoint {
  readonly line: number;
  /** It stops only where this expression is true. */
  readonly condition?: string;
  /** It prints this, with each `{expression}` filled in, and does not stop. */
  readonly logMessage?: string;
}

/** A breakpoint on the line where it will stop, or else with the reason why it never will. */
export type PlacedBreakpoint = Breakpoint & { readonly problem?: string };

const ANY_NAME = { get: () => null, keys: () => [] };

/** An editor and the engine may reach one file through different links. */
export function realPath(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    return path;
  }
}

/** Moves each breakpoint to the first line of a statement: the one that it is in, or after a blank line the next. */
export function placeBreakpoints(path: string, breakpoints: readonly Breakpoint[]): PlacedBreakpoint[] {
  const refused = (problem: string) => breakpoints.map((breakpoint) => ({ ...breakpoint, problem }));
  if (/\.[cm]?[jt]s$/.test(path))
    return refused("This debugger stops only in Starlark. For TypeScript, use node --inspect.");
  let text: string;
  try {
    text = readFileSync(path, "utf8").replace(/^\ufeff/, "");
  } catch (error) {
    return refused(`The file cannot be read: ${(error as Error).message}`);
  }
  const coverage = new Coverage();
  try {
    const dialect = /\.(?:bzl|scl)$/.test(path) ? "bzl" : "build";
    compile({ file: path, text, dialect, predeclared: ANY_NAME, coverage });
  } catch (thrown) {
    return refused(`The file has an error: ${asRulesimError(thrown).message}`);
  }
  const starts = coverage.files()[0].lines.map(({ line }) => line);
  const lines = text.split("\n");
  return breakpoints.map((breakpoint) => {
    const leadsOn = /^\s*(?:#|$|else\s*:)/.test(lines[breakpoint.line - 1] ?? "");
    const enclosing = leadsOn ? undefined : starts.findLast((start) => start <= breakpoint.line);
    const line = enclosing ?? starts.find((start) => start >= breakpoint.line);
    return line === undefined
      ? { ...breakpoint, problem: "No statement is on or after this line." }
      : { ...breakpoint, line };
  });
}
