import { declaredSoFar } from "@rulesim/loading";
import { currentScope, userLocation } from "@rulesim/model";
import { describeFunction, type Location, RulesimError } from "@rulesim/starlark";
import { requireFunction } from "../assertions/values";

const DEFERRED = /^\[object (?:Async|Generator|AsyncGenerator)Function\]$/;

/** Refuses a function whose assertions would not have run by the time that it returns. */
export function requireTestFunction<F>(func: F, what: string): F {
  if (!DEFERRED.test(Object.prototype.toString.call(requireFunction(func, what)))) return func;
  throw new RulesimError(`${what} is async or a generator, but loading and analysis are synchronous`, {
    hint: "Make it a plain function: a test that returned before its assertions ran could not fail.",
  });
}

/** A function's name, less leading and trailing underscores. */
export function functionName(func: object): string {
  const name = describeFunction(func)?.name ?? (typeof func === "function" ? func.name : "");
  return name.replace(/^_+|_+$/g, "");
}

/** The name of the test that a suite makes of a function. `what` says where the suite lists it. */
export function testNameOf(func: object, what: string): string {
  const name = functionName(requireTestFunction(func, what));
  const anonymous = () =>
    new RulesimError(`${what} is anonymous, and a test is named after its function`, {
      location: describeFunction(func)?.location,
      hint: "Define it as a function with a name, and list that.",
    });
  if (name === "") throw anonymous();
  // Bazel accepts one lambda in a package, as the test `:lambda`.
  if (name === "lambda" && describeFunction(func)) currentScope()?.environment.warn(anonymous());
  return name;
}

const definedAt = new WeakMap<object, Location>();

/** Remembers which function a test came from, to point at it if another test takes the name. */
export function noteTestFunction(name: string, func: object): void {
  const [target, location] = [declaredSoFar(name), describeFunction(func)?.location];
  if (target && location) definedAt.set(target, location);
}

export function requireUnusedName(name: string, func?: object): void {
  const first = declaredSoFar(name);
  if (first?.kind !== "rule" || !first.definition.isTest) return;
  const error = new RulesimError(`two tests in package '${first.label.package}' are named '${name}'`, {
    hint: "Test names are shared by a whole package. Give each suite a package of its own, or rename one test.",
  });
  error.notes = [
    { message: "the first is here", location: definedAt.get(first) ?? first.stack.frames().at(-1)?.location },
    { message: "the second is here", location: describeFunction(func)?.location ?? userLocation() },
  ];
  throw error;
}
