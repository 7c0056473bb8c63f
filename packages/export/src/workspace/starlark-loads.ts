// The workspace's own Starlark may load a .ts file. Its copy loads the .bzl file that has taken that one's place.
import { joinPath } from "@rulesim/model";

const LOAD = /^load\(\s*(["'])(@{0,2}\/\/[^:"']*:|:?)([^"']+\.[cm]?ts)\1((?:"[^"]*"|'[^']*'|#.*|[^)"'#])*)\)/gm;
const SYMBOL = /#.*|(?:(\w+)\s*=\s*)?(["'])(\w+)\2/g;

function pathOf(prefix: string, name: string, ownPackage: string): string {
  return joinPath(prefix.includes("//") ? prefix.replace(/^@*\/\/|:$/g, "") : ownPackage, name);
}

/** The paths of the .ts files that a Starlark file loads. */
export function typeScriptLoads(text: string, ownPackage: string): string[] {
  return [...text.matchAll(LOAD)].map(([, , prefix, name]) => pathOf(prefix, name, ownPackage));
}

export interface Replacement {
  /** The name of the .bzl file, in the same folder. */
  readonly fileName: string;
  readonly names: ReadonlyMap<string, string>;
}

/** The rest of the file is left as it is, so a name that has changed is loaded under its old one. */
export function withLoadsReplaced(
  text: string,
  ownPackage: string,
  replacementOf: (path: string) => Replacement | undefined,
): string {
  return text.replace(LOAD, (whole, quote: string, prefix: string, name: string, symbols: string) => {
    const replacement = replacementOf(pathOf(prefix, name, ownPackage));
    if (!replacement) return whole;
    const renamed = symbols.replace(SYMBOL, (symbol, alias: string | undefined, _quote, global: string | undefined) => {
      const now = global && replacement.names.get(global);
      return !now || now === global ? symbol : alias === now ? `"${now}"` : `${alias ?? global} = "${now}"`;
    });
    const opening = whole.slice(0, whole.indexOf(quote));
    return `${opening}${quote}${prefix}${name.replace(/[^/]+$/, replacement.fileName)}${quote}${inLoadOrder(renamed)})`;
  });
}

/** buildifier puts the symbols that have an alias last. Several lines may have comments, and are left alone. */
function inLoadOrder(symbols: string): string {
  if (symbols.includes("\n")) return symbols;
  return (symbols.match(SYMBOL) ?? [])
    .sort()
    .map((symbol) => `, ${symbol}`)
    .join("");
}

/** The keywords in camelCase that Starlark passes. A TypeScript function that takes one must go on taking it. */
export const camelCaseKeywords = (text: string): string[] =>
  text.match(/(?<=[(,]\s*)[a-z][a-z\d_]*[A-Z]\w*(?=\s*=[^=])/g) ?? [];
