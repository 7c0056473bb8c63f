import type { Configuration, Ctx } from "@rulesim/analysis";
import { checkPrivateApi, struct } from "@rulesim/model";
import { builtin, Tuple } from "@rulesim/starlark";
import type { LanguageTraits } from "@rulesim/versions";
import type { FragmentMember, FragmentSpec } from "../language";
import { labelOption, option } from "../support/fragment";
import { parseDottedVersion } from "./dotted-version";
import { PLATFORM_TYPES, platformFor } from "./platforms";

const versionOption =
  (name: string): FragmentMember =>
  (configuration) => {
    const text = configuration.option(name);
    return text === null ? null : parseDottedVersion(String(text));
  };

const cpusOptionOf = (type: string) => (type === "ios" ? "ios_multi_cpus" : `${type}_cpus`);

const platformType = (configuration: Configuration) => String(configuration.option("apple_platform_type"));

const VERSION_FLAGS = ["ios", "macos", "tvos", "watchos"].flatMap((type) => [
  `${type}_minimum_os`,
  `${type}_sdk_version`,
]);

/** AppleConfiguration. */
export function appleFragment({ ccRulesAreExternal, defaultVisionosCpu }: LanguageTraits): FragmentSpec {
  function cpusOf(configuration: Configuration, type: string): readonly string[] {
    const given = configuration.listOption(cpusOptionOf(type));
    return given.length > 0 ? given : [type === "visionos" ? defaultVisionosCpu : "x86_64"];
  }
  // It may start with `sim_` or `device_`.
  const firstCpu = (configuration: Configuration) =>
    String(configuration.option("apple_split_cpu")) || cpusOf(configuration, platformType(configuration))[0];
  return {
    members: {
      ...Object.fromEntries(VERSION_FLAGS.map((name) => [`${name}_flag`, versionOption(name)])),
      apple_cpus: (configuration) =>
        struct({
          ...Object.fromEntries(
            PLATFORM_TYPES.map((type) => [cpusOptionOf(type), new Tuple([...cpusOf(configuration, type)])]),
          ),
          apple_split_cpu: configuration.option("apple_split_cpu"),
        }),
      apple_platform_type: platformType,
      include_xcode_exec_requirements: option("experimental_include_xcode_execution_requirements"),
      prefer_mutual_xcode: option("experimental_prefer_mutual_xcode"),
      single_arch_cpu: (configuration) => firstCpu(configuration).replace(/^(?:sim|device)_/, ""),
      single_arch_platform: (configuration) => platformFor(platformType(configuration), firstCpu(configuration)),
      xcode_version_flag: option("xcode_version"),
    },
    labelFields: { xcode_config_label: labelOption("xcode_version_config") },
    isComplete: ccRulesAreExternal,
  };
}

const DBG_COPTS = ["-O0", "-DDEBUG=1", "-fstack-protector", "-fstack-protector-all", "-g"];
const GLIBCXX_DBG_COPTS = ["-D_GLIBCXX_DEBUG", "-D_GLIBCXX_DEBUG_PEDANTIC", "-D_GLIBCPP_CONCEPT_CHECKS"];
const OPT_COPTS = ["-Os", "-DNDEBUG=1", "-Wno-unused-variable", "-Winit-self", "-Wno-extra"];

function coptsForMode(configuration: Configuration): readonly string[] {
  const mode = configuration.option("compilation_mode");
  if (mode === "fastbuild") return configuration.listOption("experimental_objc_fastbuild_options");
  const avoidsFixedFlags = configuration.option("incompatible_avoid_hardcoded_objc_compilation_flags");
  const fixed = avoidsFixedFlags ? [] : mode === "opt" ? OPT_COPTS : DBG_COPTS;
  return mode === "dbg" && configuration.option("objc_debug_with_GLIBCXX") ? [...fixed, ...GLIBCXX_DBG_COPTS] : fixed;
}

function shouldAlwayslink(configuration: Configuration, ctx: Ctx) {
  checkPrivateApi();
  const { target, result } = ctx.live("attr");
  return target.isExplicit("alwayslink")
    ? result.configuredValue("alwayslink")
    : configuration.option("incompatible_objc_alwayslink_by_default");
}

/** ObjcConfiguration. */
export function objcFragment(ccRulesAreExternal: boolean): FragmentSpec {
  return {
    members: {
      ...(ccRulesAreExternal && { builtin_objc_strip_action: option("incompatible_builtin_objc_strip_action") }),
      alwayslink_by_default: option("incompatible_objc_alwayslink_by_default"),
      copts_for_current_compilation_mode: (configuration) => Object.freeze([...coptsForMode(configuration)]),
      disallow_sdk_frameworks_attributes: option("incompatible_disallow_sdk_frameworks_attributes"),
      ios_simulator_device: option("ios_simulator_device"),
      ios_simulator_version: versionOption("ios_simulator_version"),
      run_memleaks: option("ios_memleaks"),
      signing_certificate_name: option("ios_signing_cert_name"),
      strip_executable_safely: option("incompatible_strip_executable_safely"),
      target_should_alwayslink: (configuration) =>
        builtin("target_should_alwayslink", "ctx: ctx, /", (ctx: Ctx) => shouldAlwayslink(configuration, ctx)),
      uses_device_debug_entitlements: (configuration) =>
        configuration.option("device_debug_entitlements") === true &&
        configuration.option("compilation_mode") !== "opt",
    },
    isComplete: true,
  };
}
