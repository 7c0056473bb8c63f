import { RulesimError, type Value } from "@rulesim/starlark";
import { type AutoloadChoice, type LanguageTraits, MODULES_WITHOUT_AUTOLOADS, readAutoloads } from "@rulesim/versions";
import { unsupported } from "../diagnostics/errors";
import type { Label } from "../labels/label";

/** A configuration of the analysis phase, which this package cannot see into. */
export interface OpaqueConfiguration {
  readonly id: string;
}

/** What stands behind a `configuration_field()`. */
export interface ConfigurationField {
  valueIn(configuration: OpaqueConfiguration): Label | null;
}

/** How a program ended. */
export interface ProgramResult {
  readonly returnCode: number;
  readonly stdout: string;
  readonly stderr: string;
}

/** The simulated host, as a ruleset's autoconfiguration finds it. Undefined is no answer. */
export interface HostPrograms {
  /** Null if the host has no such program. */
  which(program: string): string | null | undefined;
  execute(commandLine: readonly string[]): ProgramResult | undefined;
}

/** A repository rule or a module extension. */
interface Prober {
  readonly name: string;
  readonly definedIn: Label | undefined;
}

/** Bazel's native code for programming languages, for one workspace. It is asked only for names that the profile lists. */
export interface LanguageSupport {
  global(name: string): Value;
  rule(name: string): Value;
  /** A symbol of a file that @bazel_tools can name. Where its module is missing, it can be named but not called. */
  rulesetSymbol(file: string, symbol: string): Value;
  /** The same, for a name that also works without its ruleset. Undefined where it must. */
  autoloadedSymbol(file: string, symbol: string): Value | undefined;
  /** `ctx.fragments.NAME`. */
  fragment(name: string, configuration: OpaqueConfiguration): Value;
  /** Undefined if Bazel has no such field. */
  configurationField(fragment: string, name: string): ConfigurationField | undefined;
  /** The programs that one repository rule finds. */
  programsFor(rule: string): HostPrograms;
}

/** Values that are made only when a file names them. */
export interface OnDemand {
  readonly names: readonly string[];
  get(name: string): Value;
}

/** The names of one kind of file. */
export interface LanguageNames {
  readonly globals: OnDemand;
  readonly rules: OnDemand;
}

/** The engine's way to the languages. Their code is loaded when a value is first needed. */
export class Languages {
  private readonly autoloads: ReadonlyMap<string, AutoloadChoice>;
  private loaded: LanguageSupport | undefined;

  constructor(
    private readonly traits: LanguageTraits,
    private readonly load: () => LanguageSupport | undefined,
  ) {
    this.autoloads = readAutoloads(traits.flags.incompatible_autoload_externally, (name) => {
      throw new RulesimError(`Undefined symbol in --incompatible_autoload_externally: ${name}`, { kind: "usage" });
    });
  }

  get support(): LanguageSupport {
    this.loaded ??= this.load();
    if (!this.loaded) throw unsupported("language rules, in an engine that was given none");
    return this.loaded;
  }

  which(program: string, caller: Prober): string | null | undefined {
    return this.programsFor(caller)?.which(program);
  }

  execute(execution: { readonly arguments: readonly string[] }, caller: Prober): ProgramResult | undefined {
    return this.programsFor(caller)?.execute(execution.arguments);
  }

  private programsFor({ name, definedIn }: Prober): HostPrograms | undefined {
    const isAnswered = this.traits.autoconfigurations.includes(`//${definedIn?.package}:${definedIn?.name}%${name}`);
    return isAnswered ? this.support.programsFor(name) : undefined;
  }

  /** Whether a repository's BUILD files get autoloads, or its .bzl files do. */
  hasAutoloads(repository: string, kind: "build" | "bzl", rootModule: string): boolean {
    const { flags } = this.traits;
    const without = [...MODULES_WITHOUT_AUTOLOADS, ...flags.repositories_without_autoloads.split(",").filter(Boolean)];
    if (this.autoloads.size === 0 || without.includes(rootModule)) return false;
    if (repository === "") return !flags.incompatible_disable_autoloads_in_main_repo;
    return kind === "build" || !without.includes(repository.split("+")[0]);
  }

  namesOf(hasAutoloads: boolean): LanguageNames {
    const { globals, removedGlobals, rules } = this.traits;
    return {
      globals: this.withAutoloads([...globals, ...removedGlobals], false, hasAutoloads),
      rules: this.withAutoloads(rules, true, hasAutoloads),
    };
  }

  /** The members of `native.legacy_globals`, which a .bzl file without autoloads has. */
  legacyGlobals(): Record<string, Value> {
    return Object.fromEntries(this.traits.legacyGlobals.map((name) => [name, this.builtIn(name, false)]));
  }

  private withAutoloads(builtIn: readonly string[], areRules: boolean, hasAutoloads: boolean): OnDemand {
    const names = new Set(builtIn);
    for (const [name, { isRule, sign }] of this.autoloads) {
      if (isRule !== areRules) continue;
      if (hasAutoloads && sign !== "-") names.add(name);
      else if (sign !== "+") names.delete(name);
    }
    const get = (name: string) => {
      const autoload = hasAutoloads ? this.autoloads.get(name) : undefined;
      if (!autoload) return this.builtIn(name, areRules);
      const { file, symbol } = autoload;
      if (!this.traits.autoloads) return this.support.rulesetSymbol(file, symbol);
      return this.support.autoloadedSymbol(file, symbol) ?? this.builtIn(name, areRules);
    };
    return { names: [...names], get };
  }

  private builtIn(name: string, isRule: boolean): Value {
    if (isRule) return this.support.rule(name);
    return this.traits.removedGlobals.includes(name) ? null : this.support.global(name);
  }
}
