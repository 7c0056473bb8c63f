import { unsupported } from "@rulesim/model";
import { didYouMean, RulesimError } from "@rulesim/starlark";
import type { QueryVerb } from "../options";

/** The formats that tools read, which are written by code that is loaded only for them. */
export const TOOL_FORMAT_NAMES: Readonly<Record<QueryVerb, readonly string[]>> = {
  query: ["xml", "proto", "streamed_proto", "streamed_jsonproto"],
  cquery: ["transitions", "jsonproto", "textproto", "proto", "streamed_proto"],
  aquery: ["textproto", "proto", "streamed_proto"],
};

/** The format that `--output` names. */
export function chooseFormat<Format>(verb: QueryVerb, name: string, formats: Readonly<Record<string, Format>>): Format {
  if (Object.hasOwn(formats, name)) return formats[name];
  if (TOOL_FORMAT_NAMES[verb].includes(name)) throw unsupported(`--output=${name} anywhere but on the command line`);
  const names = [...new Set([...Object.keys(formats), ...TOOL_FORMAT_NAMES[verb]])];
  const valid = `Valid values are: ${names.join(", ")}`;
  throw new RulesimError(`Invalid output format '${name}'${didYouMean(name, names)}. ${valid}`, { kind: "usage" });
}
