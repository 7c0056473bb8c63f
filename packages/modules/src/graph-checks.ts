import type { Environment } from "@rulesim/model";
import { RulesimError } from "@rulesim/starlark";
import type { ModuleFile } from "./files/module-file";
import type { Host } from "./host";
import { builtinModules } from "./names";
import type { Strictness } from "./options";
import type { Resolution, ResolvedModule } from "./resolution";
import { compareVersions, satisfies } from "./version";

export function complain(environment: Environment, strictness: Strictness, problem: RulesimError): void {
  if (strictness === "error") throw problem;
  if (strictness === "warning") environment.warn(problem);
}

export function nonexistentOverrides(names: readonly string[], root: ModuleFile): RulesimError {
  return new RulesimError(`the root module specifies overrides on nonexistent module(s): ${names.join(", ")}`, {
    location: root.overrides.get(names[0])?.location,
  });
}

export function versionless(name: string, location?: RulesimError["location"]): RulesimError {
  return new RulesimError(
    `bad bazel_dep on module '${name}' with no version. Did you forget to specify a version, or a non-registry override?`,
    { location },
  );
}

/** What BazelModuleResolutionFunction and its helpers refuse, as far as it shows without a registry. */
export function checkGraph(host: Host, resolution: Resolution): void {
  checkRootFile(host, resolution.rootFile);
  for (const module of resolution.modules.values()) {
    checkRepeatedDependencies(module, resolution);
    checkCompatibility(host, module);
    if (module.found.origin === "root" || module.found.origin === "override") checkVersions(host, module, resolution);
  }
  checkOverrides(host, resolution);
}

function checkRootFile({ environment, sources }: Host, root: ModuleFile): void {
  for (const { kind, imports, name, bzlFile, location } of root.usages) {
    if (kind !== "isolated" || imports.size > 0) continue;
    throw new RulesimError(
      `the isolated usage of extension ${name} defined in ${bzlFile} has no effect as no repositories are imported from it`,
      { location },
    );
  }
  if (!environment.bazel.modules.refusesOverrideBelowRequest) return;
  for (const { name, version } of root.dependencies) {
    const override = root.overrides.get(name);
    if (override?.kind !== "single version" || version === "" || sources.moduleOverride(name)) continue;
    if (compareVersions(override.version, version) >= 0) continue;
    throw new RulesimError(
      `module '${name}' is overridden to use version '${override.version}', which is lower than the version ` +
        `'${version}' requested by the root module`,
      { location: override.location },
    );
  }
}

function checkRepeatedDependencies(module: ResolvedModule, resolution: Resolution): void {
  const repoNames = new Map<string, string>();
  for (const { name, version, repoName, location } of module.file?.dependencies ?? []) {
    const repo = resolution.repoOf(name, version);
    const earlier = repoNames.get(repo);
    repoNames.set(repo, repoName);
    if (earlier === undefined) continue;
    throw new RulesimError(
      `${module.key} depends on ${resolution.modules.get(repo)?.key ?? name} at least twice (with repo names ` +
        `${repoName} and ${earlier}). Consider adding a multiple_version_override if you want to depend on multiple ` +
        `versions of ${name} simultaneously`,
      { location },
    );
  }
}

function checkCompatibility({ environment, options }: Host, { key, file }: ResolvedModule): void {
  const { release } = environment.bazel;
  if (!file || file.bazelCompatibility.every((range) => satisfies(release, range))) return;
  const ranges = file.bazelCompatibility.join(", ");
  const problem = new RulesimError(
    `Bazel version ${release} is not compatible with module "${key}" (bazel_compatibility: [${ranges}])`,
    { location: file.location, hint: "--bazel_version or .bazelversion chooses which Bazel rulesim is." },
  );
  complain(environment, options.checkBazelCompatibility ?? "error", problem);
}

/** A module that rulesim has a copy of, or that a flag supplies, needs no version. */
function checkVersions({ environment, sources }: Host, { file }: ResolvedModule, resolution: Resolution): void {
  for (const { name, version, repoName, location } of file?.dependencies ?? []) {
    const repo = resolution.repoOf(name);
    const override = resolution.rootFile.overrides.get(name);
    const isOverridden = override && (override.kind !== "single version" || override.version !== "");
    if (version !== "" || repo === "" || isOverridden || builtinModules(environment.bazel).includes(name)) continue;
    if (!sources.moduleOverride(name) && !sources.repositoryOverride(repo, repoName)) throw versionless(name, location);
  }
}

/** Any version of a registry's module could depend on anything, so only a graph without such modules is judged. */
function checkOverrides({ environment }: Host, { modules, rootFile }: Resolution): void {
  const { toolsDependencies, indirectModules } = environment.bazel.modules;
  const implied = new Set([...toolsDependencies.map(([name]) => name), ...indirectModules]);
  const all = [...modules.values()];
  const asked = all.flatMap(({ name, file }) => (name === "bazel_tools" ? [] : (file?.dependencies ?? [])));
  const originOf = (name: string) => all.find((module) => module.name === name)?.found.origin;
  if (!asked.every(({ name }) => originOf(name) === "root" || originOf(name) === "override")) return;
  if (all.some(({ found }) => found.origin === "registry" || (found.origin === "override" && !found.file))) return;
  const unknown = [...rootFile.overrides.keys()].filter((name) => !implied.has(name) && !originOf(name));
  if (unknown.length > 0) throw nonexistentOverrides(unknown, rootFile);
}
