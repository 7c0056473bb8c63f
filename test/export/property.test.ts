import { openWorkspace, toPlain } from "rulesim";
import { TempFolder, tempWorkspace } from "../cli/test-support/temp-workspace";
import { PRELUDE, ProgramWriter } from "./test-support/programs";

const SEED = Number(process.env.RULESIM_FUZZ_SEED ?? 1);
const COUNT = 25 * Number(process.env.RULESIM_FUZZ_SCALE ?? 1);

type Programs = Record<string, () => unknown>;

function resultOf(program: () => unknown): unknown {
  try {
    return toPlain(program());
  } catch (error) {
    return String(error);
  }
}

test(`random programs give in Starlark what they give in TypeScript (seed ${SEED})`, async () => {
  const writer = new ProgramWriter(SEED);
  const bodies = Array.from({ length: COUNT }, () => writer.program());
  const source =
    PRELUDE + bodies.map((body, index) => `export function p${index}(): string[] {\n${body}\n}\n`).join("");
  const folder = tempWorkspace({ BUILD: 'load(":programs.ts", "p0")', "programs.ts": source });
  const output = new TempFolder();
  const { code, stderr } = await folder.run(["export", `--output=${output.root}`]);
  expect({ code, errors: stderr.replace(/^INFO.*\n/gm, "") }).toEqual({ code: 0, errors: "" });

  const original = openWorkspace(folder.root).module<Programs>("//:programs.ts");
  const exported = openWorkspace(output.root, { typescript: false }).module<Programs>("//:programs.bzl");
  const starlark = output
    .read("programs.bzl")
    .split(/^(?=def p\d)/m)
    .slice(1);
  const outcomes = bodies.map((body, index) => ({
    expected: resultOf(original[`p${index}`]),
    actual: resultOf(exported[`p${index}`]),
    code: `${body}\n${starlark[index]}`,
  }));
  // A program that throws, or that logs next to nothing, would show nothing.
  expect(outcomes.filter(({ expected }) => !Array.isArray(expected))).toEqual([]);
  expect(outcomes.flatMap(({ expected }) => expected).length).toBeGreaterThan(2 * COUNT);
  expect(
    outcomes.filter(({ expected, actual }) => JSON.stringify(expected) !== JSON.stringify(actual)).slice(0, 1),
  ).toEqual([]);
});
