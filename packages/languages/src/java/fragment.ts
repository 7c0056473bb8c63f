import type { Configuration } from "@rulesim/analysis";
import type { Label } from "@rulesim/model";
import { RulesimError } from "@rulesim/starlark";
import type { RulesetTraits } from "@rulesim/versions";
import type { FragmentMember, FragmentSpec } from "../language";
import { labelOption, option, privateMethod } from "../support/fragment";
import { absoluteLabel } from "../support/labels";
import { optionsAsDepset, tokenizeOptions } from "./javac-options";

const inCapitals =
  (name: string): FragmentMember =>
  (configuration) =>
    String(configuration.option(name)).toUpperCase();

const javacFlags = (configuration: Configuration) => tokenizeOptions(configuration.listOption("javacopt"));

/** A version that has no flag for it always does. */
export function compilesHeadersAgainstHeaderJars(configuration: Configuration): boolean {
  return configuration.option("experimental_java_header_compilation_direct_deps") !== false;
}

/** The one `MNEMONIC=LABEL` of --bytecode_optimizers. */
export function bytecodeOptimizer(configuration: Configuration): { mnemonic: string; label: Label | null } {
  const given = configuration.option("bytecode_optimizers") ?? configuration.option("experimental_bytecode_optimizers");
  const entries = String(given).split(",").filter(Boolean);
  if (entries.length !== 1) {
    throw new RulesimError(
      `--experimental_bytecode_optimizers can only accept exactly one mapping, but ${entries.length} mappings were provided.`,
    );
  }
  const [mnemonic, label] = entries[0].split("=");
  if (!label && mnemonic !== "Proguard") throw new RulesimError(`Must supply label for optimizer ${mnemonic}`);
  return { mnemonic, label: label ? absoluteLabel(label) : null };
}

const ifOptimizingLocally =
  (field: (configuration: Configuration) => Label | null) => (configuration: Configuration) =>
    configuration.option("experimental_local_java_optimizations") ? field(configuration) : null;

const PRIVATE_METHODS: Readonly<Record<string, FragmentMember>> = {
  auto_create_java_test_deploy_jars: option("experimental_java_test_auto_create_deploy_jar"),
  disallow_java_import_exports: option("incompatible_disallow_java_import_exports"),
  enforce_explicit_java_test_deps: option("explicit_java_test_deps"),
  generate_java_deps: (configuration) =>
    configuration.option("java_deps") === true || configuration.option("experimental_java_classpath") !== "off",
  reduce_java_classpath: inCapitals("experimental_java_classpath"),
  use_header_compilation: option("java_header_compilation"),
  use_header_compilation_direct_deps: compilesHeadersAgainstHeaderJars,
  use_ijars: option("use_ijars"),
};

/** `ctx.fragments.java` (JavaConfiguration). */
export function javaFragment({ checksEmptyJars }: RulesetTraits): FragmentSpec {
  const methods = {
    ...PRIVATE_METHODS,
    ...(checksEmptyJars && { disallow_java_import_empty_jars: option("incompatible_disallow_java_import_empty_jars") }),
  };
  return {
    isComplete: true,
    members: {
      ...Object.fromEntries(Object.entries(methods).map(([name, value]) => [name, privateMethod(name, value)])),
      add_test_support_to_compile_deps: option("experimental_add_test_support_to_compile_time_deps"),
      bytecode_optimization_pass_actions: option("bytecode_optimization_pass_actions"),
      bytecode_optimizer_mnemonic: (configuration) => bytecodeOptimizer(configuration).mnemonic,
      default_javac_flags: javacFlags,
      default_javac_flags_depset: (configuration) => optionsAsDepset(javacFlags(configuration)),
      default_jvm_opts: option("jvmopt"),
      enforce_proguard_file_extension: option("enforce_proguard_file_extension"),
      multi_release_deploy_jars: option("incompatible_multi_release_deploy_jars"),
      one_version_enforcement_level: inCapitals("experimental_one_version_enforcement"),
      one_version_enforcement_on_java_tests: option("one_version_enforcement_on_java_tests"),
      plugins: option("plugin"),
      run_android_lint: option("experimental_run_android_lint_on_java_rules"),
      split_bytecode_optimization_pass: option("split_bytecode_optimization_pass"),
      strict_java_deps: option("experimental_strict_java_deps"),
    },
    labelFields: {
      bytecode_optimizer: (configuration) => bytecodeOptimizer(configuration).label,
      java_toolchain_bytecode_optimizer: ifOptimizingLocally((configuration) => bytecodeOptimizer(configuration).label),
      launcher: labelOption("java_launcher"),
      local_java_optimization_configuration: ifOptimizingLocally(
        labelOption("experimental_local_java_optimization_configuration"),
      ),
      proguard_top: labelOption("proguard_top"),
    },
  };
}
