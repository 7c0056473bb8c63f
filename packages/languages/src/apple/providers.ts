import { checkedDepset, defineProvider, Depset, providerDefinition } from "@rulesim/model";
import { builtin, Dict, RulesimError, str, type Value } from "@rulesim/starlark";
import { requiredField } from "../support/records";
import { parseDottedVersion } from "./dotted-version";

type Fields = Record<string, Value>;

/** A provider whose `init` has these parameters, and gets them by name. */
function providerWithInit(name: string, parameters: readonly string[], init: (given: Fields) => Fields): Value {
  const named = (args: Value[]) => parameters.map((parameter, i) => [/\w+/.exec(parameter)?.[0], args[i]]);
  const run = (...args: Value[]) => new Dict(Object.entries(init(Object.fromEntries(named(args)))));
  const { provider } = defineProvider(name, undefined, builtin(name, parameters.join(", "), run));
  providerDefinition(provider).key = `@_builtins%${name}`;
  return provider;
}

const SYSTEMS = ["ios", "visionos", "watchos", "tvos", "macos"];
const VERSIONS = SYSTEMS.flatMap((system) => [`${system}_sdk_version`, `${system}_minimum_os_version`]);

function executionInfo(given: Fields): Value {
  const { availability, xcode_version: version, xcode_version_flag: flag } = given;
  const requirements = ["requires-darwin", "supports-xcode-requirements-set"];
  if (availability === "LOCAL") requirements.push("no-remote");
  if (availability === "REMOTE") requirements.push("no-local");
  if (given.include_xcode_execution_info) {
    if (version) requirements.push(`requires-xcode:${str(version)}`);
    const label = /-(.*)/.exec(str(flag));
    if (label) requirements.push(`requires-xcode-label:${label[1]}`);
  }
  return new Dict(requirements.map((requirement) => [requirement, ""]));
}

function xcodeVersionFields(given: Fields): Fields {
  const versions = new Map(VERSIONS.map((name) => [name, parseDottedVersion(given[name] as string)]));
  const version = (name: string, problem: string) => {
    if (!versions.has(name)) throw new RulesimError(problem);
    return versions.get(name);
  };
  const xcode = given.xcode_version as string | null;
  return {
    availability: builtin("availability", "", () => str(given.availability).toLowerCase()),
    execution_info: builtin("execution_info", "", () => executionInfo(given)),
    // Catalyst has the minimum version of iOS, and the SDK of macOS.
    minimum_os_for_platform_type: builtin("minimum_os_for_platform_type", "platform_type: string", (type: string) =>
      version(`${type === "catalyst" ? "ios" : type}_minimum_os_version`, `Unhandled platform type: ${type}`),
    ),
    sdk_version_for_platform: builtin("sdk_version_for_platform", "platform", (platform: Value) => {
      const [system] = str(requiredField(platform, "name")).split("_");
      return version(`${system === "catalyst" ? "macos" : system}_sdk_version`, `Unhandled platform: ${str(platform)}`);
    }),
    xcode_version: builtin("xcode_version", "", () =>
      !xcode ? null : xcode.startsWith("/") ? xcode : parseDottedVersion(xcode),
    ),
  };
}

/** `apple_common.XcodeVersionConfig`. */
export const xcodeVersionInfo = () =>
  providerWithInit(
    "XcodeVersionInfo",
    [
      ...VERSIONS.map((name) => `${name}: string`),
      "xcode_version: string|NoneType",
      "availability: string",
      "xcode_version_flag",
      "include_xcode_execution_info",
    ],
    xcodeVersionFields,
  );

const INHERITED = ["j2objc_library", "module_map", "source", "umbrella_header"];

function objcFields(given: Fields): Fields {
  const own = (name: string) => (given[name] ?? Depset.of([])) as Depset<Value>;
  const providers = (given.providers ?? []) as Value[];
  const inherited = (name: string) => providers.map((info) => requiredField(info, name));
  return {
    ...Object.fromEntries(
      INHERITED.map((name) => [name, checkedDepset(own(name).toList(), inherited(name) as Depset<Value>[], "default")]),
    ),
    direct_module_maps: own("module_map").toList(),
    direct_sources: own("source").toList(),
    strict_include: own("strict_include"),
  };
}

/** `apple_common.Objc`. */
export const objcInfo = () =>
  providerWithInit(
    "ObjcInfo",
    [
      ...["j2objc_library", "module_map", "source", "strict_include", "umbrella_header"].map(
        (name) => `${name}?: depset`,
      ),
      "providers?: sequence",
    ],
    objcFields,
  );
