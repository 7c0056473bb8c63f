// Asks real Bazel about everything that is built in, and holds rulesim to the answers. docs/reflection.md is the manual.
import { parseArgs } from "node:util";
import { MAJORS } from "@rulesim/versions";
import { withScratchWorkspace } from "../oracle/tools";
import { askBazel } from "./ask-bazel";
import { describeDifference, findDifferences } from "./differences";
import { isKnown } from "./known-differences";
import { keyOf, probesOf, type Question } from "./question";
import { QUESTIONS } from "./questions";
import { readAnswers, writeAnswers } from "./stored-answers";

const USAGE = `Usage: npm run oracle -- reflect VERB [--version N] [PATTERN]

  record     Ask real Bazel the questions that have no stored answer, and again those that match PATTERN
  compare    List where rulesim differs from the stored answers, in the questions that match PATTERN`;

/** A crash costs a new server and the whole batch again. */
const QUESTIONS_IN_A_BATCH = 300;

function record(major: number, askAgain: RegExp | undefined): boolean {
  const answers = new Map(readAnswers(major));
  const isOpen = (question: Question) =>
    answers.get(keyOf(question))?.length !== probesOf(question).length || askAgain?.test(keyOf(question));
  const open = QUESTIONS.filter(isOpen);
  const save = () => {
    const answered = QUESTIONS.map(keyOf).filter((key) => answers.has(key));
    writeAnswers(major, new Map(answered.map((key) => [key, answers.get(key) ?? []])));
  };
  withScratchWorkspace(major, (workspace) => {
    for (let start = 0; start < open.length; start += QUESTIONS_IN_A_BATCH) {
      const batch = open.slice(start, start + QUESTIONS_IN_A_BATCH);
      const replies = askBazel(workspace, batch.flatMap(probesOf));
      for (const question of batch) answers.set(keyOf(question), replies.splice(0, probesOf(question).length));
      save();
    }
  });
  save();
  console.log(`Bazel ${major}: asked ${open.flatMap(probesOf).length} probes`);
  return true;
}

function compare(major: number, pattern: RegExp | undefined): boolean {
  const questions = QUESTIONS.filter((question) => pattern?.test(keyOf(question)) ?? true);
  const all = findDifferences(major, questions, readAnswers(major));
  const differences = all.filter(({ probe }) => !isKnown(probe));
  for (const difference of differences) console.log(describeDifference(difference));
  console.log(
    `Bazel ${major}: ${differences.length} of ${questions.flatMap(probesOf).length} probes differ, besides ${all.length - differences.length} known`,
  );
  return differences.length === 0;
}

/** `npm run oracle -- reflect`. It says whether all went well. */
export function reflect(args: string[]): boolean {
  const { values, positionals } = parseArgs({ args, options: { version: { type: "string" } }, allowPositionals: true });
  const [verb, pattern] = positionals as [string?, string?];
  const majors = MAJORS.filter((major) => values.version === undefined || values.version === String(major));
  if ((verb !== "record" && verb !== "compare") || majors.length === 0) throw new Error(USAGE);
  const run = verb === "record" ? record : compare;
  return majors.map((major) => run(major, pattern ? new RegExp(pattern) : undefined)).every(Boolean);
}
