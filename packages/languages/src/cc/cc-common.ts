import {
  type Allowlist,
  checkPrivateApi,
  type Environment,
  inMainRepository,
  inRepositories,
  struct,
  unsupported,
} from "@rulesim/model";
import { builtin, Dict, freeze, type Value } from "@rulesim/starlark";
import { requiredField } from "../support/records";
import { ccInternal } from "./cc-internal";
import type { FeatureConfiguration } from "./features/feature-configuration";
import { Variables } from "./features/variables";

const RULES_CC: Allowlist = [...inRepositories("rules_cc"), ...inMainRepository("third_party/bazel_rules/rules_cc")];

/** Bazel's PRIVATE_STARLARKIFICATION_ALLOWLIST. */
const RULESETS: Allowlist = [
  ...RULES_CC,
  ...inRepositories(
    "apple_support build_bazel_rules_android com_google_protobuf protobuf rules_android rules_apple rules_java",
  ),
  ["rules_rust", "rust/private"],
  ...inMainRepository(
    "bazel_internal/test_rules/cc devtools/rust/cc_interop research/colab rust/private third_party/crubit " +
      "third_party/gpus/cuda third_party/protobuf third_party/bazel_rules/rules_android " +
      "third_party/bazel_rules/rules_apple third_party/bazel_rules/rules_java third_party/bazel_rules/rules_python " +
      "tools/build_defs/android tools/build_defs/cc tools/build_defs/clif tools/build_defs/go tools/build_defs/objc",
  ),
];

type Member = readonly [signature: string, run: (...args: never[]) => unknown, callers?: Allowlist];

const ACTION = "*, feature_configuration: FeatureConfiguration, action_name: string";
const EXPANSION = `${ACTION}, variables: Variables`;

const requirements = (features: FeatureConfiguration, action: string) =>
  freeze([...features.tool(action).executionRequirements]);

function members({ bazel }: Environment): Record<string, Member> {
  const { flags } = bazel.languages;
  return {
    action_is_enabled: [ACTION, (features: FeatureConfiguration, action: string) => features.isConfigured(action)],
    add_go_exec_groups_to_binary_rules: ["", () => flags.add_go_exec_groups_to_binary_rules, RULESETS],
    check_experimental_cc_shared_library: ["", () => flags.experimental_cc_shared_library, RULESETS],
    empty_variables: ["", () => Variables.EMPTY],
    get_environment_variables: [
      EXPANSION,
      (features: FeatureConfiguration, action: string, variables: Variables) =>
        freeze(new Dict(features.environment(action, variables))),
    ],
    get_execution_requirements: [ACTION, requirements],
    get_memory_inefficient_command_line: [
      EXPANSION,
      (features: FeatureConfiguration, action: string, variables: Variables) =>
        freeze(features.commandLine(action, variables)),
    ],
    get_tool_for_action: [ACTION, (features: FeatureConfiguration, action: string) => features.tool(action).path],
    get_tool_requirement_for_action: [ACTION, requirements, RULESETS],
    implementation_deps_allowed_by_allowlist: [
      "*, ctx",
      () => {
        throw unsupported("cc_common.implementation_deps_allowed_by_allowlist");
      },
      RULESETS,
    ],
    incompatible_disable_objc_library_transition: [
      "",
      () => flags.incompatible_disable_objc_library_transition,
      RULESETS,
    ],
    internal_DO_NOT_USE: ["", () => ccInternal, RULES_CC],
    legacy_cc_flags_make_variable_do_not_use: [
      "*, cc_toolchain: struct",
      (toolchain: Value) => requiredField(toolchain, "_legacy_cc_flags_make_variable"),
    ],
  };
}

/** The `cc_common` of a Bazel whose C++ rules are in rules_cc, which builds the whole one on it: CcModule. */
export function ccCommon(environment: Environment): Value {
  const functions = Object.entries(members(environment)).map(([name, [signature, run, callers]]) => [
    name,
    builtin(name, signature, (...args) => {
      if (callers) checkPrivateApi(callers);
      return run(...args);
    }),
  ]);
  return struct({ ...Object.fromEntries(functions), do_not_use_tools_cpp_compiler_present: null });
}
