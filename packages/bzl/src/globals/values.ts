import {
  amend,
  asRulesimError,
  callerContext,
  checkedDepset,
  currentScope,
  definitionContext,
  type Depset,
  type DepsetOrder,
  EMPTY_LIST,
  type LabelLike,
  select,
  toLabel,
} from "@rulesim/model";
import { builtin, Dict, inStarlark, json, proto, RulesimError, type Value } from "@rulesim/starlark";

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
      select(resolveKeysIfAsked(conditions), message === undefined ? undefined : { noMatchError: message }),
    ),
    json,
    proto,
  };
}

function resolveKeysIfAsked(conditions: Dict<LabelLike>): Dict<LabelLike> {
  const scope = currentScope();
  if (!scope?.environment.bazel.dialect.flags.incompatible_resolve_select_keys_eagerly) return conditions;
  // In a macro they belong to the package, as they would without the flag.
  const labels = scope.kind === "package" || scope.kind === "callback" ? scope.labels : callerContext();
  try {
    return new Dict([...conditions].map(([key, value]) => [toLabel(key, labels), value]));
  } catch (error) {
    throw amend(asRulesimError(error), { prefix: "invalid label in select(): " });
  }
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
      throw amend(asRulesimError(error), { prefix: "invalid label in Label(): " });
    }
  });
}
