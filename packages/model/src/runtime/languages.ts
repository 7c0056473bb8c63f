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

/** Bazel's native code for programming languages, for one workspace. It is asked only for names that the profile lists. */
export interface LanguageSupport {
  global(name: string): Value;
  rule(name: string): Value;
  /** `ctx.fragments.NAME`. */
  fragment(name: string, configuration: OpaqueConfiguration): Value;
  /** Undefined if Bazel has no such field. */
  configurationField(fragment: string, name: string): ConfigurationField | undefined;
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

  /** The members of `native.legacy_globals`. */
  legacyGlobals(): Record<string, Value> {
    return Object.fromEntries(this.traits.legacyGlobals.map((name) => [name, this.globals.get(name)]));
  }

  /** Where this is false, a module's .bzl files have `native.legacy_globals`. */
  hasAutoloads(moduleName: string): boolean {
    return this.traits.autoloads && !MODULES_WITHOUT_AUTOLOADS.includes(moduleName);
  }
}
