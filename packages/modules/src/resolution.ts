import {
  amend,
  asRulesimError,
  joinPath,
  type Label,
  type LabelContext,
  PackageId,
  parentPath,
  parseLabel,
  type RepoMapping,
} from "@rulesim/model";
import { RulesimError } from "@rulesim/starlark";
import { type Dependency, type ExtensionUsage, ModuleFile } from "./files/module-file";
import { readModuleFile } from "./files/read-module-file";
import type { Host } from "./host";
import { BUILTIN_MODULES, IMPLICIT_MODULES, moduleRepoName, REPLACEABLE_MODULES, tableMapping } from "./names";
import { compareVersions } from "./version";

/** A module of the dependency graph. One that could not be read has an error, which is raised only if it is needed. */
export class ResolvedModule {
  /** Undefined for a built-in module. */
  directory: string | undefined;
  /** Undefined where there is no MODULE.bazel to say what the module depends on. */
  file: ModuleFile | undefined;
  error: RulesimError | undefined;
  /** Canonical repository names, by the names that this module uses. */
  readonly visible = new Map<string, string>();
  mapping!: RepoMapping;

  constructor(
    readonly name: string,
    readonly repo: string,
  ) {}
}

/** A module extension with all its usages, or one module's calls of a rule from `use_repo_rule`. */
export interface Extension {
  /** What the canonical names of its repositories begin with. */
  readonly prefix: string;
  readonly bzlFile: Label;
  readonly name: string;
  readonly isRepoRule: boolean;
  /** The module whose repositories its own can see. */
  readonly host: ResolvedModule;
  readonly usages: { readonly module: ResolvedModule; readonly usage: ExtensionUsage }[];
  /** The canonical names of the repositories that the root module puts in place of its own. */
  readonly overrides: Map<string, string>;
}

/**
 * The dependency graph, as far as its sources are on disk. The disk has one version of each module,
 * so there is none to select. No .bzl file is loaded.
 */
export class Resolution {
  readonly root: ResolvedModule;
  /** By canonical repository name, breadth first. */
  readonly modules = new Map<string, ResolvedModule>();
  /** By prefix. */
  readonly extensions = new Map<string, Extension>();
  readonly missing: string[] = [];
  private readonly rootFile: ModuleFile;
  private readonly extensionsById = new Map<string, Extension>();

  constructor(private readonly host: Host) {
    const { environment, files, options } = host;
    const source = { files, directory: options.root, isRoot: true, countsDev: !options.ignoreDevDependency };
    this.rootFile = readModuleFile(environment, source) ?? new ModuleFile();
    this.root = Object.assign(new ResolvedModule(this.rootFile.name, ""), {
      directory: options.root,
      file: this.rootFile,
    });
    this.root.visible.set("", "");
    this.modules.set("", this.root);
    this.discover();
    for (const module of this.modules.values()) this.nameExtensions(module);
    this.applyRepoOverrides();
    for (const module of this.modules.values()) module.mapping = this.mappingOf(module);
  }

  /** The canonical name of the repository of a module. */
  repoOf(name: string, version = ""): string {
    if (name === this.root.name) return "";
    const override = this.rootFile.overrides.get(name);
    if (override?.kind !== "multiple versions") return moduleRepoName(name);
    const allowed = override.versions.toSorted(compareVersions);
    return moduleRepoName(name, allowed.find((other) => compareVersions(other, version) >= 0) ?? allowed.at(-1));
  }

  private discover(): void {
    // A Map's iterator also visits what is added on the way.
    for (const module of this.modules.values()) {
      if (module.file?.repoName) module.visible.set(module.file.repoName, module.repo);
      for (const dependency of module.file?.dependencies ?? []) {
        module.visible.set(dependency.repoName, this.repoOf(dependency.name, dependency.version));
        this.add(dependency.name, module, dependency);
      }
      if (module === this.root) for (const name of BUILTIN_MODULES) this.add(name);
      if (module.name === "bazel_tools") for (const name of IMPLICIT_MODULES) this.add(name);
    }
  }

  private add(name: string, dependent?: ResolvedModule, dependency?: Dependency): void {
    const repo = this.repoOf(name, dependency?.version);
    if (this.modules.has(repo)) return;
    const module = new ResolvedModule(name, repo);
    try {
      module.directory = this.locate(module);
      if (module.directory !== undefined) {
        this.read(module, module.directory);
        if (dependency && dependent === this.root) this.warnIfOutdated(module, dependency);
      } else if (!BUILTIN_MODULES.includes(name)) {
        if (!dependent) return;
        const wantedBy = dependent === this.root ? "the root module" : `module '${dependent.name}'`;
        module.error = this.host.sources.missingModule(name, repo, wantedBy, dependency?.location);
        this.missing.push(name);
      }
    } catch (error) {
      module.error = asRulesimError(error);
      this.missing.push(name);
    }
    this.modules.set(repo, module);
  }

