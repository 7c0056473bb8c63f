import { Ctx, SubruleCtx } from "@rulesim/analysis";
import { camelCase, snakeCase } from "@rulesim/model";
import { didYouMean, fieldNames, getField, INSPECT, repr, RulesimError, type Value } from "@rulesim/starlark";

/** A Starlark value under TypeScript's names. `convert` is applied to each field that is read. */
function inCamelCase(value: Value, convert: (field: Value) => unknown): object {
  const names = () => fieldNames(value).map(camelCase);
  // The console looks past a proxy, at its target.
  return new Proxy(
    { [INSPECT]: () => repr(value) },
    {
      has: (_, name) => typeof name === "string" && names().includes(name),
      get(_, name) {
        if (name === Symbol.toPrimitive || name === "toJSON") return () => repr(value);
        if (typeof name === "symbol") return undefined;
        const field = name.includes("_") ? undefined : getField(value, snakeCase(name));
        if (field !== undefined) return convert(field);
        throw new RulesimError(`${repr(value)} has no member '${name}'${didYouMean(camelCase(name), names())}`);
      },
    },
  );
}

/** Gives TypeScript the very fragments that Starlark has, so that there is one implementation of each. */
export function addFragmentsToContexts(): void {
  for (const { prototype } of [Ctx, SubruleCtx]) {
    Object.defineProperty(prototype, "fragments", {
      configurable: true,
      get(this: object) {
        return inCamelCase(getField(this, "fragments") as Value, (fragment) => inCamelCase(fragment, (field) => field));
      },
    });
  }
}
