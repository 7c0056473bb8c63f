import {
  adopt,
  call,
  createType,
  describeFunction,
  type Dict,
  isPlainObject,
  type Routine,
  routine,
  RulesimError,
  typeName,
  type Value,
} from "@rulesim/starlark";
import type { Actions } from "../api/actions";
import type { Attributes, NoAttributes, Toolchains } from "../api/context";
import type { Fragments } from "../api/fragments";
import type { AttributeSpec } from "../attributes/attribute";
import type { Label } from "../labels/label";
import type { FilesToRun } from "../providers/default-info";
import { checkItems, Parameters } from "../runtime/parameters";
import { currentScope, describeCurrentPlace, requireDefinitionScope } from "../runtime/scope";
import {
  attributeEntries,
  type ExecGroupOptions,
  type ToolchainRequirement,
  toolchainRequirements,
  type ToolchainTypes,
} from "./requirements";

/** The small part of `ctx` that a subrule gets. */
export interface SubruleContext {
  readonly label: Label;
  readonly actions: Actions;
  readonly toolchains: Toolchains;
  readonly fragments: Fragments;
}

type SubruleValues<A extends Attributes> = {
  [Name in keyof A]: [A[Name]["types"]["executable"]] extends [never]
    ? [A[Name]["types"]["file"]] extends [never]
      ? A[Name]["types"]["value"]
      : A[Name]["types"]["file"]
    : FilesToRun;
};

export interface SubruleOptions<A extends Attributes = NoAttributes, Arguments = NoAttributes, Result = unknown> {
  /** Gets the caller's arguments, and then the subrule's own attributes. */
  implementation(ctx: SubruleContext, args: Arguments, attrs: SubruleValues<A>): Result;
  attrs?: A;
  toolchains?: ToolchainTypes;
  fragments?: readonly string[];
  subrules?: readonly Subrule[];
}

export const SUBRULE_PARAMETERS = new Parameters<SubruleOptions<Attributes>>(
  "subrule",
  "*, implementation: function, attrs?: dict, toolchains?: sequence, fragments?: sequence, subrules?: sequence",
);

export interface SubruleDefinition {
  name: string | undefined;
  /** By their own names. A rule holds them under `hiddenName`. */
  readonly attributes: readonly (readonly [string, AttributeSpec])[];
  readonly toolchains: readonly ToolchainRequirement[];
  readonly fragments: readonly string[];
  readonly subrules: readonly Subrule[];
  readonly routine: Routine;
  hiddenName(attribute: string): string;
}

/** A reusable part of rule implementations, with private dependencies of its own. */
export interface Subrule<Arguments = never, Result = unknown> {
  (...args: NoAttributes extends Arguments ? [args?: Arguments] : [args: Arguments]): Result;
  /** @internal */
  readonly definition: SubruleDefinition;
}

const subruleType = createType<Subrule>({
  name: "Subrule",
  repr: (self) => `<subrule ${self.definition.name ?? "unexported subrule"}>`,
  routine: (self) => self.definition.routine,
});

export const isSubrule = (value: unknown): value is Subrule => subruleType.is(value);

let subrulesDefined = 0;

