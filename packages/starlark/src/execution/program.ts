import { dictMembers } from "../builtins/dict";
import { listMembers } from "../builtins/list";
import { setMembers } from "../builtins/set";
import { stringMembers } from "../builtins/string";
import { universe } from "../builtins/universe";
import { RulesimError } from "../runtime/error";
import { inspection } from "../runtime/inspection";
import { type Location, Source } from "../runtime/location";
import type { Module } from "../runtime/stack";
import { enterFromHost, observation } from "../runtime/thread";
import type { Block } from "../syntax/ast";
import { type Dialect, rulesOf, type SyntaxOptions } from "../syntax/dialect";
import { type Outline, outlineOf } from "../syntax/outline";
import { parse, parseDefinition, parseNameOfCall } from "../syntax/parser";
import { type Predeclared, type Resolution, resolve } from "../syntax/resolver";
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
  syntax?: SyntaxOptions;
  coverage?: Coverage;
  maxSourceSize?: number;
  /** That of a program with the same text, dialect and syntax. Each function is then parsed when first called. */
  outline?: Outline;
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
  /** For compiling the same text again. Undefined once the program has run, and for a file that cannot have one. */
  readonly outline: Outline | undefined;
  /** Runs in the current thread, and freezes the globals at the end. */
  run(options: RunOptions): Module;
  /** The literal `name = "..."` of the call that a frame of this file is stopped at. It parses the call again. */
  nameOfCallAt(location: Location): string | undefined;
}

/** Scans, parses and resolves a file. Throws a RulesimError for a syntax error or any other static one. */
export function compile(options: CompileOptions): Program {
  return new CompiledFile(readSource(options), options);
}

class CompiledFile implements Program {
  readonly loads: Program["loads"];
  readonly functions: Program["functions"];
  /** Given up at the first run, since few files run twice and a BUILD file's tree is far larger than its text. */
  private analysis: Analysis | undefined;

  constructor(
    private readonly source: Source,
    private readonly options: CompileOptions,
  ) {
    const { unit, globals, outline } = (this.analysis = analyze(source, options));
    const unreferenced = outline && new Set(outline.unreferenced);
    this.loads = unit.loads.map(({ module, moduleOffset }) => ({ module, location: source.locate(moduleOffset) }));
    this.functions = [...globals.values()].flatMap(({ declaredBy, referenced }) => {
      if (declaredBy.kind !== "def") return [];
      const { name, offset, parameters } = declaredBy.value;
      return {
        name,
        location: source.locate(offset),
        referenced: unreferenced ? !unreferenced.has(name) : referenced,
        parameters: parameters.map(({ name }) => name.name),
      };
    });
  }

  get outline(): Outline | undefined {
    const { analysis } = this;
    return analysis && (analysis.outline ?? outlineOf(analysis.file, analysis, this.source.text.length));
  }

  run(options: RunOptions): Module {
    const { file, layout, unit } = this.analysis ?? analyze(this.source, this.options);
    this.analysis = undefined;
    return enterFromHost(() => {
      const state = new ModuleState(unit, options);
      new FileBody(file, layout, state).run();
      for (const value of state.module.globals.values()) freeze(value);
      return state.module;
    });
  }

  nameOfCallAt(location: Location): string | undefined {
    return location.file === this.source.file
      ? parseNameOfCall(this.source, this.source.offsetOf(location))
      : undefined;
  }
}

interface Analysis extends Resolution {
  readonly file: Block;
  readonly unit: Unit;
  /** The one that it followed, if any. */
  readonly outline: Outline | undefined;
}

function analyze(source: Source, options: CompileOptions): Analysis {
  const rules = rulesOf(options.dialect, options.file);
  const { syntax = {} } = options;
  const predeclared = withUniverse(options.predeclared);
  const outline = usableOutline(options, predeclared);
  const file = parse(source, syntax, outline?.ends);
  const counters = options.coverage?.countersFor(source);
  const resolution = resolve(source, file, rules, predeclared, counters);
  const { globals, resolveFunction } = resolution;
  for (const statement of outline ? file.statements : []) {
    const { kind, offset } = statement;
    if (kind === "def") statement.value.complete = () => resolveFunction(parseDefinition(source, syntax, offset).value);
  }
  const globalNames: string[] = [];
  for (const [name, { binding }] of globals) globalNames[binding.slot] = name;
  const unit: Unit = {
    source,
    loads: file.statements.filter((statement) => statement.kind === "load"),
    globalNames,
    predeclared: options.predeclared,
    rebindsGlobals: rules.rebindsGlobals,
    // Only the interpreter counts and reports, so that generated code pays nothing for either.
    tier: counters || observation.observer || inspection.inspector ? "interpreter" : (options.tier ?? "auto"),
    counters,
  };
  return { ...resolution, file, unit, outline };
}

/** Asks for the names that a full reading would, as the host may have to load them, or may no longer have one. */
function usableOutline({ outline, coverage }: CompileOptions, predeclared: Predeclared): Outline | undefined {
  return !coverage && outline?.predeclared.every((name) => predeclared.get(name) !== undefined) ? outline : undefined;
}

function readSource({ file, text, maxSourceSize = DEFAULT_MAX_SOURCE_SIZE }: CompileOptions): Source {
  if (text.length <= maxSourceSize) return new Source(file, text.replaceAll("\r\n", "\n"));
  throw new RulesimError(
    `source file is too large: ${text.length} characters exceed the size limit of ${maxSourceSize}`,
    {
      kind: "limit",
      hint: "--max_source_size raises the limit",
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
    recover: (name, refusal) => predeclared.recover?.(name, refusal),
  };
}
