import { marked } from "marked";
import { readdirSync, readFileSync, statSync } from "node:fs";
import { join, sep } from "node:path";

const ROOT = "/lesson";

/** Each folder of examples/lessons, as the explorer's `Project`. */
export function lessons(root) {
  const folder = join(root, "examples/lessons");
  const names = readdirSync(folder).filter((name) => /^\d\d-/.test(name));
  return names.sort().map((name) => lesson(name, join(folder, name)));
}

function lesson(id, folder) {
  const files = readdirSync(folder, { recursive: true })
    .filter((path) => statSync(join(folder, path)).isFile())
    .sort()
    .map((path) => [path.replaceAll(sep, "/"), readFileSync(join(folder, path), "utf8")]);
  const [, readme] = files.find(([path]) => path === "README.md");
  const [title, ...parts] = readme.split(/^#+ (.*)\r?\n/m).slice(1);
  const [introduction, prediction, answer, exercise] = parts
    .filter((_, index) => index % 2 === 0)
    .map((text) => marked.parse(text));
  const inside = (prefix, wanted) =>
    files.filter(([path]) => wanted(path)).map(([path, text]) => [`${ROOT}/${path.slice(prefix.length)}`, text]);
  const isSolution = (path) => path.startsWith("solution/");
  return {
    id,
    title: `${Number(id.slice(0, 2))}. ${title}`,
    root: ROOT,
    workingDirectory: "",
    files: inside("", (path) => !isSolution(path) && !["README.md", ".bazelignore"].includes(path)),
    settings: {},
    allowsTypeScript: true,
    flags: [],
    command: "//...",
    lesson: { introduction, prediction, answer, exercise, solution: inside("solution/", isSolution) },
  };
}
