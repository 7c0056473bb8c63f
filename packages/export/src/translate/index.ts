import type ts from "typescript";
import type { Project } from "../program/project";
import { findRefusals, type Refusal } from "../program/refusals";
import { printFile } from "../starlark/print-file";
import type { Block } from "../starlark/syntax";
import { buildFiles } from "./build-file";
import { effect } from "./effects";
import { expression } from "./expressions";
import { type Globals, globalsOf } from "./globals";
import { openModule, reExports, topLevel } from "./module";
import { block } from "./statements";
import { type Links, Translator } from "./translator";

/** Where the files of an export go. */
export interface Layout {
  /** The .bzl file that a source becomes, or that holds what its BUILD file cannot. */
  bzlPath(source: string): string;
  /** The BUILD file that a source becomes, if it is a package's BUILD.ts. */
  buildPath(source: string): string | undefined;
  labelOf(source: string, from: string): string;
  displayPath(source: string): string;
}

export interface Translation {
  /** Starlark, by absolute path. */
  readonly files: Map<string, string>;
  readonly refusals: Refusal[];
  /** The Starlark names of a source's exports. */
  exportsOf(source: ts.SourceFile): ReadonlyMap<string, string>;
}

export function translateProject(project: Project, layout: Layout): Translation {
  const refusals = findRefusals(project.files, project.usage, project.shapes);
  const globals = new Map<ts.SourceFile, Globals>(project.files.map((file) => [file, globalsOf(project, file)]));
  const exportsOf = (file: ts.SourceFile) => globals.get(file)?.exported ?? new Map<string, string>();
  const links: Links = {
    labelOf: (source, from) => layout.labelOf(source, from),
    exportName: (module, name) => exportsOf(module).get(name) ?? name,
    report: (refusal) => void refusals.push(refusal),
  };
  const files = new Map<string, string>();
  for (const [file, own] of globals) {
    const t = new Translator(project, file, links, { expression, effect, block });
    t.attempt(() => translateFile(t, own, layout, files), undefined);
  }
  return { files, refusals, exportsOf };
}

function translateFile(t: Translator, globals: Globals, layout: Layout, files: Map<string, string>): void {
  const { fileName, statements, endOfFileToken } = t.file;
  // A comment that only gives the path would now be wrong.
  const heading = t.comments.heading().filter((line) => line !== layout.displayPath(fileName));
  const opening = openModule(t, globals);
  const writeBzl = (doc: string[], code: Block) => {
    const origin = [`Exported by rulesim from ${layout.displayPath(fileName)}.`];
    if (code.length > 0)
      files.set(
        layout.bzlPath(fileName),
        printFile({ isBuildFile: false, doc: doc.length > 0 ? doc : origin, statements: code }),
      );
  };
  const closing = (): Block => {
    const before = t.comments.above(endOfFileToken);
    return before.length > 0 ? [{ kind: "comment", before }] : [];
  };
  const buildPath = layout.buildPath(fileName);
  if (buildPath === undefined)
    return writeBzl(heading, [...opening, ...topLevel(t, statements, globals), ...reExports(t, globals), ...closing()]);
  const { build, companion } = buildFiles(t, globals, opening, layout.labelOf(fileName, fileName));
  files.set(buildPath, printFile({ isBuildFile: true, doc: heading, statements: [...build, ...closing()] }));
  writeBzl([], companion);
}
