import {
  amend,
  asRulesimError,
  type Label,
  type LabelContext,
  PackageId,
  parseLabel,
  parseUnknownRepoName,
  type RepoMapping,
} from "@rulesim/model";
import { RulesimError } from "@rulesim/starlark";
import type { Dependency, ExtensionUsage, ModuleFile } from "./files/module-file";
import type { Host } from "./host";
import { builtinModules, moduleKey, moduleRepoName, REPLACEABLE_MODULES, ROOT_KEY, tableMapping } from "./names";
import type { FoundModule, ModuleFinder, Request } from "./sources/found-module";
import { compareVersions } from "./version";

/** A module of the dependency graph. If its sources cannot be had, that is raised only when they are needed. */
export class ResolvedModule {
  readonly file: ModuleFile | undefined;
  /** Canonical repository names, by the names that this module uses. */
  readonly visible = new Map<string, string>();
  mapping!: RepoMapping;

  constructor(
    readonly name: string,
    readonly repo: string,
    readonly found: FoundModule,
  ) {
    this.file = found.file;
  }

  /** As Bazel's messages name it. */
  get key(): string {
    const { origin } = this.found;
    if (origin === "root") return ROOT_KEY;
    return moduleKey(this.name, origin === "override" ? "" : (this.file?.version ?? ""));
  }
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

/** The dependency graph, with the names of its repositories and extensions. No .bzl file is loaded. */
export class Resolution {
  readonly root: ResolvedModule;
  /** By canonical repository name, breadth first. */
  readonly modules = new Map<string, ResolvedModule>();
  /** By prefix. */
  readonly extensions = new Map<string, Extension>();
  private readonly extensionsById = new Map<string, Extension>();

  constructor(
    private readonly host: Host,
    readonly rootFile: ModuleFile,
    readonly finder: ModuleFinder,
  ) {
    const content = { root: host.options.root, files: host.files };
    const found: FoundModule = { origin: "root", file: rootFile, directory: content.root, open: () => content };
    this.root = new ResolvedModule(rootFile.name, "", found);
    this.root.visible.set("", "");
    this.modules.set("", this.root);
    this.discover();
    for (const module of this.modules.values()) this.nameExtensions(module);
    this.applyRepoOverrides();
    for (const module of this.modules.values()) module.mapping = this.mappingOf(module);
  }

  /** The names of the modules whose MODULE.bazel could not be read. */
  get missing(): string[] {
    return [...this.modules.values()].flatMap(({ name, found }) => (found.origin === "missing" ? name : []));
  }

  /** Whether a module other than @bazel_tools depends on one that only a registry can give at the right version. */
  get asksRegistry(): boolean {
    const isLocal = ({ name, version }: Dependency) => {
      const found = this.modules.get(this.repoOf(name))?.found;
      if (found?.origin === "builtin") return version === "" || !REPLACEABLE_MODULES.includes(name);
      return found?.origin === "root" || found?.origin === "override";
    };
    return [...this.modules.values()].some(
      ({ name, file }) => name !== "bazel_tools" && file?.dependencies.some((each) => !isLocal(each)),
    );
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
        // Most workspaces need nothing of what @bazel_tools depends on, so that is not missed until it is needed.
        const dependent = module === this.root ? undefined : module.name;
        this.add(
          dependency.name,
          dependency.version,
          dependent === "bazel_tools" ? undefined : { dependency, dependent },
        );
      }
      if (module === this.root) for (const name of builtinModules(this.host.environment.bazel)) this.add(name);
    }
  }

  private add(name: string, version = "", request?: Request): void {
    const repo = this.repoOf(name, version);
    const found = this.modules.has(repo) ? undefined : this.finder.find(name, repo, request);
    if (found) this.modules.set(repo, new ResolvedModule(name, repo, found));
  }

  private nameExtensions(module: ResolvedModule): void {
    const ofDependencies = this.mappingOf(module);
    for (const usage of module.file?.usages ?? []) {
      // The rule of a use_repo_rule may come from a repository that an earlier extension made.
      const mapping = usage.kind === "repo rule" ? this.mappingOf(module) : ofDependencies;
      const bzlFile = parseExtensionLabel(usage, { packageId: PackageId.of(module.repo, ""), mapping });
      const extension = this.extensionFor(module, usage, bzlFile);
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
    const ruleName = this.host.environment.bazel.modules.namesRepositoriesByRule ? name : "_repo_rules";
    const stem = isRepoRule ? `${module.repo}+${ruleName}` : `${bzlFile.repoName}+${isolation && "_"}${name}`;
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
    for (const name of builtinModules(this.host.environment.bazel)) {
      if (!table.has(name)) table.set(name, this.repoOf(name));
    }
    if (module.file && module.found.origin !== "builtin") return tableMapping(module.repo, table);
    // With no full list of dependencies to go by, a name is taken for that of a module.
    return tableMapping(module.repo, table, (name) => (name === "host_platform" ? name : this.repoOf(name)));
  }
}

function parseExtensionLabel({ bzlFile, kind, location }: ExtensionUsage, context: LabelContext): Label {
  try {
    const label = parseLabel(bzlFile, context);
    const unknown = kind === "repo rule" ? undefined : parseUnknownRepoName(label.repoName);
    if (unknown) throw new RulesimError(`no repo visible as '@${unknown.apparent}' here`);
    return label;
  } catch (error) {
    throw amend(asRulesimError(error), { prefix: "invalid label for module extension: ", location });
  }
}
