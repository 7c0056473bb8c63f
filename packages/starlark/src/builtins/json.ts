import { builtin } from "../calls/callable";
import { RulesimError } from "../runtime/error";
import { namespace } from "../values/types";
import type { Value } from "../values/value";
import { decodeJson, indentJson } from "./json-decode";
import { encodeJson } from "./json-encode";

const LAYOUT = "*, prefix?: string, indent?: string";

function decode(text: string, fallback?: Value): Value {
  try {
    return decodeJson(text);
  } catch (error) {
    if (fallback !== undefined && error instanceof RulesimError && error.kind === "error") return fallback;
    throw error;
  }
}

/** Bazel's `json` module. */
export const json: object = namespace("json", {
  decode: builtin("decode", "x: string, /, default?", decode),
  encode: builtin("encode", "x, /", encodeJson),
  encode_indent: builtin("encode_indent", `x, /, ${LAYOUT}`, (value: Value, prefix?: string, indent?: string) =>
    indentJson(encodeJson(value), prefix, indent),
  ),
  indent: builtin("indent", `s: string, /, ${LAYOUT}`, indentJson),
});
