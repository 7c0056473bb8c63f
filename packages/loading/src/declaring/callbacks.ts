import { amend, asRulesimError, camelCase, type NamedAttribute, runInScope } from "@rulesim/model";
import { call, describeFunction, type Value } from "@rulesim/starlark";
import type { PackageBuilder } from "./package-builder";

/** The name under which a function of either language gets an attribute. */
export function parameterName(callback: Value, attribute: NamedAttribute): string {
  return attribute.isBuiltin && !describeFunction(callback) ? camelCase(attribute.name) : attribute.name;
}

/** Calls a function that may compute but not declare. `purpose` says what for, if it fails. */
export function runCallback(
  builder: PackageBuilder,
  callback: Value,
  keywords: Iterable<readonly [string, Value]>,
  purpose: string,
): Value {
  const { environment, labels } = builder;
  try {
    return runInScope({ kind: "callback", environment, labels }, () => call(callback, [], keywords));
  } catch (error) {
    const location = builder.origin().stack.frames()[0]?.location;
    throw amend(asRulesimError(error), { location, note: { message: purpose, location } });
  }
}
