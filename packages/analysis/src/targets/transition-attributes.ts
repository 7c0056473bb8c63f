import type { RuleTarget } from "@rulesim/loading";
import {
  asRulesimError,
  camelCase,
  type FunctionTransition,
  isSubruleAttribute,
  type Label,
  NATIVE_OPTION_PREFIX,
  type NamedAttribute,
  parseLabel,
  Select,
  Selector,
} from "@rulesim/model";
import { describeFunction, recordPrototype, type Value } from "@rulesim/starlark";
import type { Analysis } from "../analysis";
import type { Configuration } from "../configuration/configuration";
import { PLATFORM_REQUIREMENT, SelectResolver } from "./selects";
import { analyzeConditions } from "./configure-attributes";

let prototype: object | undefined;

/** The `attr` argument of a transition: values by name, with labels where `ctx.attr` would have targets. */
export function transitionAttributes(
  target: RuleTarget,
  values: readonly (Value | undefined)[],
  transition: FunctionTransition,
): Value {
  prototype ??= recordPrototype({
    noSuchField: (_, name) =>
      `No attribute '${name}'. Either this attribute does not exist for this rule, or the attribute was not resolved ` +
      "because it is set by a select that reads flags the transition may set.",
  });
  const isStarlark = describeFunction(transition.implementation) !== undefined;
  const record = Object.create(prototype) as Record<string, Value>;
  for (const { name, index, isBuiltin } of target.definition.schema.list) {
    const value = values[index];
    if (value !== undefined && !isSubruleAttribute(name))
      record[isBuiltin && !isStarlark ? camelCase(name) : name] = value;
  }
  return Object.freeze(record);
}

/** What a rule's own transition can read: every attribute but those whose `select()` depends on what it sets. */
export function valuesBeforeTransition(
  analysis: Analysis,
  target: RuleTarget,
  configuration: Configuration,
  transition: FunctionTransition,
): (Value | undefined)[] {
  const { matches } = analyzeConditions(analysis, target, configuration);
  const resolver = new SelectResolver(target, matches);
  const affected = transition.outputs.map((output) => {
    if (output === `${NATIVE_OPTION_PREFIX}platforms`) return PLATFORM_REQUIREMENT;
    if (output.startsWith(NATIVE_OPTION_PREFIX)) return `${output.slice(NATIVE_OPTION_PREFIX.length)}=`;
    return `${parseLabel(output, transition.labels ?? target.package.labels).toString()}=`;
  });
  const readsOutput = ([condition]: Selector["branches"][number]) =>
    resolver
      .matchOf(condition as Label)
      ?.requirements.some(({ text }) => affected.some((start) => text.startsWith(start)));
  const resolve = (attribute: NamedAttribute, value: Value) => {
    if (!(value instanceof Select)) return value;
    if (value.parts.some((part) => part instanceof Selector && part.branches.some(readsOutput))) return undefined;
    try {
      return resolver.resolve(attribute, value);
    } catch (error) {
      // The same error is reported once the target is configured.
      asRulesimError(error);
      return undefined;
    }
  };
  return target.definition.schema.list.map((attribute) => resolve(attribute, target.values[attribute.index]));
}
