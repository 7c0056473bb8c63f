import { RulesimError } from "../runtime/error";
import { language, type WithheldArgument } from "../runtime/vocabulary";
import { typeName } from "../values/types";
import type { Value } from "../values/value";
import type { Signature } from "./signature";

interface Callee {
  readonly name: string;
  readonly signature: Signature;
}

/** Where among a call's values the withheld argument would be, or -1 if a call of this shape cannot give it. */
function positionOf(withheld: WithheldArgument, { signature }: Callee, count: number, names: readonly string[]) {
  const positional = count - names.length;
  const named = names.indexOf(withheld.parameter);
  if (named >= 0) return withheld.way === "positional" ? -1 : positional + named;
  if (withheld.way === "keyword") return -1;
  const position = signature.parameters.findIndex(({ name }) => name === withheld.parameter);
  return position < Math.min(positional, signature.positional) ? position : -1;
}

/** Whether a call of this shape has to be checked each time. */
export function mayGiveWithheld(callee: Callee, count: number, names: readonly string[]): boolean {
  const candidates = language.vocabulary.withheldArguments.get(callee.name);
  return candidates?.some((withheld) => positionOf(withheld, callee, count, names) >= 0) ?? false;
}

export function checkWithheld(callee: Callee, values: readonly Value[], names: readonly string[], receiver?: Value) {
  const { vocabulary } = language;
  const candidates = vocabulary.withheldArguments.get(callee.name);
  if (!candidates) return;
  for (const withheld of candidates) {
    const position = positionOf(withheld, callee, values.length, names);
    if (position < 0 || (receiver !== undefined && typeName(receiver) !== withheld.owner)) continue;
    if (withheld.type !== undefined && typeName(values[position]) !== withheld.type) continue;
    const refusal = new RulesimError(describeRefusal(callee, withheld));
    if (!vocabulary.tolerates(withheld.key, refusal)) throw refusal;
  }
}

function describeRefusal({ name, signature }: Callee, { parameter, type, way }: WithheldArgument): string {
  if (way === "positional") return `${name}() got unexpected positional argument`;
  if (way === "keyword") return `${name}() got named argument for positional-only parameter '${parameter}'`;
  if (type === undefined) return `${name}() got unexpected keyword argument '${parameter}'`;
  const others = signature.parameters.find((each) => each.name === parameter)?.types?.filter((each) => each !== type);
  const wanted = others ? `, want '${others.join(" or ")}'` : "";
  return `in call to ${name}(), parameter '${parameter}' got value of type '${type}'${wanted}`;
}
