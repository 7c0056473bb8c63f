// What `rulesim` exports on every platform. Node's entry point adds the two ways to make a workspace.
export type { Flags, FlagValue } from "@rulesim/analysis";
export { glob, type TargetEdge, type TargetGraph, type TargetNode } from "@rulesim/loading";
export {
  AnalysisFailureInfo,
  AnalysisTestResultInfo,
  analysisTestTransition,
  aspect,
  attr,
  config,
  DefaultInfo,
  depset,
  execGroup,
  ExecutionInfo,
  FeatureFlagInfo,
  InstrumentedFilesInfo,
  macro,
  OutputGroupInfo,
  platformCommon,
  provider,
  rule,
  RunEnvironmentInfo,
  select,
  struct,
  subrule,
  TemplateVariableInfo,
  ToolchainInfo,
  toolchainType,
  transition,
} from "@rulesim/model";
export type {
  Action,
  Actions,
  Args,
  Aspect,
  AspectContext,
  Attribute,
  Attributes,
  CommonArguments,
  Configurable,
  Context,
  Depset,
  DictLike,
  ExecGroup,
  File,
  Info,
  Label,
  LabelLike,
  Macro,
  NoAttributes,
  Provider,
  ProviderInstance,
  ProviderKey,
  Rule,
  RuleContext,
  Runfiles,
  Select,
  Subrule,
  Target,
  TestArguments,
  Transition,
} from "@rulesim/model";
export { type Location, RulesimError } from "@rulesim/starlark";
export type { TestStatus } from "@rulesim/testing";
export { fail, label, load, print } from "./functions";
export { native } from "./native";
export { toPlain } from "./plain";
export type { Module, StarlarkValue } from "./values";
export type {
  AnalyzedTarget,
  AnalyzeOptions,
  MemoryWorkspace,
  TestFailure,
  TestOptions,
  TestResult,
  Workspace,
  WorkspaceFile,
  WorkspaceOptions,
} from "./workspace-types";
