import { js } from "../translate/translator";
import type { MethodCall, Methods } from "./method-call";

export const NUMBER_METHODS: Methods = {
  toFixed: (c) => js("to_fixed", c.self, ...c.rest()),
  toString: (c: MethodCall) => js("to_radix", c.self, c.argument(0)),
};
