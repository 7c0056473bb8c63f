import { baseName, joinPath, parentPath, pathWithin } from "@rulesim/model";
import { type Location, RulesimError } from "@rulesim/starlark";
import ts from "typescript";
import { readSources, type Sources } from "../program/compiler";
import { studyProject } from "../program/project";
import type { Refusal } from "../program/refusals";
import { type Layout, translateProject } from "../translate";
import { HELPERS } from "../translate/translator";
import { helpersFor } from "./helpers";
import { withDependencies } from "./module-file";
import { camelCaseKeywords, typeScriptLoads, withLoadsReplaced } from "./starlark-loads";
import type { Survey } from "./survey";

/** An export, by paths from the root. */
export interface Plan {
  readonly written: ReadonlyMap<string, string>;
  readonly copied: readonly string[];
  /** The sources that the written files replace. */
  readonly translated: readonly string[];
  readonly errors: readonly RulesimError[];
}

const IMPORTABLE = /\.(?:[cm]?[jt]s|json)$/;
const USES_API = /\bfrom\s*["']rulesim(?:\/testing)?["']/;
const IS_SCRIPT = /\b(?:openWorkspace|workspace)\s*\(|["']rulesim\/jest["']|^(?:describe|test|it)[.(]/m;
const ONLY_RE_EXPORTS = /^(?:\s|\/\/.*|\/\*(?:[^*]|\*(?!\/))*\*\/|export\s[^;"']*["']\.[^"']*["'];?)+$/;

/** The files that Bazel would reach, and those that offer rules to other workspaces. A script is only copied. */
function entryFiles(survey: Survey): string[] {
  const sources = [...survey.own].filter((path) => /(?<!\.d)\.[cm]?ts$/.test(path));
  const builds = sources.filter((path) => survey.buildFileOf(parentPath(path)) === path);
  const loaded = survey
    .starlarkFiles()
    .flatMap((path) => typeScriptLoads(survey.read(path), survey.packageOf(path) ?? ""));
  const isLibrary = (text: string) => USES_API.test(text) && /^export\b/m.test(text) && !IS_SCRIPT.test(text);
  const libraries = sources.filter((path) => baseName(path) !== "BUILD.ts" && isLibrary(survey.read(path)));
  const isAboveLibrary = (path: string) => libraries.some((library) => library.startsWith(parentPath(path)));
  const indexes = sources.filter(
    (path) => isAboveLibrary(path) && survey.read(path).includes("export") && ONLY_RE_EXPORTS.test(survey.read(path)),
  );
  return [...new Set([...builds, ...loaded.filter((path) => survey.own.has(path)), ...libraries, ...indexes])];
}

class FileLayout implements Layout {
  /** Folders that need a BUILD file, since a .bzl file must be in a package. */
  readonly newPackages = new Set<string>();
  private readonly bzlPaths = new Map<string, string>();

  constructor(private readonly survey: Survey) {}

  displayPath(source: string): string {
    return pathWithin(this.survey.absolute(""), source) ?? source;
  }

  buildPath(source: string): string | undefined {
    const path = this.displayPath(source);
    return this.survey.buildFileOf(parentPath(path)) === path ? joinPath(parentPath(path), "BUILD.bazel") : undefined;
  }

  bzlPath(source: string): string {
    const known = this.bzlPaths.get(source);
    if (known) return known;
    const path = this.displayPath(source);
    const stem = this.buildPath(source) ? joinPath(parentPath(path), "targets") : path.replace(/\.\w+$/, "");
    const isTaken = (name: string) =>
      this.survey.own.has(`${name}.bzl`) ||
      [...this.bzlPaths.values()].includes(`${name}.bzl`) ||
      (`${name}.ts` !== path && this.survey.own.has(`${name}.ts`));
    let name = stem;
    while (isTaken(name)) name += "_ts";
    this.bzlPaths.set(source, `${name}.bzl`);
    return `${name}.bzl`;
  }

  labelOf(source: string, from: string): string {
    const path = this.bzlPath(source);
    const folder = this.packageOf(path);
    return `${folder === this.packageOf(this.displayPath(from)) ? "" : `//${folder}`}:${pathWithin(folder, path) ?? path}`;
  }

  packageOf(path: string): string {
    const folder = this.survey.packageOf(path);
    if (folder === undefined) this.newPackages.add(parentPath(path));
    return folder ?? parentPath(path);
  }
}

export function planExport(survey: Survey, packageRoot: string): Plan {
  const importable = [...survey.own].filter((path) => IMPORTABLE.test(path));
  const readers = new Map(importable.map((path) => [survey.absolute(path), () => survey.read(path)]));
  const sources = readSources(
    entryFiles(survey).map((path) => survey.absolute(path)),
    readers,
    packageRoot,
  );
  requireValidSyntax(sources);
  const starlark = survey.starlarkFiles();
  const project = studyProject(
    sources,
    starlark.flatMap((path) => camelCaseKeywords(survey.read(path))),
  );
  const layout = new FileLayout(survey);
  const { files: written, refusals, exportsOf } = translateProject(project, layout);
  for (const path of written.keys()) if (path.endsWith(".bzl")) layout.packageOf(path);
  for (const folder of layout.newPackages)
    written.set(
      joinPath(folder, "BUILD.bazel"),
      "# Makes this folder a package, so that its .bzl files can be loaded.\n",
    );
  const helpers = helpersFor(
    [...written.values()].filter((text) => text.includes(HELPERS.label)),
    packageRoot,
  );
  const errors = locatedErrors(refusals);
  if (helpers) errors.push(...addHelpers(survey, written, helpers));

  const replacementOf = (path: string) => {
    const file = sources.program.getSourceFile(survey.absolute(path));
    return file && { fileName: baseName(layout.bzlPath(file.fileName)), names: exportsOf(file) };
  };
  const rewrite = (path: string, text: string) => void (text !== survey.read(path) && written.set(path, text));
  for (const path of starlark)
    rewrite(path, withLoadsReplaced(survey.read(path), survey.packageOf(path) ?? "", replacementOf));
  rewrite(
    "MODULE.bazel",
    withDependencies(survey.read("MODULE.bazel"), [...written.values(), ...starlark.map((path) => survey.read(path))]),
  );
  if (!survey.own.has("MODULE.bazel") && !written.has("MODULE.bazel")) written.set("MODULE.bazel", "");

  const translated = project.files.map(({ fileName }) => layout.displayPath(fileName));
  return {
    written,
    translated,
    errors,
    copied: survey.all.filter((path) => !written.has(path) && !translated.includes(path)),
  };
}

/** The compiler makes a tree of any text, and what it guesses must not be translated. */
function requireValidSyntax({ program, originOf }: Sources): void {
  const files = program.getSourceFiles().filter((file) => originOf(file) === "workspace");
  const first = files.flatMap((file) => program.getSyntacticDiagnostics(file)).at(0);
  if (!first) return;
  const location = locationAt(first.file, first.start);
  throw new RulesimError(`syntax error: ${ts.flattenDiagnosticMessageText(first.messageText, " ")}`, { location });
}

function locationAt(file: ts.SourceFile, offset: number): Location {
  const { line, character } = file.getLineAndCharacterOfPosition(offset);
  return { file: file.fileName, line: line + 1, column: character + 1 };
}

function addHelpers(survey: Survey, written: Map<string, string>, helpers: string): RulesimError[] {
  const path = joinPath(HELPERS.folder, HELPERS.file);
  if (survey.own.has(path) || written.has(path)) {
    return [
      new RulesimError(`the export needs ${path} for its helpers, and the workspace has a file of that name`, {
        hint: "Rename it.",
      }),
    ];
  }
  written.set(path, helpers);
  if (!survey.buildFileOf(HELPERS.folder))
    written.set(joinPath(HELPERS.folder, "BUILD.bazel"), `# Holds ${HELPERS.file}, which the exported files load.\n`);
  return [];
}

/** In the order of the source, and each once. */
function locatedErrors(refusals: readonly Refusal[]): RulesimError[] {
  const errors = refusals.map(({ node, message, hint }) => {
    const file = node.getSourceFile();
    const order = `${file.fileName}\0${String(node.getStart()).padStart(10)}`;
    const location = locationAt(file, node.getStart());
    return [order, new RulesimError(`cannot export: ${message}`, { location, hint })] as const;
  });
  return [...new Map(errors.toReversed())].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, error]) => error);
}
