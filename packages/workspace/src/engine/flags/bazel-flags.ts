import {
  allBazelFlags,
  type BazelFlag,
  bazelFlag,
  bazelFlagWithLetter,
  bazelProfile,
  DEFAULT_MAJOR,
  type Major,
  profileFlagNames,
} from "@rulesim/versions";
import type { FlagSource, FlagSpec } from "./flag";

// Bazel's own tags say which flags can change loading or analysis. These two lists say where the tags mislead.

const HARMLESS = `
  aspect_deps client_cwd client_env enforce_project_configs experimental_enable_aspect_hints
  experimental_graphless_query experimental_merged_skyframe_analysis_execution
  experimental_oom_sensitive_skyfunctions_semaphore_size experimental_skyframe_cpu_heavy_skykeys_thread_pool_size
  experimental_skylark_debug_reset_analysis experimental_skymeld_analysis_overlap_percentage
  experimental_strict_repo_env experimental_use_event_based_build_completion_status
  incompatible_lexicographical_output incompatible_no_implicit_watch_label incompatible_use_plus_in_repo_names
  module_mirrors rc_source toolchain_resolution_debug
  allow_yanked_versions check_bazel_compatibility check_direct_dependencies lockfile_mode registry`.split(/\s+/);

const NOT_HARMLESS = ["compile_one_dependency", "default_visibility", "invocation_policy", "package_path"];

/** rulesim's first release took these, though neither Bazel's `build` has them. */
const RELEASED: Readonly<Record<string, FlagSpec["type"]>> = {
  action_cache: "bool",
  incompatible_struct_has_no_methods: "bool",
  incompatible_use_host_features: "bool",
  run_under_env: "string",
  show_task_finish: "bool",
};

const HELP = {
  configuration: "An option of the configuration, as in Bazel.",
  ignored: "Accepted and ignored: it changes no result of loading or analysis.",
  unsimulated: "UNSUPPORTED at any value but its default.",
  simulated: "As in Bazel.",
};

const isForQueries = ({ sections }: BazelFlag) => sections.every((section) => /^(?:[ac]?query|mod)$/.test(section));

/** The flags of one Bazel, each with what rulesim makes of it. A verb's own flag of the same name wins. */
export class BazelFlags implements FlagSource {
  constructor(private readonly major: Major) {}

  named(name: string): FlagSpec | undefined {
    return this.specOf(bazelFlag(this.major, name));
  }

  withLetter(letter: string): FlagSpec | undefined {
    return this.specOf(bazelFlagWithLetter(this.major, letter));
  }

  all(): FlagSpec[] {
    return allBazelFlags(this.major).flatMap((flag) => this.specOf(flag) ?? []);
  }

  private specOf(flag: BazelFlag | undefined): FlagSpec | undefined {
    if (!flag || flag.sections.includes("internal")) return undefined;
    const role = this.roleOf(flag);
    const type = typeOf(flag);
    // Analysis checks the values of options, which it also gets from transitions.
    const values = type === "string" && role !== "configuration" ? flag.values : undefined;
    return {
      name: flag.name,
      type: type === "int" && role === "configuration" ? "string" : type,
      short: flag.short,
      values: values?.map((value) => value.toLowerCase()),
      role,
      help: HELP[role ?? "simulated"],
      bazel: flag,
    };
  }

  private roleOf(flag: BazelFlag): FlagSpec["role"] {
    const { name } = flag;
    if (flag.converter === "Void") return "ignored";
    if (!flag.fragment && !flag.isNoOp && profileFlagNames(this.major).includes(name)) return undefined;
    if (HARMLESS.includes(name)) return "ignored";
    if (flag.fragment) return "configuration";
    const changesResults = flag.affectsAnalysis || NOT_HARMLESS.includes(name) || isForQueries(flag);
    if (flag.isNoOp || !changesResults) return "ignored";
    return bazelProfile(this.major).configuration.idleFlags.includes(name) ? "ignored" : "unsimulated";
  }
}

function typeOf({ converter, isNegatable }: BazelFlag): FlagSpec["type"] {
  if (converter === "Boolean") return "bool";
  if (isNegatable || converter === "Void") return "optional";
  return converter === "Integer" ? "int" : "string";
}

export function releasedFlag(name: string): FlagSpec | undefined {
  return Object.hasOwn(RELEASED, name)
    ? { name, type: RELEASED[name], role: "ignored", help: HELP.ignored }
    : undefined;
}

// --watchfs is also a flag of every command, and Bazel lists only that one.
export const isStartupFlag = ({ name, bazel }: FlagSpec): boolean =>
  name === "watchfs" || bazel?.sections.includes("startup") === true;

const VERB_SECTIONS = ["common", "build", "test", "query", "cquery", "aquery"];

/** The flags that Bazel takes after the verbs that build, test and query. */
export function inertFlags(major = DEFAULT_MAJOR): FlagSpec[] {
  return new BazelFlags(major)
    .all()
    .filter((flag) => flag.bazel?.sections.some((section) => VERB_SECTIONS.includes(section)));
}

/** rulesim has no server, so it ignores those that it does not define itself. */
export function inertStartupFlags(major = DEFAULT_MAJOR): FlagSpec[] {
  return new BazelFlags(major).all().filter(isStartupFlag);
}

const EXECUTION_FAMILY =
  /^(?:experimental_|incompatible_)?(?:remote|bes|build_event|sandbox|worker|local|dynamic|disk_cache|execution_log|profile|ui|tls|grpc|google|credential|downloader|repository|fetch_all_coverage|split_coverage|exclusive_test|check_output|guard_against|show|collect_(?!code))|sandbox/;

/** For a flag of some other release of Bazel: whether its name shows that it cannot change analysis. */
export function isExecutionFamily(name: string): boolean {
  return EXECUTION_FAMILY.test(name);
}
