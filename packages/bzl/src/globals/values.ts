import {
  amend,
  asRulesimError,
  callerContext,
  checkedDepset,
  definitionContext,
  type Depset,
  type DepsetOrder,
  EMPTY_LIST,
  type LabelLike,
  select,
  toLabel,
} from "@rulesim/model";
import { builtin, type Dict, inStarlark, json, proto, RulesimError, type Value } from "@rulesim/starlark";

/** The globals that BUILD and .bzl files share. */
export function valueGlobals(): Record<string, Value> {
  return {
    depset: builtin(
      "depset",
      "direct?: sequence|NoneType, order?: string, *, transitive?: sequence|NoneType",
      (direct?: Value[] | null, order?: DepsetOrder, transitive?: Depset<Value>[] | null) =>
        checkedDepset(direct ?? EMPTY_LIST, transitive ?? EMPTY_LIST, order ?? "default"),
    ),
    select: builtin("select", "x: dict, /, no_match_error?: string", (conditions: Dict<LabelLike>, message?: string) =>
      select(conditions, message === undefined ? undefined : { noMatchError: message }),
    ),
    json,
    proto,
  };
}

export function labelConstructor(): Value {
  return builtin("Label", "input: string|Label, /", (input: LabelLike) => {
    if (inStarlark() && !definitionContext()) {
      throw new RulesimError("Label() can only be used during .bzl initialization or in a function of a .bzl file", {
        hint: "In a BUILD file, use package_relative_label().",
      });
    }
    try {
      return toLabel(input, callerContext());
    } catch (error) {
      throw amend(asRulesimError(error), { prefix: `invalid label in Label(${JSON.stringify(input)}): ` });
    }
  });
}
