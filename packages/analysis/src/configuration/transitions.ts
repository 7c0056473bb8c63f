import {
  amend,
  type AnalysisTestTransition,
  asRulesimError,
  type FunctionTransition,
  type Label,
  type LabelContext,
  NATIVE_OPTION_PREFIX,
  parseLabel,
  runInScope,
  type Transition,
} from "@rulesim/model";
import {
  adopt,
  asSequence,
  call,
  describeFunction,
  Dict,
  freeze,
  RulesimError,
  typeName,
  type Value,
} from "@rulesim/starlark";
import type { Analysis } from "../analysis";
import { findSetting, settingForStarlark } from "./build-settings";
import { type Configuration, optionKey, setOption, setSetting } from "./configuration";
import { normalize } from "./flags";
import { unknownOption } from "./match-setting";
import { NATIVE_OPTIONS } from "./native-options";
import { convertOption, convertSetting, optionForStarlark } from "./setting-values";

/** One outcome of a transition. Only the branches of a split have keys. */
export interface Branch {
  readonly key: string | null;
  readonly configuration: Configuration;
}

/** The target that a transition is applied for. */
export interface TransitionSubject {
  readonly labels: LabelContext;
  attributes(transition: FunctionTransition): Value;
  executionPlatform(execGroup: string | undefined): Label;
}

type Changes = Iterable<readonly [string, Value]>;

export function applyTransition(
  analysis: Analysis,
  transition: Transition,
  from: Configuration,
  subject: TransitionSubject,
): Branch[] {
  let branches: Branch[] = [{ key: null, configuration: from }];
  for (const step of transition.steps) {
    branches = branches.flatMap((before) =>
      applyStep(analysis, step, before.configuration, subject).map(({ key, configuration }) => ({
        key: before.key !== null && key !== null ? `${before.key},${key}` : (key ?? before.key),
        configuration,
      })),
    );
  }
  return branches;
}

function applyStep(
  analysis: Analysis,
  { spec }: Transition,
  from: Configuration,
  subject: TransitionSubject,
): Branch[] {
  const only = (configuration: Configuration) => [{ key: null, configuration }];
  if (spec.kind === "exec")
    return only(analysis.platforms.execConfiguration(from, subject.executionPlatform(spec.execGroup)));
  if (spec.kind === "none") return only(analysis.platforms.noConfiguration(from));
  if (spec.kind !== "function" && spec.kind !== "analysis test") return only(from);
  const context = spec.labels ?? subject.labels;
  try {
    const outcomes: [string | null, Changes][] =
      spec.kind === "function" ? callImplementation(analysis, spec, from, subject, context) : [[null, spec.settings]];
    return outcomes.map(([key, changes]) => ({
      key,
      configuration: applyChanges(analysis, spec, from, changes, context),
    }));
  } catch (error) {
    const defined = spec.kind === "function" ? describeFunction(spec.implementation)?.location : undefined;
    throw amend(asRulesimError(error), {
      location: defined ?? spec.stack.frames().at(-1)?.location,
      phase: "analysis",
    });
  }
}

const optionName = (setting: string) =>
  setting.startsWith(NATIVE_OPTION_PREFIX) ? setting.slice(NATIVE_OPTION_PREFIX.length) : undefined;

function checkOption(from: Configuration, name: string, role: "inputs" | "outputs"): void {
  if (NATIVE_OPTIONS.has(name) || optionKey(name) in from.state.settings) return;
  const error = unknownOption(name);
  if (error.kind !== "error") throw error;
  throw amend(error, {
    prefix: `transition ${role} [${NATIVE_OPTION_PREFIX}${name}] do not correspond to valid settings: `,
  });
}

function readSetting({ loader }: Analysis, from: Configuration, setting: string, context: LabelContext): Value {
  const name = optionName(setting);
  if (name === undefined) return settingForStarlark(from, findSetting(loader, parseLabel(setting, context)));
  checkOption(from, name, "inputs");
  return optionForStarlark(NATIVE_OPTIONS.get(name), from.option(name));
}

function callImplementation(
  analysis: Analysis,
  spec: FunctionTransition,
  from: Configuration,
  subject: TransitionSubject,
  context: LabelContext,
): [string | null, Changes][] {
  const inputs = spec.inputs.map((setting) => [setting, readSetting(analysis, from, setting, context)] as const);
  const attributes = subject.attributes(spec);
  const result = runInScope({ kind: "deferred", environment: analysis.environment, labels: context }, () => {
    if (describeFunction(spec.implementation)) return call(spec.implementation, [settingsDict(inputs), attributes]);
    const implementation = spec.implementation as (settings: object, attr: Value) => unknown;
    return call(() => implementation(freeze(Object.fromEntries(inputs)), attributes), []);
  });
  return branchesOf(adopt(result)).map(([key, changes]) => [key, checkOutputs(spec, changes, key === null)]);
}

/** As in Bazel, the dict cannot change, but its lists are copies that can. */
function settingsDict(inputs: readonly (readonly [string, Value])[]): Dict {
  const dict = new Dict(inputs.map(([name, value]) => [name, Array.isArray(value) ? [...value] : value]));
  dict.markFrozen();
  return dict;
}

function branchesOf(result: Value): [string | null, Dict][] {
  const list = asSequence(result);
  if (result === null || list?.length === 0) return [[null, new Dict()]];
  if (list?.every((item) => item instanceof Dict))
    return list.map((changes, position) => [String(position), changes as Dict]);
  if (!(result instanceof Dict)) {
    throw new RulesimError(`transition function returned ${typeName(result)}, want dict or list of dicts`);
  }
  const entries = [...(result as Dict)];
  const isSplit =
    entries.length > 0 && entries.every(([key, value]) => typeof key === "string" && value instanceof Dict);
  return isSplit ? (entries as [string, Dict][]) : [[null, result as Dict]];
}

function checkOutputs({ outputs }: FunctionTransition, changes: Dict, mayBeEmpty: boolean): Changes {
  if (changes.size === 0 && mayBeEmpty) return [];
  for (const key of changes.keys()) {
    if (typeof key !== "string")
      throw new RulesimError(`got dict<${typeName(key)}, ...> for 'dictionary of options', want string keys`);
    if (!outputs.includes(key)) throw new RulesimError(`transition function returned undeclared output '${key}'`);
  }
  const missing = outputs.filter((output) => !changes.has(output));
  if (missing.length > 0)
    throw new RulesimError(`transition outputs [${missing.join(",")}] were not defined by transition function`);
  return changes as Dict<string>;
}

function applyChanges(
  analysis: Analysis,
  spec: FunctionTransition | AnalysisTestTransition,
  from: Configuration,
  changes: Changes,
  context: LabelContext,
): Configuration {
  const changed = from.derive((draft) => {
    if (spec.kind === "analysis test") draft.isUnderAnalysisTest = true;
    for (const [setting, value] of changes) {
      const name = optionName(setting);
      if (name === undefined) {
        const declared = findSetting(analysis.loader, parseLabel(setting, context));
        setSetting(
          draft,
          declared.key,
          convertSetting(declared.label, declared.setting, value, context),
          declared.default,
        );
        continue;
      }
      if (name === "define") {
        throw new RulesimError(
          "Starlark transition on --define not supported - try using build settings (https://bazel.build/rules/config#user-defined-build-settings).",
        );
      }
      checkOption(from, name, "outputs");
      const option = NATIVE_OPTIONS.get(name);
      setOption(draft, name, option ? convertOption(name, option, value, context) : String(value));
    }
    normalize(draft);
  });
  return analysis.platforms.withPlatformFlags(changed);
}