  private locate({ name, repo }: ResolvedModule): string | undefined {
    const { sources, options } = this.host;
    if (name === "rules_testing" && options.builtinRulesTesting) return undefined;
    if (BUILTIN_MODULES.includes(name) && !REPLACEABLE_MODULES.includes(name)) return undefined;
    const apparentName = this.rootFile.dependencies.find((dependency) => dependency.name === name)?.repoName;
    const byRepository = sources.repositoryOverride(repo, apparentName);
    if (byRepository) return sources.requireRepository(byRepository, `--override_repository for module '${name}'`);
    const byModule = sources.moduleOverride(name);
    if (byModule) return sources.requireRepository(byModule, `--override_module=${name}`);
    const override = this.rootFile.overrides.get(name);
    if (override?.kind !== "local") return sources.fetched(repo, `${name}+`);
    const origin = `local_path_override of module '${name}'`;
    return sources.requireRepository(sources.resolve(override.path), origin, override.location);
  }

  private read(module: ResolvedModule, directory: string): void {
    const { environment, files } = this.host;
    const file = readModuleFile(environment, { files, directory, isRoot: false, countsDev: false });
    if (file && file.name !== module.name) {
      const problem = new RulesimError(
        `the MODULE.bazel file of ${module.name} declares a different name (${file.name})`,
        {
          location: { file: joinPath(directory, "MODULE.bazel"), line: 1, column: 1 },
          hint: `Bazel needs it to begin with module(name = "${module.name}").`,
        },
      );
      if (file.name !== "") throw problem;
      environment.warn(problem);
    }
    module.file = file;
  }

  /** Bazel's folder keeps the old version of a module until Bazel runs again. */
  private warnIfOutdated({ directory = "", file }: ResolvedModule, { name, version, location }: Dependency): void {
    const isBazels = this.host.options.externalDirectories?.includes(parentPath(directory));
    if (!isBazels || !file || version === "" || this.rootFile.overrides.has(name)) return;
    if (compareVersions(file.version, version) >= 0) return;
    this.host.environment.warn(
      new RulesimError(`using ${name} ${file.version} from ${directory}, which is older than ${version}`, {
        location,
        hint: `Run \`bazel fetch --repo=@@${moduleRepoName(name)}\` to bring it up to date.`,
      }),
    );
  }

  private nameExtensions(module: ResolvedModule): void {
    const context = { packageId: PackageId.of(module.repo, ""), mapping: this.mappingOf(module) };
    for (const usage of module.file?.usages ?? []) {
      // The rule of a use_repo_rule may come from a repository that an earlier extension made.
      if (usage.kind === "repo rule") context.mapping = this.mappingOf(module);
      const extension = this.extensionFor(module, usage, parseExtensionLabel(usage, context));
      extension.usages.push({ module, usage });
      for (const [name, { repo }] of usage.imports) module.visible.set(name, `${extension.prefix}+${repo}`);
    }
  }

  private extensionFor(module: ResolvedModule, usage: ExtensionUsage, bzlFile: Label): Extension {
    const { name, kind, exportedName } = usage;
    const isolation = kind === "isolated" ? `+${module.repo === "" ? "" : module.name}++${exportedName}` : "";
    const id = [bzlFile, name, kind === "shared" ? "" : `@@${module.repo}`, isolation].join("%");
    const known = this.extensionsById.get(id);
    if (known) return known;
    const isRepoRule = kind === "repo rule";
    const stem = isRepoRule ? `${module.repo}+_repo_rules` : `${bzlFile.repoName}+${isolation && "_"}${name}`;
    let prefix = stem + isolation;
    for (let attempt = 2; this.extensions.has(prefix); attempt++) prefix = `${stem}${attempt}${isolation}`;
    const host = (!isRepoRule && this.modules.get(bzlFile.repoName)) || module;
    const extension = { prefix, bzlFile, name, isRepoRule, host, usages: [], overrides: new Map() };
    this.extensions.set(prefix, extension);
    this.extensionsById.set(id, extension);
    return extension;
  }

  private applyRepoOverrides(): void {
    const replacements = new Map<string, string>();
    for (const extension of this.extensions.values()) {
      for (const [name, { repo }] of extension.usages.flatMap(({ usage }) => [...usage.overrides])) {
        const replacement = this.root.visible.get(repo);
        if (replacement === undefined) continue;
        extension.overrides.set(name, replacement);
        replacements.set(`${extension.prefix}+${name}`, replacement);
      }
    }
    for (const { visible } of this.modules.values()) {
      for (const [name, repo] of visible) visible.set(name, replacements.get(repo) ?? repo);
    }
  }

  private mappingOf(module: ResolvedModule): RepoMapping {
    const table = new Map(module.visible);
    for (const name of BUILTIN_MODULES) if (!table.has(name)) table.set(name, this.repoOf(name));
    if (module.file) return tableMapping(module.repo, table);
    // With no list of dependencies to go by, a name is taken for that of a module.
    return tableMapping(module.repo, table, (name) => (name === "host_platform" ? name : this.repoOf(name)));
  }
}

function parseExtensionLabel({ bzlFile, location }: ExtensionUsage, context: LabelContext): Label {
  try {
    return parseLabel(bzlFile, context);
  } catch (error) {
    throw amend(asRulesimError(error), { prefix: "invalid label for module extension: ", location });
  }
}
