import { type Environment, type Label, Languages, pathWithin } from "@rulesim/model";
import type { Predeclared } from "@rulesim/starlark";
import { type BazelProfile, describeOtherVersion, LANGUAGES, MAJORS, readAutoloads } from "@rulesim/versions";
import type { Names } from "./name-table";

type Kind = "globals" | "rules";

/** The rules and the globals that belong to programming languages. */
export function languageNames({ languages, bazel }: Environment, hasAutoloads: boolean): Record<Kind, Names> {
  const { globals, rules } = languages.namesOf(hasAutoloads);
  return {
    globals: { ...globals, hintOn: (name) => hintOnLanguageName(name, "globals", bazel) },
    rules: { ...rules, hintOn: (name) => hintOnLanguageName(name, "rules", bazel) },
  };
}

/** For a language rule or provider that a file lacks, which another version would have given it. */
function hintOnLanguageName(name: string, kind: Kind, { major }: BazelProfile): string | undefined {
  const namesIn = (other: typeof major) => new Languages(LANGUAGES[other], () => undefined).namesOf(true)[kind].names;
  if (namesIn(major).includes(name)) return undefined;
  const other = MAJORS.find((candidate) => namesIn(candidate).includes(name));
  if (other === undefined) return undefined;
  const autoload = readAutoloads(LANGUAGES[other].flags.incompatible_autoload_externally, unreachable).get(name);
  const advice = autoload ? ` In both, load("${autoload.file}", "${autoload.symbol}") gets it.` : "";
  return describeOtherVersion(name, other, major) + advice;
}

function unreachable(name: string): never {
  throw new Error(`a version autoloads '${name}' by default, which cannot be autoloaded`);
}

const PYTHON_INTERNALS = "py_internal";

/** The names of one .bzl file, which may name `py_internal` only if it is Python's (FlagGuardedValue). */
export function guardedFor(file: Label, names: Predeclared): Predeclared {
  const isPython =
    /^(?:bazel_tools$|rules_python)/.test(file.repoName) ||
    pathWithin("tools/build_defs/python", file.package) !== undefined;
  if (isPython) return names;
  return {
    get: (name) => (name === PYTHON_INTERNALS ? undefined : names.get(name)),
    keys: () => names.keys(),
    recover(name, refusal) {
      if (name !== PYTHON_INTERNALS) return names.recover?.(name, refusal);
      refusal.message =
        `${name} may only be used from one of the following repositories or prefixes: ` +
        "@@_builtins//, @@bazel_tools//, @@rules_python//, tools/build_defs/python";
      return undefined;
    },
  };
}
