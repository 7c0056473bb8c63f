// Bazel's TestTrimmingTransitionFactory: a rule that has nothing to do with tests loses the test options.
import type { RuleTarget } from "@rulesim/loading";
import type { Configuration } from "./configuration";
import { isTestOptionKey } from "./state";

export function losesTestOptions({ definition, testonly }: RuleTarget, configuration: Configuration): boolean {
  if (configuration.state.isTestTrimmed) return true;
  if (definition.isTest || definition.native?.aliasOf || (definition.native && definition.name === "config_setting"))
    return false;
  const keeps = testonly && configuration.option("experimental_retain_test_configuration_across_testonly");
  return !keeps && configuration.option("trim_test_configuration") === true;
}

/** Where no test option is set there is nothing to lose, and the configuration stays the same. */
export function trimmedFor(target: RuleTarget, configuration: Configuration): Configuration {
  if (!configuration.hasTestOptions || !losesTestOptions(target, configuration)) return configuration;
  return configuration.derive((draft) => {
    draft.isTestTrimmed = true;
    for (const key of Object.keys(draft.settings)) if (isTestOptionKey(draft, key)) delete draft.settings[key];
  });
}
