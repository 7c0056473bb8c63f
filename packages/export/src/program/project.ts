import type ts from "typescript";
import type { Sources } from "./compiler";
import { Conventions } from "./conventions";
import { traceFlows } from "./flows";
import { Numbers } from "./numbers";
import { Shapes } from "./shapes";
import { Usage } from "./usage";

/** All that is known of a workspace's TypeScript as a whole, before any file is translated. */
export interface Project extends Sources {
  readonly files: readonly ts.SourceFile[];
  readonly shapes: Shapes;
  readonly usage: Usage;
  readonly numbers: Numbers;
  readonly conventions: Conventions;
}

export function studyProject(sources: Sources, starlarkKeywords: Iterable<string>): Project {
  const isCode = (file: ts.SourceFile) => !file.isDeclarationFile && !file.fileName.endsWith(".json");
  const files = sources.program
    .getSourceFiles()
    .filter((file) => sources.originOf(file) === "workspace" && isCode(file));
  const shapes = new Shapes(sources);
  const usage = new Usage(sources, files);
  traceFlows(sources, shapes, usage, files);
  const conventions = new Conventions(sources, shapes, usage, files, starlarkKeywords);
  return { ...sources, files, shapes, usage, conventions, numbers: new Numbers(usage, shapes, files) };
}
