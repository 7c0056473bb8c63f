import {
  baseName,
  checkedEntries,
  EMPTY_LIST,
  Label,
  labelIn,
  labelsIn,
  parentPath,
  Select,
  targetNameProblem,
} from "@rulesim/model";
import { describeFunction, Dict, RulesimError, typeName, type Value } from "@rulesim/starlark";
import type { PredeclaredOutput, RuleTarget } from "../targets/targets";
import { parameterName, runCallback } from "./callbacks";
import type { PackageBuilder } from "./package-builder";

const PLACEHOLDER_TYPES = ["string", "string_list", "label", "label_list", "output", "output_list"];

/** The texts that `%{name}` may stand for. A template needs exactly one. */
function placeholderValues(rule: RuleTarget, name: string): Set<string> {
  const { name: target } = rule.label;
  if (name === "basename") return new Set([baseName(target)]);
  if (name === "dirname") return new Set([target.includes("/") ? `${parentPath(target)}/` : ""]);
  const attribute = rule.definition.schema.get(name);
  const value = rule.get(name) ?? null;
  if (!attribute || value === null) return new Set();
  if (value instanceof Select) {
    throw new RulesimError(`Attribute ${name} is configurable and cannot be used in outputs`);
  }
  if (!PLACEHOLDER_TYPES.includes(attribute.type)) {
    throw new RulesimError(
      `For attribute '${name}' in outputs: Attributes of type ${attribute.type} cannot be used in an outputs substitution template`,
    );
  }
  const textOf = (item: Value) =>
    item instanceof Label
      ? attribute.isDependency
        ? item.name.replace(/\.[^./]*$/, "")
        : item.name
      : (item as string);
  return new Set(Array.isArray(value) ? (value as Value[]).map(textOf) : [textOf(value)]);
}

function expandTemplate(rule: RuleTarget, key: string, template: string): string {
  return template.replace(/%\{([^}]*)\}/g, (_, name: string) => {
    const [text, another] = placeholderValues(rule, name);
    if (text !== undefined && another === undefined) return text;
    throw new RulesimError(
      `In rule ${rule.label.toString()}: For attribute '${key}' in outputs: Invalid placeholder(s) in template '${template}'`,
      { hint: `%{${name}} has to name an attribute that holds exactly one value.` },
    );
  });
}

function computeTemplates(builder: PackageBuilder, rule: RuleTarget, callback: Value): [string, string][] {
  const { schema } = rule.definition;
  const isKnown = (name: string) => schema.get(name) !== undefined && !(rule.get(name) instanceof Select);
  const named = describeFunction(callback)?.parameters.map(({ name }) => name);
  const unknown = named?.find((name) => !isKnown(name));
  if (unknown !== undefined) {
    throw new RulesimError(
      `In rule ${rule.label.toString()}: Attribute '${unknown}' either doesn't exist or uses a select() (i.e. could have multiple values)`,
    );
  }
  const keywords = schema.list
    .filter(({ name }) => (named ? named.includes(name) : isKnown(name)))
    .map((attribute) => [parameterName(callback, attribute), rule.get(attribute.name) as Value] as const);
  const what = "implicit outputs function return value";
  const result = runCallback(builder, callback, keywords, `while naming the outputs of ${rule.label.toString()}`);
  if (!(result instanceof Dict)) throw new RulesimError(`got ${typeName(result)} for '${what}', want dict`);
  return checkedEntries(result as Dict<string, string>, "string", what);
}

/** The outputs that the rule's `outputs` templates name, then those of its output attributes. */
export function predeclaredOutputs(builder: PackageBuilder, rule: RuleTarget): readonly PredeclaredOutput[] {
  const { outputs: declared, schema } = rule.definition;
  const templates = "compute" in declared ? computeTemplates(builder, rule, declared.compute) : declared;
  if (templates.length === 0 && schema.outputs.length === 0) return EMPTY_LIST;
  const outputs = templates.map(([key, template]): PredeclaredOutput => {
    const name = expandTemplate(rule, key, template);
    const problem = targetNameProblem(name);
    if (problem)
      throw new RulesimError(
        `illegal output file name '${name}' in rule ${rule.label.toString()} due to: invalid target name '${name}': ${problem}`,
      );
    return { key, label: labelIn(builder.pkg.id, name), attribute: undefined };
  });
  for (const attribute of schema.outputs) {
    const labels = labelsIn(rule.values[attribute.index]);
    if (labels.length > 0 && templates.some(([key]) => key === attribute.name)) {
      throw new RulesimError(`Implicit output key '${attribute.name}' collides with output attribute name`);
    }
    for (const label of labels) outputs.push({ key: attribute.name, label, attribute });
  }
  if (outputs.some(({ label }) => label.name === ".")) throw new RulesimError("output file name can't be equal '.'");
  if (outputs.some(({ label }) => label === rule.label)) {
    const message = `target '${rule.label.name}' is both a rule and a file; please choose another name for the rule`;
    builder.environment.warn(new RulesimError(message, { location: rule.location }));
  }
  return outputs;
}
