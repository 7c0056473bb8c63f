import {
  type AspectDefinition,
  ATTRIBUTE_TYPES,
  describeChoices,
  type NamedAttribute,
  type RuleDefinition,
  Select,
} from "@rulesim/model";
import { RulesimError } from "@rulesim/starlark";
import type { RuleTarget } from "../targets/targets";
import type { PackageBuilder } from "./package-builder";

type Parameter = readonly [aspect: AspectDefinition, parameter: NamedAttribute];

const checked = new WeakMap<RuleDefinition, readonly Parameter[]>();

/** The parameters of the aspects on a rule's attributes (AspectsList.validateRulePropagatedAspectsParameters). */
export function checkedAspectParameters(definition: RuleDefinition): readonly Parameter[] {
  const known = checked.get(definition);
  if (known) return known;
  const aspects = new Set(definition.schema.dependencies.flatMap(({ aspects }) => aspects));
  const parameters = [...aspects].flatMap((aspect) =>
    aspect.schema.list.filter(({ name }) => /^[A-Za-z]\w*$/.test(name)).map((own): Parameter => [aspect, own]),
  );
  for (const parameter of parameters) checkParameter(definition, parameter);
  checked.set(definition, parameters);
  return parameters;
}

function checkParameter({ kind, schema }: RuleDefinition, [aspect, parameter]: Parameter): void {
  const { name, type } = parameter;
  if (type !== "bool" && !parameter.values) {
    throw new RulesimError(
      `Aspect ${aspect.id}: Aspect parameter attribute '${name}' must use the 'values' restriction.`,
    );
  }
  const isRequired = parameter.mandatory || parameter.default === ATTRIBUTE_TYPES[type].empty;
  if (isRequired && schema.get(name)?.type !== type) {
    const shown = type === "bool" ? "boolean" : type;
    throw new RulesimError(
      `Aspect ${aspect.id} requires rule ${kind} to specify attribute '${name}' with type ${shown}.`,
    );
  }
}

/** Reports a target's values that its aspects do not take (RuleClass.checkAspectAllowedValues). */
export function checkAspectValues(builder: PackageBuilder, rule: RuleTarget, parameters: readonly Parameter[]): void {
  for (const [aspect, { name, type, values: allowed, default: fallback }] of parameters) {
    const given = rule.definition.schema.get(name)?.type === type ? rule.get(name) : undefined;
    const value = given === undefined || given instanceof Select ? fallback : given;
    if (!allowed || allowed.includes(value)) continue;
    const label = rule.label.toString();
    const problem =
      given instanceof Select
        ? `attribute '${name}' has a select() and aspect ${aspect.id} also declares '${label}'. Aspect attributes don't currently support select().`
        : `invalid value in '${name}' attribute: ${describeChoices(allowed, value)}`;
    builder.report(`${label}: ${problem}`, rule.stack);
  }
}
