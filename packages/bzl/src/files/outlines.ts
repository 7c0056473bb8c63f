import type { Findings } from "@rulesim/model";
import { compile, type CompileOptions, type Outline, type Program } from "@rulesim/starlark";

/** A shorter file is parsed sooner than its outline is found. */
const MIN_OUTLINED_LENGTH = 2500;

/** Compiles a file. If an earlier run has checked the same text, each function is parsed only when it is called. */
export function compileWith(findings: Findings | undefined, options: CompileOptions): Program {
  const { text, dialect, syntax } = options;
  if (!findings || dialect !== "bzl" || text.length < MIN_OUTLINED_LENGTH) return compile(options);
  const key = `outline ${findings.digest(JSON.stringify(syntax) + text)}`;
  const outline = findings.recallFact<Outline>(key);
  const program = compile({ ...options, outline });
  if (!outline && program.outline) findings.recordFact(key, program.outline);
  return program;
}
