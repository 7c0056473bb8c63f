import type { Value } from "@rulesim/starlark";
import { constantFunction, languageModule, languageProvider, opaque } from "./stand-ins";

const FUNCTIONS = "compile make_non_strict merge pack_sources run_ijar stamp_jar";

export function javaCommon(global: (name: string) => Value): Value {
  // rules_java asks for the defaults of these flags while it loads.
  const internals = opaque("java_common.internal_DO_NOT_USE()", {
    google_legacy_api_enabled: constantFunction("google_legacy_api_enabled", false),
    incompatible_disable_non_executable_java_binary: constantFunction(
      "incompatible_disable_non_executable_java_binary",
      false,
    ),
  });
  return languageModule("java_common", FUNCTIONS, {
    provider: global("JavaInfo"),
    JavaPluginInfo: global("JavaPluginInfo"),
    BootClassPathInfo: languageProvider("BootClassPathInfo"),
    JavaRuntimeClasspathInfo: languageProvider("JavaRuntimeClasspathInfo"),
    JavaRuntimeInfo: languageProvider("JavaRuntimeInfo"),
    JavaToolchainInfo: languageProvider("JavaToolchainInfo"),
    internal_DO_NOT_USE: constantFunction("internal_DO_NOT_USE", internals),
  });
}
