import type { Environment } from "@rulesim/model";
import { call, type Value } from "@rulesim/starlark";
import { absoluteLabel } from "./labels";

/** Autoloads call this module by its old name. */
const asToolsSeeIt = (file: string) => file.replace(/^@build_bazel_apple_support/, "@apple_support");

/** Goes through @bazel_tools, which depends on the language rulesets whatever the root module does. */
function askTools(environment: Environment, question: string, file: string, symbol: string): Value {
  const tools = environment.loadModule(absoluteLabel("@@bazel_tools//internal:native.bzl"));
  return call(tools.get(question) as Value, [asToolsSeeIt(file), symbol]);
}

export const rulesetSymbol = (environment: Environment, file: string, symbol: string): Value =>
  askTools(environment, "symbol_of", file, symbol);

/** Of the rulesets that Bazel 8 autoloads, those for which rulesim has only outlines. */
const OUTLINED = /^@(?:rules_java|rules_python|com_google_protobuf)\//;

/** Undefined where rulesim's own serves, or where the ruleset or something that it loads is missing. */
export function autoloadedSymbol(environment: Environment, file: string, symbol: string): Value | undefined {
  return OUTLINED.test(file) ? (askTools(environment, "optional_symbol", file, symbol) ?? undefined) : undefined;
}
