import type { RuleTarget } from "@rulesim/loading";
import {
  type AspectDefinition,
  camelCase,
  checkItems,
  type Environment,
  isSubruleAttribute,
  type Label,
  type LabelLike,
  labelsIn,
  type NamedAttribute,
  runInScope,
  toLabel,
} from "@rulesim/model";
import { call, describeFunction, freeze, recordPrototype, RulesimError, type Value } from "@rulesim/starlark";
import type { ConfiguredTarget, Edge } from "../targets/configured-target";
import { type AppliedAspect, satisfies } from "./aspect-plan";

export function acceptsRule({ requiredProviders }: AspectDefinition, { definition }: RuleTarget): boolean {
  return requiredProviders.length === 0 || satisfies(requiredProviders, definition.provides);
}

/** The aspects that go somewhere on their own, and with each those that it requires (AspectResolutionHelpers). */
function travelling(
  path: readonly AppliedAspect[],
  goes: (aspect: AppliedAspect) => boolean,
  isAllowed: (aspect: AppliedAspect) => boolean = () => true,
): AppliedAspect[] {
  const onward: AppliedAspect[] = [];
  for (const aspect of path.toReversed()) {
    const isRequired = onward.some(({ definition }) => definition.requires.includes(aspect.definition));
    if ((isRequired || goes(aspect)) && isAllowed(aspect)) onward.unshift(aspect);
  }
  return onward;
}

/** The aspects that reach a rule. A required one comes along even where it will not run. */
export function aspectsOnto(
  environment: Environment,
  rule: RuleTarget,
  path: readonly AppliedAspect[],
): AppliedAspect[] {
  const isAllowed = (aspect: AppliedAspect) => {
    const { propagationPredicate } = aspect.definition;
    if (!propagationPredicate) return true;
    const tags = rule.definition.schema.get("tags") as NamedAttribute;
    const answer = ask(environment, propagationPredicate, aspect, rule, [[tags, rule.tags]]);
    if (typeof answer === "boolean") return answer;
    throw new RulesimError("Expected a boolean", { hint: "A propagation_predicate returns True or False." });
  };
  return travelling(path, ({ definition }) => acceptsRule(definition, rule), isAllowed);
}

/** Which edges of one rule some aspects follow. */
export class Propagation {
  private readonly routes = new Map<AppliedAspect, { attributes: readonly string[]; types: readonly LabelLike[] }>();

  constructor(
    private readonly environment: Environment,
    private readonly rule: ConfiguredTarget,
    private readonly path: readonly AppliedAspect[],
  ) {
    for (const aspect of path)
      this.routes.set(aspect, { attributes: this.attributesOf(aspect), types: this.typesOf(aspect) });
  }

  get followsToolchains(): boolean {
    return [...this.routes.values()].some(({ types }) => types.length > 0);
  }

  /** An aspect never follows an attribute of its own. */
  alongAttribute(name: string, owner?: AspectDefinition): AppliedAspect[] {
    const follows = (aspect: AppliedAspect) =>
      this.routes.get(aspect)?.attributes.some((each) => each === "*" || each === name);
    const others = owner ? this.path.filter(({ definition }) => definition !== owner) : this.path;
    return travelling(others, (aspect) => follows(aspect) ?? false);
  }

  alongToolchain({ target }: Edge): AppliedAspect[] {
    const { labels } = this.rule.declared.package;
    const served: Label[] = this.rule.toolchainResolutions
      .flatMap(({ types }) => types)
      .filter(({ implementation }) => implementation === target.declared.label)
      .flatMap(({ type, requestedAs }) => [type, ...requestedAs]);
    const isServed = (type: LabelLike) => type === "*" || served.includes(toLabel(type, labels));
    return travelling(this.path, (aspect) => this.routes.get(aspect)?.types.some(isServed) ?? false);
  }

  private attributesOf(aspect: AppliedAspect): readonly string[] {
    const { attrAspects } = aspect.definition;
    if (!("compute" in attrAspects)) return attrAspects;
    const names = checkItems(this.compute(attrAspects.compute, aspect) as string[], "string", "attr_aspects");
    if (names.includes("*")) throw new RulesimError("'*' is not allowed in 'attr_aspects' list");
    return names;
  }

  private typesOf(aspect: AppliedAspect): readonly LabelLike[] {
    const { toolchainsAspects } = aspect.definition;
    if (!("compute" in toolchainsAspects)) return toolchainsAspects;
    const types = this.compute(toolchainsAspects.compute, aspect) as LabelLike[];
    return describeFunction(toolchainsAspects.compute) ? checkItems(types, "Label", "toolchains_aspects") : types;
  }

  /** AspectPropagationEdgesSupplier. */
  private compute(compute: Value, aspect: AppliedAspect): Value[] {
    const target = this.rule.declared as RuleTarget;
    const attributes = target.definition.schema.list
      .filter(({ name }) => !isSubruleAttribute(name) && name !== "exec_group_compatible_with")
      .map((attribute) => {
        const value = this.rule.values[attribute.index];
        return [
          attribute,
          attribute.type === "label" && attribute.transition?.isCustom ? labelsIn(value) : value,
        ] as const;
      });
    const answer = ask(this.environment, compute, aspect, target, attributes);
    if (Array.isArray(answer)) return answer as Value[];
    throw new RulesimError("Expected a list", {
      hint: "A function for attr_aspects or toolchains_aspects returns a list.",
    });
  }
}

/** Calls one of an aspect's functions with a StarlarkAspectPropagationContext. */
function ask(
  environment: Environment,
  question: Value,
  { parameters }: AppliedAspect,
  rule: RuleTarget,
  attributes: readonly (readonly [NamedAttribute, Value])[],
): Value {
  const spell = describeFunction(question) ? (name: string) => name : camelCase;
  const record = (fields: Iterable<readonly [string, unknown]>, describeAbsence?: (name: string) => string) => {
    const prototype = recordPrototype({ noSuchField: describeAbsence && ((_, name) => describeAbsence(name)) });
    return Object.assign(Object.create(prototype) as object, Object.fromEntries(fields));
  };
  const builtin = (fields: object) => record(Object.entries(fields).map(([name, value]) => [spell(name), value]));
  const values = attributes.map(([{ name, isBuiltin, transition }, value]) => {
    const isTool =
      transition?.spec.kind === "exec" || name === "exec_compatible_with" || name === "target_compatible_with";
    return [isBuiltin ? spell(name) : name, builtin({ value, is_tool: isTool })] as const;
  });
  const { kind, definingFile = null } = rule.definition;
  const context = builtin({
    attr: record(parameters, (name) => `'${name}' is not a parameter of the aspect.`),
    rule: builtin({
      label: rule.label,
      qualified_kind: builtin({ file_label: definingFile, rule_name: kind }),
      attr: record(values, (name) =>
        values.length === 1
          ? `Only rule's "tags" are available in propagation_predicate function.`
          : `'${name}' is not an attribute of target: ${kind} rule ${rule.label.toString()}`,
      ),
    }),
  });
  return runInScope({ kind: "deferred", environment, labels: rule.package.labels }, () =>
    call(question, [freeze(context)]),
  );
}