export function defineSubrule(name: string | undefined, given: SubruleOptions<Attributes>): Subrule<object> {
  requireDefinitionScope("subrule()");
  const options = SUBRULE_PARAMETERS.check(given);
  const attributes = attributeEntries(options.attrs);
  for (const [attribute, spec] of attributes) checkSubruleAttribute(attribute, spec);
  const toolchains = toolchainRequirements(options.toolchains);
  if (toolchains.length > 1)
    throw new RulesimError(`subrules may require at most 1 toolchain, got: ${toolchains.length}`);

  const invoke = (positional: Value[], keywords: [string, unknown][]) => {
    checkExported(definition);
    const scope = currentScope();
    if (scope?.kind !== "analysis") {
      throw new RulesimError(
        `${definition.name} can only be called from a rule or aspect implementation; it was called ${describeCurrentPlace()}`,
      );
    }
    const clash = keywords.find(([keyword]) => attributes.some(([attribute]) => attribute === keyword));
    if (clash)
      throw new RulesimError(
        `got invalid named argument: '${clash[0]}' is an implicit dependency and cannot be overridden`,
      );
    if (!isStarlark && positional.length > 0)
      throw new RulesimError(`${definition.name} is written in TypeScript, and takes only named arguments`);
    return scope.callSubrule(subrule, (ctx, own) => {
      if (isStarlark) return call(implementation, [ctx, ...positional], [...keywords, ...own] as [string, Value][]);
      return implementation(ctx, Object.fromEntries(keywords), Object.fromEntries(own));
    });
  };
  const implementation = options.implementation as (ctx: object, args: object, attrs: object) => unknown;
  const isStarlark = describeFunction(implementation) !== undefined;
  const serial = ++subrulesDefined;
  const definition: SubruleDefinition = {
    name,
    attributes,
    toolchains,
    fragments: [...checkItems(options.fragments ?? [], "string", "fragments")],
    subrules: subruleList(options.subrules),
    hiddenName: (attribute) => `_subrule${serial}%${attribute}`,
    routine: routine("subrule", "*args, **kwargs", (args: Value[], kwargs: Dict<string>) =>
      isStarlark ? invoke(args, [...kwargs]) : call(() => invoke(args, [...kwargs]), []),
    ),
  };
  const fromTypeScript = (args: object = {}) => {
    if (!isPlainObject(args))
      throw new RulesimError(`a subrule takes an object of arguments, but got ${typeName(args)}`);
    return invoke(
      [],
      Object.entries(args).map(([key, value]) => [key, isStarlark ? adopt(value) : value]),
    );
  };
  const subrule = subruleType.tag(Object.assign(fromTypeScript, { definition }));
  return subrule;
}

function checkExported({ name }: SubruleDefinition): void {
  if (name === undefined) throw new RulesimError("Invalid subrule hasn't been exported by a bzl file");
}

function checkSubruleAttribute(name: string, spec: AttributeSpec): void {
  if (!name.startsWith("_")) {
    throw new RulesimError(
      `illegal attribute name '${name}': subrules may only define private attributes (whose names begin with '_').`,
    );
  }
  if (spec.type !== "label" && spec.type !== "label_list") {
    throw new RulesimError(
      `bad type for attribute '${name}': subrule attributes may only be label or lists of labels.`,
    );
  }
  if (spec.transition && spec.transition.spec.kind !== "exec")
    throw new RulesimError(`bad cfg for attribute '${name}': subrules may only have target/exec attributes.`);
  if (spec.computedDefault)
    throw new RulesimError(`illegal default value for attribute '${name}': subrules cannot define computed defaults.`);
  if (spec.default === null && !spec.lateBoundDefault)
    throw new RulesimError(`for attribute '${name}': no default value specified`);
}

export function subrule<A extends Attributes = NoAttributes, Arguments extends object = NoAttributes, Result = unknown>(
  name: string,
  options: SubruleOptions<A, Arguments, Result>,
): Subrule<Arguments, Result> {
  if (typeof name !== "string") throw new RulesimError('subrule() needs a name first, as in subrule("my_part", {...})');
  return defineSubrule(name, options as unknown as SubruleOptions<Attributes>) as Subrule<Arguments, Result>;
}

export function subruleList(subrules: readonly Subrule[] | undefined): Subrule[] {
  return [...checkItems(subrules ?? [], "Subrule", "subrules")];
}

function reachable(subrules: readonly Subrule[]): SubruleDefinition[] {
  const found = new Set(subrules.map(({ definition }) => definition));
  for (const definition of found) for (const inner of definition.subrules) found.add(inner.definition);
  return [...found];
}

/** The attributes that subrules add, hidden, to the rule or aspect that declares them. */
export function subruleAttributes(subrules: readonly Subrule[]): [string, AttributeSpec][] {
  return reachable(subrules).flatMap((definition) => {
    checkExported(definition);
    return definition.attributes.map(([name, spec]): [string, AttributeSpec] => [definition.hiddenName(name), spec]);
  });
}

export const isSubruleAttribute = (name: string): boolean => name.includes("%");

export function withSubruleToolchains<Options extends ExecGroupOptions>(
  options: Options,
  subrules: readonly Subrule[],
): Options {
  return {
    ...options,
    toolchains: [...(options.toolchains ?? []), ...reachable(subrules).flatMap(({ toolchains }) => toolchains)],
  };
}
