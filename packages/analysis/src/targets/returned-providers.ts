import { type Info, type ProviderDefinition, providerDefinition, providerOf, struct } from "@rulesim/model";
import { asSequence, freeze, RulesimError, typeName, type Value } from "@rulesim/starlark";

const STRUCT = providerDefinition(struct);

/** Checks and freezes what an implementation returned. */
export function returnedProviders(
  returned: Value,
  advertised: readonly ProviderDefinition[],
  what: "Rule" | "Aspect",
): Info[] {
  const items = returned === null ? [] : providerOf(returned) ? [returned] : asSequence(returned);
  if (!items) {
    throw new RulesimError(`${what} implementation should return a list of providers, but got ${typeName(returned)}`);
  }
  if (providerOf(returned) === STRUCT) {
    throw new RulesimError(
      `Returning a struct from ${what === "Rule" ? "a rule" : "an aspect"} implementation function is deprecated.`,
      {
        hint: "Return a list of provider instances.",
      },
    );
  }
  const keys: unknown[] = [];
  items.forEach((item, position) => {
    const definition = providerOf(item);
    if (!definition) {
      throw new RulesimError(
        `at index ${position} of result of ${what.toLowerCase()} implementation function, got element of type ${typeName(item)}, want Info`,
      );
    }
    if (definition.name === undefined) {
      throw new RulesimError(
        `The ${what.toLowerCase()} implementation function returned an instance of an unnamed provider. ` +
          "A provider becomes named by being assigned to a global variable in a .bzl file.",
      );
    }
    if (keys.includes(definition.key))
      throw new RulesimError(`Multiple conflicting returned providers with key ${definition.name}`);
    keys.push(definition.key);
    freeze(item);
  });
  // Every rule has these two, whether or not it returns them.
  const isImplied = ({ name }: ProviderDefinition) =>
    what === "Rule" && (name === "DefaultInfo" || name === "OutputGroupInfo");
  const missing = advertised.find((definition) => !keys.includes(definition.key) && !isImplied(definition));
  if (missing) {
    throw new RulesimError(
      `${what.toLowerCase()} advertised the '${missing.displayName}' provider, but this provider was not among those returned`,
    );
  }
  return items as Info[];
}
