import { joinPath, MemoryFileSystem } from "@rulesim/model";
import { RulesimError } from "@rulesim/starlark";
import { Engine, type EngineOptions } from "@rulesim/workspace";

/** A module graph whose workspace is /ws. Paths in `contents` are relative to that, unless they are absolute. */
export function graphOf(contents: Record<string, string>, options: Partial<EngineOptions> = {}) {
  const printed: string[] = [];
  const warnings: string[] = [];
  const disk = new MemoryFileSystem("/ws", Object.entries({ BUILD: "", ...contents }));
  const engine = new Engine({
    root: "/ws",
    fileSystem: disk,
    incremental: true,
    onPrint: (text) => void printed.push(text),
    onWarning: (warning) => void warnings.push(warning.message),
    createGraph: () => {
      throw new Error("these tests make no query");
    },
    ...options,
  });
  const { repositories: graph, files } = engine;
  return {
    graph,
    disk,
    printed,
    warnings,
    /** The text of the file that the main repository calls `text`. */
    read(text: string): string | undefined {
      const { repoName, package: path, name } = engine.parseLabel(text);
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
export function repositoryFrom(body: string, contents = {}, options: Partial<EngineOptions> = {}) {
  return graphOf(
    {
      "MODULE.bazel": `use_repo_rule("//:rule.bzl", "make")(name = "r")`,
      "rule.bzl": `def _impl(ctx):\n${body.trim().replace(/^ */gm, "  ")}\nmake = repository_rule(_impl)`,
      ...contents,
    },
    options,
  );
}
