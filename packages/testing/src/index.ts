export { analysisTestBuiltin } from "./declare/test-rule";
export { STUB_TARGET_NAME } from "./declare/unit-test";
export { checkUnlistedTests } from "./declare/unlisted-tests";
export { rulesimModules, rulesTestingModules } from "./starlark/repositories";
export type { TestFailure } from "./verdicts/failure";
export { type TestStatus, type Verdict, verdictOf } from "./verdicts/verdict";
export type { BuildRequest } from "./verdicts/built-files";
