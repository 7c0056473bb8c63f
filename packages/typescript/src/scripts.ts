import type { Location } from "@rulesim/starlark";
import type { CompiledFile } from "./compile";

/** One evaluation of a file. */
interface Script {
  /** Held weakly: a module's functions keep its file alive for as long as they can appear in a stack. */
  readonly file: WeakRef<CompiledFile>;
  readonly evaluation: number;
}

const scripts = new Map<string, Script>();
const counter = { evaluations: 0 };

/**
 * The name that a file has in JavaScript stacks. It is the file's path, unless another tool in the process may have
 * compiled that file too, and would apply its own source map to our frames.
 */
export function nameScript(file: CompiledFile, byPath: boolean): string {
  const evaluation = ++counter.evaluations;
  const url = encodeURIComponent(file.path)
    .replaceAll("%2F", "/")
    .replace(/[()'*]/g, "_");
  const name = byPath ? file.path : `rulesim-ts:${evaluation}/${url}`;
  scripts.set(name, { file: new WeakRef(file), evaluation });
  return name;
}

export const isOwnScript = (name: string): boolean => scripts.has(name);

/** Distinct for each time that a script's file is run. */
export const evaluationOf = (name: string): string => `${name}#${scripts.get(name)?.evaluation ?? 0}`;

export function locateInScript(name: string, line: number, column: number): Location | undefined {
  return scripts.get(name)?.file.deref()?.locate(line, column);
}

/** JavaScript does not say where a function was written, so its text is looked for. Two places are as good as none. */
export function locateFunction(func: unknown): Location | undefined {
  if (typeof func !== "function") return undefined;
  const text = Function.prototype.toString.call(func);
  const places = new Map<string, Location | undefined>();
  for (const script of scripts.values()) {
    const file = script.file.deref();
    const offset = file?.code.indexOf(text) ?? -1;
    if (!file || offset < 0) continue;
    const before = file.code.slice(0, offset).split("\n");
    const isOnly = offset === file.code.lastIndexOf(text);
    places.set(file.path, isOnly ? file.locate(before.length, before[before.length - 1].length + 1) : undefined);
  }
  return places.size === 1 ? [...places.values()][0] : undefined;
}
