import type { Configuration } from "./configuration";
import type { SettingValue } from "./converters";
import { nativeOption } from "./native-options";
import { normalize } from "./normalize";
import { optionName, setOption } from "./state";

const HOST_TWINS =
  `action_env compilation_mode compiler conlyopt cpu crosstool_top features grte_top java_launcher javacopt
  linkopt macos_minimum_os per_file_copt`.split(/\s+/);

/** What ExecutionTransitionFactory hands on, after the transition's Starlark has run. */
const ALSO_KEPT = [
  "modify_execution_info",
  "experimental_override_name_platform_in_output_dir",
  "experimental_override_platform_cpu_name",
  "incompatible_disable_select_on",
  "incompatible_target_cpu_from_platform",
];

/** The options that Bazel's builtin_exec_platforms.bzl computes. */
function execOptions(from: Configuration): [name: string, value: SettingValue][] {
  const twins = HOST_TWINS.filter((name) => from.hasOption(`host_${name}`));
  const jvmOptions = from.listOption("host_jvmopt");
  const keptDefines = from.listOption("experimental_propagate_custom_flag");
  const keepsDefine = (define: string) =>
    !from.option("experimental_exclude_defines_from_exec_config") || keptDefines.includes(define.split("=")[0]);
  const computed = {
    copt: [...from.listOption("host_copt"), "-g0"],
    cxxopt: [...from.listOption("host_cxxopt"), "-g0"],
    define: from.listOption("define").filter(keepsDefine),
    java_language_version: from.option("tool_java_language_version"),
    java_runtime_version: from.option("tool_java_runtime_version"),
    jvmopt: jvmOptions.length > 0 ? jvmOptions : ["-XX:ErrorFile=/dev/stderr"],
    platform_suffix: "exec",
    python_version: from.option("host_force_python") ?? "py3",
    strip: "always",
  };
  return [
    ...twins.map((name): [string, SettingValue] => [name, from.option(`host_${name}`)]),
    ...Object.entries(computed).filter(([name]) => from.hasOption(name)),
  ];
}

/** The configuration of tools that run on `platform`, before the platform's own flags. */
export function toExec(from: Configuration, platform: string, keepsSetting: (key: string) => boolean): Configuration {
  const isKept = (key: string) => {
    const name = optionName(key);
    if (name === undefined) return keepsSetting(key);
    const option = nativeOption(from.state.major, name);
    return !option || option.isKeptInExec || option.isFixed || option.fragment === "Test" || ALSO_KEPT.includes(name);
  };
  return from.derive((draft) => {
    draft.isExec = true;
    draft.isNone = false;
    draft.isUnderAnalysisTest = false;
    for (const key of Object.keys(from.state.settings)) if (!isKept(key)) delete draft.settings[key];
    for (const [name, value] of execOptions(from)) setOption(draft, name, value);
    setOption(draft, "platforms", [platform]);
    normalize(draft);
  });
}

/** The one configuration of targets that are the same in all, so that they are analysed once. */
export function toNone(from: Configuration): Configuration {
  return from.baseline.derive((draft) => {
    draft.isNone = true;
    draft.settings = {};
    setOption(draft, "check_visibility", from.checksVisibility);
  });
}
