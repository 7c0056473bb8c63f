import type { Configuration } from "@rulesim/analysis";
import type { Environment, HostPrograms, Label } from "@rulesim/model";
import type { Value } from "@rulesim/starlark";

type Table<T> = Readonly<Record<string, T>>;

export type FragmentMember = (configuration: Configuration) => Value;

/** A member of `ctx.fragments`. */
export interface FragmentSpec {
  /** Reading any other member is unsupported, unless `isComplete`. */
  readonly members?: Table<FragmentMember>;
  /** What `configuration_field()` can name. Analysing with any other is unsupported, unless `isComplete`. */
  readonly labelFields?: Table<(configuration: Configuration) => Label | null>;
  /** Whether Bazel has nothing more, so that any other name is the user's mistake. */
  readonly isComplete?: boolean;
}

/** One language's part of Bazel. `LanguageTraits` says which of its names a version has. Each value is made once. */
export interface Language {
  readonly globals?: Table<() => Value>;
  readonly rules?: Table<() => Value>;
  readonly fragments?: Table<FragmentSpec>;
  /** By the name of the repository rule that asks. */
  readonly programs?: Table<HostPrograms>;
}

/** Called once for each workspace that uses any language, so it should only build tables. */
export type LanguageFactory = (environment: Environment) => Language;
