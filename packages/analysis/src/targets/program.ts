import { asRulesimError, type File, type Runfiles } from "@rulesim/model";
import { RegisteredAction } from "../actions/action";
import { executionSystem, shellOf } from "../actions/execution-system";
import { RunfilesSupport } from "../actions/runfiles-support";
import { tokenize } from "../actions/shell";
import { type Launch, TestActions } from "../actions/test-action";
import type { Evaluation } from "../context/evaluation";
import { LocationExpander } from "../context/locations";
import { expandVariables, makeVariables } from "../context/make-variables";
import type { ConfiguredTarget } from "./configured-target";
import { AttributeError } from "./rule-errors";
import { checkShardCount } from "./test-options";

/** A test that only a rule depends on may have lost the test options, and is then no more than a program. */
const runsAsTest = ({ declared, configuration }: ConfiguredTarget) =>
  declared.kind === "rule" && declared.definition.isTest && !configuration?.state.isTestTrimmed;

/** Makes a target one that can be run: checks its `args`, and gives it the actions that Bazel adds. */
export function makeProgram(evaluation: Evaluation, executable: File, runfiles: Runfiles): RunfilesSupport {
  const { environment, target, configuration, result } = evaluation;
  const support = new RunfilesSupport(environment.bazel.analysis, target, configuration, executable);
  const args = expandArgs(evaluation);
  const launch = runsAsTest(result)
    ? { args, shell: shellOf(evaluation), isOnWindows: executionSystem(evaluation) === "windows" }
    : undefined;
  const problem = launch && checkShardCount(result, target);
  if (problem) evaluation.report(problem);
  result.runfilesTree = support.tree;
  result.supportActions = lazyActions(result, support, runfiles, launch);
  return support;
}

/** Apart from `makeProgram`, so that the closure does not keep the evaluation alive. */
function lazyActions(
  result: ConfiguredTarget,
  support: RunfilesSupport,
  runfiles: Runfiles,
  launch: Launch | undefined,
) {
  const { declared } = result;
  const describe = () => {
    if (!launch) return support.actions(runfiles);
    const runner = result.edges.find(({ attribute }) => attribute?.startsWith("_run_under_"))?.target.defaultInfo;
    const all = runner ? runner.defaultRunfiles.merge(runfiles) : runfiles;
    return [...support.actions(all), ...new TestActions(result, support, launch).list()];
  };
  let actions: RegisteredAction[] | undefined;
  return () => (actions ??= describe().map((parts) => new RegisteredAction(declared.label, parts, result)));
}

/** The program runs among its runfiles, so `$(location)` gives the path there (RunfilesSupport.computeArgs). */
function expandArgs(evaluation: Evaluation): string[] {
  const { target, configuration, result } = evaluation;
  const given = target.definition.schema.get("args")?.type === "string_list" ? result.configuredValue("args") : [];
  if ((given as string[]).length === 0) return [];
  const variables = makeVariables(configuration, result.edges);
  const locations = new LocationExpander(evaluation, new Map(), { usesShortPaths: true, knowsData: true });
  return (given as string[]).flatMap((argument) => {
    try {
      const expanded = expandVariables(argument, {
        names: variables.keys(),
        variable: (name) => variables.get(name),
        call: (name, label) => locations.call(name, label),
      });
      return tokenize(expanded);
    } catch (thrown) {
      const { message, hint } = asRulesimError(thrown);
      evaluation.report(new AttributeError("args", message, hint));
      return [];
    }
  });
}
