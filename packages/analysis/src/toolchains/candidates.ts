// What the analysis of a toolchain() in the command line's configuration says about it in every other.
import type { RuleTarget } from "@rulesim/loading";
import {
  asRulesimError,
  configMatchInfo,
  type DeclaredToolchain,
  declaredToolchainInfo,
  DEFAULT_CONDITION,
  type Label,
  labelsIn,
  Select,
  Selector,
} from "@rulesim/model";
import { RulesimError } from "@rulesim/starlark";
import type { Analysis } from "../analysis";
import type { Configuration } from "../configuration/configuration";
import type { ConfiguredTarget } from "../targets/configured-target";

/** Each part is undefined where the configuration can change it. */
export interface Candidate {
  readonly label: Label;
  readonly type?: Label;
  readonly declared?: DeclaredToolchain;
  /** Its type and its constraints, with no setting unmet. */
  readonly outline?: DeclaredToolchain;
  /** It cannot fail in a configuration in which none of these does. */
  readonly risks: readonly Label[];
}

export function declarationOf(target: ConfiguredTarget): DeclaredToolchain {
  const declared = target.find(declaredToolchainInfo.provider);
  if (declared) return declared;
  throw new RulesimError(
    `target ${target.declared.label.toString()} does not provide the DeclaredToolchainInfo provider`,
  );
}

export function examine(analysis: Analysis, label: Label, baseline: Configuration): Candidate {
  try {
    const target = analysis.analyzeNow(label, baseline);
    const declared = declarationOf(target);
    if (target.actual !== target && !isFixed(target)) return { label, risks: [] };
    const varying = target.actual.edges.filter((edge) => edge.attribute === "target_settings" || !isFixed(edge.target));
    const varies = (attribute: string) => varying.some((edge) => edge.attribute === attribute);
    if (varies("toolchain_type")) return { label, risks: [] };
    const { type } = declared;
    if (isFixed(target) && varying.length === 0) return { label, type, declared, risks: [] };
    if (varies("exec_compatible_with") || varies("target_compatible_with")) return { label, type, risks: [] };
    return { label, type, outline: { ...declared, unmetSettings: [] }, risks: risksOf(analysis, target, baseline) };
  } catch (error) {
    // Each configuration that wants a toolchain then finds out for itself.
    asRulesimError(error);
    return { label, risks: [] };
  }
}

/** Whether a label leads to the same target, with the same attributes, in every configuration. */
function isFixed(target: ConfiguredTarget): boolean {
  const { declared, conditions, edges, actual } = target;
  if (conditions.length > 0 || (declared.kind === "rule" && declared.definition.buildSetting)) return false;
  return actual === target || edges.every((edge) => isFixed(edge.target));
}

const HARMLESS_RULES = new Set([
  "alias",
  "config_setting",
  "constraint_setting",
  "constraint_value",
  "toolchain",
  "toolchain_type",
]);

function risksOf(analysis: Analysis, root: ConfiguredTarget, baseline: Configuration): Label[] {
  const risks: Label[] = [];
  // The loop also visits what it adds.
  const reached = new Set([root]);
  for (const { declared, edges } of reached) {
    if (declared.kind !== "rule") continue;
    const branches = isHarmless(declared) ? branchTargets(analysis, declared, baseline) : undefined;
    if (!branches) risks.push(declared.label);
    else {
      for (const edge of edges) reached.add(edge.target);
      for (const target of branches) reached.add(target);
    }
  }
  return risks;
}

/** Whether a rule's own analysis ends alike in every configuration, its `select()`s aside. */
function isHarmless(rule: RuleTarget): boolean {
  const { native, kind, buildSetting } = rule.definition;
  if (!native || buildSetting || !HARMLESS_RULES.has(kind)) return false;
  // A configuration may lack a native option, or forbid selecting on it.
  if (kind === "config_setting") return !rule.isExplicit("values") && !rule.isExplicit("define_values");
  return kind !== "alias" || !rule.isExplicit("target_compatible_with");
}

/** What a rule's `select()`s can choose. Undefined unless each is sure to choose, and each choice is a sound condition. */
function branchTargets(analysis: Analysis, rule: RuleTarget, baseline: Configuration): ConfiguredTarget[] | undefined {
  if (!rule.hasSelect) return [];
  const { loader } = analysis;
  const selectors = rule.values
    .filter((value) => value instanceof Select)
    .flatMap(({ parts }) => parts)
    .filter((part) => part instanceof Selector);
  if (!selectors.every(isSureToChoose)) return undefined;
  const labels = selectors.flatMap(({ branches }) => branches.flatMap(([, value]) => labelsIn(value)));
  try {
    const isSound = (label: Label) => {
      const declared = loader.getTarget(label);
      return declared.kind === "rule" && isHarmless(declared) && loader.isVisible(declared, rule);
    };
    const targets = labels.every(isSound) ? labels.map((label) => analysis.analyzeNow(label, baseline)) : undefined;
    return targets?.every((target) => target.has(configMatchInfo.provider)) ? targets : undefined;
  } catch (error) {
    asRulesimError(error);
    return undefined;
  }
}

/** With one condition and a default, some branch matches, and only one. */
function isSureToChoose({ branches }: Selector): boolean {
  const hasDefault = branches.some(([condition]) => condition === DEFAULT_CONDITION);
  return hasDefault && branches.length === 2 && branches.every(([, value]) => value !== null);
}
