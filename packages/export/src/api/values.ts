// What each export of `rulesim` and `rulesim/testing` is called in Starlark.
import type ts from "typescript";
import { snakeCase } from "../program/conventions";
import { Refusal } from "../program/refusals";
import { builtin, dot, type Expression, native } from "../starlark/syntax";
import { BEYOND_BAZEL_HINT } from "../translate/members";
import type { Translator } from "../translate/translator";

export const RULES_TESTING = "@rules_testing//lib";

/** The file of rules_testing that has each. */
const TESTING_FILES = new Map([
  ["analysisTest", "analysis_test"],
  ["matching", "truth"],
  ["subjects", "truth"],
  ["TestingAspectInfo", "util"],
  ["testSuite", "test_suite"],
  ["truth", "truth"],
  ["unitTest", "unit_test"],
  ["util", "util"],
]);

/** The module of Bazel's that has each. */
const MODULES = new Map([
  ["ExecutionInfo", "testing"],
  ["FeatureFlagInfo", "config_common"],
  ["TemplateVariableInfo", "platform_common"],
  ["ToolchainInfo", "platform_common"],
  ["toolchainType", "config_common"],
]);

const ONLY_IN_RULESIM =
  /^(?:macroTest|moduleExtensionTest|repositoryRuleTest|openWorkspace|workspace|RulesimError|Subject)$/;
const ONLY_CALLED = /^(?:load|toPlain)$/;

/** `name` is an export, or a member of `native` or `platformCommon` after a dot. */
export function apiValue(t: Translator, name: string, place: ts.Node): Expression {
  const [holder, member] = name.split(".") as [string, string?];
  if (ONLY_IN_RULESIM.test(name))
    throw new Refusal(place, `only rulesim has ${name}, and Bazel does not`, BEYOND_BAZEL_HINT);
  if (ONLY_CALLED.test(name))
    throw new Refusal(
      place,
      `${name} cannot be exported like this`,
      `Write const { name } = ${name}(...) at the top of the file.`,
    );
  if (member) return holder === "native" ? native(snakeCase(member)) : dot(builtin(snakeCase(holder)), member);
  if (name === "glob") return native(name);
  if (name === "label") return builtin("Label");
  if (name === "helperTarget") return dot(apiValue(t, "util", place), "helper_target");
  const file = TESTING_FILES.get(name);
  if (file) return t.names.loaded(`${RULES_TESTING}:${file}.bzl`, snakeCase(name));
  const module = MODULES.get(name);
  return module ? dot(builtin(module), snakeCase(name)) : builtin(snakeCase(name));
}
