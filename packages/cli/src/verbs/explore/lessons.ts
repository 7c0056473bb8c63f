import { checkLesson, type Project, readLessons, withoutSolution } from "@rulesim/explorer";
import { MemoryFileSystem } from "@rulesim/model";
import { diskFileSystem } from "@rulesim/node";
import { readVersion } from "@rulesim/versions";
import { type Options, usageError } from "@rulesim/workspace";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Command } from "../../command";
import { ExitCode } from "../../exit-code";
import { ANALYSIS, ASPECT_FLAGS } from "../../flag-groups";
import { packageRoot } from "../../package-root";
import type { Reporter } from "../../reporter";
import { count, indent } from "../../reports/words";

/** Of the flags about a workspace, those that mean something for a page of lessons. */
const LESSON_FLAGS = ["bazel_version", "typescript", "color", "show_progress"];

/** The teacher's lessons, or else rulesim's own. */
export function lessonsFor(command: Command): Project[] {
  const { options } = command;
  const folder = options.last("lessons");
  // It would let a workspace put any folder of the machine into the page.
  if (folder?.origin) throw usageError("--lessons is only for the command line", folder.origin);
  const lessons = folder ? readLessons(diskFileSystem, command.path(String(folder.value))) : builtInLessons();
  // The rc files of a workspace are about that workspace.
  const version = options.flags.findLast(({ name, origin }) => name === "bazel_version" && !origin);
  const bazelVersion = version?.value ? String(version.value) : undefined;
  if (bazelVersion && !readVersion(bazelVersion))
    throw usageError(`'${bazelVersion}' is not a version of Bazel`, undefined, "Write 8 or 9.");
  const typeScript = folder && options.bool("typescript") === false ? "refused" : "runs";
  return lessons.map((lesson) => ({ ...lesson, bazelVersion, typeScript }));
}

export function lessonsInPage(command: Command): Project[] {
  const lessons = lessonsFor(command);
  return command.options.bool("solutions") === false ? lessons.map(withoutSolution) : lessons;
}

function builtInLessons(): Project[] {
  const files: [string, string][] = JSON.parse(readFileSync(join(packageRoot(), "dist/lessons.json"), "utf8"));
  return readLessons(new MemoryFileSystem("/lessons", files), "/lessons");
}

/** What a page of lessons would otherwise drop without a word. */
export function refuseWorkspaceFlags({ flags, positionals }: Options): void {
  const hint = "Each lesson has its own: put flags in its .bazelrc, and its command at the top of its README.md.";
  if (positionals.length > 0) throw usageError(`lessons take no pattern, such as '${positionals[0]}'`, undefined, hint);
  const specs = new Set([...ASPECT_FLAGS, ...ANALYSIS.flatMap((group) => group.flags)]);
  const stray = flags.find(
    ({ name, spec, origin }) => !origin && !LESSON_FLAGS.includes(name) && (!spec || specs.has(spec)),
  );
  if (stray) throw usageError(`--${stray.name} does not apply to lessons`, undefined, hint);
}

/** Reports on each lesson, and gives the exit code. */
export function checkLessons(lessons: readonly Project[], reporter: Reporter): number {
  const { green, red } = reporter.stdoutColors;
  const width = Math.max(...lessons.map(({ id }) => id.length));
  let faults = 0;
  for (const lesson of lessons) {
    const { isSound, finding, details } = checkLesson(lesson);
    if (!isSound) faults++;
    reporter.result(`${lesson.id.padEnd(width)}  ${isSound ? green("OK   ") : red("FAULT")}  ${finding}\n`);
    for (const detail of details) reporter.line(indent(detail));
  }
  const tally = faults > 0 ? `${lessons.length - faults} sound, ${faults} with a fault` : "all sound";
  reporter.result(`\n${count(lessons.length, "lesson")}: ${tally}.\n`);
  return faults > 0 ? ExitCode.testFailed : ExitCode.success;
}
