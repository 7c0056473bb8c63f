import { Dict } from "@rulesim/starlark";
import type { Action } from "../api/actions";
import type { Depset } from "../depset";
import type { File } from "../file";
import type { Label } from "../labels/label";
import { checkedEntries, checkItems, type DictLike } from "../runtime/parameters";
import { nativeProvider } from "./native-provider";

const stringDict = (dict: DictLike<string> | undefined, what: string) => new Dict(checkedEntries(dict, "string", what));

interface TestResult {
  success: boolean;
  message: string;
}

export const AnalysisTestResultInfo = nativeProvider<TestResult, TestResult>("AnalysisTestResultInfo", {
  fields: ["success", "message"],
  construct: { signature: "success: bool, message: string", create: (result) => result },
}).provider;

export interface AnalysisFailure {
  readonly label: Label;
  readonly message: string;
}

export const analysisFailure = nativeProvider<AnalysisFailure>("AnalysisFailure", { fields: ["label", "message"] });
export const analysisFailureInfo = nativeProvider<{ causes: Depset<AnalysisFailure> }>("AnalysisFailureInfo", {
  fields: ["causes"],
});
export const AnalysisFailureInfo = analysisFailureInfo.provider;

interface RunEnvironment {
  environment: ReadonlyMap<string, string>;
  inheritedEnvironment: readonly string[];
  /** @internal Made by `testing.TestEnvironment`, which any rule may return. */
  isLegacy?: boolean;
}

export const runEnvironmentInfo = nativeProvider<
  RunEnvironment,
  { environment?: DictLike<string>; inheritedEnvironment?: readonly string[] }
>("RunEnvironmentInfo", {
  fields: ["environment", "inheritedEnvironment"],
  construct: {
    signature: "environment?: dict, inherited_environment?: sequence",
    create: ({ environment, inheritedEnvironment = [] }) => ({
      environment: stringDict(environment, "environment"),
      inheritedEnvironment: [...checkItems(inheritedEnvironment, "string", "inherited_environment")],
    }),
  },
});
export const RunEnvironmentInfo = runEnvironmentInfo.provider;

export const ExecutionInfo = nativeProvider<
  { requirements: ReadonlyMap<string, string>; execGroup: string },
  { requirements?: DictLike<string>; execGroup?: string }
>("ExecutionInfo", {
  fields: ["requirements", "execGroup"],
  construct: {
    signature: "requirements?: dict, exec_group?: string",
    create: ({ requirements, execGroup = "test" }) => ({
      requirements: stringDict(requirements, "requirements"),
      execGroup,
    }),
  },
}).provider;

interface InstrumentedFiles {
  instrumentedFiles: Depset<File>;
  metadataFiles: Depset<File>;
  /** @internal What a test needs beside them in order to measure coverage. */
  supportFiles: Depset<File>;
}

export const instrumentedFilesInfo = nativeProvider<InstrumentedFiles>("InstrumentedFilesInfo", {
  fields: ["instrumentedFiles", "metadataFiles"],
});
export const InstrumentedFilesInfo = instrumentedFilesInfo.provider;

/** Provided by rules that set `_skylark_testable`. */
export const actionsInfo = nativeProvider<{ byFile: ReadonlyMap<File, Action> }>("Actions", { fields: ["byFile"] });
