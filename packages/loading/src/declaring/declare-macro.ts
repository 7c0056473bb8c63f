import {
  amend,
  type AttributeArguments,
  DEFAULT_CONDITION,
  type Label,
  labelIn,
  type MacroDefinition,
  type NamedAttribute,
  Select,
  Selector,
} from "@rulesim/model";
import { call, describeFunction, freeze, repr, RulesimError, type Value } from "@rulesim/starlark";
import { MacroInstance } from "../targets/macro-instance";
import { PRIVATE_VISIBILITY, simplifyVisibility, widenVisibility } from "../visibility/labels";
import {
  checkAbsentAttribute,
  convertArgument,
  inStoredOrder,
  noSuchAttribute,
  resolveDefault,
  simplifySelect,
} from "./arguments";
import { parameterName } from "./callbacks";
import type { PackageBuilder } from "./package-builder";

export function declareMacro(builder: PackageBuilder, definition: MacroDefinition, args: AttributeArguments): void {
  const parent = builder.macro;
  if (definition.isFinalizer && parent && !parent.definition.isFinalizer) {
    throw new RulesimError(
      "Cannot instantiate a rule finalizer within a non-finalizer symbolic macro. Rule finalizers may only be " +
        "instantiated while evaluating a BUILD file, a legacy macro called from a BUILD file, or another rule finalizer.",
    );
  }
  const { values, explicit } = readArguments(builder, definition, args);
  const name = values[attributeOf(definition, "name").index] as string;

  const caller = parent?.home ?? builder.pkg.id;
  const visibility = attributeOf(definition, "visibility");
  const inherited = parent ? PRIVATE_VISIBILITY : builder.pkg.defaults.visibility;
  const given = explicit.includes(visibility) ? simplifyVisibility(values[visibility.index] as Label[]) : inherited;
  values[visibility.index] = widenVisibility(given, caller);

  if (builder.environment.bazel.dialect.macrosStoreAttributes) {
    labelIn(builder.pkg.id, name);
    for (const attribute of definition.schema.list)
      values[attribute.index] = asStored(attribute, values[attribute.index]);
  }

  const home = definition.definedIn ?? caller;
  const macro = new MacroInstance(name, definition, home, parent, values, explicit, builder.origin().stack);
  checkNotRecursive(macro);
  builder.table.addMacro(macro);
  if (definition.isFinalizer) builder.finalizers.push(macro);
  else runMacro(builder, macro);
}

/** A value as a rule would hold it, where every part of a sum of selects is a `select()`. */
function asStored(attribute: NamedAttribute, given: Value): Value {
  const value = given instanceof Select ? simplifySelect(attribute, given) : given;
  if (!(value instanceof Select)) return inStoredOrder(attribute, value);
  const parts = value.parts.map((part) =>
    part instanceof Selector ? part : new Selector([[DEFAULT_CONDITION, part]], ""),
  );
  return freeze(new Select(parts));
}

const attributeOf = ({ schema }: MacroDefinition, name: string) => schema.get(name) as NamedAttribute;

function absentAttribute(
  { vocabulary }: PackageBuilder,
  { inheritedKind }: MacroDefinition,
  attribute: NamedAttribute,
) {
  return vocabulary.absentAttribute("macro", attribute) ?? vocabulary.absentAttribute(inheritedKind ?? "*", attribute);
}

function readArguments(builder: PackageBuilder, definition: MacroDefinition, args: AttributeArguments) {
  const { labels } = builder;
  const { schema } = definition;
  const kind = definition.name as string;
  const values = schema.list.map((attribute) => resolveDefault(attribute, labels));
  const explicit: NamedAttribute[] = [];
  for (const [position, name] of args.names.entries()) {
    const argument = args.values[position];
    const attribute = schema.get(name);
    if (!attribute) throw new RulesimError(noSuchAttribute(schema, name, `'${kind}' macro`));
    const absent = absentAttribute(builder, definition, attribute);
    if (absent) checkAbsentAttribute(builder, absent, name, `'${kind}' macro`);
    if (argument === null) continue;
    if (attribute.isPrivate) throw new RulesimError(`cannot set value of implicit attribute '${name}'`);
    values[attribute.index] = convertArgument(attribute, argument, labels, kind);
    explicit.push(attribute);
  }
  const missing = schema.list.find((attribute) => attribute.mandatory && !explicit.includes(attribute));
  if (missing) throw new RulesimError(`missing value for mandatory attribute '${missing.name}' in '${kind}' macro`);
  return { values, explicit };
}

function checkNotRecursive(macro: MacroInstance): void {
  for (let ancestor = macro.parent; ancestor; ancestor = ancestor.parent) {
    if (ancestor.definition !== macro.definition) continue;
    const how = ancestor === macro.parent ? "a direct" : "an indirect";
    throw new RulesimError(`macro '${macro.name}' is ${how} recursive call of '${ancestor.name}'.`);
  }
}

/** A configurable attribute always arrives as a `select()`, so that a macro cannot come to rely on seeing inside it. */
function promote(attribute: NamedAttribute, value: Value): Value {
  if (!attribute.configurable || value === null || value instanceof Select) return value;
  return freeze(new Select([new Selector([[DEFAULT_CONDITION.toString(), value]], "")]));
}

/** What the implementation gets, in the order that `**kwargs` shows. */
function passedAttributes(builder: PackageBuilder, { definition, explicit }: MacroInstance): readonly NamedAttribute[] {
  const { list } = definition.schema;
  if (!describeFunction(definition.implementation)) return list;
  const ordered = builder.environment.bazel.dialect.macrosStoreAttributes
    ? list
    : [...new Set([...explicit, attributeOf(definition, "visibility"), ...list])];
  return ordered.filter(
    (attribute) => explicit.includes(attribute) || !absentAttribute(builder, definition, attribute),
  );
}

export function runMacro(builder: PackageBuilder, macro: MacroInstance): void {
  const { implementation } = macro.definition;
  const keywords = passedAttributes(builder, macro).map(
    (attribute) =>
      [parameterName(implementation, attribute), promote(attribute, macro.values[attribute.index])] as const,
  );
  const { macro: outerMacro, outerStack } = builder;
  builder.macro = macro;
  builder.outerStack = macro.stack;
  const failure = builder.attempt(() => {
    const result = call(implementation, [], keywords);
    if (result === null) return;
    throw new RulesimError(`macro '${macro.name}' may not return a non-None value (got ${repr(result)})`);
  });
  builder.macro = outerMacro;
  builder.outerStack = outerStack;
  if (!failure) return;
  const location = macro.stack.frames().at(-1)?.location;
  builder.errors.push(amend(failure, { location, note: { message: `in the macro '${macro.name}'`, location } }));
}
