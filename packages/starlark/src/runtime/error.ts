import type { Frame, Location } from "./location";
import { callStack, stack } from "./stack";

/**
 * - `error`: Bazel refuses this too.
 * - `unsupported`: Bazel has it and rulesim does not.
 * - `limit`: too big, too deep, too long-running or asynchronous.
 * - `usage`: the request itself is wrong.
 */
export type ErrorKind = "error" | "unsupported" | "limit" | "usage";

export interface ErrorOptions {
  kind?: ErrorKind;
  location?: Location;
  traceback?: readonly Frame[];
  hint?: string;
  cause?: unknown;
}

/** The one located error type. With no location given, it takes that of the running Starlark code. */
export class RulesimError extends Error {
  kind: ErrorKind;
  location: Location | undefined;
  /** Outermost first. */
  traceback: readonly Frame[];
  hint: string | undefined;
  /** The built-in that raised it. The message itself has no prefix. */
  builtin: string | undefined;
  phase: string | undefined;
  notes: { message: string; location?: Location }[] = [];
  /** What is missing, for the kind `unsupported`. */
  feature: string | undefined;
  /** The canonical name of the repository whose files, if they were on disk, would make up for it. */
  repository: string | undefined;
  #frame = -1;

  constructor(message: string, options: ErrorOptions = {}) {
    super(message, options.cause === undefined ? undefined : { cause: options.cause });
    this.name = "RulesimError";
    this.kind = options.kind ?? "error";
    this.location = options.location;
    this.traceback = options.traceback ?? [];
    this.hint = options.hint;
    this.locateIfNeeded();
  }

  /** @internal Called as the error leaves a built-in, which gets the blame unless deeper Starlark code raised it. */
  leaveBuiltin(name: string): void {
    this.locateIfNeeded();
    if (this.#frame === stack.top) this.builtin ??= name;
  }

  /** @internal Arguments that do not fit are the caller's mistake, but the traceback goes on to the callee, as in Bazel. */
  blameCallee(callee: Frame): void {
    this.traceback = [...this.traceback, callee];
    this.location ??= callee.location;
    this.#frame = -1;
  }

  /** @internal */
  locateIfNeeded(): void {
    if (this.location) return;
    if (this.traceback.length === 0) {
      this.traceback = callStack();
      this.#frame = stack.top;
    }
    this.location = this.traceback.at(-1)?.location;
  }
}

export function fail(message: string, hint?: string): never {
  throw new RulesimError(message, { hint });
}

export function refuse(message: string, hint?: string): never {
  throw new RulesimError(message, { kind: "limit", hint });
}

const EXHAUSTION =
  /call stack size|too much recursion|invalid (string|array) length|bigint.*too (big|large)|maximum .*size exceeded/i;

/** Turns the JavaScript engine's own limits into located errors. Anything else is returned as it came. */
export function translateError(error: unknown, where?: () => Location): unknown {
  if (error instanceof RulesimError) {
    error.locateIfNeeded();
    return error;
  }
  // By name: the error may come from another realm.
  const { name, message } = (error ?? {}) as Partial<Error>;
  if ((name !== "RangeError" && name !== "InternalError") || !EXHAUSTION.test(String(message))) return error;
  const problem = /stack|recursion/i.test(String(message))
    ? "stack overflow: code, calls or values are nested too deeply"
    : "value is too large to hold in memory";
  return new RulesimError(problem, { kind: "limit", location: where?.(), cause: error });
}
