import {
  amend,
  asRulesimError,
  callerContext,
  currentScope,
  describeCurrentPlace,
  type Environment,
  Label,
  type LabelContext,
  type LabelLike,
  toLabel,
  userLocation,
} from "@rulesim/model";
import { adopt, call, didYouMean, RulesimError, typeName, universe, type Value } from "@rulesim/starlark";
import { forScript } from "./script-errors";
import { moduleForScript } from "./script-module";
import type { Module } from "./values";

/** The workspace on disk that holds the file of the running script, and what labels mean in that file. */
export type ScriptLocator = () => { environment: Environment; labels: LabelContext } | undefined;

let locateScript: ScriptLocator = () => undefined;

/** Lets `load()` and `label()` work at the top of a module that a script or a test runner imported. */
export function setScriptLocator(locator: ScriptLocator): void {
  locateScript = locator;
}

function parse(what: string, text: LabelLike, context: LabelContext): Label {
  if (typeof text !== "string" && !(text instanceof Label)) {
    throw new RulesimError(`${what}() takes a string or a Label, but got ${typeName(text)}`);
  }
  try {
    return toLabel(text, context);
  } catch (error) {
    throw amend(asRulesimError(error), { prefix: `invalid label in ${what}(${JSON.stringify(text)}): ` });
  }
}

/** Starlark's `Label()`. At the top level of a file, `:name` is in that file's package. */
export function label(text: LabelLike): Label {
  return parse("label", text, (currentScope() ?? locateScript())?.labels ?? callerContext());
}

/** The globals of a .bzl file. `Globals` tells the compiler what they are. */
export function load<Globals extends object = Module>(file: LabelLike): Globals {
  const scope = currentScope();
  if (scope && scope.kind !== "file" && scope.kind !== "package") {
    throw new RulesimError(`load() can only be used in the loading phase; it was called ${describeCurrentPlace()}`, {
      hint: "Move the call to the top level of the file.",
    });
  }
  const place = scope ?? locateScript();
  if (!place) {
    throw new RulesimError("load() was called from a file that is in no workspace", {
      hint: "A workspace's root holds MODULE.bazel. From a script elsewhere, use openWorkspace(folder).module(label).",
    });
  }
  const { environment, labels } = place;
  const target = parse("load", file, labels);
  const globals = scope
    ? Object.fromEntries(loadInScope(environment, target))
    : forScript(environment.view, () => moduleForScript(environment, target));
  return refusingUnknownNames(globals, target) as Globals;
}

function loadInScope(environment: Environment, file: Label): ReadonlyMap<string, Value> {
  try {
    return environment.loadModule(file);
  } catch (thrown) {
    const error = asRulesimError(thrown);
    const location = userLocation();
    throw amend(
      error,
      error.location ? { note: { message: `while loading ${file.toString()}`, location } } : { location },
    );
  }
}

/** Names that JavaScript and its tools ask of any object. */
const PROBES = /^(?:then|toJSON|asymmetricMatch|nodeType|tagName|hasAttribute|__esModule|\$\$typeof|@@.*|_isMock.*)$/;

/** A misspelt name is an error where it is written, as in Starlark, and not `undefined` somewhere later. */
function refusingUnknownNames(globals: Record<string, unknown>, file: Label): object {
  const visible = Object.fromEntries(Object.entries(globals).filter(([name]) => !name.startsWith("_")));
  return new Proxy(Object.freeze(visible), {
    get(target, name) {
      if (typeof name === "symbol" || name in target || PROBES.test(name)) return Reflect.get(target, name) as unknown;
      if (name.startsWith("_")) throw new RulesimError(`symbol '${name}' is private and cannot be imported`);
      const suggestion = didYouMean(name, Object.keys(target));
      throw new RulesimError(`file '${file.toString()}' does not contain symbol '${name}'${suggestion}`);
    },
  });
}

const callBuiltin = (name: string, values: readonly unknown[]) => call(universe.get(name) as Value, values.map(adopt));

/** Writes a DEBUG line, with the values as Starlark shows them. */
export function print(...values: unknown[]): void {
  callBuiltin("print", values);
}

/** Stops the package, or the target, with an error. */
export function fail(...values: unknown[]): never {
  return callBuiltin("fail", values) as never;
}
