import {
  asRulesimError,
  type AttributeArguments,
  type Label,
  labelIn,
  type NamedAttribute,
  type RuleDefinition,
  Select,
  targetNameProblem,
  TEST_SIZE_TIMEOUTS,
} from "@rulesim/model";
import { adopt, RulesimError, type Value } from "@rulesim/starlark";
import { dependenciesOf } from "../targets/edges";
import { conditionsIn } from "../targets/selects";
import { isNativeKind, RuleTarget } from "../targets/targets";
import { PRIVATE_VISIBILITY, PUBLIC_VISIBILITY, simplifyVisibility, widenVisibility } from "../visibility/labels";
import {
  checkAbsentAttribute,
  convertArgument,
  findAttribute,
  inStoredOrder,
  noSuchAttribute,
  resolveDefault,
  simplifySelect,
} from "./arguments";
import { checkAspectValues, checkedAspectParameters } from "./aspect-parameters";
import { computeDefault } from "./computed-defaults";
import { runInitializers } from "./initializers";
import { checkLicenseTerms, holdsLicenseTerms } from "./licenses";
import { predeclaredOutputs } from "./outputs";
import type { PackageBuilder } from "./package-builder";
import { shareWith } from "./sharing";
import { checkValues } from "./value-checks";

/** One rule call, while its arguments are read. */
interface Call {
  name: unknown;
  readonly values: Value[];
  readonly explicit: NamedAttribute[];
  /** Attributes whose argument was refused, which are not reported as missing as well. */
  refused: NamedAttribute[] | undefined;
  problems: { message: string; hint?: string }[] | undefined;
  conditions: readonly Label[] | undefined;
  unchecked: Map<string, Value> | undefined;
}

export function declareRule(builder: PackageBuilder, definition: RuleDefinition, given: AttributeArguments): void {
  // The line of a test is most often in a suite's macro.
  const origin = builder.origin(!definition.isTest);
  const aspectParameters = checkedAspectParameters(definition);
  const args = definition.initializer || definition.parent ? runInitializers(builder, definition, given) : given;
  const call = readArguments(builder, definition, args);
  const label = labelOf(builder, definition, call.name);
  const { values } = call;
  const latest = builder.latestRules.get(definition);
  const explicit = shareWith(latest?.explicit, call.explicit);
  if (latest) for (const { index } of explicit) values[index] = shareWith(latest.values[index], values[index]);
  let computed: NamedAttribute[] | undefined;
  for (const attribute of definition.schema.withoutPlainDefault) {
    if (explicit.includes(attribute) || call.refused?.includes(attribute)) continue;
    if (attribute.mandatory) {
      (call.problems ??= []).push({
        message: `missing value for mandatory attribute '${attribute.name}' in '${definition.kind}' rule`,
      });
    } else if (attribute.computedDefault) (computed ??= []).push(attribute);
    else values[attribute.index] = resolveDefault(attribute, builder.labels);
  }

  const rule = new RuleTarget(label, origin, visibilityOf(builder, definition, call), definition, values, explicit);
  if (call.conditions) rule.conditions = shareWith(latest?.conditions, distinct(call.conditions));
  rule.uncheckedAttributes = call.unchecked;
  if (definition.isTest) deriveTimeout(rule, values);
  if (call.problems) {
    for (const { message, hint } of call.problems)
      builder.report(`${label.toString()}: ${message}`, origin.stack, hint);
  } else {
    for (const attribute of computed ?? []) values[attribute.index] = computeDefault(builder, rule, attribute);
    rule.outputs = predeclaredOutputs(builder, rule);
    checkValues(builder, rule);
    checkAspectValues(builder, rule, aspectParameters);
    checkInputsAreNotOutputs(rule);
  }
  const isSelect = ({ index }: NamedAttribute) => values[index] instanceof Select;
  rule.hasSelect = explicit.some(isSelect) || (computed?.some(isSelect) ?? false);
  builder.table.addRule(rule);
  builder.latestRules.set(definition, rule);
  builder.tracer?.declared(rule);
}

