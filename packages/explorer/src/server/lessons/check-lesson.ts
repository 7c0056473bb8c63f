import type { Edits, Project } from "../../project";
import type { Findings } from "../../protocol";
import { findingsOf } from "../../worker/run";

export interface LessonCheck {
  readonly isSound: boolean;
  /** What was found, in a few words. */
  readonly finding: string;
  /** The errors and failures behind a finding that is not sound. */
  readonly details: readonly string[];
}

/** Whether an exercise fails as given and passes with its solution, as the page would run it. */
export function checkLesson(project: Project): LessonCheck {
  const run = (command: string, edits: Edits = new Map()) => findingsOf({ project, edits, command, hasConsent: false });
  const unsound = (finding: string, findings?: Findings) => ({
    isSound: false,
    finding,
    details: findings ? detailsOf(findings) : [],
  });
  const start = run(project.command);
  if (start.isRefusal) return unsound(`cannot run its command, ${project.command}`, start);
  const exercise = project.lesson?.exercise;
  if (!exercise) return { isSound: true, finding: "has no exercise", details: [] };
  if (exercise.solution.length === 0) return unsound("has an exercise, and no file in solution/");

  const given = run(exercise.check);
  if (given.isRefusal) return unsound(`cannot run its check, ${exercise.check}`, given);
  if (given.summary.tone === "good") return unsound("passes as given, so there is nothing to do");
  if (given.problems.some(({ isUnsupported }) => isUnsupported)) return unsound("is UNSUPPORTED as given", given);
  if (given.summary.tone === "quiet") return unsound(`does not fail as given. ${given.summary.text}`);
  const solved = run(exercise.check, new Map(exercise.solution));
  if (solved.summary.tone !== "good") return unsound(`does not pass with its solution. ${solved.summary.text}`, solved);
  return { isSound: true, finding: "fails as given, and passes with its solution", details: [] };
}

function detailsOf({ problems, verdicts }: Findings): string[] {
  const errors = problems.filter(({ severity }) => severity === "error");
  return [...errors, ...verdicts.flatMap(({ failures }) => failures)].map(({ details }) => details);
}
