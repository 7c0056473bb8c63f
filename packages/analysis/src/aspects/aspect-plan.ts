import type { RuleTarget } from "@rulesim/loading";
import type { AspectDefinition, NamedAttribute, ProviderDefinition } from "@rulesim/model";
import { RulesimError, str, type Value } from "@rulesim/starlark";

/** An aspect with the values of its parameters. Interned. */
export interface AppliedAspect {
  readonly serial: number;
  readonly definition: AspectDefinition;
  readonly parameters: ReadonlyMap<string, Value>;
}

/** An aspect, and the earlier aspects on the same edge whose providers it sees. Interned. */
export interface AspectPlan {
  readonly serial: number;
  readonly aspect: AppliedAspect;
  readonly bases: readonly AspectPlan[];
}

export function satisfies(
  requirement: readonly (readonly ProviderDefinition[])[],
  advertised: readonly ProviderDefinition[],
): boolean {
  return requirement.some((all) => all.every(({ key }) => advertised.some((provider) => provider.key === key)));
}

/** A plan's aspects, each after those that it sees. */
export function aspectPath(plan: AspectPlan): AppliedAspect[] {
  return [...new Set([...plan.bases.flatMap(aspectPath), plan.aspect])];
}

export function aspectId({ definition, parameters }: AppliedAspect): string {
  const values = [...parameters].map(([name, value]) => `${name}="${str(value)}"`);
  return `${definition.id}${values.length > 0 ? `[${values.join(",")}]` : ""}`;
}

export class AspectPlanner {
  private serial = 0;
  private readonly applied = new WeakMap<AspectDefinition, Map<string, AppliedAspect>>();
  private readonly plans = new WeakMap<AppliedAspect, Map<string, AspectPlan>>();

  /** The aspects of an attribute, whose parameters are the rule's attributes of the same names. */
  fromAttribute({ aspects }: NamedAttribute, target: RuleTarget, values: readonly Value[]): AppliedAspect[] {
    return this.withRequired(aspects, ({ name }) => {
      const attribute = target.definition.schema.get(name);
      return attribute && values[attribute.index];
    });
  }

  fromCommandLine(aspects: readonly AspectDefinition[], parameters: ReadonlyMap<string, string>): AppliedAspect[] {
    const repeated = aspects.find((aspect, position) => aspects.indexOf(aspect) !== position);
    if (repeated) throw new RulesimError(`aspect ${repeated.id} added more than once`);
    const path = this.withRequired(aspects, (attribute, aspect) =>
      parseParameter(aspect, attribute, parameters.get(attribute.name)),
    );
    const unused = [...parameters.keys()].filter((name) => !path.some((aspect) => aspect.parameters.has(name)));
    if (unused.length > 0) {
      throw new RulesimError(`Parameters '[${unused.join(", ")}]' are not parameters of any of the top-level aspects`);
    }
    return path;
  }

  plan(path: readonly AppliedAspect[]): AspectPlan[] {
    const plans: AspectPlan[] = [];
    for (const aspect of new Set(path)) {
      const { requires, requiredAspectProviders } = aspect.definition;
      const bases = plans.filter(
        ({ aspect: { definition } }) =>
          requires.includes(definition) || satisfies(requiredAspectProviders, definition.provides),
      );
      const key = bases.map(({ serial }) => serial).join();
      plans.push(intern(this.plans, aspect, key, () => ({ serial: ++this.serial, aspect, bases })));
    }
    return plans;
  }

  private withRequired(
    aspects: readonly AspectDefinition[],
    valueOf: (attribute: NamedAttribute, aspect: AspectDefinition) => Value | undefined,
  ): AppliedAspect[] {
    const expand = (aspect: AspectDefinition): AspectDefinition[] => [...aspect.requires.flatMap(expand), aspect];
    return [...new Set(aspects.flatMap(expand))].map((definition) => {
      const parameters = definition.schema.list
        .filter(({ isPrivate }) => !isPrivate)
        .map(
          (attribute) =>
            [attribute.name, checkParameter(definition, attribute, valueOf(attribute, definition))] as const,
        );
      const create = () => ({ serial: ++this.serial, definition, parameters: new Map(parameters) });
      return intern(this.applied, definition, JSON.stringify(parameters), create);
    });
  }
}

function intern<Owner extends object, T>(
  table: WeakMap<Owner, Map<string, T>>,
  owner: Owner,
  key: string,
  create: () => T,
): T {
  const known = table.get(owner) ?? new Map<string, T>();
  const value = known.get(key) ?? create();
  table.set(owner, known.set(key, value));
  return value;
}

function parseParameter(
  aspect: AspectDefinition,
  { name, type, mandatory }: NamedAttribute,
  text: string | undefined,
): Value | undefined {
  if (text === undefined && mandatory)
    throw new RulesimError(`Missing mandatory attribute '${name}' for aspect '${aspect.id}'.`);
  if (text === undefined || type === "string") return text;
  if (type === "int" && /^-?\d+$/.test(text)) return Number(text);
  if (type === "bool" && /^(?:true|1|yes|t|y|false|0|no|f|n)$/i.test(text)) return /^[t1y]/i.test(text);
  throw new RulesimError(`${aspect.id}: expected value of type '${type}' for attribute '${name}' but got '${text}'`);
}

function checkParameter(
  aspect: AspectDefinition,
  { name, values, default: fallback }: NamedAttribute,
  given: Value | undefined,
): Value {
  const value = given ?? fallback;
  if (!values || values.includes(value)) return value;
  const choices = values.map((choice) => `'${str(choice)}'`).join(", ");
  throw new RulesimError(
    `${aspect.id}: invalid value in '${name}' attribute: has to be one of ${choices} instead of '${str(value)}'`,
  );
}
