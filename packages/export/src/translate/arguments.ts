import ts from "typescript";
import type { Expression, Item } from "../starlark/syntax";
import { listOf } from "./objects";
import type { Translator } from "./translator";
import { elementsOf } from "./values";

/** Arguments by position. Starlark has one `*`, which comes last. */
export function positionalArguments(
  t: Translator,
  given: readonly ts.Expression[],
  translate = (node: ts.Expression): Expression => t.expression(node),
): Item[] {
  const spreadAt = given.findIndex(ts.isSpreadElement);
  const plain = given.slice(0, spreadAt < 0 ? undefined : spreadAt).map((node) => ({ value: translate(node) }));
  if (spreadAt < 0) return plain;
  const isLast = spreadAt === given.length - 1;
  return [
    ...plain,
    {
      star: "*",
      value: isLast
        ? elementsOf(t, (given[spreadAt] as ts.SpreadElement).expression)
        : listOf(t, given.slice(spreadAt)),
    },
  ];
}
