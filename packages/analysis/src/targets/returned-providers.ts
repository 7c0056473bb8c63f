import { type Info, type ProviderDefinition, providerDefinition, providerOf, struct } from "@rulesim/model";
import { asSequence, freeze, isIterable, RulesimError, typeName, type Value } from "@rulesim/starlark";
import type { Evaluation } from "../context/evaluation";

export const isStruct = (value: unknown): boolean => providerOf(value) === providerDefinition(struct);

/** The providers in what a rule's implementation returned. */
export function returnedProviders(returned: Value, takesAnyIterable = false): readonly Info[] {
  if (isStruct(returned)) {
    throw new RulesimError("Returning a struct from a rule implementation function is deprecated.", {
      hint: "Return a list of provider instances.",
    });
  }
  if (providerOf(returned)) return [returned as Info];
  if (returned !== null && !isIterable(returned))
    throw new RulesimError(`Rule should return a struct or a list, but got ${typeName(returned)}`);
  const items = asSequence(returned) ?? (returned === null || takesAnyIterable ? [] : undefined);
  if (!items) throw new RulesimError(`Expected a list of providers, but got ${typeName(returned)}`);
  const stray = items.findIndex((item) => !providerOf(item));
  if (stray < 0) return items as Info[];
  throw new RulesimError(
    `at index ${stray} of result of rule implementation function, got element of type ${typeName(items[stray])}, want Info`,
  );
}

/** Freezes providers, and keeps the last of each kind. */
export function distinctProviders(infos: readonly Info[], onRepeat?: (definition: ProviderDefinition) => void): Info[] {
  const keys: unknown[] = [];
  const kept: Info[] = [];
  for (const info of infos) {
    const definition = providerOf(info) as ProviderDefinition;
    const known = keys.indexOf(definition.key);
    if (known >= 0) onRepeat?.(definition);
    else keys.push(definition.key);
    kept[known < 0 ? kept.length : known] = freeze(info);
  }
  return kept;
}

export const isUnnamed = (info: Info): boolean => providerOf(info)?.name === undefined;

export function firstMissing(advertised: readonly ProviderDefinition[], infos: readonly Info[]) {
  return advertised.find(({ key }) => !infos.some((info) => providerOf(info)?.key === key));
}

/** Checks and freezes what a rule's implementation returned. */
export function ruleProviders(evaluation: Evaluation, returned: Value): Info[] {
  const all = returnedProviders(returned, evaluation.environment.bazel.analysis.rulesReturnAnyIterable);
  if (all.some(isUnnamed)) {
    throw new RulesimError(
      "The rule implementation function returned an instance of an unnamed provider. " +
        "A provider becomes named by being assigned to a global variable in a .bzl file.",
    );
  }
  const infos = distinctProviders(all, ({ name }) =>
    evaluation.report(new RulesimError(`Multiple conflicting returned providers with key ${name}`)),
  );
  const { provides } = evaluation.definition;
  if (provides.length === 0) return infos;
  // Every rule has these two, whether or not it returns them.
  const promised = provides.filter(({ name }) => name !== "DefaultInfo" && name !== "OutputGroupInfo");
  const missing = firstMissing(promised, infos);
  if (!missing) return infos;
  throw new RulesimError(
    `rule advertised the '${missing.displayName}' provider, but this provider was not among those returned`,
  );
}
