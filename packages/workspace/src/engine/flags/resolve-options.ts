import { didYouMean, RulesimError } from "@rulesim/starlark";
import { inertFlags, isExecutionFamily } from "./bazel-flags";
import type { RcSections } from "./bazelrc";
import { type FlagSpec, isBuildSettingName, type ParsedFlag, type Word } from "./flag";
import { FlagParser, usageError } from "./flag-parser";
import { Options } from "./options";

const HOST_CONFIG = "linux";

const BAZEL_SECTIONS = `always analyze-profile aquery build canonicalize-flags clean common config coverage cquery dump fetch
  help info license mobile-install mod print_action query run shutdown startup sync test vendor version`;

export interface OptionsRequest {
  readonly rc: RcSections;
  /** The .bazelrc sections that apply after `common`, from the general to the particular: `["build", "test"]`. */
  readonly sections: readonly string[];
  readonly flags: readonly FlagSpec[];
  /** The flags of other verbs. A .bazelrc may hold them, and they then count for nothing. */
  readonly otherFlags?: readonly FlagSpec[];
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
  otherFlags = [],
  words,
  hintForUnknown,
  warn,
}: OptionsRequest): Options {
  const isAccepted = new Set(accepted);
  const inert = inertFlags();
  const parser = new FlagParser([...accepted, ...inert, ...otherFlags], hintForUnknown);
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
  warnOfUnknownSections(rc, sections, warn);
  warnOfUnsimulated(flags, warn);
  return new Options(flags, positionals);
}

function warnOfUnknownSections(rc: RcSections, own: readonly string[], warn: (warning: RulesimError) => void): void {
  for (const [section, words] of rc) {
    const known = [...BAZEL_SECTIONS.split(/\s+/), ...own];
    const [command] = section.split(":");
    if (known.includes(command)) continue;
    const message = `invalid command name '${command}'${didYouMean(command, known)}; its flags are ignored`;
    warn(new RulesimError(message, { location: words[0]?.origin }));
  }
}

function warnOfUnsimulated(flags: readonly ParsedFlag[], warn: (warning: RulesimError) => void): void {
  const unsimulated = flags.filter(({ name, value, spec }) =>
    spec
      ? spec.role === "unsimulated" && value !== spec.assumed
      : !isBuildSettingName(name) && !isExecutionFamily(name),
  );
  if (unsimulated.length === 0) return;
  const names = new Set(unsimulated.map(({ name, value }) => `--${value === false ? "no" : ""}${name}`));
  warn(
    new RulesimError(`rulesim does not simulate these flags, which could change analysis: ${[...names].join(", ")}`),
  );
}
