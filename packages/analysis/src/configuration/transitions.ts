import type { RuleTarget } from "@rulesim/loading";
import {
  amend,
  type AnalysisTestTransition,
  asRulesimError,
  type FunctionTransition,
  type Label,
  type LabelContext,
  NATIVE_OPTION_PREFIX,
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
import type { Configuration } from "./configuration";
import { nativeOption } from "./native-options";
import { normalize } from "./normalize";
import { convertOption, fromTypeScript, plainOptionValue, starlarkOptionValue } from "./option-values";
import { convertSetting, labelsIn } from "./setting-values";
import { type ConfigurationDraft, setOption, setSetting } from "./state";
import { checkDeclaredSettings, settingNamed } from "./transition-settings";

/** One outcome of a transition. Only the branches of a split have keys. */
export interface Branch {
  readonly key: string | null;
  readonly configuration: Configuration;
}

/** The target that a transition is applied for. */
export interface TransitionSubject {
  readonly target: RuleTarget;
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
    const earlier = branches;
    branches = [];
    for (const before of earlier) {
      for (const { key, configuration } of applyStep(analysis, step, before.configuration, subject)) {
        const joined = before.key !== null && key !== null ? `${before.key},${key}` : (key ?? before.key);
        branches.push({ key: joined, configuration });
      }
    }
  }
  return branches;
}

/** The configuration that a rule's own transition leads to (RuleTransitionApplier). */
export function applyRuleTransition(
  analysis: Analysis,
  transition: Transition,
  from: Configuration,
  subjectIn: (configuration: Configuration) => TransitionSubject,
): Configuration {
  const { definition } = subjectIn(from).target;
  if (
    definition.native &&
    definition.name === "platform" &&
    analysis.environment.bazel.configuration.configuresPlatforms
  )
    return from;
  const apply = (start: Configuration) => {
    const branches = applyTransition(analysis, transition, start, subjectIn(start));
    if (branches.length > 1)
      throw new RulesimError("Rule transition only allowed to return a single transitioned configuration.");
    return branches[0].configuration;
  };
  const configuration = apply(from);
  // Bazel applies it to its own result, to learn whether it is idempotent. That too can print and fail.
  const isWritten = transition.steps.some(({ spec }) => spec.kind === "function" && isStarlark(spec));
  if (isWritten && configuration !== from) apply(configuration);
  return configuration;
}

function applyStep(
  analysis: Analysis,
  { spec }: Transition,
  from: Configuration,
  subject: TransitionSubject,
): Branch[] {
  const only = (configuration: Configuration) => [{ key: null, configuration }];
  if (spec.kind === "exec") return only(analysis.configurations.exec(from, subject.executionPlatform(spec.execGroup)));
  if (spec.kind === "none") return only(analysis.configurations.none(from));
  if (spec.kind !== "function" && spec.kind !== "analysis test") return only(from);
  const context = spec.labels ?? subject.target.package.labels;
  try {
    checkDeclaredSettings(analysis, spec, subject.target, from, context);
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

const isStarlark = (spec: FunctionTransition | AnalysisTestTransition) =>
  spec.kind === "function" ? describeFunction(spec.implementation) !== undefined : spec.labels !== undefined;

function readSetting({ loader }: Analysis, spec: FunctionTransition, from: Configuration, name: Label | string): Value {
  if (typeof name !== "string") return settingForStarlark(from, findSetting(loader, name));
  const option = nativeOption(from.state.major, name);
  if (!option || !isStarlark(spec)) return plainOptionValue(option, from.option(name));
  const value = starlarkOptionValue(option, from.option(name), "transition");
  if (value !== undefined) return value;
  throw new RulesimError(
    `Input build setting ${NATIVE_OPTION_PREFIX}${name} has a value whose type is unreadable in Starlark`,
  );
}

function callImplementation(
  analysis: Analysis,
  spec: FunctionTransition,
  from: Configuration,
  subject: TransitionSubject,
  context: LabelContext,
): [string | null, Changes][] {
  const inputs = spec.inputs.map(
    (setting) => [setting, readSetting(analysis, spec, from, settingNamed(analysis, from, setting, context))] as const,
  );
  const attributes = subject.attributes(spec);
  const about = { activity: "a transition", label: subject.target.label, configuration: from };
  const result = runInScope(
    { kind: "deferred", environment: analysis.environment, labels: context, subject: about },
    () => {
      if (isStarlark(spec)) return call(spec.implementation, [settingsDict(inputs), attributes]);
      const implementation = spec.implementation as (settings: object, attr: Value) => unknown;
      return call(() => implementation(freeze(Object.fromEntries(inputs)), attributes), []);
    },
  );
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
  function change(draft: ConfigurationDraft, setting: string, value: Value): void {
    const name = settingNamed(analysis, from, setting, context);
    if (typeof name !== "string") {
      const declared = findSetting(analysis.loader, name);
      const converted = convertSetting(declared.label, declared.setting, value, context);
      return setSetting(draft, declared.key, converted, declared.default);
    }
    const option = nativeOption(draft.major, name);
    if (!option) return setOption(draft, name, String(value));
    const given = isStarlark(spec) ? value : fromTypeScript(option, value);
    setOption(draft, name, convertOption(option, given, labelsIn(context)));
  }

  const changed = from.derive((draft) => {
    const given = new Map(changes);
    for (const [setting, value] of given) change(draft, setting, value);
    // The platform is chosen anew for another --cpu (FunctionTransitionUtil.handleImplicitPlatformChange).
    const cpu = given.get(`${NATIVE_OPTION_PREFIX}cpu`) ?? from.option("cpu");
    if (cpu !== from.option("cpu") && !given.has(`${NATIVE_OPTION_PREFIX}platforms`)) setOption(draft, "platforms", []);
    normalize(draft);
  });
  // A test's transition that changes nothing leaves no mark.
  const isMarked = spec.kind === "analysis test" && changed !== from;
  return analysis.configurations.settle(
    isMarked ? changed.derive((draft) => void (draft.isUnderAnalysisTest = true)) : changed,
  );
}
