import type { Question } from "../question";
import { ATTRIBUTE_QUESTIONS } from "./attributes";
import { CALL_QUESTIONS } from "./calls";
import { MEMBER_QUESTIONS } from "./members";
import { SCENARIO_QUESTIONS } from "./scenarios";

export const QUESTIONS: readonly Question[] = [
  ...MEMBER_QUESTIONS,
  ...CALL_QUESTIONS,
  ...ATTRIBUTE_QUESTIONS,
  ...SCENARIO_QUESTIONS,
];
