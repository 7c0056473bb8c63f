import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Question } from "../question";

function questionOf(paragraph: string): Question {
  const filling = /§(\w+)/.exec(paragraph)?.[1] as Question["filling"];
  return { place: "package", code: paragraph.trimEnd().replace(/§\w+/g, "§"), filling };
}

/** Combinations of arguments, and of calls, that one of Bazel's classes checks. */
export const SCENARIO_QUESTIONS: readonly Question[] = readFileSync(join(__dirname, "scenarios.txt"), "utf8")
  .split("\n\n")
  .filter((paragraph) => !paragraph.startsWith("#"))
  .map(questionOf);
