import { struct } from "@rulesim/model";
import type { Value } from "@rulesim/starlark";
import { dottedVersionFunction } from "./dotted-version";
import { constantFunction, languageModule, languageProvider, opaque } from "../support/stand-ins";

const FUNCTIONS =
  "apple_host_system_env link_multi_arch_binary link_multi_arch_static_library " +
  "new_dynamic_framework_provider new_executable_binary_provider new_objc_provider target_apple_env";

const PLATFORM_TYPES = ["catalyst", "ios", "macos", "tvos", "visionos", "watchos"];

/** Each platform's type, and its name in a property list. */
const PLATFORMS = {
  catalyst: ["catalyst", "MacOSX"],
  ios_device: ["ios", "iPhoneOS"],
  ios_simulator: ["ios", "iPhoneSimulator"],
  macos: ["macos", "MacOSX"],
  tvos_device: ["tvos", "AppleTVOS"],
  tvos_simulator: ["tvos", "AppleTVSimulator"],
  visionos_device: ["visionos", "XROS"],
  visionos_simulator: ["visionos", "XRSimulator"],
  watchos_device: ["watchos", "WatchOS"],
  watchos_simulator: ["watchos", "WatchSimulator"],
};

export function appleCommon(): Value {
  const platforms = Object.entries(PLATFORMS).map(
    ([name, [type, plistName]]) =>
      [
        name,
        struct({ name, platform_type: type, name_in_plist: plistName, is_device: !name.endsWith("_simulator") }),
      ] as const,
  );
  const toolchain = opaque("apple_common.apple_toolchain()", {
    developer_dir: constantFunction("developer_dir", "__BAZEL_XCODE_DEVELOPER_DIR__"),
    sdk_dir: constantFunction("sdk_dir", "__BAZEL_XCODE_SDKROOT__"),
  });
  return languageModule("apple_common", FUNCTIONS, {
    Objc: languageProvider("ObjcInfo"),
    XcodeProperties: languageProvider("XcodeVersionPropertiesInfo"),
    XcodeVersionConfig: languageProvider("XcodeVersionInfo"),
    apple_toolchain: constantFunction("apple_toolchain", toolchain),
    dotted_version: dottedVersionFunction(),
    platform: struct(Object.fromEntries(platforms)),
    platform_type: struct(Object.fromEntries(PLATFORM_TYPES.map((type) => [type, type]))),
  });
}
