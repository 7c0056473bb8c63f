import type { Value } from "@rulesim/starlark";
import type { LanguageTraits } from "@rulesim/versions";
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

/** Bazel loads its language rules from these modules, so their own files get none (AutoloadSymbols). */
const MODULES_WITHOUT_AUTOLOADS =
  "apple_support bazel_features bazel_skylib protobuf rules_android rules_cc rules_java rules_python rules_shell".split(
    " ",
  );

/** The engine's way to the languages. Their code is loaded when a value is first needed. */
export class Languages {
  readonly globals: OnDemand;
  readonly rules: OnDemand;
  private loaded: LanguageSupport | undefined;

  constructor(
    private readonly traits: LanguageTraits,
    private readonly load: () => LanguageSupport | undefined,
  ) {
    this.globals = {
      names: [...traits.globals, ...traits.removedGlobals],
      get: (name) => (traits.removedGlobals.includes(name) ? null : this.support.global(name)),
    };
    this.rules = { names: traits.rules, get: (name) => this.support.rule(name) };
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

  /** The members of `native.legacy_globals`. */
  legacyGlobals(): Record<string, Value> {
    return Object.fromEntries(this.traits.legacyGlobals.map((name) => [name, this.globals.get(name)]));
  }

  /** Where this is false, a module's .bzl files have `native.legacy_globals`. */
  hasAutoloads(moduleName: string): boolean {
    return this.traits.autoloads && !MODULES_WITHOUT_AUTOLOADS.includes(moduleName);
  }
}
