import { amend, asRulesimError, displayLabel, type Label } from "@rulesim/model";
import type { Location } from "@rulesim/starlark";
import type { DirectedGraph } from "graphology";
import type { Loader } from "../loader";
import { edgesOf } from "./edges";
import { type DeclaredTarget, type RuleTarget, targetKind } from "./targets";

export type TargetNode = {
  label: Label;
  /** Such as `filegroup rule`, `source file`, `generated file` or `package group`. */
  kind: string;
  /** The line of the BUILD file that declares it. */
  location: Location;
  /** A rule's attributes under Bazel's names, with any `select()` unresolved. Empty for other targets. */
  attrs: Readonly<Record<string, unknown>>;
  /** @internal */
  target: DeclaredTarget;
};

export type TargetEdge = {
  /** The attributes that name the dependency. */
  attributes: string[];
  /** The BUILD file did not write it. */
  isImplicit: boolean;
  /** It is needed only as a tool. */
  isTool: boolean;
};

/** Keyed by label. An edge leads from a target to what it depends on. */
export type TargetGraph = DirectedGraph<TargetNode, TargetEdge>;

function attrsOf(rule: RuleTarget): Record<string, unknown> {
  return Object.fromEntries(rule.definition.schema.list.map(({ name }) => [name, rule.get(name)]));
}

function nodeOf(target: DeclaredTarget): TargetNode {
  return {
    label: target.label,
    kind: targetKind(target),
    get location() {
      return target.location;
    },
    get attrs() {
      return target.kind === "rule" ? attrsOf(target) : {};
    },
    target,
  };
}

/** The graph of `roots` and all that they depend on. `create` lets the caller load graphology only on use. */
export function buildTargetGraph(
  loader: Loader,
  roots: readonly DeclaredTarget[],
  create: () => DirectedGraph,
): TargetGraph {
  const graph = create() as unknown as TargetGraph;
  const mapping = loader.environment.mainMapping();
  const found = new Map<Label, { key: string; target: DeclaredTarget }>();
  const add = (target: DeclaredTarget) => {
    const key = graph.addNode(displayLabel(target.label, mapping), nodeOf(target));
    found.set(target.label, { key, target });
    return key;
  };
  for (const root of roots) if (!found.has(root.label)) add(root);
  for (const { key, target } of found.values()) {
    const merged = new Map<Label, TargetEdge>();
    for (const { label, attribute, isImplicit, isTool } of edgesOf(target)) {
      const edge = merged.get(label) ?? { attributes: [], isImplicit, isTool };
      merged.set(label, edge);
      if (attribute !== undefined && !edge.attributes.includes(attribute)) edge.attributes.push(attribute);
      edge.isImplicit &&= isImplicit;
      edge.isTool &&= isTool;
    }
    for (const [label, edge] of merged) {
      graph.addEdge(key, found.get(label)?.key ?? add(dependency(loader, label, target)), edge);
    }
  }
  return graph;
}

function dependency(loader: Loader, label: Label, dependent: DeclaredTarget): DeclaredTarget {
  try {
    return loader.getTarget(label);
  } catch (error) {
    const { location } = dependent;
    const note = { message: `referenced by '${dependent.label.toString()}'`, location };
    throw amend(asRulesimError(error), { location, note });
  }
}
