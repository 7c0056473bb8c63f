import { didYouMean, RulesimError } from "@rulesim/starlark";
import { inertFlags, isExecutionFamily } from "./bazel-flags";
import type { RcSections } from "./bazelrc";
import { BUILD_FLAGS, CONFIGURATION_FLAGS, TEST_FLAGS } from "./engine-flags";
import { type FlagSpec, isBuildSettingName, type ParsedFlag, type Word } from "./flag";
import { FlagParser, usageError } from "./flag-parser";
import { Options } from "./options";

const HOST_CONFIG = "linux";

export interface OptionsRequest {
  readonly rc: RcSections;
  /** The .bazelrc sections that apply after `common`, from the general to the particular: `["build", "test"]`. */
  readonly sections: readonly string[];
  readonly flags: readonly FlagSpec[];
  /** The command line, after the verb. */
  readonly words: readonly string[];
  /** What to tell someone who wrote this flag on the command line, where the verb does not take it. */
  hintForUnknown?(name: string): string;
  warn(warning: RulesimError): void;
}

/** Applies .bazelrc and then the command line, expanding each `--config` where it stands. */
export function resolveOptions({
  rc,
  sections,
  flags: accepted,
  words,
  hintForUnknown,
  warn,
}: OptionsRequest): Options {
  const isAccepted = new Set(accepted);
  const inert = inertFlags();
  // A `common` line may hold any verb's flags. They must parse, and then count for nothing.
  const elsewhere = [BUILD_FLAGS, TEST_FLAGS, CONFIGURATION_FLAGS].flatMap((group) => group.flags);
  const parser = new FlagParser([...accepted, ...inert, ...elsewhere], hintForUnknown);
  const applicable = ["always", "common", ...sections];
  const positionals: string[] = [];

  const configSections = (name: string) => applicable.map((section) => `${section}:${name}`).filter((s) => rc.has(s));

  function expand(input: readonly Word[], configs: readonly string[]): ParsedFlag[] {
    const flags: ParsedFlag[][] = [];
    for (const item of parser.parse(input)) {
      if (typeof item === "string") positionals.push(item);
      else if (item.name === "config") flags.push(expandConfig(String(item.value), configs, item));
      else if (!item.spec || isAccepted.has(item.spec) || inert.includes(item.spec)) flags.push([item]);
      else if (!item.origin)
        throw usageError(`Unrecognized option: --${item.name}`, undefined, hintForUnknown?.(item.name));
    }
    return flags.flat();
  }

  function expandConfig(name: string, outer: readonly string[], { origin }: ParsedFlag): ParsedFlag[] {
    const chain = [...outer, name];
    if (outer.includes(name)) {
      const message = `Config expansion has a cycle: config value ${name} expands to itself (${chain.join(" -> ")})`;
      throw usageError(message, origin);
    }
    const found = configSections(name);
    if (found.length === 0) {
      const defined = [...rc.keys()].map((key) => key.split(":")[1]).filter((other) => other && other !== name);
      throw usageError(`Config value '${name}' is not defined in any .rc file${didYouMean(name, defined)}`, origin);
    }
    return found.flatMap((section) => expand(rc.get(section) ?? [], chain));
  }

  let flags = applicable.flatMap((section) => expand(rc.get(section) ?? [], []));
  flags = flags.concat(
    expand(
      words.map((text) => ({ text })),
      [],
    ),
  );
  const at = flags.findLastIndex((flag) => flag.name === "enable_platform_specific_config");
  if (at >= 0 && flags[at].value === true && configSections(HOST_CONFIG).length > 0) {
    flags = [...flags.slice(0, at), ...expandConfig(HOST_CONFIG, [], flags[at]), ...flags.slice(at)];
  }
  warnOfUnsimulated(flags, warn);
  return new Options(flags, positionals);
}

function warnOfUnsimulated(flags: readonly ParsedFlag[], warn: (warning: RulesimError) => void): void {
  const unsimulated = flags.filter(({ name, spec }) =>
    spec ? spec.role === "unsimulated" : !isBuildSettingName(name) && !isExecutionFamily(name),
  );
  if (unsimulated.length === 0) return;
  const names = new Set(unsimulated.map(({ name, value }) => `--${value === false ? "no" : ""}${name}`));
  warn(
    new RulesimError(`rulesim does not simulate these flags, which could change analysis: ${[...names].join(", ")}`),
  );
}
