import { typeOf } from "../values/types";
import { methodRoutine, NativeRoutine } from "./routine";
import type { Signature } from "./signature";

/** The parameters of a built-in function, or of a value's method. Undefined for anything else. */
export function builtinSignature(value: unknown, method?: string): Signature | undefined {
  const type = typeOf(value);
  if (method === undefined) {
    const routine = type.spec.routine?.(value);
    return routine instanceof NativeRoutine ? routine.signature : undefined;
  }
  const member = type.definedMember(method);
  return typeof member === "object" ? methodRoutine(method, member).signature : undefined;
}
