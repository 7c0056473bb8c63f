import { didYouMean } from "@rulesim/starlark";
import type { RcSections } from "./bazelrc";
import type { ParsedFlag, Word } from "./flag";
import { type FlagParser, usageError } from "./flag-parser";
import { Options } from "./options";

const HOST_CONFIG = "linux";
const SHARED_SECTION = "common";

export interface FlagInput {
  readonly rc: RcSections;
  /** The rc sections that apply after `common`, from the general to the particular: `["build", "test"]`. */
  readonly sections: readonly string[];
  /** The command line, after the verb. */
  readonly words: readonly string[];
}

/** The flags that `admits` takes, in order, with each `--config` and each flag that stands for others expanded in place. */
export function expandFlags(
  { rc, sections, words }: FlagInput,
  parser: FlagParser,
  admits: (flag: ParsedFlag, isShared: boolean) => boolean,
): Options {
  const applicable = ["always", SHARED_SECTION, ...sections];
  const positionals: string[] = [];

  const configSections = (name: string) => applicable.map((section) => `${section}:${name}`).filter((s) => rc.has(s));

  function expand(input: readonly Word[], configs: readonly string[], isShared: boolean): ParsedFlag[] {
    const flags: ParsedFlag[][] = [];
    for (const item of parser.parse(input)) {
      if (typeof item === "string") positionals.push(item);
      else if (item.name === "config") flags.push(expandConfig(String(item.value), configs, item));
      else if (admits(item, isShared)) flags.push([item], expand(expansionOf(item), configs, isShared));
    }
    return flags.flat();
  }

  function expandSection(section: string, configs: readonly string[]): ParsedFlag[] {
    return expand(rc.get(section) ?? [], configs, section.split(":")[0] === SHARED_SECTION);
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
    return found.flatMap((section) => expandSection(section, chain));
  }

  const fromRc = applicable.flatMap((section) => expandSection(section, []));
  const commandLine = words.map((text) => ({ text }));
  const flags = fromRc.concat(expand(commandLine, [], false));
  const at = flags.findLastIndex((flag) => flag.name === "enable_platform_specific_config");
  const isByHost = at >= 0 && flags[at].value === true && configSections(HOST_CONFIG).length > 0;
  return new Options(
    isByHost ? flags.toSpliced(at, 0, ...expandConfig(HOST_CONFIG, [], flags[at])) : flags,
    positionals,
  );
}

function expansionOf({ spec, origin }: ParsedFlag): Word[] {
  return spec?.bazel?.expansion.map((text) => ({ text, origin })) ?? [];
}
