import type { Configuration } from "@rulesim/analysis";
import { type Environment, type LanguageSupport, unsupported } from "@rulesim/model";
import { freeze, type Value } from "@rulesim/starlark";
import { android } from "./android";
import { apple } from "./apple";
import { cc } from "./cc";
import { general } from "./general";
import { java } from "./java";
import type { Language, LanguageFactory } from "./language";
import { proto } from "./proto";
import { python } from "./python";
import { shell } from "./shell";
import { fragmentsOf } from "./support/fragment";
import { autoloadedSymbol, rulesetSymbol } from "./support/ruleset-symbol";

const LANGUAGES: readonly LanguageFactory[] = [android, apple, cc, general, java, proto, python, shell];

/** What an engine's `languages` option takes. */
export function languageSupport(environment: Environment): LanguageSupport {
  const languages = LANGUAGES.map((create) => create(environment));
  const merged = <Part extends keyof Language>(part: Part): Required<Language>[Part] =>
    Object.assign({}, ...languages.map((language) => language[part]));
  const fragments = merged("fragments");
  const fragmentsNamed = new Map(Object.entries(fragments).map(([name, spec]) => [name, fragmentsOf(name, spec)]));
  return {
    global: madeOnce(merged("globals")),
    rule: madeOnce(merged("rules")),
    autoloadedSymbol: (file, symbol) => autoloadedSymbol(environment, file, symbol),
    rulesetSymbol: (file, symbol) => rulesetSymbol(environment, file, symbol),
    fragment: (name, configuration: Configuration) => fragmentsNamed.get(name)?.(configuration) ?? null,
    programsFor: (rule) => merged("programs")[rule],
    configurationField(fragment, name) {
      const { labelFields = {}, isComplete } = fragments[fragment];
      if (Object.hasOwn(labelFields, name)) return { valueIn: labelFields[name] };
      if (isComplete) return undefined;
      return {
        valueIn() {
          throw unsupported(`configuration_field("${fragment}", "${name}")`);
        },
      };
    },
  };
}

function madeOnce(factories: Readonly<Record<string, () => Value>>): (name: string) => Value {
  const made = new Map<string, Value>();
  return (name) => {
    if (!made.has(name)) made.set(name, freeze(factories[name]()));
    return made.get(name) as Value;
  };
}
