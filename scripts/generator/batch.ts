import { compare, type Difference } from "../oracle/compare";
import type { Outcome } from "../oracle/observe";
import type { ScratchWorkspace } from "../oracle/tools";
import { COMMON_FILES } from "./common";
import { type PackageFiles, placeAs } from "./generate";

export const VERBS = ["query", "cquery", "aquery", "test"] as const;

export type Verb = (typeof VERBS)[number];

const patternsOf = (packages: readonly number[]) => packages.map((index) => `//p${index}/...`);

/** What is asked about some packages. Only generated targets count, as rulesim has its own copy of Bazel's tools. */
export function question(verb: Verb, packages: readonly number[]): string[] {
  const patterns = patternsOf(packages);
  const needed = `filter("^//p", deps(set(${patterns.join(" ")})))`;
  if (verb === "test") return ["--build_tests_only", ...patterns];
  return verb === "cquery" ? [needed, "--output=starlark", "--starlark:file=common/format.cquery"] : [needed];
}

export interface BatchResult {
  /** How many targets, actions and verdicts agreed. */
  readonly agreed: Partial<Record<Verb, number>>;
  /** How many packages both tools refused to load or to analyse. */
  refused: number;
  /** By the package's place in the batch. What belongs to no one package, such as an exit code, is under -1. */
  readonly differences: Map<number, (Difference & { verb: Verb })[]>;
}

/** Puts packages side by side in one workspace, and compares the two tools on all of them at once. */
export function compareBatch(
  workspace: ScratchWorkspace,
  packages: readonly PackageFiles[],
  verbs: readonly Verb[] = VERBS,
): BatchResult {
  workspace.layOut(Object.assign({}, COMMON_FILES, ...packages.map((files, index) => placeAs(`p${index}`, files))));
  const result: BatchResult = { agreed: {}, refused: 0, differences: new Map() };
  const add = (verb: Verb, difference: Difference) => {
    const index = Number(/\/p(\d+)(?:\b|_S)/.exec(difference.key)?.[1] ?? -1);
    result.differences.set(index, [...(result.differences.get(index) ?? []), { ...difference, verb }]);
  };

  /** Compares which packages have errors under one command, and gives those that have none in either tool. */
  const sound = (verb: Verb, candidates: readonly number[], patterns: string, what: string) => {
    if (candidates.length === 0) return [];
    const words = [verb, "--keep_going", patterns];
    const [inBazel, inRulesim] = [workspace.bazel(words), workspace.rulesim(words)].map(packagesWithErrors);
    for (const index of new Set([...inBazel, ...inRulesim])) {
      if (inBazel.has(index) && inRulesim.has(index)) result.refused += 1;
      else add(verb, { kind: `${what} only in ${inBazel.has(index) ? "rulesim" : "Bazel"}`, key: `//p${index}` });
    }
    return candidates.filter((index) => !inBazel.has(index) && !inRulesim.has(index));
  };
  // Bazel's cquery answers nothing if one package does not load, and beside a failed target it also finds
  // whichever of its dependencies happened to be analysed.
  const loaded = sound("query", [...packages.keys()], "//...", "loads");
  const analysed = sound("cquery", loaded, `set(${patternsOf(loaded).join(" ")})`, "is analysed");

  for (const verb of verbs) {
    const asked = verb === "query" || verb === "test" ? loaded : analysed;
    if (asked.length === 0) continue;
    // Nothing here is beyond rulesim, so an UNSUPPORTED is a difference too.
    const { agree, differences } = compare(workspace, verb, question(verb, asked), { allowsUndecided: false });
    result.agreed[verb] = agree;
    for (const difference of differences) add(verb, difference);
  }
  return result;
}

function packagesWithErrors({ stderr }: Outcome): Set<number> {
  // Bazel's error for an aspect's missing toolchain names no package, and only its warning does.
  const mentions = [
    /^ERROR: .*?[ '/]p(\d+)\b/gm,
    /^ERROR: p(\d+)\//gm,
    /^WARNING: errors encountered .*\/\/p(\d+)\b/gm,
  ];
  return new Set(mentions.flatMap((mention) => Array.from(stderr.matchAll(mention), ([, index]) => Number(index))));
}
