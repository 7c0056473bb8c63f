import type { Aspect, ExecGroup, Info, Rule, Subrule, Transition } from "@rulesim/model";

interface Untyped extends Info {
  (...args: unknown[]): StarlarkValue;
  readonly [field: string]: StarlarkValue;
}

/** A type without its call signature, which would compete with that of `Untyped`. */
type Fields<T> = Omit<T, never>;

/**
 * A value from a Starlark file, whose type the compiler cannot know. It may be called, any field may be read, and it
 * may stand for a rule, a macro, a provider, an aspect, a subrule, a transition or an exec group.
 */
export type StarlarkValue = Untyped & Fields<Rule> & Fields<Subrule> & Aspect & Transition<"custom"> & ExecGroup;

/** The globals of a loaded file. */
export type Module = Readonly<Record<string, StarlarkValue>>;
