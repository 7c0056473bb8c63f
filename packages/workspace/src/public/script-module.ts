import { currentScope, type Environment, type Label, providerOf, runInScope, type Scope } from "@rulesim/model";
import { type Callable, describeFunction, isRecord, type Value } from "@rulesim/starlark";
import { forScript } from "./script-errors";

/**
 * A file's globals, private ones too. Called from a script, its functions run under the workspace's limits, print to
 * it, and throw errors that carry their traceback.
 */
export function moduleForScript(environment: Environment, file: Label): Record<string, unknown> {
  const globals = environment.loadModule(file);
  const labels = { packageId: file.packageId, mapping: environment.mainMapping() };
  const scope: Scope = { kind: "file", environment, labels };

  function bind(value: Value): unknown {
    if (!describeFunction(value)) return value;
    const run = value as Callable;
    const bound: Callable = (...args) =>
      currentScope() ? run(...args) : forScript(environment.view, () => runInScope(scope, () => run(...args)));
    // With the original's tags, it is still that function to Starlark.
    return Object.assign(bound, run);
  }

  /** Libraries publish their functions as a struct, such as skylib's `paths`. */
  function bindGlobal(value: Value): unknown {
    const isLibrary =
      isRecord(value) && providerOf(value)?.name === "struct" && Object.values(value).some(describeFunction);
    if (!isLibrary) return bind(value);
    const fields = Object.entries(value).map(([name, field]) => [name, bind(field)] as const);
    return Object.freeze(
      Object.assign(Object.create(Object.getPrototypeOf(value) as object), Object.fromEntries(fields)),
    );
  }

  return Object.fromEntries([...globals].map(([name, value]) => [name, bindGlobal(value)]));
}
