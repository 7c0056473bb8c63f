import { createType, describeFunction, type Routine, RulesimError, typeName, type Value } from "@rulesim/starlark";
import type { ArgumentsOf, Attributes, CommonArguments, NoAttributes } from "../api/context";
import { type Attribute, AttributeSchema, type AttributeSpec, type AttributeTypes } from "../attributes/attribute";
import { COMMON_ATTRIBUTES, EXECUTION_ATTRIBUTES, STARLARK_RULE_ATTRIBUTES } from "../attributes/common";
import { hasFlag } from "../attributes/flags";
import type { Label, PackageId } from "../labels/label";
import type { LabelLike } from "../labels/label-type";
import { type DictLike, entriesOf, Parameters } from "../runtime/parameters";
import { definingPackage, packageScope, requireDefinitionScope } from "../runtime/scope";
import type { Select } from "../select";
import { attributeEntries, checkAttributeName } from "./requirements";
import { isRule, type Rule } from "./rule";
import { targetDeclarer } from "./target-declarer";

/** A symbolic macro: one with typed attributes, a namespace and a visibility of its own. */
export interface Macro<Arguments = never> {
  (attributes: Arguments): void;
  /** @internal */
  readonly definition: MacroDefinition;
  /** @internal */
  readonly routine: () => Routine;
}

/** Null takes an inherited attribute away. */
type MacroAttributes = Readonly<Record<string, Attribute | null>>;
type Kept<A extends MacroAttributes> = {
  [Name in keyof A as A[Name] extends null ? never : Name]: NonNullable<A[Name]>;
};

/** A configurable attribute always arrives as a `select()`, unless it is null. */
type MacroValue<Types extends AttributeTypes> = Types["configurable"] extends false
  ? Types["loaded"]
  : Select<Types["input"]> | Extract<Types["loaded"], null>;
type MacroValues<A extends Attributes> = { [Name in keyof A]: MacroValue<A[Name]["types"]> };

type AttributeSource = Rule | Macro | "common";
type InheritedFrom<Source> = Source extends "common"
  ? Omit<CommonArguments, "name">
  : Source extends (attributes: infer Arguments) => void
    ? Arguments
    : NoAttributes;

export interface MacroOptions<A extends MacroAttributes = NoAttributes, Source = AttributeSource> {
  implementation(
    attrs: { name: string; visibility: readonly Label[] } & MacroValues<Kept<A>> &
      Omit<InheritedFrom<Source>, keyof A | "visibility">,
  ): void;
  attrs?: A;
  inheritAttrs?: Source;
  /** Runs after every other macro of the package, and may look at the rules that they declared. */
  finalizer?: boolean;
  doc?: string;
}

export const MACRO_PARAMETERS = new Parameters<MacroOptions<Attributes>>(
  "macro",
  "implementation: function, *, attrs?: dict, inherit_attrs?, finalizer?: bool, doc?: string|NoneType",
);

export interface MacroDefinition {
  name: string | undefined;
  readonly implementation: Value;
  /** Inherited attributes that are not mandatory default to None. */
  readonly schema: AttributeSchema;
  /** The kind of rule that its built-in attributes come from. */
  readonly inheritedKind: string | undefined;
  readonly isFinalizer: boolean;
  /** The package whose visibility the macro's targets have. Undefined for one that a script defines. */
  definedIn: PackageId | undefined;
}

const macroType = createType<Macro>({
  name: "macro",
  repr: ({ definition }) => (definition.name ? `<macro ${definition.name}>` : "<macro>"),
  routine: (self) => self.routine(),
});

export const isMacro = (value: unknown): value is Macro => macroType.is(value);

const AUTOMATIC = ["name", "visibility"];

