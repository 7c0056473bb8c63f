import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { formatCase } from "../oracle/case-file";
import { describeDifferences, type Difference } from "../oracle/compare";
import { type ScratchWorkspace, withScratchWorkspace } from "../oracle/tools";
import { compareBatch, question, type Verb, VERBS } from "./batch";
import { COMMON_FILES } from "./common";
import { generatePackage, type PackageFiles, placeAs } from "./generate";
import { shrink } from "./shrink";

export interface Hunt {
  readonly major: number;
  /** Package number N comes from the seed `firstSeed + N`. */
  readonly firstSeed: number;
  readonly packages: number;
  /** Where the first differing package goes, shrunk to a case. Without it nothing is shrunk. */
  readonly casesFolder: string | undefined;
}

const BATCH_SIZE = 250;
const EXAMPLES_SHOWN = 16;

/** Compares generated packages on both tools, and gives the number that differ. */
export function hunt({ major, firstSeed, packages, casesFolder }: Hunt): number {
  const agreed = { query: 0, cquery: 0, aquery: 0, test: 0 };
  let differing = 0;
  let refused = 0;
  const firsts: Difference[] = [];
  withScratchWorkspace(major, (workspace) => {
    for (let done = 0; done < packages; done += BATCH_SIZE) {
      const seeds = Array.from({ length: Math.min(BATCH_SIZE, packages - done) }, (_, i) => firstSeed + done + i);
      const batch = compareBatch(workspace, seeds.map(generatePackage));
      refused += batch.refused;
      for (const verb of VERBS) agreed[verb] += batch.agreed[verb] ?? 0;
      for (const [index, differences] of batch.differences) {
        differing += 1;
        const seed = index < 0 ? undefined : seeds[index];
        // A package's other differences mostly follow from its first.
        firsts.push({ ...differences[0], key: `seed ${seed ?? "of no one package"}: ${differences[0].key}` });
        if (differing === 1 && casesFolder && seed !== undefined)
          writeCase(workspace, seed, differences[0], casesFolder);
      }
    }
  });
  for (const line of describeDifferences(firsts, EXAMPLES_SHOWN)) console.log(line);
  console.log(
    `Bazel ${major}, seeds ${firstSeed} to ${firstSeed + packages - 1}: ${differing} packages differ, and both refuse ${refused}; ` +
      `${agreed.query} targets, ${agreed.cquery} configured targets, ${agreed.aquery} actions and ${agreed.test} verdicts agree`,
  );
  return differing;
}

function writeCase(
  workspace: ScratchWorkspace,
  seed: number,
  { verb, kind }: { verb: Verb; kind: string },
  folder: string,
) {
  const stillDiffer = (candidates: readonly PackageFiles[]) => {
    const { differences } = compareBatch(workspace, candidates, [verb]);
    return candidates.map((_, index) => differences.get(index)?.some((other) => other.kind === kind) ?? false);
  };
  const files = { ...placeAs("p0", shrink(generatePackage(seed), stillDiffer)), ...COMMON_FILES };
  const words = [verb, "-k", ...question(verb, [0]), ...(verb === "aquery" ? ["--output=summary"] : [])];
  const command = words.map((word) => (word.includes(" ") ? `'${word}'` : word)).join(" ");
  const steps = [{ command, expected: { exit: [], out: [], stdout: [], test: [], error: [] } }];
  const ended = Object.entries(files).map(([name, text]) => [name, text.replace(/([^\n])$/, "$1\n")]);
  const path = join(folder, `seed-${seed}.txt`);
  mkdirSync(folder, { recursive: true });
  writeFileSync(path, formatCase({ about: `Seed ${seed}: ${kind}.`, steps, files: Object.fromEntries(ended) }));
  console.log(`Shrunk to ${path}. \`npm run oracle -- record ${path}\` fills in Bazel's answers.`);
}
