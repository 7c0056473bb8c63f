import { inStarlark, RulesimError, runThread } from "@rulesim/starlark";
import type { MacroDefinition } from "../definitions/macro";
import type { RuleDefinition } from "../definitions/rule-definition";
import type { Subrule } from "../definitions/subrule";
import { locateUserError } from "../diagnostics/user-stack";
import type { Label, PackageId } from "../labels/label";
import type { LabelContext } from "../labels/repo-mapping";
import type { Environment } from "./environment";
import { vocabularyOf } from "./vocabulary";

interface BaseScope {
  readonly environment: Environment;
  readonly labels: LabelContext;
}

/** The arguments of a rule or macro call, under Bazel's attribute names. */
export interface AttributeArguments {
  readonly names: readonly string[];
  readonly values: readonly unknown[];
}

/** A BUILD file, or a macro that it called. */
export interface PackageScope extends BaseScope {
  readonly kind: "package";
  declareRule(definition: RuleDefinition, attributes: AttributeArguments): void;
  declareMacro(definition: MacroDefinition, attributes: AttributeArguments): void;
}

/** A rule's or an aspect's implementation. */
export interface AnalysisScope extends BaseScope {
  readonly kind: "analysis";
  callSubrule(subrule: Subrule, run: (ctx: object, attributes: [string, unknown][]) => unknown): unknown;
}

/**
 * Code that may only compute. `file` is the top level of a .bzl or .ts file; `callback` is an
 * initializer, computed default or outputs function; `deferred` is a transition or a `map_each`.
 */
export interface PlainScope extends BaseScope {
  readonly kind: "file" | "callback" | "deferred" | "repository";
  /** What the code runs for, where that is one configured target. */
  readonly subject?: { readonly activity: string; readonly label: Label; readonly configuration: unknown };
}

/** Where the running user code is, which decides what it may do. */
export type Scope = PackageScope | AnalysisScope | PlainScope;

const PLACES: Record<Scope["kind"], { phase: string; description: string }> = {
  file: { phase: "loading", description: "at the top level of a loaded file" },
  package: { phase: "loading", description: "in a BUILD file or a macro" },
  callback: { phase: "loading", description: "in a function that computes a target's attributes or outputs" },
  analysis: { phase: "analysis", description: "in a rule's or an aspect's implementation" },
  deferred: { phase: "analysis", description: "in a transition or a map_each function" },
  repository: { phase: "module resolution", description: "in a module file, a module extension or a repository rule" },
};

let current: Scope | undefined;

export function currentScope(): Scope | undefined {
  return current;
}

let lateError: RulesimError | undefined;
const observers: ((scope: Scope) => void)[] = [];

/** Makes the current scope end in `error`. For a hook that sees a mistake but has no way to throw. */
export function failScope(error: RulesimError): void {
  lateError ??= error;
}

/** Calls `observer` each time user code is about to run. */
export function observeScopes(observer: (scope: Scope) => void): void {
  observers.push(observer);
}

/** Runs user code in a thread of its own. What it throws comes out located, and marked with its phase. */
export function runInScope<T>(scope: Scope, body: () => T): T {
  const outer = current;
  const outerError = lateError;
  for (let i = 0; i < observers.length; i++) observers[i](scope);
  current = scope;
  lateError = undefined;
  try {
    const result = runThread(scope.environment.thread, body, vocabularyOf(scope.environment));
    if (lateError) throw lateError as RulesimError;
    return result;
  } catch (thrown) {
    const error = lateError ?? locateUserError(thrown);
    if (error instanceof RulesimError) error.phase ??= PLACES[scope.kind].phase;
    throw error;
  } finally {
    current = outer;
    lateError = outerError;
  }
}

/** Says where the running code is, for an error about a call that belongs elsewhere. */
export function describeCurrentPlace(): string {
  if (!current) return "outside any workspace";
  const { phase, description } = PLACES[current.kind];
  return `in the ${phase} phase, ${description}`;
}

/** The package being loaded. `what` names the call that needs it, such as `glob()`. */
export function packageScope(what: string): PackageScope {
  if (current?.kind === "package") return current;
  const isLate = current?.kind === "analysis" || current?.kind === "deferred";
  throw new RulesimError(
    `${what} can only be used while evaluating a BUILD file or a macro, in the loading phase; ` +
      `it was called ${describeCurrentPlace()}`,
    {
      hint: isLate
        ? "The target graph is fixed before analysis starts. Make this call in a macro, and hand the result to the rule through an attribute."
        : "Move the call into a function (a macro) and call that from the BUILD file." +
          (inStarlark() ? "" : " In a BUILD.ts, that function is the default export: `export default () => { ... };`."),
    },
  );
}

/** The package of the file whose top level is running. Undefined in a script outside any workspace. */
export function definingPackage(): PackageId | undefined {
  return current?.kind === "file" ? current.labels.packageId : undefined;
}

/** Definitions need a name that outlives any one package, so only a file's top level may make them. */
export function requireDefinitionScope(what: string): void {
  if (current === undefined || current.kind === "file") return;
  throw new RulesimError(
    `${what} can only be used during .bzl initialization (top-level evaluation); it was called ${describeCurrentPlace()}`,
    { hint: "Define it at the top level of a file, assign it to a global, and use that." },
  );
}
