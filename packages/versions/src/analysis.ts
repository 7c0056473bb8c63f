import type { ByMajor } from "./major";

const FLAGS_OF_BOTH = {
  incompatible_allow_tags_propagation: true,
  incompatible_disable_target_default_provider_fields: false,
  incompatible_locations_prefers_executable: true,
  incompatible_run_shell_command_string: true,
  incompatible_stop_exporting_build_file_path: false,
};

/** Bazel 9 has lost these, and behaves as if they were on. */
interface FlagsOf8 {
  incompatible_disable_target_provider_fields?: boolean;
  incompatible_merge_fixed_and_default_shell_env?: boolean;
}

/** How rules and aspects are analysed, and the actions that Bazel adds. */
export interface AnalysisTraits {
  /** The flags that this part acts on, each with its default. */
  readonly flags: Readonly<typeof FLAGS_OF_BOTH & FlagsOf8>;
  /** The action whose output stands for all of a program's runfiles. */
  readonly runfilesAction: "Middleman" | "RunfilesTree";
  /** Whether `is_executable` counts for a file that is written from an `Args`. */
  readonly writesExecutableArgs: boolean;
  /** Whether an aspect may return a struct, whose fields become fields of the target. */
  readonly aspectsReturnStructs: boolean;
  /** Whether `ctx.rule.toolchains` works in an aspect that does not propagate to toolchains. */
  readonly aspectsAlwaysSeeToolchains: boolean;
  /** Whether an aspect's own `ctx.var` has the variables of the `toolchains` attribute of the rule that it visits. */
  readonly aspectsSeeRuleVariables: boolean;
  /** Whether an aspect sees a rule's tools as built for the aspect's execution platform, and not for the rule's. */
  readonly aspectsMoveTools: boolean;
  /** Whether a rule may return any iterable, such as a dict, in which Bazel then finds no provider. */
  readonly rulesReturnAnyIterable: boolean;
  /** Whether every rule has a LicenseInfo, which only `print()` shows. */
  readonly printsLicenseInfo: boolean;
  /** Whether any file may call `ctx.configuration.is_tool_configuration()`. */
  readonly isToolConfigurationPublic: boolean;
  /** Whether a rule that says nothing of coverage passes on the instrumented files of its tools too. */
  readonly forwardsCoverageOfTools: boolean;
  /** Whether every target under coverage has a baseline, and not only one with instrumented sources of its own. */
  readonly hasTransitiveBaselineCoverage: boolean;
}

export const ANALYSIS: ByMajor<AnalysisTraits> = {
  8: {
    flags: {
      ...FLAGS_OF_BOTH,
      incompatible_disable_target_provider_fields: false,
      incompatible_merge_fixed_and_default_shell_env: true,
    },
    runfilesAction: "Middleman",
    writesExecutableArgs: false,
    aspectsReturnStructs: true,
    aspectsAlwaysSeeToolchains: false,
    aspectsSeeRuleVariables: true,
    aspectsMoveTools: true,
    rulesReturnAnyIterable: true,
    printsLicenseInfo: true,
    isToolConfigurationPublic: true,
    forwardsCoverageOfTools: true,
    hasTransitiveBaselineCoverage: true,
  },
  9: {
    flags: FLAGS_OF_BOTH,
    runfilesAction: "RunfilesTree",
    writesExecutableArgs: true,
    aspectsReturnStructs: false,
    aspectsAlwaysSeeToolchains: true,
    aspectsSeeRuleVariables: false,
    aspectsMoveTools: false,
    rulesReturnAnyIterable: false,
    printsLicenseInfo: false,
    isToolConfigurationPublic: false,
    forwardsCoverageOfTools: false,
    hasTransitiveBaselineCoverage: false,
  },
};
