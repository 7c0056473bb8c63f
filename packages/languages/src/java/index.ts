import { checkPrivateApi, type Environment, inMainRepository, inRepositories, struct } from "@rulesim/model";
import { builtin, type Value } from "@rulesim/starlark";
import type { LanguageFactory } from "../language";
import { outlinedRules } from "../support/outline";
import { languageModule, languageProvider, providerKeys } from "../support/stand-ins";
import { javaFragment } from "./fragment";
import { javaInternals } from "./internals";
import { JAVA_RULES } from "./outlines";
import { pluginsFlagAlias } from "./plugins-alias";
import { removedRules } from "./removed-rules";

const FUNCTIONS = "compile make_non_strict merge pack_sources run_ijar stamp_jar";

const CALLERS = [
  ...inRepositories("rules_java"),
  ...inMainRepository(
    "third_party/bazel_rules/rules_java javatests/com/google/devtools/grok/kythe/analyzers/build/testdata/pkg",
  ),
];

function javaCommon(environment: Environment): Value {
  const internals = javaInternals(environment);
  const internal_DO_NOT_USE = builtin("internal_DO_NOT_USE", "", () => {
    checkPrivateApi(CALLERS);
    return internals;
  });
  if (!environment.bazel.languages.autoloads) return struct({ internal_DO_NOT_USE });
  return languageModule("java_common", FUNCTIONS, {
    provider: languageProvider("JavaInfo"),
    JavaPluginInfo: languageProvider("JavaPluginInfo"),
    BootClassPathInfo: languageProvider("BootClassPathInfo"),
    JavaRuntimeClasspathInfo: languageProvider("JavaRuntimeClasspathInfo"),
    JavaRuntimeInfo: languageProvider("JavaRuntimeInfo"),
    JavaToolchainInfo: languageProvider("JavaToolchainInfo"),
    internal_DO_NOT_USE,
  });
}

export const java: LanguageFactory = (environment) => ({
  globals: {
    ...providerKeys("JavaInfo", "JavaPluginInfo", "ProguardSpecProvider"),
    java_common: () => javaCommon(environment),
  },
  rules: {
    ...(environment.bazel.languages.autoloads ? outlinedRules(JAVA_RULES) : removedRules(Object.keys(JAVA_RULES))),
    java_plugins_flag_alias: pluginsFlagAlias,
  },
  fragments: { java: javaFragment(environment.bazel.rulesets) },
});
