import {
  DEFAULT_MAX_DEPSET_DEPTH,
  type Environment,
  joinPath,
  MemoryFileSystem,
  PackageId,
  parseLabel,
  SourceTree,
  Tracker,
} from "@rulesim/model";
import { bazelProfile } from "@rulesim/versions";
import { RulesimError } from "@rulesim/starlark";
import { FileEvaluator } from "@rulesim/bzl";
import { ModuleGraph, type ModuleGraphOptions } from "..";

/** A module graph whose workspace is /ws. Paths in `contents` are relative to that, unless they are absolute. */
export function graphOf(contents: Record<string, string>, options: Partial<ModuleGraphOptions> = {}) {
  const printed: string[] = [];
  const warnings: string[] = [];
  const warn = (warning: RulesimError) => void warnings.push(warning.message);
  const environment: Environment = {
    tracker: new Tracker(true),
    thread: { print: (text) => void printed.push(text) },
    maxSourceSize: undefined,
    bazel: bazelProfile(),
    maxDepsetDepth: DEFAULT_MAX_DEPSET_DEPTH,
    coverage: undefined,
    trace: undefined,
    warn,
    mainMapping: () => graph.mainMapping(),
    loadModule: (label) => evaluator.loadModule(label),
    loadsOf: (label) => evaluator.loadsOf(label),
  };
  const disk = new MemoryFileSystem("/ws", Object.entries({ BUILD: "", ...contents }));
  const files = new SourceTree(disk, environment.tracker, warn);
  const graph: ModuleGraph = new ModuleGraph(environment, files, { root: "/ws", ...options });
  const evaluator: FileEvaluator = new FileEvaluator(environment, () => graph, undefined);
  const label = (text: string) => parseLabel(text, { packageId: PackageId.of("", ""), mapping: graph.mainMapping() });
  return {
    graph,
    disk,
    printed,
    warnings,
    /** The text of the file that the main repository calls `text`. */
    read(text: string): string | undefined {
      const { repoName, package: path, name } = label(text);
      const repository = graph.get(repoName);
      return repository.files.readText(joinPath(joinPath(repository.root, path), name));
    },
    edit(path: string, text: string): void {
      disk.write(path, text);
      files.refresh();
    },
  };
}

export function errorOf(body: () => unknown): RulesimError {
  try {
    body();
  } catch (error) {
    if (error instanceof RulesimError) return error;
    throw error;
  }
  throw new Error("expected a RulesimError, but nothing was thrown");
}

/** A workspace whose repository @r is made by a rule with this body. */
export function repositoryFrom(body: string, contents = {}, options: Partial<ModuleGraphOptions> = {}) {
  return graphOf(
    {
      "MODULE.bazel": `use_repo_rule("//:rule.bzl", "make")(name = "r")`,
      "rule.bzl": `def _impl(ctx):\n${body.trim().replace(/^ */gm, "  ")}\nmake = repository_rule(_impl)`,
      ...contents,
    },
    options,
  );
}
