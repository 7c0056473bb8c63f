import { struct, unsupportedFunction } from "@rulesim/model";
import { builtin, call, Dict, str, type Value } from "@rulesim/starlark";
import { requiredField } from "../support/records";
import { constantFunction, languageProvider } from "../support/stand-ins";
import { parseDottedVersion } from "./dotted-version";
import { allPlatforms, PLATFORM_TYPES } from "./platforms";
import { objcInfo, xcodeVersionInfo } from "./providers";

const DEVELOPER_DIR = "__BAZEL_XCODE_DEVELOPER_DIR__";

/** Gone with Bazel's own Objective-C rules. */
const RULE_INTERNALS =
  "apple_platform compilation_support get_apple_config get_cpu get_split_build_configs get_split_prerequisites";

const plistName = (platform: Value) => str(requiredField(platform, "name_in_plist"));

function frameworkDirectory(fragment: Value): string {
  const platform = plistName(requiredField(fragment, "single_arch_platform"));
  return `${DEVELOPER_DIR}/Platforms/${platform}.platform/Developer/Library/Frameworks`;
}

function hostEnvironment(xcode: Value): Value {
  const version = xcode && call(requiredField(xcode, "xcode_version"), []);
  return new Dict(version ? [["XCODE_VERSION_OVERRIDE", str(version)]] : []);
}

function targetEnvironment(xcode: Value, platform: Value): Value {
  const sdk = str(call(requiredField(xcode, "sdk_version_for_platform"), [platform]));
  return new Dict([
    ["APPLE_SDK_PLATFORM", plistName(platform)],
    ["APPLE_SDK_VERSION_OVERRIDE", sdk.includes(".") ? sdk : `${sdk}.0`],
  ]);
}

export function appleCommon(ccRulesAreExternal: boolean): Value {
  const toolchain = struct({
    developer_dir: constantFunction("developer_dir", DEVELOPER_DIR),
    platform_developer_framework_dir: builtin("platform_developer_framework_dir", "apple_fragment", frameworkDirectory),
    sdk_dir: constantFunction("sdk_dir", "__BAZEL_XCODE_SDKROOT__"),
  });
  const internals = ccRulesAreExternal ? [] : RULE_INTERNALS.split(" ");
  const objc = objcInfo();
  return struct({
    ...Object.fromEntries(internals.map((name) => [name, unsupportedFunction(`apple_common.${name}`)])),
    Objc: objc,
    XcodeProperties: ccRulesAreExternal ? null : languageProvider("XcodeVersionPropertiesInfo"),
    XcodeVersionConfig: xcodeVersionInfo(),
    apple_host_system_env: builtin("apple_host_system_env", "xcode_version_info", hostEnvironment),
    apple_toolchain: constantFunction("apple_toolchain", toolchain),
    dotted_version: builtin("dotted_version", "version: string", parseDottedVersion),
    new_objc_provider: objc,
    platform: allPlatforms(),
    platform_type: struct(Object.fromEntries(PLATFORM_TYPES.map((type) => [type, type]))),
    target_apple_env: builtin("target_apple_env", "xcode_version_info, platform", targetEnvironment),
  });
}
