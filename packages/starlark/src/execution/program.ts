import { dictMembers } from "../builtins/dict";
import { listMembers } from "../builtins/list";
import { setMembers } from "../builtins/set";
import { stringMembers } from "../builtins/string";
import { universe } from "../builtins/universe";
import { RulesimError } from "../runtime/error";
import { type Location, Source } from "../runtime/location";
import type { Module } from "../runtime/stack";
import { enterFromHost, observation } from "../runtime/thread";
import { type Dialect, rulesOf } from "../syntax/dialect";
import { parse } from "../syntax/parser";
import { type Predeclared, resolve } from "../syntax/resolver";
import { dictType } from "../values/dict";
import { freeze } from "../values/freeze";
import { setType } from "../values/set";
import { listType, stringType } from "../values/types";
import { FileBody } from "./code";
import type { Coverage } from "./coverage";
import { ModuleState, type RunOptions, type Tier, type Unit } from "./module";

// The methods are built on the operations, so the values cannot import them.
stringType.add(stringMembers);
listType.add(listMembers);
dictType.add(dictMembers);
setType.add(setMembers);

/** Characters in one source file. */
export const DEFAULT_MAX_SOURCE_SIZE = 1 << 24;

export interface CompileOptions {
  file: string;
  text: string;
  dialect: Dialect;
  /** Names that the file can use besides those of `universe`, which they hide. */
  predeclared: Predeclared;
  coverage?: Coverage;
  maxSourceSize?: number;
  /** @internal */
  tier?: Tier;
}

export interface Program {
  readonly loads: readonly { module: string; location: Location }[];
  /** Top-level defs, and whether any other code in the file names them. */
  readonly functions: readonly {
    name: string;
    location: Location;
    referenced: boolean;
    parameters: readonly string[];
  }[];
  /** Runs in the current thread, and freezes the globals at the end. */
  run(options: RunOptions): Module;
}

/** Scans, parses and resolves a file. Throws a RulesimError for a syntax error or any other static one. */
export function compile(options: CompileOptions): Program {
  const source = readSource(options);
  const rules = rulesOf(options.dialect, options.file);
  const file = parse(source);
  const counters = options.coverage?.countersFor(source);
  const { layout, globals } = resolve(source, file, rules, withUniverse(options.predeclared), counters);
  const unit: Unit = {
    source,
    loads: file.statements.filter((statement) => statement.kind === "load"),
    globalCount: globals.size,
    rebindsGlobals: rules.rebindsGlobals,
    // Only the interpreter counts and reports, so that generated code pays nothing for either.
    tier: counters || observation.observer ? "interpreter" : (options.tier ?? "auto"),
    counters,
  };
  return {
    loads: unit.loads.map(({ module, moduleOffset }) => ({ module, location: source.locate(moduleOffset) })),
    functions: [...globals.values()].flatMap(({ declaredBy, referenced }) => {
      if (declaredBy.kind !== "def") return [];
      const { name, offset, parameters } = declaredBy.value;
      return { name, location: source.locate(offset), referenced, parameters: parameters.map(({ name }) => name.name) };
    }),
    run: (runOptions) =>
      enterFromHost(() => {
        const state = new ModuleState(unit, runOptions);
        new FileBody(file, layout, state).run();
        for (const value of state.module.globals.values()) freeze(value);
        return state.module;
      }),
  };
}

function readSource({ file, text, maxSourceSize = DEFAULT_MAX_SOURCE_SIZE }: CompileOptions): Source {
  if (text.length <= maxSourceSize) return new Source(file, text.replaceAll("\r\n", "\n"));
  throw new RulesimError(
    `source file is too large: ${text.length} characters exceed the size limit of ${maxSourceSize}`,
    {
      kind: "limit",
      location: { file, line: 1, column: 1 },
    },
  );
}

function withUniverse(predeclared: Predeclared): Predeclared {
  return {
    get(name) {
      const value = predeclared.get(name);
      return value === undefined ? universe.get(name) : value;
    },
    keys: () => [...predeclared.keys(), ...universe.keys()],
  };
}
