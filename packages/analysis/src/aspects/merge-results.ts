import {
  AnalysisFailureInfo,
  completeDefaultInfo,
  DefaultInfo,
  Depset,
  type File,
  type Info,
  InstrumentedFilesInfo,
  OutputGroupInfo,
  providerDefinition,
  providerOf,
  type StoredDefaultInfo,
} from "@rulesim/model";
import { RulesimError, type Value } from "@rulesim/starlark";
import type { ConfiguredTarget } from "../targets/configured-target";
import { inheritedFailure } from "../targets/expected-failures";

type Merged = Pick<ConfiguredTarget, "providers"> & Partial<Pick<ConfiguredTarget, "validationFiles" | "legacyFields">>;

const FAILURES = providerDefinition(AnalysisFailureInfo);
const OUTPUT_GROUPS = providerDefinition(OutputGroupInfo);
const DEFAULT_INFO = providerDefinition(DefaultInfo);
const INSTRUMENTED_FILES = providerDefinition(InstrumentedFilesInfo);

/** No rule sees the results of the command line's aspects together, so they may repeat a provider. */
export const listResults = (parts: readonly ConfiguredTarget[]): Merged => ({
  providers: parts.flatMap((part) => part.providers),
});

/** A target and the results of aspects on it, as a dependent sees them (MergedConfiguredTarget). */
export function mergeResults(parts: readonly ConfiguredTarget[]): Merged {
  const [target, ...aspects] = parts;
  const failure = inheritedFailure(parts);
  const groups = mergeOutputGroups(parts);
  const validations = parts.flatMap(({ validationFiles }) => validationFiles ?? []);
  return {
    providers: [
      mergeDefaultInfo(target, aspects),
      ...mergeOthers(parts),
      ...(groups ? [groups] : []),
      ...(failure ? [failure] : []),
    ],
    validationFiles: validations.length > 0 ? Depset.of([], validations) : undefined,
    legacyFields: mergeLegacyFields(parts),
  };
}

function mergingError({ declared }: ConfiguredTarget, problem: string): RulesimError {
  return new RulesimError(`${problem} on ${declared.label.toString()}`, { location: declared.location });
}

/** An aspect may add to the target's default outputs, and to nothing else of its DefaultInfo. */
function mergeDefaultInfo(target: ConfiguredTarget, aspects: readonly ConfiguredTarget[]): Info {
  const added = aspects.flatMap((aspect) => {
    const given = aspect.returned(DEFAULT_INFO) as StoredDefaultInfo | undefined;
    if (!given?.defaultRunfiles && !given?.dataRunfiles && !given?.executable) return given?.files ?? [];
    throw mergingError(
      target,
      "Provider 'DefaultInfo' returned by an aspect not at top level must only have the 'files' field set",
    );
  });
  const { defaultInfo, files } = target;
  if (added.length === 0) return defaultInfo;
  return Object.freeze(completeDefaultInfo({ ...defaultInfo, files: Depset.of([], [files, ...added]) }));
}

function mergeOthers(parts: readonly ConfiguredTarget[]): Iterable<Info> {
  const merged = new Map<unknown, Info>();
  for (const info of parts.flatMap((part) => part.providers)) {
    const definition = providerOf(info);
    if (definition === OUTPUT_GROUPS || definition === FAILURES || definition === DEFAULT_INFO) continue;
    const earlier = merged.get(definition?.key);
    const replacesTargets = definition === INSTRUMENTED_FILES && earlier === parts[0].returned(definition);
    if (earlier && !replacesTargets) throw mergingError(parts[0], `Provider ${definition?.displayName} provided twice`);
    merged.set(definition?.key, info);
  }
  return merged.values();
}

function mergeOutputGroups(parts: readonly ConfiguredTarget[]): Info | undefined {
  const returned = parts.flatMap((part) => part.returned(OUTPUT_GROUPS) ?? []);
  if (returned.length < 2) return returned.at(0);
  const groups = new Map<string, Depset<File>>();
  for (const [name, files] of returned.flatMap((info) => Object.entries(info as ReturnType<typeof OutputGroupInfo>)))
    groups.set(name, Depset.of([], [groups.get(name) ?? files, files]));
  return OutputGroupInfo(Object.fromEntries(groups));
}

function mergeLegacyFields(parts: readonly ConfiguredTarget[]): Map<string, Value> | undefined {
  let merged: Map<string, Value> | undefined;
  for (const [name, value] of parts.flatMap(({ legacyFields = [] }) => [...legacyFields])) {
    if (merged?.has(name)) throw mergingError(parts[0], `Provider ${name} provided twice`);
    (merged ??= new Map()).set(name, value);
  }
  return merged;
}
