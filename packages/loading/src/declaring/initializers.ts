import {
  type AttributeArguments,
  checkAttributeName,
  inMainRepository,
  inRepositories,
  isAllowlisted,
  type RuleDefinition,
  snakeCase,
} from "@rulesim/model";
import { adopt, describeFunction, Dict, RulesimError, typeName, type Value } from "@rulesim/starlark";
import { convertArgument } from "./arguments";
import { runCallback } from "./callbacks";
import type { PackageBuilder } from "./package-builder";

/** Whose initializers may set private attributes (ALLOWLIST_RULE_EXTENSION_API_EXPERIMENTAL). */
const SETS_PRIVATE = [
  ...inRepositories("rules_cc"),
  ...inMainRepository("initializer_testing/builtins third_party/bazel_rules/rules_cc"),
];

/** A call's arguments after the initializers of the rule and then of its ancestors have changed them. */
export function runInitializers(
  builder: PackageBuilder,
  definition: RuleDefinition,
  given: AttributeArguments,
): AttributeArguments {
  const args = new Map(given.names.map((name, i) => [name, given.values[i]]));
  for (let rule: RuleDefinition | undefined = definition; rule; rule = rule.parent) {
    if (rule.initializer) runInitializer(builder, rule, rule.initializer, args);
  }
  return { names: [...args.keys()], values: [...args.values()] };
}

function runInitializer(builder: PackageBuilder, rule: RuleDefinition, initializer: Value, args: Map<string, unknown>) {
  const { schema, kind } = rule;
  // Rules that were once native take old forms of these attributes, which the initializer then converts.
  const untyped = schema.get("_legacy_any_type_attrs")?.default;
  const isUntyped = (name: string) => Array.isArray(untyped) && untyped.includes(name);
  const keywords: [string, Value][] = [];
  for (const attribute of schema.list) {
    const value = args.get(attribute.name) ?? null;
    if (value === null || attribute.isPrivate || (attribute.isBuiltin && attribute.name !== "name")) continue;
    const { name } = attribute;
    keywords.push([name, isUntyped(name) ? adopt(value) : convertArgument(attribute, value, builder.labels, kind)]);
  }
  const result = runCallback(builder, initializer, keywords, `in the initializer of this ${kind}`);
  if (result === null) return;
  if (!(result instanceof Dict) || ![...result.keys()].every((key) => typeof key === "string")) {
    throw new RulesimError(`got ${typeName(result)} for 'rule's initializer return value', want dict<string, any>`);
  }

  const home = describeFunction(initializer) && rule.labels;
  for (const [name, value] of result as Dict<string>) {
    if (name === "name") {
      if (value !== args.get(name)) throw new RulesimError("Initializer can't change the name of the target");
      continue;
    }
    checkAttributeName(name);
    if (name.startsWith("_") && !(home && isAllowlisted(home, SETS_PRIVATE))) {
      throw new RulesimError(
        `file '${rule.definingFile?.toString() ?? kind}' cannot use private API: its initializer sets the attribute '${name}'`,
      );
    }
    const attribute = schema.get(name);
    if ((attribute ?? (home ? undefined : schema.get(snakeCase(name))))?.isBuiltin) {
      throw new RulesimError(`Initializer can only set Starlark defined attributes, not '${name}'`);
    }
    // Label strings belong to the file that defines the rule, but an output is always in the target's package.
    const labels = home && attribute?.isDependency ? home : builder.labels;
    const isConverted = attribute && value !== null && !isUntyped(name);
    args.set(name.replace(/^_/, "$$"), isConverted ? convertArgument(attribute, value, labels, kind) : value);
  }
}
