import type { Location } from "@rulesim/starlark";
import { PARAMETERS, type RunnableFile } from "./compile";

const HEADER = `(function (${PARAMETERS}) { "use strict"; exports.__esModule = true;`;
const GAP = /\s+|\/\/.*/y;
const IMPORT = /import \{([\w$\s,]*)\} from ("[^"\\\n]*"|'[^'\\\n]*');?(?=\r?\n)/y;
const BINDING = /^(?:[\w$]+ as )?([\w$]+)$/;
const OPENING = "export default () => {";
/** V8 parses a function in brackets once, and any other twice. */
const PLAIN_OPENING = "exports.default = (function () {";
/** What only the compiler handles. `f<T>(x)` is JavaScript too, with another meaning. */
const NEEDS_COMPILER = /\S<|<[^ =]|\b(?:import|export|throw|arguments)\b/;

/**
 * Most BUILD.ts files are a few imports and then a default export with no type in it. Such a file needs no compiler,
 * which would cost more than running it. The JavaScript engine's parser is what finds out whether it has types.
 */
export class PlainFile implements RunnableFile {
  private constructor(
    readonly path: string,
    readonly code: string,
    readonly imports: readonly string[],
    private readonly exportLine: number,
  ) {}

  /** Undefined for a file of any other shape. */
  static from(path: string, text: string): PlainFile | undefined {
    const imports: string[] = [];
    const names: (string | undefined)[] = [];
    let head = "";
    let at = 0;
    const take = (pattern: RegExp) => {
      pattern.lastIndex = at;
      const match = pattern.exec(text);
      if (match) at = pattern.lastIndex;
      return match;
    };
    for (;;) {
      for (let gap = take(GAP); gap; gap = take(GAP)) head += gap[0];
      const [, bindings, specifier] = take(IMPORT) ?? [];
      if (specifier === undefined) break;
      for (const binding of bindings.replace(/,\s*$/, "").split(",")) names.push(BINDING.exec(binding.trim())?.[1]);
      imports.push(specifier.slice(1, -1));
      head += `const {${bindings.replaceAll(" as ", ": ")}} = require(${specifier});`;
    }
    if (!text.startsWith(OPENING, at)) return undefined;
    const rest = text.slice(at + OPENING.length).trimEnd();
    const body = rest.endsWith(";") ? rest.slice(0, -1) : rest;
    // TypeScript drops an import that nothing uses.
    if (NEEDS_COMPILER.test(body) || !names.every((name) => name && body.includes(name))) return undefined;
    return new PlainFile(path, `${HEADER}${head}${PLAIN_OPENING}${body}\n); })`, imports, head.split("\n").length);
  }

  locate(line: number, column: number): Location | undefined {
    if (line < this.exportLine) return { file: this.path, line, column: 1 };
    const added = line === this.exportLine ? PLAIN_OPENING.length - OPENING.length : 0;
    return { file: this.path, line, column: Math.max(column - added - (line === 1 ? HEADER.length : 0), 1) };
  }
}
