import type { LanguageFactory } from "../language";
import { labelOption, option } from "../support/fragment";
import { outlinedRules } from "../support/outline";
import { providerKeys } from "../support/stand-ins";
import { pythonInternals } from "./internals";
import { PYTHON_RULES } from "./outlines";

export const python: LanguageFactory = (environment) => ({
  globals: {
    ...providerKeys("PyInfo", "PyRuntimeInfo", "PyCcLinkParamsProvider"),
    py_internal: () => pythonInternals(environment),
  },
  rules: outlinedRules(PYTHON_RULES),
  fragments: {
    py: {
      isComplete: true,
      members: {
        // It is on by default only on Windows.
        build_python_zip: (configuration) => configuration.option("build_python_zip") === "yes",
        // The flag that makes it PY2 is unsupported.
        default_python_version: () => "PY3",
        default_to_explicit_init_py: option("incompatible_default_to_explicit_init_py"),
        ...(environment.bazel.rulesets.knowsPython2 && { disable_py2: option("incompatible_python_disable_py2") }),
        disallow_native_rules: option("incompatible_python_disallow_native_rules"),
        include_label_in_linkstamp: option("experimental_py_binaries_include_label"),
        use_toolchains: (configuration) => configuration.option("incompatible_use_python_toolchains") !== false,
      },
      labelFields: { native_rules_allowlist: labelOption("python_native_rules_allowlist") },
    },
    bazel_py: {
      isComplete: true,
      members: {
        python_import_all_repositories: option("experimental_python_import_all_repositories"),
        python_path: (configuration) => configuration.option("python_path") ?? "python",
      },
      labelFields: { python_top: labelOption("python_top") },
    },
  },
});
