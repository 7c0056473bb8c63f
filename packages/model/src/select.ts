import {
  adopt,
  defineType,
  Dict,
  isPlainObject,
  isRecord,
  repr,
  RulesimError,
  typeName,
  type Value,
} from "@rulesim/starlark";
import { Label, PackageId } from "./labels/label";
import type { LabelLike } from "./labels/label-type";
import { Parameters } from "./runtime/parameters";

export const DEFAULT_CONDITION = PackageId.of("", "conditions").label("default");

/** One `select()` call. In a declared target its keys are all labels, and its values are converted. */
export class Selector {
  constructor(
    readonly branches: readonly (readonly [condition: LabelLike, value: Value])[],
    readonly noMatchError: string,
  ) {}
}

/** A value that the configuration decides. It is opaque while loading, and can only be concatenated. */
export class Select<T> {
  declare private readonly valueType?: T;
  /** @internal Selectors and plain values, in the order that they were added up. */
  readonly parts: readonly (Selector | Value)[];

  /** @internal */
  constructor(parts: readonly (Selector | Value)[]) {
    this.parts = parts;
  }

  /** This followed by `others`: Starlark's `+` for lists and strings, and `|` for dicts. */
  concat(...others: (T | Select<T>)[]): Select<T> {
    return others.reduce<Select<T>>((sum, other) => join(sum, adopt(other)), this);
  }

  /** `other` followed by this. */
  prepend(other: T | Select<T>): Select<T> {
    return join(adopt(other), this);
  }

  [Symbol.iterator](): never {
    throw new RulesimError("type 'select' is not iterable", {
      hint: "A macro runs before any configuration is known, so it cannot see inside a select(). Use concat().",
    });
  }
}

function kindOf(value: Value): string {
  const first = value instanceof Select ? value.parts[0] : value;
  const type = typeName(first instanceof Selector ? first.branches[0][1] : first);
  return type === "tuple" || type === "range" ? "list" : type;
}

const partsOf = (value: Value) => (value instanceof Select ? value.parts : [value]);

function join<T>(left: Value, right: Value): Select<T> {
  if (kindOf(left) !== kindOf(right)) {
    const describe = (value: Value) => (value instanceof Select ? `select of ${kindOf(value)}` : typeName(value));
    throw new RulesimError(`Cannot combine incompatible types (${describe(left)}, ${describe(right)})`);
  }
  const [before, after] = [partsOf(left), partsOf(right)];
  return new Select(before.length === 1 && after.length === 1 ? [before[0], after[0]] : [...before, ...after]);
}

const OPTIONS = new Parameters<{ noMatchError?: string }>("select", "no_match_error?: string");

function branchesOf(conditions: unknown): [LabelLike, Value][] {
  if (isPlainObject(conditions) && !isRecord(conditions))
    return Object.keys(conditions).map((key) => [key, adopt(conditions[key])]);
  const dict = conditions instanceof Dict ? conditions : adopt(conditions);
  if (!(dict instanceof Dict)) {
    throw new RulesimError(`in call to select(), parameter 'x' got value of type '${typeName(dict)}', want 'dict'`);
  }
  const branches: [LabelLike, Value][] = [];
  for (const branch of dict as Dict<LabelLike>) branches.push(branch);
  return branches;
}

export function select<T>(
  conditions: Readonly<Record<string, T | null>> | ReadonlyMap<LabelLike, T | null>,
  options?: { noMatchError?: string },
): Select<T> {
  const branches = branchesOf(conditions);
  if (branches.length === 0) {
    throw new RulesimError(
      "select({}) with an empty dictionary can never resolve because it includes no conditions to match",
    );
  }
  for (const branch of branches) {
    const condition = branch[0];
    if (typeof condition !== "string" && !(condition instanceof Label)) {
      throw new RulesimError(`select: got ${typeName(condition)} for dict key, want a Label or label string`);
    }
  }
  return new Select([new Selector(branches, (options && OPTIONS.check(options).noMatchError) ?? "")]);
}

const valuesOf = (part: Selector | Value): Value[] =>
  part instanceof Selector ? part.branches.map(([, value]) => value) : [part];

defineType<Select<Value>>(Select, {
  name: "select",
  immutable: () => false,
  parts: (self) =>
    self.parts.map((part) => (part instanceof Selector ? [new Dict(part.branches), part.noMatchError] : part)),
  repr: (self, nested) =>
    self.parts
      .map((part) => {
        if (!(part instanceof Selector)) return nested(part);
        return `select({${part.branches.map(([condition, value]) => `${repr(condition)}: ${nested(value)}`).join(", ")}})`;
      })
      .join(kindOf(self) === "dict" ? " | " : " + "),
  freeze(self) {
    if (Object.isFrozen(self)) return undefined;
    return Object.freeze(self).parts.flatMap(valuesOf);
  },
  binary(self, operator, other, selfIsLeft) {
    if (operator !== (kindOf(self) === "dict" ? "|" : "+")) return undefined;
    return selfIsLeft ? join(self, other) : join(other, self);
  },
});
