// One argument goes on a line and one statement in a paragraph, since those are what the shrinker deletes.

/** Stands for a package's name, so that variants of it can be tried side by side. */
export const PACKAGE = "PACKAGE_NAME";

export const list = (items: readonly string[]): string => `[${items.join(", ")}]`;
export const strings = (items: readonly string[]): string => list(items.map((item) => JSON.stringify(item)));
export const indent = (lines: readonly string[]): string => lines.map((line) => `    ${line}\n`).join("");
export const call = (callee: string, args: readonly string[]): string =>
  `${callee}(\n${indent(args.map((arg) => `${arg},`))})\n`;
export const def = (head: string, body: readonly string[]): string => `def ${head}:\n${indent(body)}`;
export const paragraphs = (blocks: readonly string[]): string => blocks.join("\n");
