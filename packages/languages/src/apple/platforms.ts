import { struct } from "@rulesim/model";
import { RulesimError, type Value } from "@rulesim/starlark";

export const PLATFORM_TYPES = ["catalyst", "ios", "macos", "tvos", "visionos", "watchos"];

/** Each platform's type, its name in a property list, and its processors: ApplePlatform. */
const PLATFORMS = {
  catalyst: ["catalyst", "MacOSX", "x86_64"],
  ios_device: ["ios", "iPhoneOS", "arm64 arm64e armv6 armv7 armv7s"],
  ios_simulator: ["ios", "iPhoneSimulator", "i386 sim_arm64 sim_arm64e x86_64"],
  macos: ["macos", "MacOSX", "arm64 arm64e x86_64"],
  tvos_device: ["tvos", "AppleTVOS", "arm64 arm64e"],
  tvos_simulator: ["tvos", "AppleTVSimulator", "sim_arm64 sim_arm64e x86_64"],
  visionos_device: ["visionos", "XROS", "arm64 arm64e"],
  visionos_simulator: ["visionos", "XRSimulator", "sim_arm64 sim_arm64e"],
  watchos_device: ["watchos", "WatchOS", "arm64_32 armv7k device_arm64 device_arm64e"],
  watchos_simulator: ["watchos", "WatchSimulator", "arm64 i386 sim_arm64e x86_64"],
};

type Entry = [name: string, facts: string[]];

const describe = ([name, [type, plistName]]: Entry) =>
  struct({ name, platform_type: type, name_in_plist: plistName, is_device: !name.endsWith("_simulator") });

/** `apple_common.platform`. */
export const allPlatforms = (): Value =>
  struct(Object.fromEntries(Object.entries(PLATFORMS).map((entry) => [entry[0], describe(entry)])));

export function platformFor(type: string, cpu: string): Value {
  const found = Object.entries(PLATFORMS).find(([, [own, , cpus]]) => own === type && cpus.split(" ").includes(cpu));
  if (!found) throw new RulesimError(`No supported apple platform registered for target cpu ${type}_${cpu}`);
  return describe(found);
}
