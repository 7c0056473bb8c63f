import { ATTRIBUTE_TYPES, type NamedAttribute, Select, Selector } from "@rulesim/model";
import { Dict, RulesimError, type Value } from "@rulesim/starlark";

const MAX_COMBINATIONS = 1_000_000;

/** Whether `attr()` finds `pattern` in any value that an attribute can take. */
export function attributeMatches(value: Value, attribute: NamedAttribute, pattern: RegExp): boolean {
  let tried = 0;
  for (const possible of possibleValues(value, attribute)) {
    if (possible !== null && pattern.test(javaText(possible))) return true;
    if (++tried === MAX_COMBINATIONS) {
      throw new RulesimError(
        `attr() gave up on '${attribute.name}': its select()s combine in more than ${MAX_COMBINATIONS} ways`,
        { kind: "limit", hint: "cquery sees only the branches that a configuration chooses." },
      );
    }
  }
  return false;
}

/** A value as Java prints it, which is what Bazel matches against. */
function javaText(value: Value): string {
  if (typeof value === "boolean") return value ? "1" : "0";
  if (Array.isArray(value)) return `[${value.map(javaText).join(", ")}]`;
  if (!(value instanceof Dict)) return String(value);
  return `{${[...(value as Dict)].map(([key, entry]) => `${javaText(key)}=${javaText(entry)}`).join(", ")}}`;
}

const conditionsKey = ({ branches }: Selector) => String(branches.map(([condition]) => String(condition)).sort());

/**
 * Each combination of branches. Two `select()`s with the same conditions always choose alike.
 * As in Bazel, a `None` branch here is the type's empty value, and not the attribute's default.
 */
function* possibleValues(value: Value, attribute: NamedAttribute): Generator<Value> {
  if (!(value instanceof Select)) return yield value;
  const choices = new Map<string, { conditions: readonly unknown[]; chosen: number }>();
  const readers = value.parts.map((part): (() => Value) => {
    if (!(part instanceof Selector)) return () => part;
    const branches = new Map<unknown, Value>(part.branches);
    const choice = choices.get(conditionsKey(part)) ?? { conditions: [...branches.keys()], chosen: 0 };
    choices.set(conditionsKey(part), choice);
    return () => branches.get(choice.conditions[choice.chosen]) ?? ATTRIBUTE_TYPES[attribute.type].empty;
  });
  const odometer = [...choices.values()];
  do yield readers.map((read) => read()).reduce(concatenate);
  while (odometer.some((choice) => (choice.chosen = (choice.chosen + 1) % choice.conditions.length) > 0));
}

function concatenate(left: Value, right: Value): Value {
  if (left === null || right === null) return left ?? right;
  if (left instanceof Dict) return new Dict([...(left as Dict), ...(right as Dict)]);
  if (Array.isArray(left)) return [...(left as Value[]), ...(right as Value[])];
  return typeof left === "number" ? left + Number(right) : String(left) + String(right);
}
