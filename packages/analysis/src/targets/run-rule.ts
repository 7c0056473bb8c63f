import type { RuleTarget } from "@rulesim/loading";
import {
  actionsInfo,
  AnalysisTestResultInfo,
  DefaultInfo,
  Depset,
  type File,
  type Info,
  InstrumentedFilesInfo,
  OutputGroupInfo,
  providerDefinition,
  providerOf,
  RunEnvironmentInfo,
  Runfiles,
  type StoredDefaultInfo,
} from "@rulesim/model";
import { Dict, RulesimError } from "@rulesim/starlark";
import { runfilesSupport } from "../actions/runfiles-support";
import type { Analysis } from "../analysis";
import type { Configuration } from "../configuration/configuration";
import { Evaluation } from "../context/evaluation";
import { forwardInstrumentedFiles } from "../context/instrumented-files";
import { RuleCtx } from "../context/rule-context";
import type { ConfiguredTarget } from "./configured-target";
import { defaultInfoOf } from "./default-info";
import { returnedProviders } from "./returned-providers";

const DEFAULT_INFO = providerDefinition(DefaultInfo);
const OUTPUT_GROUPS = providerDefinition(OutputGroupInfo);

/** Runs a rule's implementation, and attaches its providers and actions to `result`, unless it adds to `errors`. */
export function runRule(
  analysis: Analysis,
  result: ConfiguredTarget,
  target: RuleTarget,
  configuration: Configuration,
  errors: RulesimError[],
): void {
  const { definition } = target;
  const evaluation = new Evaluation(analysis, target, configuration, result, definition, errors);
  const ctx = new RuleCtx(evaluation);
  const predeclared = ctx.declarePredeclaredOutputs();
  const infos = returnedProviders(evaluation.run([ctx]), definition.provides, "Rule");
  if (errors.length > 0) return;
  const given = (infos.find((info) => providerOf(info) === DEFAULT_INFO) ?? {}) as StoredDefaultInfo;
  const others = infos.filter((info) => providerOf(info) !== DEFAULT_INFO);

  const executable = definition.isAnalysisTest
    ? analysisTestScript(evaluation, others)
    : executableOf(evaluation, ctx, given);
  const actions = evaluation.outputs.finish();
  const files =
    given.files ?? Depset.of([...new Set([...(predeclared?.values() ?? []), ...(executable ? [executable] : [])])]);
  const { defaultRunfiles, dataRunfiles } = runfilesOf(
    given,
    definition.native ? undefined : executable,
    definition.isExecutable,
  );
  const isProgram = definition.native ? definition.isExecutable : !defaultRunfiles.isEmpty;
  const support = executable && isProgram ? runfilesSupport(evaluation, executable) : undefined;
  const defaultInfo = defaultInfoOf({ files, executable, defaultRunfiles, dataRunfiles, support: support?.files });

  if (!definition.isExecutable) checkRunEnvironment(evaluation, others);
  if (definition.exposesActions) {
    others.push(
      actionsInfo.instance({
        byFile: new Dict(actions.flatMap((action) => action.outputFiles.map((file) => [file, action]))),
      }),
    );
  }
  result.providers = [defaultInfo].concat(others);
  if (configuration.collectsCoverage && !result.has(InstrumentedFilesInfo)) {
    result.providers = [...result.providers, forwardInstrumentedFiles(result.edges)];
  }
  result.ownActions = actions.slice();
  result.supportActions = support && (() => support.actions(defaultRunfiles));
  result.outputFiles = predeclared;
  result.validationFiles = validationFilesOf(result, target);
  evaluation.traceProviders(infos);
}

function checkRunEnvironment({ environment, target }: Evaluation, infos: readonly Info[]): void {
  const info = infos.find((other) => providerOf(other) === providerDefinition(RunEnvironmentInfo));
  if (!info) return;
  const message = "Returning RunEnvironmentInfo from a non-executable, non-test target has no effect";
  if (!(info as ReturnType<typeof RunEnvironmentInfo>).isLegacy) throw new RulesimError(message);
  environment.warn(new RulesimError(message, { location: target.location }));
}

function executableOf(evaluation: Evaluation, ctx: RuleCtx, given: StoredDefaultInfo): File | undefined {
  const { kind, isExecutable, native } = evaluation.target.definition;
  const { executable } = given;
  const implied = ctx.defaultExecutable;
  if (executable && !native && !evaluation.outputs.owns(executable)) {
    throw new RulesimError(`'executable' provided by an executable rule '${kind}' should be created by the same rule.`);
  }
  if (executable && implied && executable !== implied) {
    throw new RulesimError(
      `The rule '${kind}' both accesses 'ctx.outputs.executable' and provides a different executable ` +
        `'${executable.rootRelativePath}'. Do not use 'ctx.output.executable'.`,
    );
  }
  if (isExecutable && !executable && !implied) {
    throw new RulesimError(
      `The rule '${kind}' is executable. It needs to create an executable File and pass it as the 'executable' parameter to the DefaultInfo it returns.`,
    );
  }
  return executable ?? implied;
}

/** Bazel writes an analysis test's script itself, from the result that the rule returned. */
function analysisTestScript(evaluation: Evaluation, infos: readonly Info[]): File {
  if (evaluation.outputs.hasActions) throw new RulesimError("rules with analysis_test=true must not register actions");
  const result = infos.find((info) => providerOf(info) === providerDefinition(AnalysisTestResultInfo));
  if (!result)
    throw new RulesimError("rules with analysis_test=true must return an instance of AnalysisTestResultInfo");
  const { success, message } = result as ReturnType<typeof AnalysisTestResultInfo>;
  const script = evaluation.outputs.declare(`${evaluation.target.label.name}.sh`, "file");
  evaluation.outputs.register({
    mnemonic: "FileWrite",
    outputs: [script],
    content: () => `#!/bin/sh\necho ${message.replace(/./gs, "\\$&")}\nexit ${success ? 0 : 1}`,
    isExecutable: true,
  });
  return script;
}

function runfilesOf(given: StoredDefaultInfo, executable: File | undefined, isProgram: boolean) {
  const withExecutable = (runfiles = Runfiles.EMPTY) =>
    executable ? runfiles.withFiles(Depset.of([executable])) : runfiles;
  if (given.runfiles || !(given.defaultRunfiles || given.dataRunfiles)) {
    const runfiles = withExecutable(given.runfiles);
    return { defaultRunfiles: runfiles, dataRunfiles: runfiles };
  }
  const { defaultRunfiles = Runfiles.EMPTY, dataRunfiles } = given;
  return { defaultRunfiles: isProgram ? withExecutable(defaultRunfiles) : defaultRunfiles, dataRunfiles };
}

/** Validation outputs travel up every edge that is neither a tool nor implicit. */
function validationFilesOf(result: ConfiguredTarget, { definition }: RuleTarget): Depset<File> | undefined {
  const own = (result.returned(OUTPUT_GROUPS) as ReturnType<typeof OutputGroupInfo> | undefined)?._validation;
  let parts = own && [own];
  for (const { target, isTool, attribute, kind } of definition.isAnalysisTest ? [] : result.edges) {
    if (!target.validationFiles || isTool || kind !== "attribute") continue;
    const spec = definition.schema.get(attribute ?? "");
    if (spec && !spec.isPrivate && !spec.skipValidations) (parts ??= []).push(target.validationFiles);
  }
  return parts && Depset.of([], parts);
}
