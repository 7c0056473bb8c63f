import { nativeRule, type Rule } from "@rulesim/model";
import { licenseAttributes } from "@rulesim/rules";
import { RulesimError } from "@rulesim/starlark";

const IN_TOOLCHAINS = ["java_package_configuration", "java_runtime", "java_toolchain"];

/** What is left of a rule that moved to rules_java: a name, with no attributes of its own (BaseRuleClasses.EmptyRule). */
function removedRule(name: string): Rule {
  const file = `@rules_java//java${IN_TOOLCHAINS.includes(name) ? "/toolchains" : ""}:${name}.bzl`;
  return nativeRule(name, {
    attrs: licenseAttributes,
    test: name.endsWith("_test"),
    implementation() {
      throw new RulesimError(
        `The ${name} rule has been removed, add the following to your BUILD/bzl file:\n\nload("${file}", "${name}")`,
      );
    },
  });
}

export const removedRules = (names: readonly string[]): Record<string, () => Rule> =>
  Object.fromEntries(names.map((name) => [name, () => removedRule(name)]));
