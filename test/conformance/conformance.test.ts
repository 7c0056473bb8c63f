import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { type Outcome, tempWorkspace } from "../cli/test-support/temp-workspace";
import { type Expectations, parseCase } from "./test-support/case-file";

const COMPARED_AS_SETS = ["exit", "out", "stdout", "test"] as const;

function observe(verb: string, { code, stdout, stderr }: Outcome): Omit<Expectations, "error"> {
  const all = (pattern: RegExp, text: string) => [...text.matchAll(pattern)].map((m) => m.slice(1).join(" ").trimEnd());
  const lines = stdout.split("\n").filter(Boolean);
  return {
    exit: [String(code)],
    out: all(/^DEBUG: \S+ OUT (.*)$/gm, stderr),
    stdout: verb.endsWith("query") ? lines.map((line) => line.replace(/ \((?:[0-9a-f]+|null)\)$/, "")) : [],
    test: all(/^(\S*\/\/\S+) +(PASSED|FAILED(?! TO BUILD)|SKIPPED)/gm, stdout),
  };
}

function differences(expected: Expectations, seen: Omit<Expectations, "error">, log: string): string[] {
  return [
    ...COMPARED_AS_SETS.flatMap((key) => [
      ...expected[key].filter((value) => !seen[key].includes(value)).map((value) => `missing     ${key}: ${value}`),
      ...seen[key].filter((value) => !expected[key].includes(value)).map((value) => `unexpected  ${key}: ${value}`),
    ]),
    ...expected.error.filter((text) => !log.includes(text)).map((text) => `missing     error: ${text}`),
  ];
}

const caseFiles = readdirSync(__dirname, { recursive: true, encoding: "utf8" }).filter((path) => path.endsWith(".txt"));

test.each(caseFiles.sort())("%s", async (path) => {
  const { steps, files } = parseCase(readFileSync(join(__dirname, path), "utf8"));
  const workspace = tempWorkspace(files);
  const report: string[] = [];
  for (const { argv, expected } of steps) {
    const outcome = await workspace.run(argv);
    const log = outcome.stderr + outcome.stdout;
    const found = differences(expected, observe(argv[0], outcome), log);
    if (found.length > 0) report.push(`$ ${argv.join(" ")}`, ...found, log.replace(/^/gm, "| "));
  }
  expect(report.join("\n")).toBe("");
});