function inheritedAttributes(source: unknown): [string, AttributeSpec][] {
  if (source === undefined) return [];
  if (source !== "common" && !isRule(source) && !isMacro(source)) {
    throw new RulesimError(
      `Invalid 'inherit_attrs' value of type ${typeName(source)}; expected a rule, a macro, or "common"`,
    );
  }
  if (source !== "common" && source.definition.name === undefined) {
    throw new RulesimError(
      "Invalid 'inherit_attrs' value: a rule or macro callable must be assigned to a global variable in a .bzl file before it can be inherited from",
    );
  }
  const { list } =
    source === "common"
      ? new AttributeSchema([...COMMON_ATTRIBUTES, ...EXECUTION_ATTRIBUTES, ...STARLARK_RULE_ATTRIBUTES])
      : source.definition.schema;
  // Bazel gives only a rule's private attributes the names that mark them as such.
  return list
    .filter((spec) => (!spec.isPrivate || isMacro(source)) && !hasFlag(spec, "UNDOCUMENTED"))
    .filter(({ name }) => !AUTOMATIC.includes(name))
    .map((spec) => [
      spec.name,
      { ...spec, default: null, hasUnresolvedDefault: false, computedDefault: undefined, lateBoundDefault: undefined },
    ]);
}

function inheritedKindOf(source: unknown): string | undefined {
  if (isRule(source)) return source.definition.kind;
  return isMacro(source) ? source.definition.inheritedKind : undefined;
}

export function defineMacro(name: string | undefined, given: MacroOptions<Attributes>): Macro<object> {
  requireDefinitionScope("macro()");
  const options = MACRO_PARAMETERS.check(given);
  if (options.inheritAttrs !== undefined && describeFunction(options.implementation)?.hasKwargs === false) {
    throw new RulesimError("If inherit_attrs is set, implementation function must have a **kwargs parameter");
  }
  const attributes = new Map([
    ...COMMON_ATTRIBUTES.filter(([key]) => AUTOMATIC.includes(key)),
    ...inheritedAttributes(options.inheritAttrs),
  ]);
  const entries = entriesOf(options.attrs as DictLike<unknown> | undefined);
  for (const [key, value] of entries) {
    if (AUTOMATIC.includes(key)) throw new RulesimError(`Cannot declare a macro attribute named '${key}'`);
    // None takes an inherited attribute away.
    if (value !== null) continue;
    checkAttributeName(key);
    attributes.delete(key);
  }
  for (const [key, spec] of attributeEntries(new Map(entries.filter(([, value]) => value !== null)))) {
    if (spec.computedDefault || spec.lateBoundDefault) {
      throw new RulesimError(
        `In macro attribute '${key}': Macros do not support computed defaults or late-bound defaults`,
      );
    }
    attributes.set(key, spec);
  }
  const definition: MacroDefinition = {
    name,
    implementation: options.implementation,
    schema: new AttributeSchema(attributes),
    inheritedKind: inheritedKindOf(options.inheritAttrs),
    isFinalizer: options.finalizer ?? false,
    definedIn: definingPackage(),
  };
  const { fromTypeScript, routine } = targetDeclarer(definition, (args) => {
    const scope = packageScope(`the macro ${definition.name ?? "(unexported)"}()`);
    if (definition.name === undefined) {
      throw new RulesimError(
        "Cannot instantiate a macro that has not been exported (assign it to a global variable in the .bzl where it's defined)",
      );
    }
    scope.declareMacro(definition, args);
  });
  return macroType.tag(Object.assign(fromTypeScript, { definition, routine }));
}

/** Defines a symbolic macro. Any plain function is a legacy macro, and needs no definition. */
export function macro<A extends MacroAttributes = NoAttributes, Source extends AttributeSource | undefined = undefined>(
  name: string,
  options: MacroOptions<A, Source>,
): Macro<
  { name: string; visibility?: readonly LabelLike[] } & ArgumentsOf<Kept<A>> & Omit<InheritedFrom<Source>, keyof A>
> {
  if (typeof name !== "string") throw new RulesimError('macro() needs a name first, as in macro("my_macro", {...})');
  return defineMacro(name, options as unknown as MacroOptions<Attributes>);
}
