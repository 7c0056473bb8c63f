import type { Info } from "@rulesim/model";

/**
 * A value from a Starlark file, whose type the compiler cannot know. It may be called as a function, a rule or a
 * provider, and any field may be read.
 */
export interface StarlarkValue extends Info {
  (...args: unknown[]): StarlarkValue;
  readonly [field: string]: StarlarkValue;
}

/** The globals of a loaded file. */
export type Module = Readonly<Record<string, StarlarkValue>>;
