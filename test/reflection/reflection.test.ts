import { describeDifference, findDifferences } from "../../scripts/reflection/differences";
import { isKnown } from "../../scripts/reflection/known-differences";
import { keyOf, type Question } from "../../scripts/reflection/question";
import { QUESTIONS } from "../../scripts/reflection/questions";
import { readAnswers } from "../../scripts/reflection/stored-answers";

// Most probes throw, and no stack is read.
Error.stackTraceLimit = 0;

const STORED = { 8: readAnswers(8), 9: readAnswers(9) };

function unknownDifferences(major: 8 | 9, questions: readonly Question[]): string[] {
  const differences = findDifferences(major, questions, STORED[major]);
  return differences.filter(({ probe }) => !isKnown(probe)).map(describeDifference);
}

const answersOf = (major: 8 | 9, question: Question) => STORED[major].get(keyOf(question))?.join("\t");

test("rulesim gives Bazel 8's answers", () => {
  expect(unknownDifferences(8, QUESTIONS)).toEqual([]);
}, 180_000);

// Where the two agree on a whole list of values, the test above has run the same code. The oracle's `reflect` asks all.
test("rulesim gives Bazel 9's answers", () => {
  const isWorthAsking = (question: Question) => !question.filling || answersOf(8, question) !== answersOf(9, question);
  expect(unknownDifferences(9, QUESTIONS.filter(isWorthAsking))).toEqual([]);
}, 180_000);

test("one version's answers are not the other's", () => {
  const questions = QUESTIONS.filter(({ code }) => code === "attr" || code === "attr.label_list_dict()");
  const differences = findDifferences(9, questions, STORED[8]);
  expect(differences.map(({ probe }) => probe.code)).toEqual(["attr", "attr.label_list_dict()"]);
});
