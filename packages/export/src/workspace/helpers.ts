import { readFileSync } from "node:fs";
import { join } from "node:path";

/** The file of helpers, cut down to those that `code` calls. Undefined if it calls none. */
export function helpersFor(code: readonly string[], packageRoot: string): string | undefined {
  const [heading, ...blocks] = readFileSync(join(packageRoot, "packages/export/starlark/js.bzl"), "utf8")
    .replaceAll("\r\n", "\n")
    .split(/\n\n(?=def |_|#)/)
    .map((block) => block.trimEnd());
  const privateNames = (text: string): string[] => text.match(/\b_\w+/g) ?? [];
  const definers = new Map(blocks.flatMap((block) => privateNames(/^(?:def \w+|_.*? =)/m.exec(block)?.[0] ?? "").map((name) => [name, block] as const)));
  const called = [...new Set(code.flatMap((text) => text.match(/(?<=\bjs\.)\w+/g) ?? []))].filter((name) => definers.has(`_${name}`)).sort();
  if (called.length === 0) return undefined;
  const needed = new Set(called.map((name) => definers.get(`_${name}`)));
  for (const block of needed) for (const name of privateNames(block ?? "")) needed.add(definers.get(name));
  const members = called.map((name) => `    ${name} = _${name},\n`).join("");
  return [heading, ...blocks.filter((block) => needed.has(block)), `js = struct(\n${members})\n`].join("\n\n");
}
