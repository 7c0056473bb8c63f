import type { Host } from "./host";
import type { Resolution, ResolvedModule } from "./resolution";
import { Selection } from "./selection/selection";

/** A module of the final graph. */
export interface ListedModule {
  readonly key: string;
  readonly name: string;
  readonly version: string;
  /** It comes with Bazel. */
  readonly isBuiltin: boolean;
  /** Why it is at this version. */
  readonly reason: string;
  /** The keys along a shortest way to it from the root. */
  readonly chain: readonly string[];
  readonly dependencies: ListedModule[];
}

/** One `bazel_dep` of any version of a module that was read. */
export interface ListedRequest {
  readonly name: string;
  readonly version: string;
  readonly by: string;
  /** The version that has it is in the final graph. */
  readonly isUsed: boolean;
  readonly isMinimum: boolean;
}

/** The module graph, for showing. */
export interface ModuleListing {
  readonly root: ListedModule;
  readonly modules: readonly ListedModule[];
  readonly requests: readonly ListedRequest[];
}

export function listModules(host: Host, resolution: Resolution): ModuleListing {
  const { builtinModules } = host.environment.bazel.modules;
  const listed = new Map<ResolvedModule, ListedModule>();
  const visit = (module: ResolvedModule, above: readonly string[]) => {
    const { key, name, file } = module;
    const reason = reasonFor(module, resolution);
    const isBuiltin = builtinModules.includes(name);
    const entry = {
      key,
      name,
      version: file?.version ?? "",
      isBuiltin,
      reason,
      chain: [...above, key],
      dependencies: [],
    };
    listed.set(module, entry);
    return entry;
  };
  const root = visit(resolution.root, []);
  for (const [module, entry] of listed) {
    // Bazel's local_config_platform depends on platforms.
    const declared =
      module.name === "local_config_platform"
        ? ["platforms"]
        : (module.file?.dependencies ?? []).map(({ name }) => name);
    for (const name of [...declared, ...builtinModules.filter((other) => other !== module.name)]) {
      const dependency = resolution.modules.get(resolution.repoOf(name));
      if (dependency) entry.dependencies.push(listed.get(dependency) ?? visit(dependency, entry.chain));
    }
  }
  const modules = [...listed.values()];
  const { finder } = resolution;
  const requests = (finder instanceof Selection ? finder.candidates : [...listed.keys()]).flatMap(({ key, file }) =>
    [...(file?.dependencies ?? []), ...(file?.minimums ?? [])].map((dependency) => ({
      name: dependency.name,
      version: dependency.version,
      by: key,
      isUsed: modules.some((module) => module.key === key),
      isMinimum: file?.minimums.includes(dependency) ?? false,
    })),
  );
  return { root, modules, requests };
}

function reasonFor({ name, found }: ResolvedModule, { rootFile }: Resolution): string {
  const override = rootFile.overrides.get(name);
  if (found.origin === "root") return "it is the root module";
  if (found.origin === "builtin") return "it is built in";
  if (found.origin === "override") return "an override takes it from outside the registries";
  const isPinned = override?.kind === "single version" && override.version !== "";
  return isPinned ? "single_version_override pins it" : "it is the highest version that is asked for";
}
