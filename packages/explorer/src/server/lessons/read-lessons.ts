import { decodeText, type FileSystem, joinPath, normalizePath } from "@rulesim/model";
import { usageError } from "@rulesim/workspace";
import type { Pairs, Project } from "../../project";
import { type LessonText, readLessonText } from "./lesson-text";

const ROOT = "/lesson";
const README = "README.md";
const SOLUTION = "solution/";
const DEFAULT_COMMAND = "test //...";
const MAX_TEXT_BYTES = 1 << 20;
const MAX_DEPTH = 32;
const WORKSPACE_MARKERS = ["MODULE.bazel", "REPO.bazel", "WORKSPACE.bazel", "WORKSPACE"];
/** What tools and editors leave in a folder. The last three may hold a solution. */
const CLUTTER = /^(?:\.git|\.DS_Store|node_modules|MODULE\.bazel\.lock|.*~|\..*\.sw[op]|.*\.orig)$/;
const IMAGE_TYPES = new Map(
  Object.entries({ png: "png", jpg: "jpeg", jpeg: "jpeg", gif: "gif", webp: "webp", svg: "svg+xml" }),
);

type Content = Uint8Array | string;

/** A project for each folder in `folder`, in the order of their names. Throws an error of kind "usage". */
export function readLessons(disk: FileSystem, folder: string): Project[] {
  const entries = disk.readDirectory(folder);
  if (!entries) throw usageError(`there is no folder of lessons at ${folder}`);
  if (entries.some(({ name }) => WORKSPACE_MARKERS.includes(name)) && entries.some(({ name }) => name === "solution"))
    throw usageError(`${folder} is one lesson`, undefined, "Name the folder that it is in.");
  const names = entries
    .filter(({ kind, name }) => kind === "directory" && !/^[._]|^bazel-/.test(name) && !CLUTTER.test(name))
    .map(({ name }) => name)
    .sort(new Intl.Collator("en", { numeric: true }).compare);
  if (names.length === 0)
    throw usageError(`${folder} has no lesson`, undefined, `Give each a folder, with a ${README} and a MODULE.bazel.`);
  return names.map((name) => readLesson(name, joinPath(folder, name), disk));
}

export function withoutSolution(project: Project): Project {
  const { lesson } = project;
  if (!lesson?.exercise) return project;
  return { ...project, lesson: { ...lesson, exercise: { ...lesson.exercise, solution: [] } } };
}

function readLesson(id: string, folder: string, disk: FileSystem): Project {
  const contents = new Map(filesUnder(disk, folder, ""));
  const readme = contents.get(README);
  const hint = "A folder whose name starts with _ is not taken for a lesson.";
  if (readme === undefined) throw usageError(`the lesson ${folder} has no ${README}`, undefined, hint);
  if (!WORKSPACE_MARKERS.some((name) => contents.has(name)))
    throw usageError(`the lesson ${folder} has no MODULE.bazel`, undefined, "An empty one will do.");
  const text = readLessonText(joinPath(folder, README), decodeText(readme).text, (path) => imageData(contents, path));

  const isSolution = (path: string) => path.startsWith(SOLUTION);
  const own = [...contents].filter(
    ([path]) => path !== README && !isSolution(path) && !ignoresOnlySolution(path, contents),
  );
  const files = texts(own, "");
  const solution = texts(
    [...contents].filter(([path]) => isSolution(path)),
    SOLUTION,
  );
  const hasExercise = solution.length > 0 || text.sections.some(({ role }) => role === "exercise");
  const named = text.exerciseCode.map((code) => joinPath(ROOT, code));
  const file = [...named, ...solution.map(([path]) => path)].find((path) => files.some(([other]) => other === path));
  const number = /^\d+/.exec(id);
  const title = text.title ?? id;
  return {
    id,
    title: number && text.title ? `${Number(number[0])}. ${title}` : title,
    storageKey: `lesson:${id}:${title}`,
    root: ROOT,
    workingDirectory: "",
    files,
    leftOut: own.filter(([, content]) => !isText(content)).map(([path]) => joinPath(ROOT, path)),
    command: text.settings.command?.value ?? DEFAULT_COMMAND,
    typeScript: "runs",
    lesson: {
      sections: text.sections,
      exercise: hasExercise ? { check: text.settings.check?.value ?? DEFAULT_COMMAND, file, solution } : undefined,
      showsTestSteps: showsTestSteps(text),
    },
  };
}

function* filesUnder(disk: FileSystem, folder: string, prefix: string): Generator<[path: string, content: Content]> {
  if (prefix.split("/").length > MAX_DEPTH) throw usageError(`a link in ${folder} leads back to a folder above it`);
  const entries = [...(disk.readDirectory(joinPath(folder, prefix)) ?? [])].sort((a, b) => (a.name < b.name ? -1 : 1));
  for (const { name, kind, isSymlink } of entries) {
    if (CLUTTER.test(name) || (isSymlink && name.startsWith("bazel-"))) continue;
    const path = joinPath(prefix, name);
    if (kind === "directory") yield* filesUnder(disk, folder, path);
    else if (kind === "file") yield [path, disk.readFile(joinPath(folder, path)) ?? ""];
  }
}

const isText = (content: Content) =>
  typeof content === "string" ? !content.includes("\0") : content.length <= MAX_TEXT_BYTES && !content.includes(0);

function texts(contents: readonly (readonly [string, Content])[], prefix: string): Pairs<string> {
  return contents
    .filter(([, content]) => isText(content))
    .map(([path, content]) => [joinPath(ROOT, path.slice(prefix.length)), decodeText(content).text]);
}

/** Such a file is there for the terminal, and would only puzzle the page's reader. */
function ignoresOnlySolution(path: string, contents: ReadonlyMap<string, Content>): boolean {
  return path === ".bazelignore" && /^\s*solution\/?\s*$/.test(decodeText(contents.get(path) ?? "").text);
}

function imageData(contents: ReadonlyMap<string, Content>, path: string): string | undefined {
  const type = IMAGE_TYPES.get(path.slice(path.lastIndexOf(".") + 1).toLowerCase());
  const content = contents.get(normalizePath(path));
  return type && content && `data:image/${type};base64,${Buffer.from(content).toString("base64")}`;
}

function showsTestSteps({ settings: { test_steps: setting } }: LessonText): boolean {
  if (setting && setting.value !== "shown" && setting.value !== "folded")
    throw usageError(`test_steps is 'shown' or 'folded', and not '${setting.value}'`, setting.location);
  return setting?.value === "shown";
}
