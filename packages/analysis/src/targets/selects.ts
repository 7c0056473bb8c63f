import type { RuleTarget } from "@rulesim/loading";
import {
  asRulesimError,
  ATTRIBUTE_TYPES,
  type ConfigMatch,
  configMatchInfo,
  constraintValueInfo,
  DEFAULT_CONDITION,
  hasConstraint,
  type Label,
  type NamedAttribute,
  Select,
  Selector,
} from "@rulesim/model";
import { Dict, equals, freeze, RulesimError, type Value } from "@rulesim/starlark";
import type { Analysis } from "../analysis";
import type { Configuration } from "../configuration/configuration";
import type { ConfiguredTarget } from "./configured-target";

/** How one `select()` was decided. */
export interface Selection {
  readonly attribute: string;
  /** Undefined if no branch matches, or several that differ. */
  readonly chosen: Label | undefined;
  /** The default condition has no match. */
  readonly branches: readonly { readonly condition: Label; readonly match: ConfigMatch | undefined }[];
}

/** A `config_setting` or a `constraint_value` as a condition; undefined for any other target. */
export function conditionOf(
  analysis: Analysis,
  target: ConfiguredTarget,
  configuration: Configuration,
): ConfigMatch | undefined {
  const setting = target.find(configMatchInfo.provider);
  const value = setting ? undefined : target.find(constraintValueInfo.provider);
  if (!value) return setting;
  const matches = hasConstraint(analysis.platforms.targetPlatform(configuration), value);
  return {
    matches,
    requirements: [{ text: constraintRequirement(value.label), isMet: matches }],
    isBareConstraint: true,
  };
}

export const PLATFORM_REQUIREMENT = "the target platform has ";
export const constraintRequirement = (label: Label): string => PLATFORM_REQUIREMENT + label.toString();

/** What a condition asks for, when two are compared (ConfigMatchingProvider.refines). */
const demandsOf = ({ requirements, isBareConstraint }: ConfigMatch) =>
  isBareConstraint ? [] : requirements.map(({ text }) => text);

function refines(a: ConfigMatch, b: ConfigMatch): boolean {
  const [more, fewer] = [demandsOf(a), demandsOf(b)];
  return more.length > fewer.length && fewer.every((demand) => more.includes(demand));
}

type Branch = Selector["branches"][number];

const listConditions = (branches: readonly Branch[], indent: string) =>
  branches.map(([condition]) => indent + condition.toString()).join("\n");

/** By hand, as `concat` is slow on frozen arrays. */
function joinLists(lists: readonly Value[][]): Value[] {
  const sum = new Array<Value>(lists.reduce((size, list) => size + list.length, 0));
  let size = 0;
  for (const list of lists) for (let i = 0; i < list.length; i++) sum[size++] = list[i];
  return sum;
}

/** Most targets have a few conditions, for which a search costs less than making a map. */
const MAX_CONDITIONS_SEARCHED = 16;

/** Resolves the `select()`s of one target, given how each of its conditions came out. */
export class SelectResolver {
  private byCondition: Map<Label, ConfigMatch> | undefined = undefined;

  constructor(
    private readonly target: RuleTarget,
    /** In the order of the target's `conditions`. */
    private readonly matches: readonly ConfigMatch[],
  ) {}

  matchOf(condition: Label): ConfigMatch | undefined {
    const { conditions } = this.target;
    if (conditions.length <= MAX_CONDITIONS_SEARCHED) return this.matches[conditions.indexOf(condition)];
    this.byCondition ??= new Map(conditions.map((label, index) => [label, this.matches[index]]));
    return this.byCondition.get(condition);
  }

  resolveAll(): Value[] {
    const { list } = this.target.definition.schema;
    const values = this.target.values.slice();
    for (let i = 0; i < values.length; i++)
      if (values[i] instanceof Select) values[i] = this.resolve(list[i], values[i]);
    return values;
  }

  resolve(attribute: NamedAttribute, value: Value): Value {
    if (!(value instanceof Select)) return value;
    const parts = value.parts.map((part) => (part instanceof Selector ? this.choose(attribute, part)[1] : part));
    if (parts.length === 1) {
      if (parts[0] === null && attribute.mandatory) {
        throw new RulesimError(
          `Mandatory attribute '${attribute.name}' resolved to 'None' after evaluating 'select' expression`,
        );
      }
      return parts[0] ?? attribute.default;
    }
    const present = parts.map((part) => part ?? attribute.default);
    const { shape } = ATTRIBUTE_TYPES[attribute.type];
    if (shape === "list") return Object.freeze(joinLists(present as Value[][]));
    if (shape === "dict") return freeze(new Dict((present as Dict[]).flatMap((part) => [...part])));
    return attribute.type === "int" ? (present as number[]).reduce((sum, part) => (sum + part) | 0) : present.join("");
  }

  /** How each `select()` was decided, for whoever wants to know why. */
  explain(): Selection[] {
    return this.target.definition.schema.list.flatMap((attribute) => {
      const value = this.target.values[attribute.index];
      const selectors = value instanceof Select ? value.parts.filter((part) => part instanceof Selector) : [];
      return selectors.map((selector) => ({
        attribute: attribute.name,
        chosen: this.winner(attribute, selector),
        branches: selector.branches.map(([condition]) => ({
          condition: condition as Label,
          match: this.matchOf(condition as Label),
        })),
      }));
    });
  }

  private winner(attribute: NamedAttribute, selector: Selector): Label | undefined {
    try {
      return this.choose(attribute, selector)[0] as Label;
    } catch (error) {
      asRulesimError(error);
      return undefined;
    }
  }

  private choose(attribute: NamedAttribute, { branches, noMatchError }: Selector): Branch {
    const matching = branches.filter((branch) => this.matchOf(branch[0] as Label)?.matches);
    if (matching.length > 1) return this.mostSpecialized(attribute, matching);
    const chosen = matching.at(0) ?? branches.find((branch) => branch[0] === DEFAULT_CONDITION);
    if (chosen) return chosen;
    const problem = `configurable attribute "${attribute.name}" in ${this.target.label.toString()} doesn't match this configuration`;
    throw new RulesimError(
      noMatchError
        ? `${problem}: ${noMatchError}`
        : `${problem}. Would a default condition help?\n\nConditions checked:\n${listConditions(branches, " ")}`,
    );
  }

  private mostSpecialized(attribute: NamedAttribute, matching: readonly Branch[]): Branch {
    const matchOf = ([condition]: Branch) => this.matchOf(condition as Label) as ConfigMatch;
    // Many conditions can hold at once only by asking for the same few things.
    const keyOf = (match: ConfigMatch) => JSON.stringify(demandsOf(match));
    const distinct = [...new Map(matching.map(matchOf).map((match) => [keyOf(match), match])).values()];
    const best = matching.filter((branch) => !distinct.some((other) => refines(other, matchOf(branch))));
    if (best.every(([, value]) => equals(value, best[0][1]))) return best[0];
    throw new RulesimError(
      `Illegal ambiguous match on configurable attribute "${attribute.name}" in ${this.target.label.toString()}:\n${listConditions(best, "")}\n` +
        "Multiple matches are not allowed unless one is unambiguously more specialized or they resolve to the same value.",
    );
  }
}
