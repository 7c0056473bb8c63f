import { Select, Selector } from "@rulesim/model";
import { asSequence, Dict, RulesimError, type Value } from "@rulesim/starlark";

const MAX_COMBINATIONS = 1_000_000;

/**
 * Whether `attr()` finds `pattern` in any value that an attribute can take. As in Bazel, a `None`
 * branch stands here for the `empty` value of the attribute's type, and not for its default.
 */
export function attributeMatches(name: string, value: Value, pattern: RegExp, empty: Value = null): boolean {
  let tried = 0;
  for (const possible of possibleValues(value, empty)) {
    if (possible !== null && pattern.test(javaText(possible))) return true;
    if (++tried === MAX_COMBINATIONS) {
      throw new RulesimError(
        `attr() gave up on '${name}': its select()s combine in more than ${MAX_COMBINATIONS} ways`,
        { kind: "limit", hint: "cquery sees only the branches that a configuration chooses." },
      );
    }
  }
  return false;
}

/** A value as Java prints it, which is what Bazel matches against. */
function javaText(value: Value): string {
  if (typeof value === "boolean") return value ? "1" : "0";
  const items = asSequence(value);
  if (items) return `[${items.map(javaText).join(", ")}]`;
  if (!(value instanceof Dict)) return String(value);
  return `{${[...(value as Dict)].map(([key, entry]) => `${javaText(key)}=${javaText(entry)}`).join(", ")}}`;
}

const conditionsKey = ({ branches }: Selector) => String(branches.map(([condition]) => String(condition)).sort());

/** Each combination of branches. Two `select()`s with the same conditions always choose alike. */
function* possibleValues(value: Value, empty: Value): Generator<Value> {
  if (!(value instanceof Select)) return yield value;
  const choices = new Map<string, { conditions: readonly unknown[]; chosen: number }>();
  const readers = value.parts.map((part): (() => Value) => {
    if (!(part instanceof Selector)) return () => part;
    const branches = new Map<unknown, Value>(part.branches);
    const choice = choices.get(conditionsKey(part)) ?? { conditions: [...branches.keys()], chosen: 0 };
    choices.set(conditionsKey(part), choice);
    return () => branches.get(choice.conditions[choice.chosen]) ?? empty;
  });
  const odometer = [...choices.values()];
  do yield readers.map((read) => read()).reduce(concatenate);
  while (odometer.some((choice) => (choice.chosen = (choice.chosen + 1) % choice.conditions.length) > 0));
}

function concatenate(left: Value, right: Value): Value {
  if (left === null || right === null) return left ?? right;
  if (left instanceof Dict) return new Dict([...(left as Dict), ...(right as Dict)]);
  if (asSequence(left)) return [left, right].flatMap((part) => asSequence(part) ?? []);
  return typeof left === "number" ? left + Number(right) : String(left) + String(right);
}
