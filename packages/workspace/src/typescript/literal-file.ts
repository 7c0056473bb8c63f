import { currentScope, declaration, type KnownCall, type PackageId } from "@rulesim/model";
import type { Location } from "@rulesim/starlark";
import { type LiteralCall, readLiteralCalls } from "./literal-reader";
import { bindingsOf, moduleOf, type Outline } from "./outline";

type Callee = (argument: unknown) => unknown;

/** A call that a literal file is making, which has no frame of its own in a JavaScript stack. */
export interface RunningCall extends KnownCall {
  readonly outer: RunningCall | undefined;
}

let running: RunningCall | undefined;

/** The innermost. It stays set after a throw, as an error's stack is read only once the error is caught. */
export const runningLiteralCall = (): RunningCall | undefined => running;

/** Its name in a JavaScript stack stands for the running call. */
function runLiteralCall(callee: Callee, argument: unknown): void {
  callee(argument);
}

/**
 * A BUILD.ts that only calls what it imports, with literals. It is read as data: compiling code that runs once costs
 * more than running it, and the place of each call is then known without capturing a stack.
 */
export class LiteralFile {
  private constructor(
    private readonly path: string,
    private readonly text: string,
    private readonly outline: Outline,
    /** Until the first run, since a callee may keep or change its argument. */
    private unusedCalls: LiteralCall[] | undefined,
  ) {}

  /** Undefined for a file that holds anything else, or that has an import which TypeScript would drop. */
  static from(path: string, text: string, outline: Outline): LiteralFile | undefined {
    const calls = readLiteralCalls(text, outline.bodyStart);
    if (!calls) return undefined;
    const called = new Set(calls.map(({ callee }) => callee));
    const imported = outline.imports.flatMap(bindingsOf);
    const callsEachImport = imported.every((name) => name !== "default" && called.delete(name));
    return callsEachImport && called.size === 0 ? new LiteralFile(path, text, outline, calls) : undefined;
  }

  /** The default export of the BUILD.ts of `home`. Undefined if an import is no function. */
  link(require: (specifier: string) => unknown, home: PackageId): (() => void) | undefined {
    const callees = new Map<string, Callee>();
    for (const line of this.outline.imports) {
      const exports = require(moduleOf(line)) as Record<string, unknown> | null;
      for (const name of bindingsOf(line)) {
        const callee = exports?.[name];
        if (typeof callee !== "function") return undefined;
        callees.set(name, callee as Callee);
      }
    }
    return () => this.run(callees, home);
  }

  private run(callees: ReadonlyMap<string, Callee>, home: PackageId): void {
    const calls = this.unusedCalls ?? (readLiteralCalls(this.text, this.outline.bodyStart) as LiteralCall[]);
    this.unusedCalls = undefined;
    const { knownCall } = declaration;
    // Another package's code may import this file and call it.
    const isOutermost = currentScope()?.labels.packageId === home && !knownCall;
    const outer = isOutermost ? undefined : running;
    try {
      for (const { callee: name, argument, line, column } of calls) {
        const location: Location = { file: this.path, line, column };
        const callee = callees.get(name) as Callee;
        running = { callee, location, outer };
        if (isOutermost) declaration.knownCall = running;
        runLiteralCall(callee, argument);
      }
      running = outer;
    } finally {
      declaration.knownCall = knownCall;
    }
  }
}
