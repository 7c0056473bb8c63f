import { baseName } from "@rulesim/model";
import type { FileCoverage } from "@rulesim/starlark";
import type { Instrumentation } from "@rulesim/typescript";
import type * as Instrument from "./instrument";

function instrument(file: string, text: string): Instrument.Instrumented {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- files load synchronously, so import() cannot serve
  return (require("./instrument") as typeof Instrument).instrument(file, text);
}

const USES_API = /\bfrom\s*["']rulesim(?:\/testing)?["']/;
const IS_SCRIPT = /\b(?:openWorkspace|workspace)\s*\(|["']rulesim\/jest["']/;
const DEFINES = /\b(?:rule|aspect|macro|subrule|transition)\s*[<(]/;

/** One file's counts. The instrumented code calls these methods. */
class Counts {
  private readonly statements: number[];
  private readonly calls: number[];
  private readonly outcomes: [whenTrue: number, whenFalse: number][];
  private switched: unknown;

  constructor(readonly places: Instrument.Instrumented) {
    this.statements = places.statements.map(() => 0);
    this.calls = places.functions.map(() => 0);
    this.outcomes = places.conditions.map(() => [0, 0]);
  }

  statement(index: number): void {
    this.statements[index]++;
  }

  call(index: number): void {
    this.calls[index]++;
  }

  truth<T>(index: number, value: T): T {
    this.outcomes[index][value ? 0 : 1]++;
    return value;
  }

  presence<T>(index: number, value: T): T {
    this.truth(index, value !== null && value !== undefined);
    return value;
  }

  subject<T>(value: T): T {
    this.switched = value;
    return value;
  }

  match<T>(index: number, value: T): T {
    this.truth(index, value === this.switched);
    return value;
  }

  report(file: string): FileCoverage {
    const { statements, functions, conditions } = this.places;
    // As in Starlark, a line has run as often as its first statement has.
    const lines = new Map<number, number>();
    statements.forEach((line, index) => lines.set(line, lines.get(line) ?? this.statements[index]));
    return {
      file,
      lines: [...lines].sort(([a], [b]) => a - b).map(([line, hits]) => ({ line, hits })),
      functions: functions.map((place, index) => ({ ...place, hits: this.calls[index] })),
      branches: this.outcomes.flatMap((both, block) =>
        both.map((hits, branch) => ({
          line: conditions[block],
          block,
          branch,
          hits: both.some(Boolean) ? hits : undefined,
        })),
      ),
    };
  }
}

/** Counts what runs in a workspace's TypeScript. */
export class TypeScriptCoverage {
  private readonly counts = new Map<string, Counts>();

  /** For the loader. As with BUILD, a BUILD.ts is not counted, unless it defines rules. */
  readonly instrument = (file: string, text: string): Instrumentation | undefined => {
    if (baseName(file) === "BUILD.ts" && !DEFINES.test(text)) return undefined;
    const probe = this.counts.get(file) ?? new Counts(instrument(file, text));
    this.counts.set(file, probe);
    return { insertions: probe.places.insertions, probe };
  };

  /** A file that nothing loaded is reported too, if it holds rules. */
  report(file: string, text: string): FileCoverage | undefined {
    if (!this.counts.has(file) && USES_API.test(text) && !IS_SCRIPT.test(text)) this.instrument(file, text);
    return this.counts.get(file)?.report(file);
  }
}
