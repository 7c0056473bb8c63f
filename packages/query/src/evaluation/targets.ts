import { type DeclaredTarget, type RuleTarget, targetKind } from "@rulesim/loading";
import type { Label, NamedAttribute } from "@rulesim/model";
import type { Value } from "@rulesim/starlark";
import type { QueryRun } from "../query-run";
import type { DependencyGraph } from "./dependency-graph";

/** The targets that a query ranges over: loaded ones for `query`, configured ones for `cquery` and `aquery`. */
export interface Targets<Node> {
  readonly run: QueryRun;
  readonly graph: DependencyGraph<Node>;
  match(pattern: string): Iterable<Node>;
  labelOf(node: Node): Label;
  /** Undefined for a file that is only loaded, such as a .bzl file. */
  declarationOf(node: Node): DeclaredTarget | undefined;
  /** An attribute of a rule. It holds a `select()` until it is configured. */
  attributeValue(node: Node, attribute: NamedAttribute): Value;
  /** The targets that an attribute of a rule names. */
  attributeTargets(node: Node, name: string, errorPrefix: string): readonly Node[];
}

export function ruleOf<Node>(targets: Targets<Node>, node: Node): RuleTarget | undefined {
  const declared = targets.declarationOf(node);
  return declared?.kind === "rule" ? declared : undefined;
}

/** Such as `genrule rule` or `source file`. */
export function kindOf(declared: DeclaredTarget | undefined): string {
  return declared ? targetKind(declared) : "source file";
}

/** An attribute by the name that Bazel has for it inside: `_tool` is `$tool`, or `:tool` if it is late-bound. */
export function attributeOf<Node>(targets: Targets<Node>, node: Node, name: string): NamedAttribute | undefined {
  const attribute = ruleOf(targets, node)?.definition.schema.get(name.replace(/^[$:]/, "_"));
  if (!attribute?.isPrivate) return attribute;
  return name[0] === (attribute.lateBoundDefault ? ":" : "$") ? attribute : undefined;
}
