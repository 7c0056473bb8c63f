import { type Ctx, INSTRUMENTED_FILES_PARAMETERS } from "@rulesim/analysis";
import {
  actionsInfo,
  AnalysisFailureInfo,
  AnalysisTestResultInfo,
  DefaultInfo,
  ExecutionInfo,
  FeatureFlagInfo,
  InstrumentedFilesInfo,
  type LabelLike,
  OutputGroupInfo,
  packageSpecificationInfo,
  platformCommon,
  RunEnvironmentInfo,
  toolchainType,
  transition,
  unsupported,
} from "@rulesim/model";
import { builtin, type Dict, namespace, type Value } from "@rulesim/starlark";
import { analysisTestBuiltin } from "@rulesim/testing";
import { bindActionTypes } from "./action-types";
import { bindContextTypes } from "./context-types";
import { bindFragmentTypes } from "./fragments";
import { bindTargetType } from "./target-type";

// At once, since TypeScript rules also hand these objects to built-ins that go by their Starlark types.
bindActionTypes();
bindContextTypes();
bindFragmentTypes();
bindTargetType();

/** The globals of .bzl files that serve the analysis phase. */
export function analysisGlobals(): Record<string, Value> {
  return {
    Actions: actionsInfo.provider,
    AnalysisFailureInfo,
    AnalysisTestResultInfo,
    DefaultInfo,
    InstrumentedFilesInfo,
    OutputGroupInfo,
    PackageSpecificationInfo: packageSpecificationInfo.provider,
    RunEnvironmentInfo,
    platform_common: namespace("platform_common", platformCommon),
    config_common: namespace("config_common", {
      FeatureFlagInfo,
      config_feature_flag_transition: builtin(
        "config_feature_flag_transition",
        "attribute: string",
        featureFlagTransition,
      ),
      toolchain_type: builtin(
        "toolchain_type",
        "name: string|Label, /, *, mandatory?: bool",
        (type: LabelLike, mandatory?: boolean) => toolchainType(type, { mandatory }),
      ),
    }),
    coverage_common: namespace("coverage_common", {
      instrumented_files_info: builtin(
        "instrumented_files_info",
        `ctx: ctx, ${INSTRUMENTED_FILES_PARAMETERS.signature}`,
        (ctx: Ctx, ...rest: unknown[]) => ctx.instrumentedFilesInfo(INSTRUMENTED_FILES_PARAMETERS.collect(rest)),
      ),
    }),
    testing: namespace("testing", {
      ExecutionInfo,
      TestEnvironment: builtin(
        "TestEnvironment",
        "environment: dict, inherited_environment?: sequence",
        (environment: Dict<string, string>, inheritedEnvironment?: string[]) =>
          Object.assign(RunEnvironmentInfo({ environment, inheritedEnvironment }), { isLegacy: true }),
      ),
      analysis_test: analysisTestBuiltin,
    }),
  };
}

/** Android's rules name it while they load, and most workspaces that load them analyse none. */
function featureFlagTransition() {
  const implementation = () => {
    throw unsupported("config_common.config_feature_flag_transition");
  };
  return transition({ inputs: [], outputs: [], implementation });
}
