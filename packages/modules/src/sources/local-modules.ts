import { asRulesimError, joinPath, parentPath } from "@rulesim/model";
import { RulesimError } from "@rulesim/starlark";
import { at } from "../failures";
import { ModuleFile } from "../files/module-file";
import { readModuleFile } from "../files/read-module-file";
import type { Content, Host } from "../host";
import { builtinModules, moduleKey, REPLACEABLE_MODULES } from "../names";
import { fetchAdvice } from "../options";
import { compareVersions } from "../version";
import type { FoundModule, ModuleFinder, Request } from "./found-module";

/** Finds modules with no registry: in overrides, on disk and in rulesim. The disk has one version of each. */
export class LocalModules implements ModuleFinder {
  private readonly overriding = new Map<string, FoundModule | undefined>();

  constructor(
    private readonly host: Host,
    private readonly root: ModuleFile,
  ) {}

  find(name: string, repo: string, request?: Request): FoundModule | undefined {
    if (this.isAlwaysBuiltin(name)) return this.builtin(name, repo);
    return (
      this.replaced(name, repo) ??
      this.overridden(name, repo) ??
      this.stored(name, repo, request) ??
      this.builtin(name, repo) ??
      (request && this.missing(name, repo, request))
    );
  }

  /** Whether rulesim's own copy of a module is used whatever else there is. */
  isAlwaysBuiltin(name: string): boolean {
    const { options, environment } = this.host;
    if (name === "rules_testing") return options.builtinRulesTesting ?? false;
    return builtinModules(environment.bazel).includes(name) && !REPLACEABLE_MODULES.includes(name);
  }

  builtin(name: string, repo: string): FoundModule | undefined {
    const { host } = this;
    if (!builtinModules(host.environment.bazel).includes(name)) return undefined;
    const open = () => {
      const content = host.builtin(name, repo);
      if (!content) throw host.sources.missingModule(name, repo, "rulesim");
      return content;
    };
    return { origin: "builtin", file: name === "bazel_tools" ? toolsFile(host) : undefined, open };
  }

  /** The folder that `--override_repository` or VENDOR.bazel puts in place of a module's sources. */
  replacement(name: string, repo: string): string | undefined {
    const { sources } = this.host;
    const apparentName = this.root.dependencies.find((dependency) => dependency.name === name)?.repoName;
    const folder = sources.repositoryOverride(repo, apparentName);
    if (!folder) return sources.pinned(repo);
    return sources.requireRepository(folder, `--override_repository for module '${name}'`);
  }

  /** The module that `--override_module` or `local_path_override` names. An error in it is one of the whole graph. */
  overridden(name: string, repo: string): FoundModule | undefined {
    if (!this.overriding.has(repo)) this.overriding.set(repo, this.readOverridden(name));
    return this.overriding.get(repo);
  }

  /** Reads a module whose MODULE.bazel Bazel takes from its sources. */
  fromSources(name: string, content: Content): FoundModule {
    const file = readModuleFile(this.host.environment, content, { showsPrints: true });
    if (!file) throw new RulesimError(`MODULE.bazel expected but not found at ${content.root}/MODULE.bazel`);
    if (file.name !== name) throw misnamed(name, file, content);
    return { origin: "override", file, directory: content.root, open: () => content };
  }

  missing(name: string, repo: string, { dependency, dependent }: Request): FoundModule {
    const wantedBy = dependent === undefined ? "the root module" : `module '${dependent}'`;
    return unavailable(this.host.sources.missingModule(name, repo, wantedBy, dependency.location));
  }

  private replaced(name: string, repo: string): FoundModule | undefined {
    const directory = this.replacement(name, repo);
    return directory === undefined ? undefined : this.inFolder(name, directory, "stored");
  }

  private readOverridden(name: string): FoundModule | undefined {
    const { sources, files } = this.host;
    const byFlag = sources.moduleOverride(name);
    if (byFlag) return this.inFolder(name, sources.requireRepository(byFlag, `--override_module=${name}`), "override");
    const override = this.root.overrides.get(name);
    if (override?.kind !== "local") return undefined;
    return at(override.location, () => {
      const origin = `local_path_override of module '${name}'`;
      return this.fromSources(name, { root: sources.requireRepository(sources.resolve(override.path), origin), files });
    });
  }

  /** Bazel reads the registry's MODULE.bazel rather than this one, so an error here costs only what needs it. */
  private stored(name: string, repo: string, request: Request | undefined): FoundModule | undefined {
    const directory = this.host.sources.fetched(repo, `${name}+`);
    if (directory === undefined) return undefined;
    try {
      const found = this.inFolder(name, directory, "stored");
      if (request && request.dependent === undefined) this.warnIfOutdated(directory, found.file, request);
      return found;
    } catch (error) {
      return unavailable(asRulesimError(error));
    }
  }

  /** A plain checkout may lack the MODULE.bazel that its registry adds, or the name in it. */
  private inFolder(name: string, directory: string, origin: FoundModule["origin"]): FoundModule {
    const { environment, files } = this.host;
    const content = { root: directory, files };
    const file = readModuleFile(environment, content, { showsPrints: origin === "override" });
    if (file && file.name !== name) {
      if (file.name !== "") throw misnamed(name, file, content);
      if (origin === "override") environment.warn(misnamed(name, file, content));
    }
    return { origin, file, directory, open: () => content };
  }

  /** Bazel's folder keeps the old version of a module until Bazel runs again. */
  private warnIfOutdated(directory: string, file: ModuleFile | undefined, { dependency }: Request): void {
    const { name, version, location } = dependency;
    const { options, environment } = this.host;
    const isBazels = options.externalDirectories?.includes(parentPath(directory));
    if (!isBazels || !file || version === "" || this.root.overrides.has(name)) return;
    if (compareVersions(file.version, version) >= 0) return;
    const message = `using ${name} ${file.version} from ${directory}, which is older than ${version}`;
    environment.warn(new RulesimError(message, { location, hint: fetchAdvice(options) }));
  }
}

function unavailable(error: RulesimError): FoundModule {
  const open = () => {
    throw error;
  };
  return { origin: "missing", file: undefined, open };
}

function misnamed(name: string, file: ModuleFile, { root }: Content): RulesimError {
  return new RulesimError(`the MODULE.bazel file of ${moduleKey(name, "")} declares a different name (${file.name})`, {
    location: file.location ?? { file: joinPath(root, "MODULE.bazel"), line: 1, column: 1 },
    hint: `Bazel needs it to begin with module(name = "${name}").`,
  });
}

function toolsFile({ environment }: Host): ModuleFile {
  const file = Object.assign(new ModuleFile(), { name: "bazel_tools", repoName: "bazel_tools" });
  for (const [name, version, repoName = name] of environment.bazel.modules.toolsDependencies) {
    const dependency = { name, version, repoName: repoName ?? name, maxLevel: -1, location: undefined };
    (repoName === null ? file.minimums : file.dependencies).push(dependency);
  }
  return file;
}
