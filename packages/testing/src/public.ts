// Exactly what `rulesim/testing` exports.
export type { Ordered } from "./assertions/checks";
export type { Expect, ExprOptions } from "./assertions/expect";
export { type Matcher, matching } from "./assertions/matching";
export type {
  DeriveOptions,
  ExpectMeta,
  FactoryOptions,
  ProviderSubjectFactory,
  SubjectFactory,
} from "./assertions/meta";
export type { Collection } from "./assertions/values";
export { analysisTest, type AnalysisTestOptions, type Analyzed, type TargetSpec } from "./declare/analysis-test";
export { type Env } from "./declare/env";
export { macroTest, type MacroTestOptions } from "./declare/macro-test";
export type { TargetAttribute } from "./declare/target-attributes";
export { testSuite, type TestSuiteOptions } from "./declare/test-suite";
export { TestingAspectInfo, type TestingAspectInfoFields } from "./declare/testing-aspect";
export { truth } from "./declare/truth";
export { unitTest, type UnitTestOptions } from "./declare/unit-test";
export { helperTarget, util } from "./declare/util";
export {
  moduleExtensionTest,
  type ModuleExtensionTestOptions,
  repositoryRuleTest,
  type RepositoryRuleTestOptions,
} from "./repositories/declare";
export type { GivenHost, GivenModule, GivenProgram, GivenTags } from "./repositories/givens";
export type { DeclaredRepositorySubject, ModuleExtensionSubject, RepositorySubject } from "./repositories/subjects";
export type { ActionSubject } from "./subjects/action";
export type { BoolSubject } from "./subjects/bool";
export type { CallSubject } from "./subjects/call";
export type { CollectionOptions, CollectionSubject, TransformOptions } from "./subjects/collection";
export type { DeclaredTargetSubject } from "./subjects/declared-target";
export type { DefaultInfoSubject } from "./subjects/default-info";
export type { DepsetFileSubject } from "./subjects/depset-file";
export type { DictOptions, DictSubject } from "./subjects/dict";
export type { ExecutionInfoSubject } from "./subjects/execution-info";
export { subjects } from "./subjects/factories";
export type { FileSubject } from "./subjects/file";
export type { InstrumentedFilesInfoSubject } from "./subjects/instrumented-files-info";
export type { IntSubject } from "./subjects/int";
export type { LabelSubject } from "./subjects/label";
export type { MacroSubject } from "./subjects/macro";
export type { RunEnvironmentInfoSubject } from "./subjects/run-environment-info";
export type { RunfilesSubject } from "./subjects/runfiles";
export type { StrSubject } from "./subjects/str";
export type { StructSubject } from "./subjects/struct";
export { Subject } from "./subjects/subject";
export type { TargetSubject } from "./subjects/target";
export type { TemplateVariableInfoSubject } from "./subjects/template-variable-info";
