import { type Location, RulesimError } from "@rulesim/starlark";
import type * as TraceMapping from "@jridgewell/trace-mapping";
import type * as Sucrase from "sucrase";
import { innermostError, type ParseError } from "./arrow-errors";
import { columnBeforeInsertions, type Insertion, withInsertions } from "./instrumentation";
import { syntaxError } from "./syntax-errors";

/** The libraries that compile TypeScript. The platform supplies them, so that it can load them late. */
export interface Compiler {
  readonly transform: typeof Sucrase.transform;
  readonly TraceMap: typeof TraceMapping.TraceMap;
  readonly decodedMappings: typeof TraceMapping.decodedMappings;
}

const PARAMETERS = "exports, require, module, __filename, __dirname, __rulesimThrown, __rulesimProbe";
/** The inner function lets a file declare these names for itself. */
const HEADER = `(function (${PARAMETERS}) { (() => {`;
const FOOTER = "\n})(); })";

/** Lets the loader see a value as it is thrown. */
const THROW_HOOK = " __rulesimThrown.value =";
/** A `throw` whose value may be no Error, and so may have no stack. */
const BARE_THROW = /(?<![.\w$])throw(?=[ \t]+(?!new\s+\w*Error\b|\$\{|`\s*[;,)])[\w$"'`{[])/g;

const EMPTY_TEMPLATE_PART = /(?<=[`}])(?=\$\{|`)/g;

type Segments = readonly (readonly number[])[];

/** One file as CommonJS, with its lines where they were. Columns are mapped back only when someone asks. */
export class CompiledFile {
  /** A function expression. */
  readonly code: string;
  /** What was compiled: the source, with any counters. */
  readonly text: string;
  private lineCount: number | undefined;
  private mappings: readonly Segments[] | undefined;
  /** By line index, the columns that `THROW_HOOK` was put at. */
  private readonly hooks = new Map<number, number[]>();

  constructor(
    readonly path: string,
    private readonly source: string,
    private readonly compiler: Compiler,
    private readonly insertions: readonly Insertion[] = [],
  ) {
    this.text = withInsertions(source, insertions);
    const { code } = this.transform(this.text, false);
    this.code = HEADER + (code.search(BARE_THROW) < 0 ? code : this.hookThrows(code)) + FOOTER;
  }

  /** Where a position of `code` was in the file, or undefined if it is in the wrapper. Both count from 1. */
  locate(line: number, column: number): Location | undefined {
    if (line === 1 && column <= HEADER.length) return undefined;
    if (line > (this.lineCount ??= this.text.split("\n").length)) return undefined;
    let generated = column - 1 - (line === 1 ? HEADER.length : 0);
    for (const hook of this.hooks.get(line - 1) ?? []) {
      if (generated > hook) generated = Math.max(hook - "throw".length, generated - THROW_HOOK.length);
    }
    const segments = this.segments(line - 1);
    const segment = segments.findLast(([start]) => start <= generated) ?? segments.at(0);
    const found = (segment?.[3] ?? 0) + 1;
    const isCounted = this.insertions.length > 0;
    return {
      file: this.path,
      line,
      column: isCounted ? columnBeforeInsertions(this.source, this.insertions, line, found) : found,
    };
  }

  /** For each line of `code`, its columns with the lines and columns of the file that they came from. */
  decodedSourceMap(): TraceMapping.SourceMapSegment[][] {
    return this.text.split("\n").map((_, index) =>
      this.segments(index).map(([column, , line, sourceColumn]): TraceMapping.SourceMapSegment => {
        const hooks = (this.hooks.get(index) ?? []).filter((hook) => hook <= column);
        return [column + (index === 0 ? HEADER.length : 0) + hooks.length * THROW_HOOK.length, 0, line, sourceColumn];
      }),
    );
  }

  private hookThrows(code: string): string {
    const lines = code.split("\n").map((line, index) =>
      line.replace(BARE_THROW, (word: string, column: number) => {
        // In a string, a template or a comment, the two words are not both tokens, which alone have mappings.
        const operand = column + word.length + line.slice(column + word.length).search(/\S/);
        const startsToken = (at: number) => this.segments(index).some(([start]) => start === at);
        if (!startsToken(column) || !startsToken(operand) || /[`}]/.test(line[column - 1] ?? "")) return word;
        this.hooks.set(index, [...(this.hooks.get(index) ?? []), column + word.length]);
        return word + THROW_HOOK;
      }),
    );
    return lines.join("\n");
  }

  private segments(lineIndex: number): Segments {
    const { TraceMap, decodedMappings } = this.compiler;
    if (!this.mappings) {
      // sucrase loses its columns at an empty part of a template, so it maps a text that has a space in each.
      const { sourceMap } = this.transform(this.text.replace(EMPTY_TEMPLATE_PART, " "), true);
      const lines = this.text.split("\n");
      const padded = decodedMappings(new TraceMap(sourceMap as TraceMapping.EncodedSourceMap));
      this.mappings = padded.map((segments, index) => withoutPadding(segments, lines[index] ?? ""));
    }
    return this.mappings[lineIndex] ?? [];
  }

  private options(): Sucrase.Options {
    const transforms: Sucrase.Transform[] = /\.[cm]?ts$/.test(this.path) ? ["typescript", "imports"] : ["imports"];
    return { transforms, disableESTransforms: true };
  }

  private errorIn(text: string): ParseError | undefined {
    try {
      this.compiler.transform(text, this.options());
      return undefined;
    } catch (error) {
      return error as ParseError;
    }
  }

  private transform(text: string, withMap: boolean): Sucrase.TransformResult {
    try {
      return this.compiler.transform(text, {
        ...this.options(),
        ...(withMap && { filePath: this.path, sourceMapOptions: { compiledFilename: this.path } }),
      });
    } catch (thrown) {
      const error = thrown as ParseError;
      if (error.name !== "RangeError") {
        throw syntaxError(
          this.path,
          this.text,
          innermostError(text, error, (part) => this.errorIn(part)),
        );
      }
      const location = { file: this.path, line: 1, column: 1 };
      throw new RulesimError("this file is nested too deeply to compile", { kind: "limit", location });
    }
  }
}

function withoutPadding(segments: Segments, line: string): Segments {
  const spaces = [...line.matchAll(EMPTY_TEMPLATE_PART)].map(({ index }, earlier) => index + earlier);
  let before = 0;
  return segments.map(([generated, file, sourceLine, column]) => {
    while (spaces[before] < column) before++;
    return [generated - before, file, sourceLine, column - before];
  });
}
