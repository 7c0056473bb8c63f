import { type Expectations, type Step, wordsOf } from "./case-file";

/** What a command did, whichever tool ran it. */
export interface Outcome {
  readonly code: number;
  readonly stdout: string;
  readonly stderr: string;
}

export type Answers = Omit<Expectations, "error">;

const COMPARED_AS_SETS = ["exit", "out", "stdout", "test"] as const;
const LOG_LINES_SHOWN = 12;

export function answersOf(step: Step, { code, stdout, stderr }: Outcome): Answers {
  const all = (pattern: RegExp, text: string) => [...text.matchAll(pattern)].map((m) => m.slice(1).join(" ").trimEnd());
  const lines = wordsOf(step)[0].endsWith("query") ? stdout.split("\n").filter(Boolean) : [];
  return {
    exit: [String(code)],
    out: [...new Set(all(/^DEBUG: \S+ OUT (.*)$/gm, stderr))].sort(),
    stdout: lines.map((line) => line.replace(/ \((?:[0-9a-f]+|null)\)$/, "")).sort(),
    test: all(/^(\S*\/\/\S+) +(?:\(cached\) )?(PASSED|FAILED(?! TO BUILD)|SKIPPED)/gm, stdout).sort(),
  };
}

/** The lines that report how an outcome departs from what was expected. There are none if it does not. */
export function differences(step: Step, expected: Expectations, outcome: Outcome): string[] {
  const seen = answersOf(step, outcome);
  const log = outcome.stderr + outcome.stdout;
  const found = [
    ...COMPARED_AS_SETS.flatMap((key) => [
      ...expected[key].filter((value) => !seen[key].includes(value)).map((value) => `missing     ${key}: ${value}`),
      ...seen[key].filter((value) => !expected[key].includes(value)).map((value) => `unexpected  ${key}: ${value}`),
    ]),
    ...expected.error.filter((text) => !log.includes(text)).map((text) => `missing     error: ${text}`),
  ];
  if (expected.exit[0] !== "0" && expected.error.length + expected.test.length === 0) {
    found.push("a failing step needs an error: line");
  }
  if (found.length === 0) return [];
  const tail = log.trimEnd().split("\n").slice(-LOG_LINES_SHOWN);
  return [`$ ${step.command}`, ...found, ...tail.map((line) => `| ${line}`)];
}
