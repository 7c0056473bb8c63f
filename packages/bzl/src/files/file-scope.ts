import { PackageSpecifications } from "@rulesim/loading";
import {
  checkItems,
  currentScope,
  describeCurrentPlace,
  type Environment,
  type LabelContext,
  type PlainScope,
} from "@rulesim/model";
import { RulesimError, stackDepth, typeName, type Value } from "@rulesim/starlark";

/** Bazel runs a file once for BUILD files and once for modules and repositories, each time with another `native`. */
export type LoadPurpose = "packages" | "repositories";

/** What the running code would load a file for. */
export function currentPurpose(): LoadPurpose {
  const scope = currentScope();
  if (scope instanceof FileScope) return scope.purpose;
  return scope?.kind === "repository" ? "repositories" : "packages";
}

/** The top level of a loaded file. */
export class FileScope implements PlainScope {
  readonly kind = "file";
  /** The other packages that may load it; undefined for all. */
  visibility: PackageSpecifications | undefined = undefined;

  constructor(
    readonly environment: Environment,
    readonly labels: LabelContext,
    readonly purpose: LoadPurpose,
  ) {}
}

/** A .bzl file's `visibility()`. */
export function setLoadVisibility(value: Value): void {
  const scope = currentScope();
  if (!(scope instanceof FileScope)) {
    throw new RulesimError(
      `visibility() can only be used during .bzl initialization (top-level evaluation); it was called ${describeCurrentPlace()}`,
    );
  }
  if (stackDepth() > 1) {
    throw new RulesimError("load visibility may only be set at the top level, not inside a function");
  }
  if (scope.visibility) throw new RulesimError("load visibility may not be set more than once");
  if (typeof value !== "string" && !Array.isArray(value)) {
    throw new RulesimError(`Invalid visibility: got '${typeName(value)}', want string or list of strings`);
  }
  const entries = typeof value === "string" ? [value] : checkItems(value as string[], "string", "visibility list");
  if (entries.some((entry) => /^-[/@]/.test(entry))) {
    throw new RulesimError("Cannot use negative package patterns here");
  }
  scope.visibility = new PackageSpecifications(entries, scope.labels);
}
