import type { ConfiguredTarget } from "@rulesim/analysis";
import { type Action, AnalysisTestResultInfo, DefaultInfo, type File, OutputGroupInfo } from "@rulesim/model";
import { attachedFailures, type TestFailure } from "./failure";
import { failingScript, readScript, type ScriptOutcome } from "./script";

export type TestStatus = "PASSED" | "FAILED" | "FAILED TO BUILD" | "SKIPPED" | "NOT RUN" | "UNSUPPORTED";

export interface Verdict {
  status: TestStatus;
  failures: readonly TestFailure[];
  /** Why it is NOT RUN or SKIPPED. */
  reason?: string;
}

const notRun = (reason: string): Verdict => ({ status: "NOT RUN", failures: [], reason });

const failed = (carrier: object, message: string): Verdict => ({
  status: "FAILED",
  failures: attachedFailures(carrier) ?? [{ message }],
});

/** What Bazel would say of an analysed test, where that is known without running anything. */
export function verdictOf(test: ConfiguredTarget): Verdict {
  const { incompatibility, declared } = test;
  if (incompatibility) {
    const reason = `the platform ${incompatibility.platform.toString()} lacks ${incompatibility.constraints.join(", ")}`;
    return { status: "SKIPPED", failures: [], reason };
  }
  const isAnalysisTest = declared.kind === "rule" && declared.definition.isAnalysisTest;
  if (!isAnalysisTest) return scriptVerdict(test);
  const result = test.get(AnalysisTestResultInfo);
  return result.success ? passUnlessBuildDecides(test, []) : failed(result, result.message);
}

function scriptVerdict(test: ConfiguredTarget): Verdict {
  const { executable } = test.get(DefaultInfo).filesToRun;
  const script = executable && writerOf(test, executable)?.content;
  const outcome = script ? (loadingTestFailure(test, script) ?? readScript(script)) : undefined;
  if (!executable || !outcome) return notRun("its verdict comes from running a program");
  if (outcome.exitCode !== 0) {
    return failed(executable, outcome.output || `its script exits with status ${outcome.exitCode}`);
  }
  const validations = test.has(OutputGroupInfo) ? test.get(OutputGroupInfo)._validation : undefined;
  return passUnlessBuildDecides(test, validations?.toList() ?? []);
}

/** skylib's loadingtest does not escape its message, so the script can be told only by the attribute it came from. */
function loadingTestFailure(test: ConfiguredTarget, script: string): ScriptOutcome | undefined {
  const message = test.configuredValue("failure_message");
  return typeof message === "string" && script === failingScript(message)
    ? { exitCode: 1, output: message }
    : undefined;
}

/** Bazel builds a test's outputs and runfiles first. For a test such as `build_test`, that is the whole check. */
function passUnlessBuildDecides(test: ConfiguredTarget, validations: readonly File[]): Verdict {
  const { files, defaultRunfiles, filesToRun } = test.get(DefaultInfo);
  const links = [...defaultRunfiles.symlinks.toList(), ...defaultRunfiles.rootSymlinks.toList()];
  const needed = [
    ...files.toList(),
    ...defaultRunfiles.files.toList(),
    ...links.map((link) => link.targetFile),
    ...validations,
  ];
  const unbuilt = needed.find((file) => file !== filesToRun.executable && !writerOf(test, file));
  if (unbuilt) return notRun(`it passes only if ${unbuilt.shortPath} builds`);
  if (Number(test.configuredValue("shard_count")) > 1) return notRun("Bazel checks that it supports sharding");
  return { status: "PASSED", failures: [] };
}

/** The test's own action that writes fixed text to a file, which cannot fail. */
function writerOf(test: ConfiguredTarget, file: File): Action | undefined {
  const action = test.ownActions.find(({ outputs }) => outputs.toList().includes(file));
  return action && action.inputs.isEmpty && action.argv === null && action.content !== null ? action : undefined;
}
