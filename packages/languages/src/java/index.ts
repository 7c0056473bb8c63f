import type { Value } from "@rulesim/starlark";
import type { LanguageFactory } from "../language";
import { labelOption, method, option } from "../support/fragment";
import { outlinedRules } from "../support/outline";
import { constantFunction, languageModule, languageProvider, opaque, providerKeys } from "../support/stand-ins";
import { JAVA_RULES } from "./outlines";

const FUNCTIONS = "compile make_non_strict merge pack_sources run_ijar stamp_jar";

function javaCommon(): Value {
  // rules_java asks for the defaults of these flags while it loads.
  const internals = opaque("java_common.internal_DO_NOT_USE()", {
    google_legacy_api_enabled: constantFunction("google_legacy_api_enabled", false),
    incompatible_disable_non_executable_java_binary: constantFunction(
      "incompatible_disable_non_executable_java_binary",
      false,
    ),
  });
  return languageModule("java_common", FUNCTIONS, {
    provider: languageProvider("JavaInfo"),
    JavaPluginInfo: languageProvider("JavaPluginInfo"),
    BootClassPathInfo: languageProvider("BootClassPathInfo"),
    JavaRuntimeClasspathInfo: languageProvider("JavaRuntimeClasspathInfo"),
    JavaRuntimeInfo: languageProvider("JavaRuntimeInfo"),
    JavaToolchainInfo: languageProvider("JavaToolchainInfo"),
    internal_DO_NOT_USE: constantFunction("internal_DO_NOT_USE", internals),
  });
}

export const java: LanguageFactory = () => ({
  globals: { ...providerKeys("JavaInfo", "JavaPluginInfo", "ProguardSpecProvider"), java_common: javaCommon },
  rules: outlinedRules(JAVA_RULES),
  fragments: {
    java: {
      members: { default_jvm_opts: option("jvmopt"), use_ijars: method("use_ijars") },
      labelFields: { launcher: labelOption("java_launcher") },
    },
  },
});
