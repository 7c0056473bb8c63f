import { builtin, createType, type Value } from "@rulesim/starlark";
import { unsupported } from "./errors";

function refuse(feature: string, hint?: string): never {
  throw unsupported(feature, hint);
}

/** A function that can be named and passed around, but not called. */
export function unsupportedFunction(feature: string, name = feature.slice(feature.lastIndexOf(".") + 1)): Value {
  return builtin(name, "*args, **kwargs", () => refuse(feature));
}

/** Makes every look into `value` unsupported, even `hasattr`, apart from the `known` members. */
export function refusing(
  value: object,
  type: string,
  feature: (member: string) => string,
  known: Record<string, Value> = {},
  hint?: string,
): Value {
  return createType({
    name: type,
    getField: (_, member) => (Object.hasOwn(known, member) ? known[member] : refuse(feature(member), hint)),
    fieldNames: () => refuse(feature("*"), hint),
  }).tag(value);
}
