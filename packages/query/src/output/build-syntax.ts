import type { RuleTarget } from "@rulesim/loading";
import { DEFAULT_CONDITION, formatLocation, Label, type NamedAttribute, Select, Selector } from "@rulesim/model";
import { Dict, type Frame, repr, type Value } from "@rulesim/starlark";
import type { QueryRun } from "../query-run";
import { formatTargetLocation } from "./locations";

/** A rule as a BUILD file would declare it after macros and globs, with the calls that led to it. */
export function formatRule(rule: RuleTarget, valueOf: (attribute: NamedAttribute) => Value, run: QueryRun): string[] {
  const { kind, stack } = rule.definition;
  const isShown = ({ name }: NamedAttribute) =>
    name === "name" || rule.isExplicit(name) || (name.startsWith("generator_") && rule.get(name) !== "");
  const attributes = run.attributesOf(rule);
  return [
    `# ${formatTargetLocation(rule, run)}`,
    `${kind}(`,
    ...attributes.filter(isShown).map((attribute) => `  ${attribute.name} = ${formatValue(valueOf(attribute), run)},`),
    ...[...(rule.uncheckedAttributes ?? [])].map(([name, value]) => `  ${name} = ${formatValue(value, run)},`),
    ")",
    ...formatStack(`Rule ${rule.label.name} instantiated`, rule.stack.frames()),
    ...formatStack(`Rule ${kind} defined`, stack?.frames() ?? []),
    "",
  ];
}

function formatValue(value: Value, run: QueryRun): string {
  const format = (part: Value) => formatValue(part, run);
  const formatEntries = (entries: readonly (readonly [Value, Value])[]) =>
    `{${entries.map(([key, entry]) => `${format(key)}: ${format(entry)}`).join(", ")}}`;
  if (value instanceof Label) return repr(run.display(value));
  if (Array.isArray(value)) return `[${value.map(format).join(", ")}]`;
  if (value instanceof Dict) return formatEntries([...(value as Dict)]);
  if (value instanceof Selector) {
    const [[condition, only], ...others] = value.branches;
    return condition === DEFAULT_CONDITION && others.length === 0
      ? format(only)
      : `select(${formatEntries(value.branches)})`;
  }
  return value instanceof Select ? value.parts.map(format).join(" + ") : repr(value);
}

function formatStack(title: string, frames: readonly Frame[]): string[] {
  if (frames.length === 0) return [];
  const places = frames.map(({ location }) => formatLocation(location));
  const width = Math.max(...places.map((place) => place.length));
  return [
    `# ${title} at (most recent call last):`,
    ...frames.map(({ name }, position) => `#   ${places[position].padEnd(width)} in ${name}`),
  ];
}
