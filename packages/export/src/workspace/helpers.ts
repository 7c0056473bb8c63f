import { readFileSync } from "node:fs";
import { join } from "node:path";

const privateNames = (text: string): string[] => text.match(/\b_\w+/g) ?? [];

/** The file of helpers, cut down to those that `code` calls. Undefined if it calls none. */
export function helpersFor(code: readonly string[], packageRoot: string): string | undefined {
  const source = readFileSync(join(packageRoot, "packages/export/starlark/js.bzl"), "utf8").replaceAll("\r\n", "\n");
  const [heading, ...blocks] = source.trimEnd().split(/\n\n(?=def |_|#)/);
  const definers = new Map<string, string>();
  for (const block of blocks) {
    for (const name of privateNames(/^(?:def \w+|_.*? =)/m.exec(block)?.[0] ?? "")) definers.set(name, block);
  }
  const mentioned = new Set(code.flatMap((text) => text.match(/(?<=\bjs\.)\w+/g) ?? []).sort());
  for (const name of mentioned) {
    // `reduce_2` is a copy of `reduce`, for a call whose callback calls that one.
    const original = /_\d+$/.test(name) ? definers.get(`_${name.replace(/_\d+$/, "")}`) : undefined;
    if (original === undefined) continue;
    blocks.push(original.replace(/_\w+/, `_${name}`).replace(/"""$/m, ' A copy, as Starlark forbids recursion."""'));
    definers.set(`_${name}`, blocks[blocks.length - 1]);
  }
  const called = [...mentioned].filter((name) => definers.has(`_${name}`));
  if (called.length === 0) return undefined;
  const needed = new Set(called.map((name) => definers.get(`_${name}`)));
  for (const block of needed) for (const name of privateNames(block ?? "")) needed.add(definers.get(name));
  const members = called.map((name) => `    ${name} = _${name},\n`).join("");
  return [heading, ...blocks.filter((block) => needed.has(block)), `js = struct(\n${members})\n`].join("\n\n");
}
