import type { RuleTarget } from "@rulesim/loading";
import {
  type AspectDefinition,
  describeChoices,
  type NamedAttribute,
  type ProviderDefinition,
  Select,
  withRequiredAspects,
} from "@rulesim/model";
import { RulesimError, type Value } from "@rulesim/starlark";

/** An aspect with the values that were given for its parameters. Interned. */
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

/** AspectDescriptor.getDescription. */
export function aspectId({ definition, parameters }: AppliedAspect): string {
  const values = [...parameters].map(([name, value]) => `${name}="${String(value)}"`);
  return `${definition.id}${values.length > 0 ? `[${values.join(",")}]` : ""}`;
}

/** Whether `later` sees the providers of `earlier`. */
function buildsOn({ definition: later }: AppliedAspect, { definition: earlier }: AppliedAspect): boolean {
  return later.requires.includes(earlier) || satisfies(later.requiredAspectProviders, earlier.provides);
}

/** An aspect that comes again must not build on one that came in between (AspectCollection). */
function withoutRepeats(path: readonly AppliedAspect[]): AppliedAspect[] {
  const distinct: AppliedAspect[] = [];
  for (const aspect of path) {
    const first = distinct.indexOf(aspect);
    const between = first < 0 ? undefined : distinct.slice(first + 1).findLast((other) => buildsOn(aspect, other));
    if (between)
      throw new RulesimError(
        `Aspect ${aspectId(aspect)} is applied twice, both before and after aspect ${aspectId(between)}`,
      );
    if (first < 0) distinct.push(aspect);
  }
  return distinct;
}

export class AspectPlanner {
  private serial = 0;
  private readonly applied = new WeakMap<AspectDefinition, Map<string, AppliedAspect>>();
  private readonly plans = new WeakMap<AppliedAspect, Map<string, AspectPlan>>();

  /** The aspects of an attribute. Their parameters are the rule's attributes of the same names, but never a `select()`. */
  fromAttribute({ aspects }: NamedAttribute, target: RuleTarget): AppliedAspect[] {
    return this.apply([...new Set(aspects)], ({ name, type }) => {
      const attribute = target.definition.schema.get(name);
      const value = attribute?.type === type ? target.values[attribute.index] : undefined;
      return value instanceof Select ? undefined : value;
    });
  }

  fromCommandLine(aspects: readonly AspectDefinition[], parameters: ReadonlyMap<string, string>): AppliedAspect[] {
    const path = this.apply(
      withRequiredAspects(aspects),
      (attribute, aspect) => parseParameter(aspect, attribute, parameters.get(attribute.name)) ?? attribute.default,
    );
    const unused = [...parameters.keys()].filter((name) => !path.some((aspect) => aspect.parameters.has(name)));
    if (unused.length === 0) return path;
    throw new RulesimError(
      `Parameters '[${unused.join(", ")}]' are not parameters of any of the top-level aspects ` +
        "but they are specified in --aspects_parameters.",
    );
  }

  plan(path: readonly AppliedAspect[]): AspectPlan[] {
    const plans: AspectPlan[] = [];
    for (const aspect of withoutRepeats(path)) {
      const bases = plans.filter((earlier) => buildsOn(aspect, earlier.aspect));
      const key = bases.map(({ serial }) => serial).join();
      plans.push(intern(this.plans, aspect, key, () => ({ serial: ++this.serial, aspect, bases })));
    }
    return plans;
  }

  private apply(
    aspects: readonly AspectDefinition[],
    valueOf: (attribute: NamedAttribute, aspect: AspectDefinition) => Value | undefined,
  ): AppliedAspect[] {
    return aspects.map((definition) => {
      const parameters: [string, Value][] = [];
      for (const attribute of definition.schema.list) {
        if (attribute.isPrivate) continue;
        const value = valueOf(attribute, definition);
        checkParameter(definition, attribute, value ?? attribute.default);
        if (value !== undefined) parameters.push([attribute.name, value]);
      }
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
  if (type === "int" && /^[+-]?(?:0|[1-9]\d*|0x[\da-f]+|0o[0-7]+|0b[01]+)$/i.test(text))
    return text.startsWith("-") ? -Number(text.slice(1)) : Number(text.replace("+", ""));
  if (type === "bool" && /^(?:true|1|yes|t|y|false|0|no|f|n)$/i.test(text)) return /^[t1y]/i.test(text);
  throw new RulesimError(`${aspect.id}: expected value of type '${type}' for attribute '${name}' but got '${text}'`);
}

function checkParameter(aspect: AspectDefinition, { name, values }: NamedAttribute, value: Value): void {
  if (!values || values.includes(value)) return;
  throw new RulesimError(`${aspect.id}: invalid value in '${name}' attribute: ${describeChoices(values, value)}`);
}
