import * as loading from "@rulesim/loading";
import { Dict, freeze, Tuple, type Value } from "@rulesim/starlark";

/** A rule that the package has declared: its `kind`, and its public attributes under Bazel's names. Labels are strings. */
export interface ExistingRule {
  readonly name: string;
  readonly kind: string;
  readonly tags: readonly string[];
  readonly [attribute: string]: unknown;
}

/** A macro may ask for every rule each time that it is called. */
const converted = new WeakMap<loading.ExistingRule, ExistingRule>();

function withArrays(value: Value): Value {
  if (value instanceof Tuple) return Object.freeze((value as Tuple).items.map(withArrays));
  if (!(value instanceof Dict)) return value;
  return freeze(new Dict([...(value as Dict)].map(([key, item]) => [key, withArrays(item)])));
}

function asObject(view: loading.ExistingRule): ExistingRule {
  let rule = converted.get(view);
  if (!rule) {
    const fields = [...view].map(([name, value]) => [name, withArrays(value as Value)]);
    converted.set(view, (rule = Object.freeze(Object.fromEntries(fields)) as ExistingRule));
  }
  return rule;
}

/** The rule of this name that the package has declared so far, or null. */
export function existingRule(name: string): ExistingRule | null {
  const view = loading.existingRule(name);
  return view && asObject(view);
}

/** The rules that the package has declared so far, by name. */
export function existingRules(): ReadonlyMap<string, ExistingRule> {
  const rules = loading.existingRules();
  return new Map([...rules.keys()].map((name) => [name, asObject(rules.get(name)!)]));
}
