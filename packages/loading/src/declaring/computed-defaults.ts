import {
  ATTRIBUTE_TYPES,
  convertPlainValue,
  Label,
  type NamedAttribute,
  Select,
  Selector,
  unsupported,
} from "@rulesim/model";
import { asSequence, describeFunction, Dict, equals, RulesimError, typeName, type Value } from "@rulesim/starlark";
import type { RuleTarget } from "../targets/targets";
import { concatenate, resolveDefault } from "./arguments";
import { COMPUTED_LATE } from "./package-defaults";
import { parameterName, runCallback } from "./callbacks";
import type { PackageBuilder } from "./package-builder";

const isSelector = (part: unknown): part is Selector => part instanceof Selector;

/** A Starlark function names the attributes that it reads. A TypeScript one gets all that are not computed. */
function inputsOf(rule: RuleTarget, callback: Value, prefix: string): readonly NamedAttribute[] {
  const { schema } = rule.definition;
  const parameters = describeFunction(callback)?.parameters;
  if (!parameters) return schema.list.filter(({ computedDefault }) => !computedDefault);
  return parameters.map(({ name }) => {
    const input = schema.get(name);
    if (!input || input.isPrivate)
      throw new RulesimError(`${prefix}: No such attribute ${name} in rule ${rule.label.toString()}`);
    const isComputed = input.computedDefault || (input.isBuiltin && COMPUTED_LATE.includes(name));
    if (isComputed) throw new RulesimError(`${prefix}: No such regular (non computed) attribute '${name}'.`);
    return input;
  });
}

/** The parts of a value that stand for labels. */
function labelItems({ type }: NamedAttribute, value: Value): readonly Value[] {
  if (value instanceof Dict) return [...(type === "string_keyed_label_dict" ? value.values() : value.keys())];
  return type === "label" ? [value] : (asSequence(value) ?? []);
}

/** The default of an attribute that is a function of others. If they hold a `select()`, so does the result. */
export function computeDefault(builder: PackageBuilder, rule: RuleTarget, attribute: NamedAttribute): Value {
  const callback = attribute.computedDefault as Value;
  const isStarlark = describeFunction(callback) !== undefined;
  const prefix = `Cannot compute default value of attribute '${attribute.name}' in rule '${rule.label.toString()}'`;
  const inputs = inputsOf(rule, callback, prefix);

  const evaluate = (valueOf: (input: NamedAttribute) => Value): Value => {
    const keywords = inputs.map((input) => [parameterName(callback, input), valueOf(input)] as const);
    const result = runCallback(builder, callback, keywords, prefix);
    if (result === null) return ATTRIBUTE_TYPES[attribute.type].empty;
    // Bazel does not parse the label strings that such a function returns.
    const stray = isStarlark ? labelItems(attribute, result).find((item) => !(item instanceof Label)) : undefined;
    if (stray !== undefined) {
      throw new RulesimError(`${prefix}: expected 'label', but got '${typeName(stray)}'`, { hint: "Use Label()." });
    }
    return convertPlainValue(attribute.type, result, builder.labels, () => `the default of '${attribute.name}'`);
  };

  const selectors = inputs.flatMap(({ index }) => {
    const value = rule.values[index];
    return value instanceof Select ? value.parts.filter(isSelector) : [];
  });
  const keysOf = ({ branches }: Selector) =>
    branches
      .map(([condition]) => String(condition))
      .sort()
      .join("\n");
  const shareKeys = new Set(selectors.map(keysOf)).size === 1;
  if (selectors.length === 0 || (!isStarlark && !shareKeys)) return evaluate(({ name }) => rule.get(name) as Value);
  if (!shareKeys) throw unsupported("a computed default that reads several select()s with different conditions");

  const branches = selectors[0].branches.map(([condition]) => {
    const value = evaluate((input) => {
      const given = rule.get(input.name) as Value;
      if (!(given instanceof Select)) return given;
      const choose = ({ branches }: Selector) =>
        branches.find(([key]) => key === condition)?.[1] ?? resolveDefault(input, builder.labels);
      return concatenate(
        input,
        given.parts.map((part) => (isSelector(part) ? choose(part) : part)),
      );
    });
    return [condition, value] as const;
  });
  if (branches.every(([, value]) => equals(value, branches[0][1]))) return branches[0][1];
  return Object.freeze(new Select([new Selector(branches, selectors[0].noMatchError)]));
}
