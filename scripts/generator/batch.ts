import { compare, type Difference } from "../oracle/compare";
import type { ScratchWorkspace } from "../oracle/tools";
import { COMMON_FILES } from "./common";
import { type PackageFiles, placeAs } from "./generate";

export type Verb = "cquery" | "aquery" | "test";

/** What is asked about a batch. Only generated targets count, as rulesim has its own copy of Bazel's tools. */
export const QUESTIONS: Readonly<Record<Verb, readonly string[]>> = {
  cquery: ['filter("^//p", deps(//...))', "--output=starlark", "--starlark:file=common/format.cquery"],
  aquery: ['filter("^//p", deps(//...))'],
  test: ["--build_tests_only", "//..."],
};

export const VERBS = Object.keys(QUESTIONS) as Verb[];

export interface BatchResult {
  /** How many targets, actions and verdicts agreed. */
  readonly agreed: Partial<Record<Verb, number>>;
  /** By the package's place in the batch. What belongs to no one package, such as an exit code, is under -1. */
  readonly differences: Map<number, (Difference & { verb: Verb })[]>;
}

/** Puts packages side by side in one workspace, and compares the two tools on all of them at once. */
export function compareBatch(
  workspace: ScratchWorkspace,
  packages: readonly PackageFiles[],
  verbs = VERBS,
): BatchResult {
  workspace.layOut(Object.assign({}, COMMON_FILES, ...packages.map((files, index) => placeAs(`p${index}`, files))));
  const result: BatchResult = { agreed: {}, differences: new Map() };
  for (const verb of verbs) {
    // Nothing here is beyond rulesim, so an UNSUPPORTED is a difference too.
    const { agree, differences } = compare(workspace, verb, QUESTIONS[verb], { allowsUndecided: false });
    result.agreed[verb] = agree;
    for (const difference of differences) {
      const index = Number(/\/p(\d+)\b/.exec(difference.key)?.[1] ?? -1);
      result.differences.set(index, [...(result.differences.get(index) ?? []), { ...difference, verb }]);
    }
  }
  return result;
}
