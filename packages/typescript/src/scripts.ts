import type { Location } from "@rulesim/starlark";
import type { CompiledFile } from "./compile";

const PREFIX = "rulesim-ts:";

/** Held weakly: a module's functions keep its file alive for as long as they can appear in a stack. */
const scripts = new Map<string, WeakRef<CompiledFile>>();
let count = 0;

/** The name that one evaluation of a file has in JavaScript stacks. No other tool has a source map for it. */
export function nameScript(file: CompiledFile): string {
  const name = `${PREFIX}${++count}/${encodeURIComponent(file.path)
    .replaceAll("%2F", "/")
    .replace(/[()'*]/g, "_")}`;
  scripts.set(name, new WeakRef(file));
  return name;
}

export const isOwnScript = (name: string): boolean => name.startsWith(PREFIX);

export function locateInScript(name: string, line: number, column: number): Location | undefined {
  return scripts.get(name)?.deref()?.locate(line, column);
}
