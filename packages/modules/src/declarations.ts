import {
  checkedEntries,
  currentScope,
  describeCurrentPlace,
  type Environment,
  type LabelContext,
  type PlainScope,
  userLocation,
} from "@rulesim/model";
import { builtin, call, Dict, type Location, repr, RulesimError, typeName, type Value } from "@rulesim/starlark";
import type { RepositoryRule } from "./definitions";
import { checkUserRepoName } from "./names";
import { checkAttributes } from "./schema";

/** One call of a repository rule. Nothing runs until the repository is needed. */
export interface RepositoryCall {
  readonly rule: RepositoryRule;
  readonly name: string;
  readonly attributes: ReadonlyMap<string, Value>;
  /** A WORKSPACE file's `repo_mapping`, without the `@`s. */
  readonly renames: ReadonlyMap<string, string>;
  readonly location: Location | undefined;
}

/** Code that may call repository rules: a module extension or a WORKSPACE file. */
export abstract class DeclaringScope implements PlainScope {
  readonly kind = "repository";
  readonly calls = new Map<string, RepositoryCall>();

  constructor(
    readonly environment: Environment,
    readonly labels: LabelContext,
  ) {}

  abstract declare(call: RepositoryCall): void;

  /** The functions that only a WORKSPACE file and its macros have. */
  abstract workspaceFunction(name: string): Value | undefined;
}

/** What Bazel 9 lets any call have, and drops. */
export const DROPPED_ATTRIBUTES: readonly string[] = ["tags", "deprecation", "visibility"];

export function repositoryCall(
  scope: DeclaringScope,
  rule: RepositoryRule,
  name: string,
  given: Iterable<readonly [string, Value]>,
  location: Location | undefined,
): RepositoryCall {
  checkUserRepoName(name);
  const attributes = new Map(given);
  const mapping = attributes.get("repo_mapping");
  const renames = new Map<string, string>();
  const { repositoryRulesAreRules } = scope.environment.bazel.modules;
  if (!repositoryRulesAreRules) for (const dropped of DROPPED_ATTRIBUTES) attributes.delete(dropped);
  if (mapping instanceof Dict && !rule.schema.get("repo_mapping") && scope.workspaceFunction("workspace")) {
    attributes.delete("repo_mapping");
    for (const [from, to] of checkedEntries(mapping as Dict<string, string>, "string", "repo_mapping")) {
      renames.set(from.replace(/^@/, ""), to.replace(/^@/, ""));
    }
  }
  const checked = checkAttributes(rule.schema, attributes, `${rule.name} '${name}'`, {
    refusesPrivate: repositoryRulesAreRules,
  });
  return { rule, name, attributes: checked, renames, location };
}

export function declareRepository(rule: RepositoryRule, kwargs: Dict<string>): void {
  const scope = currentScope();
  if (!(scope instanceof DeclaringScope)) {
    throw new RulesimError(
      `repo rules can only be called from within module extension impl functions or a WORKSPACE file; ` +
        `${rule.name}() was called ${describeCurrentPlace()}`,
    );
  }
  if (!rule.definedIn) throw new RulesimError("attempting to instantiate a non-exported repository rule");
  const name = kwargs.get("name") ?? null;
  if (typeof name !== "string") throw new RulesimError(`expected string for attribute 'name', got '${typeName(name)}'`);
  kwargs.delete("name");
  const [, depset] = [...kwargs].find(([, value]) => typeName(value) === "depset") ?? [];
  if (depset) throw new RulesimError(`unexpected Starlark value: ${repr(depset)} (of type depset)`);
  scope.declare(repositoryCall(scope, rule, name, kwargs, userLocation()));
}

/** Whether the running code is a WORKSPACE file or one of its macros. */
export function inWorkspaceFile(): boolean {
  const scope = currentScope();
  return scope instanceof DeclaringScope && scope.workspaceFunction("workspace") !== undefined;
}

/** `native.existing_rules()` in a WORKSPACE file or a module extension, where it is empty. Undefined anywhere else. */
export function existingRepositories(): Dict<string, Dict> | undefined {
  const scope = currentScope();
  if (!(scope instanceof DeclaringScope)) return undefined;
  const calls = inWorkspaceFile() ? [...scope.calls.values()] : [];
  return new Dict(
    calls.map(({ name, rule, attributes }) => [
      name,
      new Dict<Value, Value>([["name", name], ["kind", rule.name], ...attributes]),
    ]),
  );
}

const WORKSPACE_NATIVES = [
  "register_toolchains",
  "register_execution_platforms",
  "local_repository",
  "new_local_repository",
  "bind",
];

/** The members of `native` that a WORKSPACE file's macros use. */
export function repositoryNativeMembers(): Record<string, Value> {
  const member = (name: string) =>
    builtin(name, "*args, **kwargs", (args: Value[], kwargs: Dict<string>) => {
      const scope = currentScope();
      const target = scope instanceof DeclaringScope ? scope.workspaceFunction(name) : undefined;
      if (target !== undefined) return call(target, args, kwargs);
      throw new RulesimError(
        `native.${name}() can only be called from a WORKSPACE file or its macros; it was called ${describeCurrentPlace()}`,
      );
    });
  return Object.fromEntries(WORKSPACE_NATIVES.map((name) => [name, member(name)]));
}
