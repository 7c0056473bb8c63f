import { nativeRules } from "@rulesim/rules";
import { builtin, call, RulesimError, type Value } from "@rulesim/starlark";
import { outlinedRules, type RuleOutline } from "../support/outline";
import { OWN_RULES_HINT } from "./own-rules";

function removedRule(name: string): Value {
  return builtin(name, "**kwargs", () => {
    throw new RulesimError(
      "This rule has been removed from Bazel. Please add a `load()` statement for it.\n" +
        "This can also be done automatically by running:\nbuildifier --lint=fix <path-to-BUILD-or-bzl-file>",
      { hint: "The C++ and Objective-C rules are in @rules_cc//cc." },
    );
  });
}

/** Rules that only load where they are Bazel's own, and only fail where they have moved to rules_cc. */
export function ccRules(
  outlines: Readonly<Record<string, RuleOutline>>,
  areExternal: boolean,
): Record<string, () => Value> {
  if (!areExternal) return outlinedRules(outlines, OWN_RULES_HINT);
  return Object.fromEntries(Object.keys(outlines).map((name) => [name, () => removedRule(name)]));
}

/** All that is left of it is an empty filegroup. */
export const toolchainSuite = (): Value =>
  builtin("cc_toolchain_suite", "name, **kwargs", (name: Value) => call(nativeRules.filegroup, [], [["name", name]]));
