// What the XML and the protocol buffers both say of a target.
import { type DeclaredTarget, dependenciesOf, edgesOf, type RuleTarget, type SourceFileTarget } from "@rulesim/loading";
import { compareLabels, type Label, type NamedAttribute, Select, Selector } from "@rulesim/model";
import type { QueryRun } from "@rulesim/query";
import { asSequence, compareStrings, Dict, type Value } from "@rulesim/starlark";

/** Bazel keeps these sorted (the attribute flag ORDER_INDEPENDENT). */
const ORDER_INDEPENDENT = ["tags", "visibility", "features", "transitive_configs"];

const LATE_BOUND = /^_(?:coverage_|run_under_|lcov_merger)/;

/** Bazel's own name, in which a private attribute begins with `$`, or with `:` if a configuration decides it. */
export function internalName({ name, isPrivate, isBuiltin, lateBoundDefault }: NamedAttribute): string {
  const isLateBound = lateBoundDefault || (isBuiltin && LATE_BOUND.test(name));
  return isPrivate ? `${isLateBound ? ":" : "$"}${name.slice(1)}` : name;
}

export function isExplicit(rule: RuleTarget, { name }: NamedAttribute): boolean {
  return (
    name === "name" ||
    (name === "_implicit_tests" && (rule.get("tests") as Value[]).length === 0) ||
    rule.isExplicit(name) ||
    (name.startsWith("generator_") && rule.get(name) !== "")
  );
}

/** An attribute's value as it was loaded, with any `select()` still in it. */
export function loadedValue(rule: RuleTarget, attribute: NamedAttribute): Value {
  const { name } = attribute;
  const value = name === "visibility" ? rule.visibility : (rule.get(name) ?? null);
  return inBazelOrder(attribute, value);
}

export function inBazelOrder({ name, isBuiltin }: NamedAttribute, value: Value): Value {
  const items = isBuiltin && ORDER_INDEPENDENT.includes(name) ? asSequence(value) : undefined;
  return items?.toSorted((a, b) => compareStrings(String(a), String(b))) ?? value;
}

/** All that a `select()` may give, as one value. Undefined for a single value that has alternatives (PossibleAttributeValues). */
export function flattened(rule: RuleTarget, attribute: NamedAttribute, value: Value): Value | undefined {
  if (!(value instanceof Select)) return value;
  if (attribute.type === "label_list") return [...new Set(dependenciesOf(rule, attribute))];
  const choices = value.parts.map((part) =>
    part instanceof Selector ? part.branches.map(([, branch]) => branch ?? attribute.default) : [part],
  );
  const all = choices.flat();
  if (attribute.type.endsWith("_list")) return all.flatMap((part) => asSequence(part) ?? []);
  if (attribute.type.endsWith("_dict"))
    return new Dict(all.flatMap((part) => (part instanceof Dict ? [...(part as Dict)] : [])));
  if (choices.some((branches) => branches.length > 1)) return undefined;
  return all.length === 1
    ? all[0]
    : all.reduce((sum, part) => (typeof sum === "number" ? sum + Number(part) : `${sum}${part}`));
}

const sorted = (labels: Iterable<Label>) => [...new Set(labels)].sort(compareLabels);

export function ruleInputs(rule: RuleTarget, { options }: QueryRun): Label[] {
  const { implicitDeps = true, toolDeps = true } = options;
  const isInput = ({ attribute, isImplicit, isTool }: ReturnType<typeof edgesOf>[number]) =>
    attribute !== undefined && attribute !== "visibility" && (implicitDeps || !isImplicit) && (toolDeps || !isTool);
  return sorted(
    edgesOf(rule)
      .filter(isInput)
      .map(({ label }) => label),
  );
}

export const packageGroupsOf = (target: DeclaredTarget): Label[] =>
  edgesOf(target).flatMap(({ attribute, label }) => (attribute === "visibility" ? label : []));

export const isBuildFile = (file: SourceFileTarget): boolean => file.label === file.package.buildLabel;

/** The files that a BUILD file loads, directly or not. */
export function loadedFiles({ package: pkg }: SourceFileTarget, { host }: QueryRun): Label[] {
  return [...new Set(pkg.loads.flatMap((label) => [label, ...host.loadsOf(label)]))];
}
