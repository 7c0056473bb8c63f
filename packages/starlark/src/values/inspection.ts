import { repr } from "../operations/print";

/** The method that Node's console asks a value for. */
export const INSPECT = Symbol.for("nodejs.util.inspect.custom");

function describe(this: object): string {
  return repr(this);
}

/** Makes the instances of a prototype show in a JavaScript template, and in Node's console, as Starlark shows them. */
export function showAsStarlark<Prototype extends object>(prototype: Prototype): Prototype {
  const method = { value: describe, configurable: true };
  return Object.defineProperties(prototype, { [Symbol.toPrimitive]: method, [INSPECT]: method });
}
