import { defineType, type Value } from "@rulesim/starlark";
import type { AspectDefinition } from "../definitions/aspect";
import type { Transition } from "../definitions/transition";
import type { ProviderDefinition } from "../providers/provider";
import type { AttributeFlag } from "./flags";
import type { ConfigurationField } from "../runtime/languages";

/** The name of the `attr` function that makes each type. Only a build setting's default is a `string_set`. */
export type AttributeType =
  | "bool"
  | "int"
  | "int_list"
  | "string"
  | "string_list"
  | "string_set"
  | "string_dict"
  | "string_list_dict"
  | "label"
  | "label_list"
  | "label_keyed_string_dict"
  | "string_keyed_label_dict"
  | "label_list_dict"
  | "output"
  | "output_list";

export interface AttributeSpec {
  readonly type: AttributeType;
  readonly doc?: string;
  readonly mandatory: boolean;
  /** Converted, except for label strings from TypeScript: see `hasUnresolvedDefault`. */
  readonly default: Value;
  /** The default holds label strings, to be resolved in the package of each target. */
  readonly hasUnresolvedDefault?: boolean;
  /** A function of other attributes, called for each target while loading. */
  readonly computedDefault?: Value;
  /** The default is the value of this option, as with `configuration_field()`. */
  readonly lateBoundDefault?: LateBoundDefault;
  readonly configurable: boolean;
  /** Whether `configurable` was given, which only symbolic macros allow. */
  readonly configurableWasSet?: boolean;
  readonly values?: readonly Value[];
  readonly allowEmpty: boolean;
  /** Whether the labels in it are edges of the graph. */
  readonly isDependency: boolean;
  /** Any file, no file, or files with these endings. */
  readonly allowFiles: boolean | readonly string[];
  readonly singleFile: boolean;
  readonly allowRules?: readonly string[];
  /** A dependency must have every provider of at least one of these lists. */
  readonly providers: readonly (readonly ProviderDefinition[])[];
  readonly executable: boolean;
  /** Undefined keeps the target's configuration. */
  readonly transition?: Transition;
  readonly aspects: readonly AspectDefinition[];
  readonly skipValidations?: boolean;
  /** `allowFiles` binds only the files that are named directly, and not those of a rule. */
  readonly flags?: readonly AttributeFlag[];
  /** An int that is -1, 0 or 1, and may be given as a bool. Only Bazel's own rules have one. */
  readonly isTriState?: boolean;
  /** Bazel defines it, so TypeScript spells it in camelCase. */
  readonly isBuiltin?: boolean;
}

/** The result of `configuration_field()`. */
export class LateBoundDefault {
  constructor(
    readonly fragment: string,
    readonly name: string,
    readonly field: ConfigurationField,
  ) {}
}

defineType(LateBoundDefault, { name: "LateBoundDefault", repr: () => "<late-bound default>" });

/** What the compiler knows of an attribute. */
export interface AttributeTypes {
  /** What a call may pass. */
  input: unknown;
  /** What `ctx.attr` holds. */
  value: unknown;
  /** What a function sees while loading, if no `select()` was given. */
  loaded: unknown;
  mandatory: boolean;
  configurable: boolean;
  /** These are `never` where `ctx.files`, `ctx.file`, `ctx.executable` or `ctx.outputs` has no such field. */
  files: unknown;
  file: unknown;
  executable: unknown;
  output: unknown;
}

/** The schema of one attribute, made by `attr`. */
export class Attribute<Types extends AttributeTypes = AttributeTypes> {
  /** Never set: it carries the types from which a rule's arguments and `ctx` are inferred. */
  declare readonly types: Types;
  /** @internal */
  readonly spec: AttributeSpec;

  /** @internal */
  constructor(spec: AttributeSpec) {
    this.spec = spec;
  }

  /** @internal For built-in attributes, which have settings that users cannot give. */
  with(changes: Partial<AttributeSpec>): Attribute<Types> {
    return new Attribute({ ...this.spec, ...changes });
  }
}

defineType(Attribute, { name: "Attribute", repr: (self) => `<attr.${self.spec.type}>` });

/** An attribute in its place in a rule, aspect or macro. */
export interface NamedAttribute extends AttributeSpec {
  readonly name: string;
  /** Where its value is in a target's `values`. */
  readonly index: number;
  readonly isPrivate: boolean;
}

/** The attributes of one definition, in order. */
export class AttributeSchema {
  readonly list: readonly NamedAttribute[];
  readonly dependencies: readonly NamedAttribute[];
  readonly outputs: readonly NamedAttribute[];
  readonly defaults: readonly Value[];
  /** Those that need attention when a call leaves them out. */
  readonly withoutPlainDefault: readonly NamedAttribute[];
  /** Those whose values analysis has to check, once `select()`s are resolved. */
  readonly restricted: readonly NamedAttribute[];
  private readonly byName = new Map<string, NamedAttribute>();

  constructor(attributes: Iterable<readonly [string, AttributeSpec]>) {
    for (const [name, spec] of attributes) {
      this.byName.set(name, nameAttribute(name, this.byName.get(name)?.index ?? this.byName.size, spec));
    }
    this.list = [...this.byName.values()];
    this.dependencies = this.list.filter((attribute) => attribute.isDependency);
    this.outputs = this.list.filter(({ type }) => type === "output" || type === "output_list");
    this.defaults = this.list.map((attribute) => attribute.default);
    this.withoutPlainDefault = this.list.filter(
      (attribute) => attribute.mandatory || attribute.hasUnresolvedDefault || attribute.computedDefault,
    );
    this.restricted = this.list.filter(
      ({ allowEmpty, values, type }) => !allowEmpty || values || type === "label_list",
    );
  }

  get(name: string): NamedAttribute | undefined {
    return this.byName.get(name);
  }

  names(): Iterable<string> {
    return this.byName.keys();
  }
}

// Spelt out so that every attribute has one shape, which keeps the loops over them fast.
function nameAttribute(name: string, index: number, spec: AttributeSpec): NamedAttribute {
  return {
    name,
    index,
    isPrivate: name.startsWith("_"),
    type: spec.type,
    doc: spec.doc,
    mandatory: spec.mandatory,
    default: spec.default,
    hasUnresolvedDefault: spec.hasUnresolvedDefault,
    computedDefault: spec.computedDefault,
    lateBoundDefault: spec.lateBoundDefault,
    configurable: spec.configurable,
    configurableWasSet: spec.configurableWasSet,
    values: spec.values,
    allowEmpty: spec.allowEmpty,
    isDependency: spec.isDependency,
    allowFiles: spec.allowFiles,
    singleFile: spec.singleFile,
    allowRules: spec.allowRules,
    providers: spec.providers,
    executable: spec.executable,
    transition: spec.transition,
    aspects: spec.aspects,
    skipValidations: spec.skipValidations,
    flags: spec.flags,
    isTriState: spec.isTriState,
    isBuiltin: spec.isBuiltin,
  };
}
