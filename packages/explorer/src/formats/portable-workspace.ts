import { editedFiles, type Edits, type Pairs, type Project, type Snapshot } from "../project";
import { quoted } from "../words";
import { relativeTo } from "./file-names";

/** A workspace that needs nothing outside itself, as a link and a zip hold it. Its paths are relative. */
export interface PortableWorkspace {
  readonly title: string;
  readonly command: string;
  readonly workingDirectory: string;
  readonly files: Pairs<string>;
  /** What exists, and is here only by name. A folder's path ends in a slash. */
  readonly leftOut: readonly string[];
}

const OTHER_REPOSITORIES = "other_repositories";
const CLUTTER = /(?:^|\/)(?:\.git|MODULE\.bazel\.lock)(?:\/|$)/;

/** Other repositories move into the workspace, and the flags that the page was made with into its .rulesimrc. */
export function portableWorkspace(project: Project, edits: Edits, command: string): PortableWorkspace {
  const { title, root, workingDirectory, snapshot, bazelVersion } = project;
  const repositories = (snapshot?.repositories ?? []).map((each) => ({
    ...each,
    folder: relativeTo(root, each.root) ?? `${OTHER_REPOSITORIES}/${each.name}`,
  }));
  const moved = repositories.filter((each) => relativeTo(root, each.root) === undefined);
  const placesOf = (path: string) =>
    [{ root, folder: "" }, ...moved].flatMap(({ root, folder }) => {
      const relative = relativeTo(root, path);
      return relative && !CLUTTER.test(relative) ? [folder ? `${folder}/${relative}` : relative] : [];
    });

  const texts = editedFiles(project, edits);
  for (const [path, real] of snapshot?.realPaths ?? []) {
    const text = texts.get(real);
    if (text !== undefined && !texts.has(path) && !edits.has(path)) texts.set(path, text);
  }
  const files = new Map([...texts].flatMap(([path, text]) => placesOf(path).map((place) => [place, text])));
  const flags = [
    ...(bazelVersion ? [`--bazel_version=${bazelVersion}`] : []),
    ...(snapshot?.portableFlags ?? []),
    ...repositories.map(
      ({ name, isModule, folder }) => `--override_${isModule ? "module" : "repository"}=${name}=%workspace%/${folder}`,
    ),
  ];
  const append = (path: string, lines: readonly string[]) => {
    const before = files.get(path)?.replace(/([^\n])$/, "$1\n") ?? "";
    if (lines.length > 0) files.set(path, `${before}${lines.join("\n")}\n`);
  };
  append(
    ".rulesimrc",
    flags.map((flag) => `common ${quoted(flag)}`),
  );
  append(".bazelignore", moved.length > 0 ? [OTHER_REPOSITORIES] : []);

  const named = [...(project.leftOut ?? []), ...(snapshot ? namesIn(snapshot) : [])].filter((path) => !edits.has(path));
  const leftOut = named.flatMap(placesOf).filter((path) => !files.has(path));
  return { title, command, workingDirectory, files: [...files], leftOut };
}

/** Each file that a listing names, and each folder that was not itself listed. */
function namesIn({ folders }: Snapshot): string[] {
  const listed = new Set(folders.map(([path]) => path));
  return folders.flatMap(([folder, entries]) =>
    entries.flatMap(({ name, kind, isSymlink }) => {
      const path = `${folder}/${name}`;
      if (kind === "file") return path;
      return kind === "directory" && !isSymlink && !listed.has(path) ? `${path}/` : [];
    }),
  );
}
