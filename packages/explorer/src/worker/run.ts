import { languageSupport } from "@rulesim/languages";
import { asRulesimError, pathWithin, type SourceView } from "@rulesim/model";
import { RulesimError } from "@rulesim/starlark";
import { Engine, type EngineOptions } from "@rulesim/workspace";
import { DirectedGraph } from "graphology";
import { editedFiles } from "../project";
import type { Findings, Phase, Problem, RunRequest, Summary, Verdict } from "../protocol";
import { count, number, toneOf } from "../words";
import { loadTypeScript } from "./browser-typescript";
import { type PageCommand, parseCommand } from "./parse-command";
import { ProblemWriter } from "./problems";
import { projectFileSystem } from "./project-file-system";
import { type Outcome, runVerb } from "./run-verb";

export type CommandRequest = Pick<RunRequest, "project" | "edits" | "command" | "hasConsent">;

/** One command, run by the engine that the terminal has, on a project's files. */
export class Run {
  readonly command: PageCommand;
  readonly engine: Engine;
  readonly outcome: Outcome;
  readonly errors: Readonly<Record<Phase, readonly Problem[]>>;
  readonly findings: Findings;
  readonly hasFile: (path: string) => boolean;
  /** Whether it met TypeScript that its reader has not yet allowed. */
  wantsConsent = false;

  /** Throws if the command is wrong. */
  constructor(request: CommandRequest, listeners: Pick<EngineOptions, "trace" | "onPrint"> = {}) {
    const { project, edits } = request;
    const warnings: RulesimError[] = [];
    const onWarning = (warning: RulesimError) => void warnings.push(warning);
    const fileSystem = projectFileSystem(project, edits);
    const files = editedFiles(project, edits);
    this.hasFile = (path) => files.has(path);
    this.command = parseCommand(project, request.command, { fileSystem, hasFile: this.hasFile }, onWarning);
    this.engine = new Engine({
      ...this.command.settings,
      ...listeners,
      onWarning,
      root: project.root,
      workingDirectory: project.workingDirectory,
      fileSystem,
      loadTypeScript: this.typeScriptLoader(request),
      languages: languageSupport,
      createGraph: () => new DirectedGraph(),
    });
    this.outcome = runVerb(this.engine, this.command);

    const writer = new ProblemWriter(this.engine.view, this.hasFile);
    const errorsOf = (isAnalysis: boolean) =>
      this.outcome.errors
        .filter(({ phase }) => (phase === "analysis") === isAnalysis)
        .map((error) => writer.problem(error, "error"));
    this.errors = { loading: errorsOf(false), analysis: errorsOf(true) };
    const warned = new Map(warnings.map((each) => writer.problem(each, "warning")).map((each) => [each.details, each]));
    const problems = [...this.errors.loading, ...this.errors.analysis, ...warned.values()];
    const verdicts = this.outcome.results.map((result) => writer.verdict(result));
    this.findings = { verdicts, problems, summary: this.summarize(verdicts, warned.size) };
  }

  private typeScriptLoader({ project, hasConsent }: CommandRequest): EngineOptions["loadTypeScript"] {
    if (project.typeScript === "refused" || this.command.options.bool("typescript") === false) return undefined;
    if (project.typeScript === "runs" || hasConsent) return loadTypeScript;
    return () => {
      this.wantsConsent = true;
      // Of this kind, so that it cannot pass for a test's expected failure.
      throw new RulesimError("this link's TypeScript does not run until you allow it", { kind: "unsupported" });
    };
  }

  /** The tone is good where the command would exit with 0. */
  private summarize(verdicts: readonly Verdict[], warnings: number): Summary {
    const errors = this.outcome.errors.length;
    const isTest = this.command.verb === "test";
    const totals = new Map<string, number>();
    for (const { status } of verdicts) totals.set(status, (totals.get(status) ?? 0) + 1);
    const tally = [...totals].map(([status, amount]) => `${number(amount)} ${status.toLowerCase()}`);
    const sentences = [
      errors > 0 && `${count(errors, "error")}.`,
      verdicts.length > 0 && `${count(verdicts.length, "test")}: ${tally.join(", ")}.`,
      errors + verdicts.length === 0 && (isTest ? "No errors, and no tests." : "No errors."),
      warnings > 0 && `${count(warnings, "warning")}.`,
    ];
    const isBad = errors > 0 || verdicts.some(({ status }) => toneOf(status) === "bad");
    const tone = isBad ? "bad" : totals.has("PASSED") || !isTest ? "good" : "quiet";
    return { tone, text: sentences.filter(Boolean).join(" ") };
  }
}

/** What a command finds, with no record of how. */
export function findingsOf(request: CommandRequest): Findings {
  try {
    return new Run(request).findings;
  } catch (thrown) {
    return refusal(request, asRulesimError(thrown));
  }
}

/** The findings of a command that could not start, as with a wrong flag or .bazelversion. */
export function refusal({ project, edits }: CommandRequest, error: RulesimError): Findings {
  const files = editedFiles(project, edits);
  const view: SourceView = {
    displayPath: (path) => pathWithin(project.root, path) ?? path,
    sourceLine: ({ file, line }) => files.get(file)?.split(/\r?\n/)[line - 1],
  };
  const problem = new ProblemWriter(view, (path) => files.has(path)).problem(error, "error");
  return { summary: { tone: "bad", text: error.message }, verdicts: [], problems: [problem], isRefusal: true };
}
