import {
  ATTRIBUTE_TYPES,
  DEFAULT_CONDITION,
  Label,
  type LabelLike,
  type NamedAttribute,
  Select,
  Selector,
} from "@rulesim/model";
import { Dict, freeze, Tuple, type Value } from "@rulesim/starlark";
import type { DeclaredTarget, RuleTarget } from "../targets/targets";
import type { NamedEntries } from "./dict-view";
import { holdsLicenseTerms } from "./licenses";
import { COMPUTED_LATE } from "./package-defaults";
import { builderOutsideMacros, type PackageBuilder } from "./package-builder";
import type { TargetTable } from "./target-table";

/** A rule's `name`, `kind` and public attributes, under Bazel's names. Lists are tuples, and labels are strings. */
export type ExistingRule = ReadonlyMap<string, unknown>;

function toPlain(builder: PackageBuilder, rule: RuleTarget, attribute: NamedAttribute, value: Value): Value {
  const convert = (inner: Value) => toPlain(builder, rule, attribute, inner);
  if (value instanceof Label) return value.packageId === rule.package.id ? `:${value.name}` : value.toString();
  if (Array.isArray(value)) return new Tuple((value as Value[]).map(convert));
  if (value instanceof Dict)
    return new Dict([...(value as Dict)].map(([key, entry]) => [convert(key), convert(entry)]));
  if (!(value instanceof Select)) return value;
  const empty = attribute.isTriState ? -1 : ATTRIBUTE_TYPES[attribute.type].empty;
  const { existingRulesKeepConditions } = builder.environment.bazel.dialect;
  const keyOf = (condition: LabelLike) => (existingRulesKeepConditions ? condition : (convert(condition) as string));
  return new Select(
    value.parts.map((part) => {
      const { branches, noMatchError } =
        part instanceof Selector ? part : new Selector([[DEFAULT_CONDITION, part]], "");
      return new Selector(
        branches.map(([condition, branch]) => [keyOf(condition), convert(branch ?? empty)]),
        noMatchError,
      );
    }),
  );
}

function isShown(builder: PackageBuilder, rule: RuleTarget, attribute: NamedAttribute): boolean {
  const { name, isPrivate, isBuiltin } = attribute;
  if (isPrivate || name === "kind" || rule.values[attribute.index] === null) return false;
  if (!isBuiltin) return true;
  if (name === "name" || holdsLicenseTerms(builder, attribute)) return false;
  if (builder.vocabulary.absentAttribute(rule.definition.kind, attribute)) return false;
  return !COMPUTED_LATE.includes(name) || rule.isExplicit(name) || (name === "testonly" && rule.testonly);
}

function viewOf(builder: PackageBuilder, rule: RuleTarget): Dict<string> {
  const { ruleViews } = builder;
  let view = ruleViews.get(rule);
  if (view) return view;
  view = new Dict<string>([
    ["name", rule.label.name],
    ["kind", rule.definition.kind],
  ]);
  for (const attribute of rule.definition.schema.list) {
    if (!isShown(builder, rule, attribute)) continue;
    view.set(attribute.name, toPlain(builder, rule, attribute, rule.get(attribute.name) as Value));
  }
  for (const [name, value] of rule.uncheckedAttributes ?? []) {
    view.set(name, Array.isArray(value) ? new Tuple([...(value as Value[])]) : value);
  }
  ruleViews.set(rule, freeze(view));
  return view;
}

/** Finalizers all see the same package: the one from before any of them ran. */
const isListed = (target: DeclaredTarget | undefined): target is RuleTarget =>
  target?.kind === "rule" && !target.macro?.isInFinalizer;

/** The rule of this name that the package has declared so far, or null. */
export function existingRule(name: string): ExistingRule | null {
  const builder = builderOutsideMacros("existing_rule()", { allowFinalizers: true });
  const target = builder.table.targets.get(name);
  return isListed(target) ? viewOf(builder, target) : null;
}

/** The rules of a growing package, in order. Each target is looked at once, however often a macro asks. */
class RuleListing {
  readonly rules: RuleTarget[] = [];
  readonly positions = new Map<string, number>();
  private readonly unread: Iterator<DeclaredTarget, undefined>;
  private readCount = 0;

  constructor(private readonly table: TargetTable) {
    this.unread = table.targets.values();
  }

  /** An iterator that is never run to its end goes on to see what was added since. */
  catchUp(): this {
    for (; this.readCount < this.table.targets.size; this.readCount++) {
      const target = this.unread.next().value;
      if (isListed(target)) this.positions.set(target.label.name, this.rules.push(target) - 1);
    }
    return this;
  }
}

const listings = new WeakMap<TargetTable, RuleListing>();

/** The rules that the package has declared so far, by name. Those declared later do not show in it. */
export function existingRules(): NamedEntries<ExistingRule> {
  const builder = builderOutsideMacros("existing_rules()", { allowFinalizers: true });
  const listing = listings.get(builder.table) ?? new RuleListing(builder.table);
  listings.set(builder.table, listing);
  const { rules, positions } = listing.catchUp();
  const size = rules.length;
  return {
    size,
    keys: () => rules.slice(0, size).map(({ label }) => label.name),
    get(name) {
      const position = positions.get(name) ?? size;
      return position < size ? viewOf(builder, rules[position]) : undefined;
    },
  };
}
