import type { RuleTarget } from "@rulesim/loading";
import {
  type AnalysisTestTransition,
  type FunctionTransition,
  type Label,
  type LabelContext,
  NATIVE_OPTION_PREFIX,
  parseLabel,
} from "@rulesim/model";
import { RulesimError } from "@rulesim/starlark";
import type { Analysis } from "../analysis";
import { findSetting } from "./build-settings";
import type { Configuration } from "./configuration";
import { aliasedSetting } from "./flag-aliases";
import { otherVersionHint, similarOption } from "./match-setting";
import { nativeOption } from "./native-options";
import { optionKey } from "./state";
import { losesTestOptions } from "./test-trimming";

const optionName = (setting: string) =>
  setting.startsWith(NATIVE_OPTION_PREFIX) ? setting.slice(NATIVE_OPTION_PREFIX.length) : undefined;

/** The label of a build setting, or the name of an option. */
export function settingNamed(
  { loader }: Analysis,
  from: Configuration,
  setting: string,
  context: LabelContext,
): Label | string {
  const name = optionName(setting);
  return name === undefined ? parseLabel(setting, context) : (aliasedSetting(loader, from, name) ?? name);
}

/** Checks the inputs and outputs that a transition declares, before it runs for `target`. */
export function checkDeclaredSettings(
  analysis: Analysis,
  spec: FunctionTransition | AnalysisTestTransition,
  target: RuleTarget,
  from: Configuration,
  context: LabelContext,
): void {
  const inputs = spec.kind === "function" ? spec.inputs : [];
  const outputs = spec.kind === "function" ? spec.outputs : spec.settings.map(([name]) => name);
  checkOptionNames(analysis, target, from, inputs, "inputs");
  checkOptionNames(analysis, target, from, outputs, "outputs");
  checkBuildSettings(analysis, [...inputs, ...outputs], context);
}

/** FunctionTransitionUtil.validateInputOptions and validateOutputOptions. */
function checkOptionNames(
  { environment, loader }: Analysis,
  target: RuleTarget,
  from: Configuration,
  settings: readonly string[],
  role: "inputs" | "outputs",
): void {
  const { major, configuration: traits } = environment.bazel;
  for (const name of settings.flatMap((setting) => optionName(setting) ?? [])) {
    const option = nativeOption(major, name);
    const problem = `transition ${role} [${NATIVE_OPTION_PREFIX}${name}]`;
    if (role === "outputs" && name === "define") {
      throw new RulesimError(
        "Starlark transition on --define not supported - try using build settings (https://bazel.build/rules/config#user-defined-build-settings).",
      );
    }
    if (aliasedSetting(loader, from, name)) continue;
    if (option?.fragment === "Test" && losesTestOptions(target, from)) {
      const hint = "Only a test, or a target that is testonly, has the test options.";
      throw new RulesimError(`${problem} do not correspond to valid settings`, { hint });
    }
    if (!option && !(optionKey(name) in from.state.settings)) {
      throw new RulesimError(`${problem} do not correspond to valid settings${similarOption(major, name)}`, {
        hint: otherVersionHint(major, name),
      });
    }
    if (option?.isFixed && (role === "outputs" || traits.hidesFixedOptions))
      throw new RulesimError(
        `${problem} cannot be changed: they are ${traits.hidesFixedOptions ? "non-configurable" : "immutable"}`,
      );
  }
}

/** Each must exist, even if it is never set, and have one name (StarlarkBuildSettingsDetailsFunction). */
function checkBuildSettings({ loader }: Analysis, declared: readonly string[], context: LabelContext): void {
  const names = new Map<string, Label>();
  for (const setting of declared) {
    if (optionName(setting) !== undefined) continue;
    const label = parseLabel(setting, context);
    const { key } = findSetting(loader, label);
    const other = names.get(key) ?? label;
    if (other !== label)
      throw new RulesimError(
        `Dependency cycle involving '${key}' detected in aliased build settings: the transition names both ${other.toString()} and ${label.toString()}`,
      );
    names.set(key, label);
  }
}
