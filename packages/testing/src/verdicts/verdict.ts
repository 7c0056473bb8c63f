import type { ConfiguredTarget } from "@rulesim/analysis";
import { AnalysisFailureInfo, AnalysisTestResultInfo, DefaultInfo } from "@rulesim/model";
import { type BuildRequest, whyBuildDecides, writtenText } from "./built-files";
import { attachedFailures, type TestFailure } from "./failure";
import { failingScript, readScript, type ScriptOutcome } from "./script";

export type TestStatus = "PASSED" | "FAILED" | "FAILED TO BUILD" | "SKIPPED" | "NOT RUN" | "UNSUPPORTED";

export interface Verdict {
  status: TestStatus;
  failures: readonly TestFailure[];
  /** Why it is NOT RUN or SKIPPED. */
  reason?: string;
}

const PASSED: Verdict = { status: "PASSED", failures: [] };

const notRun = (reason: string): Verdict => ({ status: "NOT RUN", failures: [], reason });

const failed = (carrier: object, message: string): Verdict => ({
  status: "FAILED",
  failures: attachedFailures(carrier) ?? [{ message }],
});

/** What Bazel would say of an analysed test, where that is known without running anything. */
export function verdictOf({ base: test }: ConfiguredTarget, request: BuildRequest = {}): Verdict {
  const { incompatibility, declared, configuration } = test;
  if (incompatibility) {
    const reason = `the platform ${incompatibility.platform.toString()} lacks ${incompatibility.constraints.join(", ")}`;
    return { status: "SKIPPED", failures: [], reason };
  }
  if (test.has(AnalysisFailureInfo)) return notRun("its analysis failed, which --allow_analysis_failures allows");
  if (configuration?.option("run_under")) return notRun("its verdict comes from the command of --run_under");
  const isAnalysisTest = declared.kind === "rule" && declared.definition.isAnalysisTest;
  const verdict = isAnalysisTest ? analysisVerdict(test) : scriptVerdict(test);
  if (verdict.status !== "PASSED") return verdict;
  const doubt = whyBuildDecides(test, request);
  return doubt ? notRun(doubt) : verdict;
}

function analysisVerdict(test: ConfiguredTarget): Verdict {
  const result = test.get(AnalysisTestResultInfo);
  return result.success ? PASSED : failed(result, result.message);
}

function scriptVerdict(test: ConfiguredTarget): Verdict {
  const { executable } = test.get(DefaultInfo).filesToRun;
  const script = executable && writtenText(test, executable);
  const outcome = script ? (loadingTestFailure(test, script) ?? readScript(script)) : undefined;
  if (!executable || !outcome) return notRun("its verdict comes from running a program");
  if (outcome.exitCode === 0) return PASSED;
  return failed(executable, outcome.output || `its script exits with status ${outcome.exitCode}`);
}

/** skylib's loadingtest does not escape its message, so the script can be told only by the attribute it came from. */
function loadingTestFailure(test: ConfiguredTarget, script: string): ScriptOutcome | undefined {
  const message = test.configuredValue("failure_message");
  return typeof message === "string" && script === failingScript(message)
    ? { exitCode: 1, output: message }
    : undefined;
}
