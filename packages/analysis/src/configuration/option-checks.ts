// What Bazel's fragments refuse: CppConfiguration, JavaConfiguration, AndroidConfiguration and the Python ones.
import { RulesimError } from "@rulesim/starlark";
import type { Configuration } from "./configuration";

/** Each option that takes an absolute path, with the one that must allow it. */
const PROFILE_PATHS = [
  ["fdo_optimize", "enable_remaining_fdo_absolute_paths"],
  ["cs_fdo_absolute_path", "enable_remaining_fdo_absolute_paths"],
  ["propeller_optimize_absolute_cc_profile", "enable_propeller_optimize_absolute_paths"],
  ["propeller_optimize_absolute_ld_profile", "enable_propeller_optimize_absolute_paths"],
];

type Problem = string | false | null | undefined;

function throwFirst(problems: readonly Problem[]): void {
  const problem = problems.find(Boolean);
  if (problem) throw new RulesimError(problem);
}

function profilePathProblem(configuration: Configuration, name: string, allowedBy: string): Problem {
  const path = configuration.option(name);
  if (typeof path !== "string" || (name === "fdo_optimize" && path.startsWith("//"))) return undefined;
  if (!configuration.option(allowedBy)) return `--${name} may have an absolute path only with --${allowedBy}`;
  return !path.startsWith("/") && `Path of '${path}' in --${name} is not an absolute path.`;
}

function optimizerProblem(configuration: Configuration): Problem {
  const text = configuration.option("bytecode_optimizers") ?? configuration.option("experimental_bytecode_optimizers");
  const mappings = String(text).split(",").filter(Boolean);
  if (mappings.length !== 1)
    return `--bytecode_optimizers can only accept exactly one mapping, but ${mappings.length} mappings were provided.`;
  const [mnemonic, label] = mappings[0].split("=");
  return !label && mnemonic !== "Proguard" && `Must supply label for optimizer ${mnemonic}`;
}

/** The checks of the fragments' constructors, which every configuration goes through. */
export function checkOptions(configuration: Configuration): void {
  const python = configuration.option("python_path");
  throwFirst([
    ...PROFILE_PATHS.map(([name, allowedBy]) => profilePathProblem(configuration, name, allowedBy)),
    optimizerProblem(configuration),
    typeof python === "string" &&
      !/^(?:python|\/)/.test(python) &&
      "python_path must be an absolute path when it is set.",
    configuration.option("desugar_java8_libs") === true &&
      !configuration.option("desugar_for_android") &&
      "Java 8 library support requires --desugar_java8 to be enabled.",
  ]);
}

/** The checks of `reportInvalidOptions`, which only the command line's configuration goes through. */
export function checkTopLevelOptions(configuration: Configuration): void {
  const isSet = (name: string) => configuration.option(name) !== null;
  const cpu = String(configuration.option("cpu"));
  const allowed = configuration.listOption("allowed_cpu_values");
  throwFirst([
    allowed.length > 0 &&
      !allowed.includes(cpu) &&
      `Invalid --cpu value "${cpu}": allowed values are ${allowed.join(", ")}.`,
    isSet("fdo_optimize") && isSet("fdo_profile") && "Both --fdo_optimize and --fdo_profile specified",
    isSet("fdo_instrument") &&
      (isSet("fdo_optimize") || isSet("fdo_profile")) &&
      "Cannot instrument and optimize for FDO at the same time.",
    isSet("python_top") &&
      configuration.option("incompatible_use_python_toolchains") === true &&
      "`--python_top` is disabled by `--incompatible_use_python_toolchains`.",
  ]);
}
