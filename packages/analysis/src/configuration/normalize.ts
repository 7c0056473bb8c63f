import { type ConfigurationDraft, optionKey, readOption, setOption } from "./state";

type Normalizer = (values: readonly string[]) => readonly string[];

/** `NAME=VALUE`, `NAME` and `=NAME` are all about NAME. */
const variableOf = (entry: string) => entry.replace(/^=/, "").split("=")[0];

const lastOfEachName: Normalizer = (entries) => [
  ...new Map(entries.map((entry) => [variableOf(entry), entry])).values(),
];

const sortedByName: Normalizer = (entries) =>
  lastOfEachName(entries).toSorted((a, b) => (variableOf(a) < variableOf(b) ? -1 : 1));

const features: Normalizer = (given) => {
  const all = new Set(given);
  const disabled = [...all].filter((feature) => feature.startsWith("-"));
  const enabled = [...all].filter((feature) => !feature.startsWith("-") && !all.has(`-${feature}`));
  return [...enabled.sort(), ...disabled.sort()];
};

/** From the `getNormalized` of CoreOptions, PlatformOptions and TestOptions. */
const NORMALIZERS: Readonly<Record<string, Normalizer>> = {
  define: sortedByName,
  flag_alias: sortedByName,
  action_env: lastOfEachName,
  host_action_env: lastOfEachName,
  test_env: lastOfEachName,
  features,
  platforms: (platforms) => platforms.slice(0, 1),
  extra_toolchains: (patterns) => [...new Set(patterns.toReversed())].reverse(),
};

/** Puts options that can say one thing in several ways into one form. */
export function normalize(draft: ConfigurationDraft): void {
  for (const [name, normalizer] of Object.entries(NORMALIZERS)) {
    if (optionKey(name) in draft.settings)
      setOption(draft, name, normalizer([...(readOption(draft, name) as string[])]));
  }
}
