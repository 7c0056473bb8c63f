import type { Environment } from "@rulesim/model";
import { call, type Value } from "@rulesim/starlark";
import { absoluteLabel } from "./labels";

/** Autoloads call this module by its old name. */
const asToolsSeeIt = (file: string) => file.replace(/^@build_bazel_apple_support/, "@apple_support");

/** Goes through @bazel_tools, which depends on the language rulesets whatever the root module does. */
export function rulesetSymbol(environment: Environment, file: string, symbol: string): Value {
  const tools = environment.loadModule(absoluteLabel("@@bazel_tools//internal:native.bzl"));
  return call(tools.get("symbol_of") as Value, [asToolsSeeIt(file), symbol]);
}