function readArguments(builder: PackageBuilder, definition: RuleDefinition, args: AttributeArguments): Call {
  const { schema, kind } = definition;
  const { flags } = builder.environment.bazel.dialect;
  const call: Call = {
    name: undefined,
    values: schema.defaults.slice(),
    explicit: [],
    refused: undefined,
    problems: undefined,
    conditions: undefined,
    unchecked: undefined,
  };
  for (let i = 0; i < args.names.length; i++) {
    const name = args.names[i];
    const argument = args.values[i];
    if (name === "name") call.name = argument;
    // Inside Bazel the attribute `_x` is called `$x`, and a macro can set it by that name.
    const isInternalName = name[0] === "$";
    const attribute = findAttribute(schema, isInternalName ? `_${name.slice(1)}` : name);
    if (!attribute || attribute.isPrivate !== isInternalName) {
      if (argument === null && !flags.incompatible_fail_on_unknown_attributes) continue;
      if (!definition.native?.isUnsupported)
        (call.problems ??= []).push({ message: noSuchAttribute(schema, name, `'${kind}' rule`) });
      else if (argument !== null) (call.unchecked ??= new Map()).set(name, adopt(argument));
      continue;
    }
    try {
      const absent = builder.vocabulary.absentAttribute(kind, attribute);
      if (absent) checkAbsentAttribute(builder, absent, attribute.name, `'${kind}' rule`);
      if (argument === null || (name === "licenses" && isNativeKind(definition, "config_setting"))) continue;
      let value = convertArgument(attribute, argument, builder.labels, kind);
      if (value instanceof Select) {
        if (flags.incompatible_simplify_unconditional_selects_in_rule_attrs) value = simplifySelect(attribute, value);
        const conditions = conditionsIn(value);
        if (conditions.length > 0) call.conditions = call.conditions?.concat(conditions) ?? conditions;
      }
      if (Array.isArray(value)) value = normalizeList(builder, attribute, value);
      call.values[attribute.index] = value;
      call.explicit.push(attribute);
    } catch (error) {
      (call.problems ??= []).push(asRulesimError(error));
      (call.refused ??= []).push(attribute);
    }
  }
  return call;
}

const distinct = (labels: readonly Label[]) => (labels.length === 1 ? [labels[0]] : [...new Set(labels)]);

/** Checks the lists that hold keywords, and sorts those whose order means nothing. */
function normalizeList(builder: PackageBuilder, attribute: NamedAttribute, list: readonly Value[]): Value {
  if (holdsLicenseTerms(builder, attribute)) checkLicenseTerms(attribute, list as string[]);
  const ordered = inStoredOrder(attribute, list);
  return attribute.name === "visibility" ? simplifyVisibility(ordered as Label[]) : ordered;
}

function labelOf(builder: PackageBuilder, { kind }: RuleDefinition, name: unknown): Label {
  if (name === undefined) throw new RulesimError(`${kind} rule has no 'name' attribute`);
  if (typeof name !== "string") throw new RulesimError(`${kind} 'name' attribute must be a string`);
  const problem = targetNameProblem(name);
  if (problem) throw new RulesimError(`illegal rule name: ${name}: invalid target name '${name}': ${problem}`);
  return name.endsWith("/.") ? labelIn(builder.pkg.id, name) : builder.pkg.id.label(name);
}

function visibilityOf(
  { macro, options }: PackageBuilder,
  definition: RuleDefinition,
  call: Call,
): readonly Label[] | undefined {
  const attribute = definition.schema.get("visibility") as NamedAttribute;
  const isSet = call.explicit.includes(attribute);
  if (isNativeKind(definition, "config_setting")) {
    const defaultsToPublic = !isSet && !options.configSettingPrivateDefaultVisibility;
    if (defaultsToPublic || options.enforceConfigSettingVisibility === false) return PUBLIC_VISIBILITY;
  }
  const own = isSet ? (call.values[attribute.index] as Label[]) : undefined;
  // The package's default does not reach into a symbolic macro.
  return macro ? widenVisibility(own ?? PRIVATE_VISIBILITY, macro.home) : own;
}

function deriveTimeout(rule: RuleTarget, values: Value[]): void {
  const timeout = rule.definition.schema.get("timeout") as NamedAttribute;
  if (rule.explicit.includes(timeout)) return;
  values[timeout.index] = TEST_SIZE_TIMEOUTS.get(rule.get("size") as string) ?? timeout.default;
}

function checkInputsAreNotOutputs(rule: RuleTarget): void {
  if (rule.outputs.length === 0) return;
  const outputs = new Set(rule.outputs.map(({ label }) => label));
  for (const attribute of rule.definition.schema.dependencies) {
    const both = dependenciesOf(rule, attribute).find((label) => outputs.has(label));
    if (both) {
      throw new RulesimError(`rule '${rule.label.name}' has file '${both.name}' as both an input and an output`);
    }
  }
}
