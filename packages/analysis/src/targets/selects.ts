import type { RuleTarget } from "@rulesim/loading";
import {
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
  readonly chosen: Label;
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
  return { matches, requirements: [{ text: constraintRequirement(value.label), isMet: matches }] };
}

export const PLATFORM_REQUIREMENT = "the target platform has ";
export const constraintRequirement = (label: Label): string => PLATFORM_REQUIREMENT + label.toString();

function refines(a: ConfigMatch, b: ConfigMatch): boolean {
  return (
    a.requirements.length > b.requirements.length &&
    b.requirements.every(({ text }) => a.requirements.some((other) => other.text === text))
  );
}

/** Resolves the `select()`s of one target, given how each of its conditions came out. */
export class SelectResolver {
  readonly selections: Selection[] = [];

  constructor(
    private readonly target: RuleTarget,
    private readonly conditions: ReadonlyMap<Label, ConfigMatch>,
  ) {}

  resolve(attribute: NamedAttribute, value: Value): Value {
    if (!(value instanceof Select)) return value;
    const parts = value.parts.map((part) => (part instanceof Selector ? this.choose(attribute, part) : part));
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
    if (shape === "list") return Object.freeze((present as Value[][]).flat());
    if (shape === "dict") return freeze(new Dict((present as Dict[]).flatMap((part) => [...part])));
    return attribute.type === "int" ? (present as number[]).reduce((sum, part) => sum + part) : present.join("");
  }

  private choose(attribute: NamedAttribute, selector: Selector): Value {
    const branches = selector.branches.map(([condition, value]) => ({
      condition: condition as Label,
      match: this.conditions.get(condition as Label),
      value,
    }));
    const matching = branches.filter(({ match }) => match?.matches);
    const best =
      matching.length < 2
        ? matching
        : matching.filter(
            (branch) => !matching.some((other) => refines(other.match as ConfigMatch, branch.match as ConfigMatch)),
          );
    const list = (items: typeof branches, indent: string) =>
      items.map(({ condition }) => indent + condition.toString()).join("\n");
    if (best.some(({ value }) => !equals(value, best[0].value))) {
      throw new RulesimError(
        `Illegal ambiguous match on configurable attribute "${attribute.name}" in ${this.target.label.toString()}:\n${list(best, "")}\n` +
          "Multiple matches are not allowed unless one is unambiguously more specialized or they resolve to the same value.",
      );
    }
    const chosen = best[0] ?? branches.find(({ condition }) => condition === DEFAULT_CONDITION);
    if (!chosen) {
      const problem = `configurable attribute "${attribute.name}" in ${this.target.label.toString()} doesn't match this configuration`;
      throw new RulesimError(
        selector.noMatchError
          ? `${problem}: ${selector.noMatchError}`
          : `${problem}. Would a default condition help?\n\nConditions checked:\n${list(branches, " ")}`,
      );
    }
    this.selections.push({ attribute: attribute.name, chosen: chosen.condition, branches });
    return chosen.value;
  }
}
