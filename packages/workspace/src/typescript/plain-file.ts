import type { Location } from "@rulesim/starlark";
import { PARAMETERS, type RunnableFile } from "./compile";
import { bindingsOf, type Import, OPENING, type Outline } from "./outline";

const HEADER = `(function (${PARAMETERS}) { "use strict"; exports.__esModule = true;`;
const BINDING = /^(?:[\w$]+ as )?([\w$]+)$/;
/** V8 parses a function in brackets once, and any other twice. */
const PLAIN_OPENING = "exports.default = (function () {";
/** What only the compiler handles. `f<T>(x)` is JavaScript too, with another meaning. */
const NEEDS_COMPILER = /\S<|<[^ =]|\b(?:import|export|throw|arguments)\b/;

const asRequire = ({ gap, bindings, specifier }: Import) =>
  `${gap}const {${bindings.replaceAll(" as ", ": ")}} = require(${specifier});`;

/**
 * Most BUILD.ts files are a few imports and then a default export with no type in it. Such a file needs no compiler,
 * which would cost more than running it. The JavaScript engine's parser is what finds out whether it has types.
 */
export class PlainFile implements RunnableFile {
  private constructor(
    readonly path: string,
    readonly code: string,
    private readonly exportLine: number,
  ) {}

  /** Undefined for a file that needs the compiler all the same. */
  static from(path: string, text: string, { imports, gap, bodyStart }: Outline): PlainFile | undefined {
    const names = imports.flatMap(bindingsOf).map((binding) => BINDING.exec(binding)?.[1]);
    const head = imports.map(asRequire).join("") + gap;
    const rest = text.slice(bodyStart).trimEnd();
    const body = rest.endsWith(";") ? rest.slice(0, -1) : rest;
    // TypeScript drops an import that nothing uses.
    if (NEEDS_COMPILER.test(body) || !names.every((name) => name && body.includes(name))) return undefined;
    return new PlainFile(path, `${HEADER}${head}${PLAIN_OPENING}${body}\n); })`, head.split("\n").length);
  }

  locate(line: number, column: number): Location | undefined {
    if (line < this.exportLine) return { file: this.path, line, column: 1 };
    const added = line === this.exportLine ? PLAIN_OPENING.length - OPENING.length : 0;
    return { file: this.path, line, column: Math.max(column - added - (line === 1 ? HEADER.length : 0), 1) };
  }
}
