import { askRulesim } from "./ask-rulesim";
import { CRASHED, INTERNAL_ERROR, keyOf, type Probe, probesOf, type Question, REFUSED, UNSUPPORTED } from "./question";
import type { Answers } from "./stored-answers";

export interface Difference {
  readonly probe: Probe;
  readonly bazel: string;
  readonly rulesim: string;
  readonly reason: string | undefined;
}

function agrees(bazel: string, rulesim: string): boolean {
  if (rulesim === INTERNAL_ERROR) return false;
  // For a value with no printed form Bazel prints its Java class, which is not worth copying.
  if (bazel.includes("<unknown object ")) return rulesim !== REFUSED && rulesim !== UNSUPPORTED;
  return rulesim === bazel || bazel === CRASHED;
}

/** Where rulesim does not give Bazel's stored answers. */
export function findDifferences(major: number, questions: readonly Question[], stored: Answers): Difference[] {
  const probes = questions.flatMap(probesOf);
  const expected = questions.flatMap((question) => {
    const answers = stored.get(keyOf(question));
    if (answers?.length === probesOf(question).length) return answers;
    throw new Error(`Bazel ${major} has not been asked this: ${keyOf(question)}`);
  });
  return askRulesim(major, probes).flatMap(({ answer, reason }, index) => {
    const bazel = expected[index];
    return agrees(bazel, answer) ? [] : [{ probe: probes[index], bazel, rulesim: answer, reason }];
  });
}

export function describeDifference({ probe, bazel, rulesim, reason }: Difference): string {
  const why = reason === undefined ? "" : ` (${reason.split("\n")[0]})`;
  return `${keyOf(probe)}\n    Bazel: ${bazel}\n    rulesim: ${rulesim}${why}`;
}
