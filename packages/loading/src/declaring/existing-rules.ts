import { ATTRIBUTE_TYPES, DEFAULT_CONDITION, Label, type NamedAttribute, Select, Selector } from "@rulesim/model";
import { Dict, freeze, Tuple, type Value } from "@rulesim/starlark";
import type { DeclaredTarget, RuleTarget } from "../targets/targets";
import { builderOutsideMacros, type PackageBuilder } from "./package-builder";

/** A rule's `name`, `kind` and public attributes, under Bazel's names. Lists are tuples, and labels are strings. */
export type ExistingRule = ReadonlyMap<string, unknown>;

/** Bazel computes these defaults late, and so does not show them. */
const COMPUTED_LATE = ["testonly", "deprecation", "package_metadata", "timeout"];
const NEVER_SHOWN = ["name", "licenses", "distribs"];

function toPlain(value: Value, attribute: NamedAttribute, rule: RuleTarget): Value {
  const convert = (inner: Value) => toPlain(inner, attribute, rule);
  if (value instanceof Label) return value.packageId === rule.package.id ? `:${value.name}` : value.toString();
  if (Array.isArray(value)) return new Tuple((value as Value[]).map(convert));
  if (value instanceof Dict)
    return new Dict([...(value as Dict)].map(([key, entry]) => [convert(key), convert(entry)]));
  if (!(value instanceof Select)) return value;
  const { empty } = ATTRIBUTE_TYPES[attribute.type];
  return new Select(
    value.parts.map((part) => {
      const { branches, noMatchError } =
        part instanceof Selector ? part : new Selector([[DEFAULT_CONDITION, part]], "");
      return new Selector(
        branches.map(([condition, branch]) => [convert(condition) as string, convert(branch ?? empty)]),
        noMatchError,
      );
    }),
  );
}

function isShown(rule: RuleTarget, attribute: NamedAttribute): boolean {
  const { name, isPrivate, isBuiltin } = attribute;
  if (isPrivate || name === "kind" || rule.values[attribute.index] === null) return false;
  if (!isBuiltin) return true;
  if (NEVER_SHOWN.includes(name)) return false;
  return !COMPUTED_LATE.includes(name) || rule.isExplicit(name) || (name === "testonly" && rule.testonly);
}

function viewOf({ ruleViews, vocabulary }: PackageBuilder, rule: RuleTarget): Dict<string> {
  let view = ruleViews.get(rule);
  if (view) return view;
  view = new Dict<string>([
    ["name", rule.label.name],
    ["kind", rule.definition.kind],
  ]);
  for (const attribute of rule.definition.schema.list) {
    if (vocabulary.absentAttribute(rule.definition.kind, attribute)) continue;
    if (isShown(rule, attribute)) view.set(attribute.name, toPlain(rule.get(attribute.name) as Value, attribute, rule));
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

/** The rules that the package has declared so far, by name. */
export function existingRules(): ReadonlyMap<string, ExistingRule> {
  const builder = builderOutsideMacros("existing_rules()", { allowFinalizers: true });
  const rules = new Dict<string, ExistingRule>();
  for (const [name, target] of builder.table.targets) if (isListed(target)) rules.set(name, viewOf(builder, target));
  return freeze(rules);
}
