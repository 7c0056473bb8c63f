import { defineType, Dict, repr, RulesimError, Tuple, type Value } from "@rulesim/starlark";

export interface NamedEntries<Entry> {
  readonly size: number;
  keys(): Iterable<string>;
  get(name: string): Entry | undefined;
}

/** What Starlark gets from `existing_rule()` and `existing_rules()`: like a dict, but none (DictLikeView). */
abstract class DictView {
  constructor(readonly entries: NamedEntries<unknown>) {}

  abstract get(key: Value): Value | undefined;

  items(): [string, Value][] {
    return [...this.entries.keys()].map((key) => [key, this.get(key) ?? null]);
  }
}

export class ExistingRuleView extends DictView {
  get(key: Value): Value | undefined {
    return typeof key === "string" ? (this.entries.get(key) as Value | undefined) : undefined;
  }
}

export class ExistingRulesView extends DictView {
  get(key: Value): Value | undefined {
    const rule = typeof key === "string" ? this.entries.get(key) : undefined;
    return rule === undefined ? undefined : new ExistingRuleView(rule as ReadonlyMap<string, unknown>);
  }
}

function defineView(view: typeof ExistingRuleView, name: string, describe: (self: DictView) => string): void {
  defineType<DictView>(view, {
    name: "Map",
    repr: (self) => `<native.${name} ${describe(self)}>`,
    length: ({ entries }) => entries.size,
    elements: ({ entries }) => [...entries.keys()],
    mapping: (self) => new Dict(self.items()),
    contains: (self, key) => self.get(key) !== undefined,
    index(self, key) {
      const value = self.get(key);
      if (value === undefined) throw new RulesimError(`key ${repr(key)} not found in view`);
      return value;
    },
    methods: {
      get: ["key, /, default?", (self, key: Value, fallback?: Value) => self.get(key) ?? fallback],
      items: ["", (self) => Object.freeze(self.items().map((item) => new Tuple(item)))],
      keys: ["", ({ entries }) => Object.freeze([...entries.keys()])],
      values: ["", (self) => Object.freeze(self.items().map(([, value]) => value))],
    },
  });
}

defineView(ExistingRuleView, "ExistingRuleView", (self) => `for target '${self.get("name") as string}'`);
defineView(ExistingRulesView, "ExistingRulesView", () => "object");
