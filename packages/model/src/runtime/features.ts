import { inStarlark, type RulesimError } from "@rulesim/starlark";
import { currentScope } from "./scope";
import { vocabularyOf } from "./vocabulary";

/** Whether the running code may use a feature of `VERSIONED_NAMES`, which TypeScript always may. */
export function allowsFeature(key: string, refusal: RulesimError): boolean {
  const environment = inStarlark() ? currentScope()?.environment : undefined;
  const vocabulary = environment && vocabularyOf(environment);
  return !vocabulary?.lacks(key) || vocabulary.tolerates(key, refusal);
}

export function checkFeature(key: string, refusal: RulesimError): void {
  if (!allowsFeature(key, refusal)) throw refusal;
}
