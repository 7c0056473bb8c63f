import { ANALYSIS } from "./analysis";
import { CONFIGURATION } from "./configuration";
import { DIALECT } from "./dialect";
import { LANGUAGES } from "./languages";
import { DEFAULT_MAJOR, type Major, RELEASES } from "./major";
import { MODULES } from "./modules";
import { REPOSITORIES } from "./repositories";
import { RULESETS } from "./rulesets";

function traitsOf(major: Major) {
  return {
    dialect: DIALECT[major],
    analysis: ANALYSIS[major],
    configuration: CONFIGURATION[major],
    modules: MODULES[major],
    repositories: REPOSITORIES[major],
    languages: LANGUAGES[major],
    rulesets: RULESETS[major],
  };
}

type Traits = Readonly<ReturnType<typeof traitsOf>>;

/** One Bazel. The engine asks it for a trait by name, and never compares versions. */
export interface BazelProfile extends Traits {
  /** For a key of a table or a message. */
  readonly major: Major;
  /** What `native.bazel_version` says. */
  readonly release: string;
  /** False where no flag and no file chose it. Names that rulesim once offered then still work, with a warning. */
  readonly isChosen: boolean;
}

/** `given` holds values for the flags of `profileFlagNames`, which take the place of the version's defaults. */
export function bazelProfile(chosen?: Major, given: ReadonlyMap<string, boolean | string> = new Map()): BazelProfile {
  const major = chosen ?? DEFAULT_MAJOR;
  const parts = Object.entries(traitsOf(major)).map(([part, traits]) => {
    const flags = Object.entries(traits.flags).map(([name, byDefault]) => [name, given.get(name) ?? byDefault]);
    return [part, { ...traits, flags: Object.fromEntries(flags) }];
  });
  return { ...(Object.fromEntries(parts) as Traits), major, release: RELEASES[major], isChosen: chosen !== undefined };
}

/** The flags that a profile holds. They last as long as an engine, unlike the options of a configuration. */
export function profileFlagNames(major: Major): string[] {
  return [...new Set(Object.values(traitsOf(major)).flatMap(({ flags }) => Object.keys(flags)))];
}
