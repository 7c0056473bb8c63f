import { createType, didYouMean, type Value } from "@rulesim/starlark";
import type { NameTable } from "./name-table";

const nativeType = createType<{ members: NameTable }>({
  name: "struct",
  getField: ({ members }, name) => members.get(name),
  fieldNames: ({ members }) => members.keys(),
  noSuchField: ({ members }, name) => `no native function or rule '${name}'${didYouMean(name, members.keys())}`,
  recoverField: ({ members }, name, refusal) => members.recover(name, refusal),
});

/** The global `native`. */
export function nativeModule(members: NameTable): Value {
  return nativeType.tag({ members });
}
