import { checkItems, type Environment, joinPath, type Repository, userLocation } from "@rulesim/model";
import { builtin, type Dict, freeze, RulesimError, type Value } from "@rulesim/starlark";
import type { Content } from "../host";
import { inResolution, runDeclarations } from "./evaluate";

type RepoSettings = Pick<Repository, "packageDefaults" | "ignoredDirectories">;

/** What a repository's REPO.bazel says, if it has one. */
export function readRepoFile(environment: Environment, { root, files }: Content): RepoSettings {
  const file = joinPath(root, "REPO.bazel");
  const text = files.isFile(file) && files.readText(file);
  if (!text) return {};
  let packageDefaults: RepoSettings["packageDefaults"];
  let ignoredDirectories: RepoSettings["ignoredDirectories"];

  const repo = builtin("repo", "**kwargs", (kwargs: Dict<string>) => {
    if (packageDefaults) throw new RulesimError("'repo' can only be called once in the REPO.bazel file");
    if (ignoredDirectories) throw new RulesimError("if repo() is called, it must be called before any other functions");
    if (kwargs.size === 0) throw new RulesimError("at least one argument must be given to the 'repo' function");
    packageDefaults = { values: new Map(freeze(kwargs)), location: userLocation() };
  });
  const ignoreDirectories = builtin("ignore_directories", "dirs: sequence", (dirs: string[]) => {
    if (ignoredDirectories) throw new RulesimError("'ignore_directories()' can only be called once");
    ignoredDirectories = [...checkItems(dirs, "string", "dirs")];
  });
  const globals = new Map<string, Value>(Object.entries({ repo, ignore_directories: ignoreDirectories }));
  inResolution(environment, () => runDeclarations(environment, { file, text }, globals));
  return { packageDefaults, ignoredDirectories };
}
