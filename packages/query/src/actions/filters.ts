import { compileJavaRegex, type Action } from "@rulesim/model";
import { RulesimError } from "@rulesim/starlark";
import type { ConfiguredFunction } from "../configured/functions";
import { type Call, childrenOf, descendantsOf, type Expression } from "../language/expression";

/** The strings of an action that each filter looks at. */
const FILTERED_TEXTS = new Map<string, (action: Action) => readonly string[]>([
  ["inputs", ({ inputs }) => inputs.toList().map(({ path }) => path)],
  ["outputs", ({ outputs }) => outputs.toList().map(({ path }) => path)],
  ["mnemonic", ({ mnemonic }) => [mnemonic]],
]);

/** These choose among actions, and so pass every target through. */
export function filterFunctions(): [string, ConfiguredFunction][] {
  return [...FILTERED_TEXTS.keys()].map((name) => [
    name,
    { parameters: ["word", "expression"], evaluate: (_, args) => args.set(1) },
  ]);
}

const isFilter = (expression: Expression): expression is Call =>
  expression.kind === "call" && FILTERED_TEXTS.has(expression.name);

/** What the `inputs()`, `outputs()` and `mnemonic()` calls around a query ask of an action. */
export function actionFilter(query: Expression, warn: (warning: RulesimError) => void): (action: Action) => boolean {
  const patterns = new Map<string, RegExp[]>();
  let inner = query;
  for (; isFilter(inner); inner = inner.args[1] as Expression) {
    const pattern = compileJavaRegex(inner.args[0] as string, inner.name, { whole: true });
    patterns.set(inner.name, [...(patterns.get(inner.name) ?? []), pattern]);
  }
  rejectFilteredArguments(inner);
  if (descendantsOf(inner).some(isFilter)) {
    warn(new RulesimError("inputs(), outputs() and mnemonic() have no effect unless they enclose the whole query"));
  }
  return (action) =>
    [...patterns].every(([name, all]) =>
      FILTERED_TEXTS.get(name)?.(action).some((text) => all.every((pattern) => pattern.test(text))),
    );
}

function rejectFilteredArguments(expression: Expression): void {
  if (expression.kind !== "call") return;
  const argument = childrenOf(expression).find(({ kind }) => kind === "call");
  if (!argument) return;
  if (!isFilter(argument)) return rejectFilteredArguments(argument);
  throw new RulesimError(
    "aquery filter functions (inputs, outputs, mnemonic) produce actions, and therefore " +
      `can't be the input of other function types: ${expression.name}`,
  );
}
