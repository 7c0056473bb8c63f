import {
  type AttributeSpec,
  type ExecGroup,
  hasFlag,
  type Label,
  labelsIn,
  type NamedAttribute,
  Select,
  toLabel,
} from "@rulesim/model";
import { resolveDefault } from "../declaring/arguments";
import { namesPackageGroup } from "../visibility/labels";
import { alternativesOf, conditionsIn } from "./selects";
import { type DeclaredTarget, isNativeKind, type RuleTarget } from "./targets";

/** A dependency that a target may have, in some configuration. */
export interface Edge {
  readonly label: Label;
  readonly attribute: string | undefined;
  /** The BUILD file did not write it. */
  readonly isImplicit: boolean;
  /** It is built for the execution platform. */
  readonly isTool: boolean;
}

/** The labels that an attribute may hold, in every branch of its `select()`s. */
export function dependenciesOf(rule: RuleTarget, attribute: NamedAttribute): readonly Label[] {
  const value = rule.values[attribute.index];
  if (!(value instanceof Select)) return labelsIn(value);
  return alternativesOf(value, resolveDefault(attribute, rule.package.labels)).flatMap(labelsIn);
}

const isTool = (attribute: AttributeSpec) =>
  hasFlag(attribute, "IS_TOOL_DEPENDENCY") ||
  attribute.transition?.steps.some(({ spec }) => spec.kind === "exec") === true;
const plainEdge = (label: Label, attribute?: string): Edge => ({ label, attribute, isImplicit: false, isTool: false });

function toolchainEdges(rule: RuleTarget, groups: ReadonlyMap<string, ExecGroup>): Edge[] {
  return [...groups.values()]
    .flatMap(({ toolchains }) => toolchains)
    .map(({ toolchainType }) => ({ ...plainEdge(toLabel(toolchainType, rule.package.labels)), isImplicit: true }));
}

/** What the aspects on an attribute, and those that they require, depend on. */
function aspectEdges(rule: RuleTarget, attribute: NamedAttribute): Edge[] {
  return attribute.aspects.flatMap((aspect) => [
    ...aspect.schema.dependencies.flatMap((own) =>
      labelsIn(resolveDefault(own, rule.package.labels)).map((label) => ({
        label,
        attribute: own.name,
        isImplicit: true,
        isTool: isTool(own),
      })),
    ),
    ...toolchainEdges(rule, aspect.execGroups),
  ]);
}

function ruleEdges(rule: RuleTarget): Edge[] {
  const edges: Edge[] = [];
  for (const attribute of rule.definition.schema.dependencies) {
    const labels = dependenciesOf(rule, attribute);
    if (labels.length === 0) continue;
    // A suite's implicit tests stand for a list that the user would otherwise have written.
    const isImplicit = !rule.explicit.includes(attribute) && attribute.name !== "_implicit_tests";
    for (const label of labels) edges.push({ label, attribute: attribute.name, isImplicit, isTool: isTool(attribute) });
    if (attribute.aspects.length > 0) edges.push(...aspectEdges(rule, attribute));
  }
  for (const { name, index } of rule.explicit) {
    for (const condition of conditionsIn(rule.values[index])) edges.push(plainEdge(condition, name));
  }
  // It is loaded and never analysed, so it is no dependency for anything but a query.
  if (isNativeKind(rule.definition, "genquery")) {
    edges.push(...labelsIn(rule.get("scope") ?? null).map((label) => plainEdge(label, "scope")));
  }
  for (const { label } of rule.definition.allowlists)
    edges.push({ ...plainEdge(label), isImplicit: true, isTool: true });
  return edges.concat(toolchainEdges(rule, rule.definition.execGroups));
}

/** Every edge of the unconfigured graph, as `bazel query` sees it. A label may come more than once. */
export function edgesOf(target: DeclaredTarget): Edge[] {
  if (target.kind === "package group") return target.includes.map((label) => plainEdge(label, "includes"));
  const own =
    target.kind === "rule" ? ruleEdges(target) : target.kind === "generated file" ? [plainEdge(target.rule.label)] : [];
  const isImplicit = target.kind === "rule" && !target.isExplicit("visibility");
  for (const label of target.visibility) {
    if (namesPackageGroup(label)) own.push({ label, attribute: "visibility", isImplicit, isTool: false });
  }
  return own;
}
