import type { RuleTarget } from "@rulesim/loading";
import {
  actionsInfo,
  AnalysisTestResultInfo,
  asRulesimError,
  compileJavaRegex,
  DefaultInfo,
  Depset,
  type File,
  type Info,
  InstrumentedFilesInfo,
  providerDefinition,
  providerOf,
  RunEnvironmentInfo,
  Runfiles,
  type StoredDefaultInfo,
  ToolchainInfo,
} from "@rulesim/model";
import { Dict, RulesimError, type Value } from "@rulesim/starlark";
import type { Analysis } from "../analysis";
import type { Configuration } from "../configuration/configuration";
import { Evaluation } from "../context/evaluation";
import { forwardInstrumentedFiles } from "../context/instrumented-files";
import { RuleCtx } from "../context/rule-context";
import { NO_TEST_RESULT } from "./analysis-test-checks";
import type { ConfiguredTarget } from "./configured-target";
import { defaultInfoOf } from "./default-info";
import { checkResult } from "./implementation-result";
import { makeProgram } from "./program";
import { ruleProviders } from "./returned-providers";
import { UnexpectableError } from "./rule-errors";
import { checkValidationOverride, validationFilesOf } from "./validations";

const DEFAULT_INFO = providerDefinition(DefaultInfo);

/**
 * Runs a rule's implementation, and attaches its providers and actions to `result`, unless it adds to `errors`
 * (StarlarkRuleConfiguredTargetUtil).
 */
export function runRule(
  analysis: Analysis,
  result: ConfiguredTarget,
  target: RuleTarget,
  configuration: Configuration,
  errors: RulesimError[],
): void {
  const evaluation = new Evaluation(analysis, target, configuration, result, target.definition, errors);
  const ctx = new RuleCtx(evaluation);
  try {
    const predeclared = ctx.declarePredeclaredOutputs();
    const returned = runImplementation(evaluation, ctx);
    if (errors.length > 0) return;
    ctx.checkSuperWasCalled(target.definition);
    attachResults(evaluation, ctx, checkResult(ruleProviders, evaluation, returned), predeclared);
    // Where failures are allowed, Bazel forgets an error that it only reports once the implementation has returned.
    if (configuration.allowsAnalysisFailures) errors.length = 0;
  } finally {
    // Even a rule that fails keeps the actions that it got to.
    const { registered } = evaluation.outputs;
    if (registered.length > 0) result.ownActions = registered.slice();
  }
}

/** With `expect_failure`, the implementation must fail with a message that it matches. */
function runImplementation(evaluation: Evaluation, ctx: RuleCtx): Value {
  const { target, result } = evaluation;
  const expected = target.definition.native ? "" : (result.configuredValue("expect_failure") as string);
  if (!expected) return evaluation.run([ctx]);
  try {
    evaluation.run([ctx]);
  } catch (thrown) {
    const { kind, message } = asRulesimError(thrown);
    if (kind === "error" && compileJavaRegex(expected, "expect_failure", { whole: true }).test(message)) return null;
    throw thrown;
  }
  throw new RulesimError(`Expected failure not found: ${expected}`);
}

function attachResults(
  evaluation: Evaluation,
  ctx: RuleCtx,
  infos: readonly Info[],
  predeclared: ConfiguredTarget["outputFiles"],
): void {
  const { target, result, configuration, outputs, environment } = evaluation;
  const { definition } = target;
  const given = (infos.find((info) => providerOf(info) === DEFAULT_INFO) ?? {}) as StoredDefaultInfo;
  const others = infos.filter((info) => providerOf(info) !== DEFAULT_INFO && isKept(evaluation, info));
  const executable = definition.isAnalysisTest
    ? analysisTestScript(evaluation, others)
    : executableOf(evaluation, ctx, given);
  const files =
    given.files ?? Depset.of([...new Set([...(predeclared?.values() ?? []), ...(executable ? [executable] : [])])]);
  const { defaultRunfiles, dataRunfiles } = runfilesOf(given, definition.native ? undefined : executable);
  const isProgram = definition.native ? definition.isExecutable : !defaultRunfiles.isEmpty;
  const support = executable && isProgram ? makeProgram(evaluation, executable, defaultRunfiles) : undefined;
  if (definition.exposesActions) others.push(actionsInfo.instance({ byFile: new Dict(outputs.byFile()) }));
  result.providers = [defaultInfoOf({ files, executable, defaultRunfiles, dataRunfiles, support })].concat(others);
  if (configuration.collectsCoverage && !result.has(InstrumentedFilesInfo) && !result.has(ToolchainInfo))
    result.providers = [...result.providers, forwardInstrumentedFiles(evaluation)];
  outputs.finish();
  const misuse = checkValidationOverride(environment, result, target);
  if (misuse) evaluation.report(misuse);
  result.outputFiles = predeclared;
  result.validationFiles = validationFilesOf(result, target);
  evaluation.traceProviders(infos);
}

function isKept(evaluation: Evaluation, info: Info): boolean {
  const { environment, target } = evaluation;
  if (target.definition.isExecutable || providerOf(info) !== providerDefinition(RunEnvironmentInfo)) return true;
  const message = "Returning RunEnvironmentInfo from a non-executable, non-test target has no effect";
  const { isLegacy = false } = info as ReturnType<typeof RunEnvironmentInfo>;
  if (isLegacy) environment.warn(new RulesimError(message, { location: target.location }));
  else evaluation.report(new RulesimError(message));
  return isLegacy;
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

/** Bazel writes an analysis test's script itself, from the result that the rule returned (AnalysisTestActionBuilder). */
function analysisTestScript({ outputs, target }: Evaluation, infos: readonly Info[]): File {
  const result = infos.find((info) => providerOf(info) === providerDefinition(AnalysisTestResultInfo));
  if (!result) throw new UnexpectableError(NO_TEST_RESULT);
  const { success, message } = result as ReturnType<typeof AnalysisTestResultInfo>;
  const script = outputs.declare(`${target.label.name}.sh`, "file");
  outputs.add({ mnemonic: "FileWrite", outputs: [script], content: scriptText(success, message), isExecutable: true });
  return script;
}

function scriptText(success: boolean, message: string): () => string {
  const echo = (line: string) => `echo ${line.replace(/./gu, "\\$&")}\n`;
  return () => `#!/bin/sh\n${message.split("\n").map(echo).join("")}exit ${success ? 0 : 1}`;
}

function runfilesOf(given: StoredDefaultInfo, executable: File | undefined) {
  const withExecutable = (runfiles = Runfiles.EMPTY) =>
    executable ? runfiles.withFiles(Depset.of([executable])) : runfiles;
  if (given.runfiles || !(given.defaultRunfiles || given.dataRunfiles)) {
    const runfiles = withExecutable(given.runfiles);
    return { defaultRunfiles: runfiles, dataRunfiles: runfiles };
  }
  return { defaultRunfiles: withExecutable(given.defaultRunfiles), dataRunfiles: given.dataRunfiles };
}
