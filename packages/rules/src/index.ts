import { alias, labelFlag, labelSetting } from "./aliases";
import { configSetting } from "./config-setting";
import { filegroup } from "./filegroup";
import { genrule } from "./genrule";
import { constraintSetting, constraintValue, platform } from "./platforms";
import { testSuite } from "./test-suite";
import { toolchain, toolchainType } from "./toolchains";

export { docExtract } from "./doc-extract";
export { engineContext, engineTarget, licenseAttributes } from "./native-context";

/** By their TypeScript names. Starlark's name for each is its definition's. */
export const nativeRules = {
  alias,
  configSetting,
  constraintSetting,
  constraintValue,
  filegroup,
  genrule,
  labelFlag,
  labelSetting,
  platform,
  testSuite,
  toolchain,
  toolchainType,
};
