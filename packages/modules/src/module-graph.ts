import {
  amend,
  asRulesimError,
  type Cell,
  type Environment,
  type FileSystem,
  joinPath,
  type Label,
  Memo,
  memoize,
  MemoryFileSystem,
  PackageId,
  parseLabel,
  parseUnknownRepoName,
  pathWithin,
  type Registration,
  type RepoMapping,
  type Repositories,
  type Repository,
  SourceTree,
  type Trial,
  type TrialHost,
  unsupported,
} from "@rulesim/model";
import { RulesimError } from "@rulesim/starlark";
import { builtinRepositoryFiles, DEFAULT_TOOLCHAINS } from "@rulesim/repositories";
import type { GeneratedTree } from "./contexts/generated-tree";
import { inResolution } from "./files/evaluate";
import { readRepoFile } from "./files/repo-file";
import { type Catalog, type Content, describeRepository, type Host, VIRTUAL_EXTERNAL, virtualRoot } from "./host";
import { listModules, type ModuleListing } from "./listing";
import { ModuleCatalog } from "./module-catalog";
import type { ModuleGraphOptions } from "./options";
import { CacheReader } from "./outside/cache-reader";
import { firstAnswering } from "./outside/outside";
import type { Resolution } from "./resolution";
import { Selection } from "./selection/selection";
import { SourceFinder } from "./sources/source-finder";
import { GivenTrial } from "./trials/trial";
import { WorkspaceCatalog } from "./workspace-catalog";

export interface MissedRepository {
  readonly error: RulesimError;
  /** Who may have been the only one to ask. The files of @bazel_tools, and the search for toolchains, go on without it. */
  readonly wantedFor: "targets" | "tools" | "toolchains";
}

/** The repositories of one workspace. Each is found, or made in memory, when it is first needed. */
export class ModuleGraph implements Repositories {
  private readonly host: Host;
  private readonly repositories: Memo<string, Repository>;
  private readonly finishedCatalog: () => Catalog;
  /** The WORKSPACE file that is running, whose own loads must see what it has declared so far. */
  private unfinished: { catalog: Catalog; cell: Cell | undefined } | undefined;
  /** The latest files of each repository in memory, by its root. For excerpts only. */
  private readonly mounted = new Map<string, SourceTree>();
  private readonly unavailable = new Map<string, RulesimError>();
  /** The repositories that the files of @bazel_tools have looked for. */
  private readonly probed = new Set<string>();

  /** Follows edits to MODULE.bazel. Showing a label never fails, even when that file is broken. */
  private readonly mapping: RepoMapping = {
    owner: "",
    canonicalName: (apparent) => this.catalog().mainMapping.canonicalName(apparent),
    apparentName: (canonical) => this.catalogIfValid()?.mainMapping.apparentName(canonical),
  };

  constructor(environment: Environment, files: SourceTree, options: ModuleGraphOptions) {
    const cache = options.cacheDir === undefined ? [] : [new CacheReader(files, options.cacheDir)];
    this.host = {
      environment,
      files,
      options,
      sources: new SourceFinder(environment, files, options),
      outside: firstAnswering([...(options.outside ?? []), ...cache]),
      repository: (name) => this.get(name),
      treeHolding: (path) => this.treeHolding(path),
      mount: (tree) => this.mountGenerated(tree),
      builtin: (name, canonicalName) => this.mountBuiltin(name, canonicalName),
    };
    const { tracker } = environment;
    this.finishedCatalog = memoize(tracker, "the module graph", () => {
      const catalog = inResolution(environment, () => this.read());
      // Every run reads the graph, so its own warnings are never lost by skipping what rests on it.
      if (tracker.current) tracker.current.hasEffects = false;
      return catalog;
    });
    this.repositories = new Memo(
      tracker,
      (name) => inResolution(environment, () => this.fetch(name)),
      (name) => `Circular definition of repositories: ${describeRepository(name)} is needed to make itself`,
    );
  }

  get(canonicalName: string): Repository {
    try {
      // First, since a WORKSPACE file asks for repositories while it runs.
      this.catalog();
      return this.repositories.get(canonicalName);
    } catch (error) {
      // A copy, so that each caller's own line can be added to it.
      const copy = amend(asRulesimError(error), {});
      if (copy.kind === "unsupported") this.unavailable.set(canonicalName, copy);
      throw copy;
    }
  }

  registeredToolchains(): readonly Registration[] {
    return [...this.catalog().toolchains, { pattern: DEFAULT_TOOLCHAINS, mapping: this.get("bazel_tools").mapping }];
  }

  registeredExecutionPlatforms(): readonly Registration[] {
    return this.catalog().executionPlatforms;
  }

  missingModules(): readonly string[] {
    return this.catalog().missingModules;
  }

  /** The graph of modules; undefined where a WORKSPACE file takes its place. Throws if it is broken. */
  resolution(): Resolution | undefined {
    const catalog = this.catalog();
    return catalog instanceof ModuleCatalog ? catalog.resolution : undefined;
  }

  /** Undefined where a WORKSPACE file takes the graph's place. */
  listing(): ModuleListing | undefined {
    const resolution = this.resolution();
    return resolution && listModules(this.host, resolution);
  }

  isValid(): boolean {
    return this.catalogIfValid() !== undefined;
  }

  /** Whether the versions of modules are those of selection, rather than whatever is on disk. */
  isSelected(): boolean {
    return this.isValid() && this.resolution()?.finder instanceof Selection;
  }

  /** Whether the user's own modules depend on one that only a registry can give at the right version, or may. */
  asksRegistry(): boolean {
    return !this.isValid() || (this.resolution()?.asksRegistry ?? false);
  }

  /** The repositories that were asked for and could not be had. */
  missed(): MissedRepository[] {
    const catalog = this.catalogIfValid();
    const registrations = [...(catalog?.toolchains ?? []), ...(catalog?.executionPlatforms ?? [])];
    const registered = new Set(
      registrations.flatMap(({ pattern, mapping }) => {
        const repo = /^@([^@/]+)/.exec(pattern)?.[1];
        return [mapping.owner, repo && mapping.canonicalName(repo)];
      }),
    );
    return [...this.unavailable].map(([name, error]) => ({
      error,
      wantedFor: this.probed.has(name) ? "tools" : registered.has(name) ? "toolchains" : "targets",
    }));
  }

  /** The build settings that `flag_alias()` gives short names to. A module nearer the root has the last word. */
  flagAliases(): Map<string, Label> {
    const aliases = new Map<string, Label>();
    for (const { file, repo, mapping } of [...(this.resolution()?.modules.values() ?? [])].reverse()) {
      const context = { packageId: PackageId.of(repo, ""), mapping };
      for (const [name, flag] of file?.flagAliases ?? []) aliases.set(name, parseLabel(flag, context));
    }
    return aliases;
  }

  /** Whether a file is one that was fetched, and so not the user's to change. */
  isFetched(path: string): boolean {
    const { sources, options } = this.host;
    const folders = [VIRTUAL_EXTERNAL, ...sources.stores, ...(options.cacheDir ? [options.cacheDir] : [])];
    return folders.some((folder) => pathWithin(folder, path) !== undefined) || /^(?:https?|file):/.test(path);
  }

  startTrial(given: TrialHost): Trial {
    return new GivenTrial(this.host, given);
  }

  workspaceName(): string {
    return "_main";
  }

  mainMapping(): RepoMapping {
    // A WORKSPACE file must run before any .bzl file that it may itself load.
    this.catalogIfValid();
    return this.mapping;
  }

  /** The text of a file that was read from a repository in memory. */
  knownText(path: string): string | undefined {
    const name = pathWithin(VIRTUAL_EXTERNAL, path)?.split("/")[0];
    return name ? this.mounted.get(virtualRoot(name))?.knownText(path) : undefined;
  }

  /** How to show the path of a file in memory. Undefined for a file on disk. */
  displayPath(path: string): string | undefined {
    const relative = pathWithin(VIRTUAL_EXTERNAL, path);
    return relative && `external/${relative}`;
  }

  private catalog(): Catalog {
    if (!this.unfinished) return this.finishedCatalog();
    if (this.unfinished.cell) this.host.environment.tracker.read(this.unfinished.cell);
    return this.unfinished.catalog;
  }

  private catalogIfValid(): Catalog | undefined {
    try {
      return this.catalog();
    } catch (error) {
      asRulesimError(error);
      return undefined;
    }
  }

  private read(): Catalog {
    const { files, options, environment } = this.host;
    const marker = ["MODULE.bazel", "WORKSPACE.bazel", "WORKSPACE"].find((name) =>
      files.isFile(joinPath(options.root, name)),
    );
    const readsWorkspace = environment.bazel.modules.readsWorkspaceFile;
    if (marker === undefined || marker === "MODULE.bazel" || !readsWorkspace) return new ModuleCatalog(this.host);
    const path = joinPath(options.root, marker);
    const catalog = new WorkspaceCatalog(this.host);
    this.unfinished = { catalog, cell: environment.tracker.current };
    try {
      catalog.file.run(path, files.readText(path) ?? "");
    } finally {
      this.unfinished = undefined;
    }
    return catalog;
  }

  private fetch(name: string): Repository {
    const unknown = parseUnknownRepoName(name);
    if (unknown) {
      const { apparent, owner } = unknown;
      const { readsWorkspaceFile } = this.host.environment.bazel.modules;
      if (
        owner === "" &&
        readsWorkspaceFile &&
        this.host.options.needsWorkspaceFile &&
        this.catalog() instanceof ModuleCatalog
      ) {
        throw unsupported(
          "a WORKSPACE file beside MODULE.bazel",
          `Only that file could define '@${apparent}'. Declare it in MODULE.bazel.`,
        );
      }
      const advice = `Declare it in MODULE.bazel, with bazel_dep(name = "${apparent}") or use_repo().`;
      throw new RulesimError(`No repository visible as '@${apparent}' from ${describeRepository(owner)}`, {
        hint: owner === "" ? advice + (readsWorkspaceFile ? "" : " This Bazel reads no WORKSPACE file.") : undefined,
      });
    }
    const found = this.catalog().fetch(name);
    return { name, ...found, ...readRepoFile(this.host.environment, found) };
  }

  private treeHolding(path: string): SourceTree | undefined {
    const name = pathWithin(VIRTUAL_EXTERNAL, path)?.split("/")[0];
    if (name) {
      const repository = this.get(name);
      return repository.root === virtualRoot(name) ? repository.files : undefined;
    }
    const directories = [...this.host.sources.directories(), ...this.catalog().directories];
    return directories.some((directory) => pathWithin(directory, path) !== undefined) ? this.host.files : undefined;
  }

  private mountBuiltin(name: string, canonicalName: string): Content | undefined {
    const repository = (other: string) => {
      this.probed.add(other);
      return this.get(other);
    };
    const files = builtinRepositoryFiles(name, { ...this.host, repository });
    const root = virtualRoot(canonicalName);
    return files && { ...this.mount(root, new MemoryFileSystem(root, Object.entries(files))), isBuiltin: true };
  }

  /** What is later read through the tree's links is charged to the repository, so that a change there remakes it. */
  private mountGenerated(tree: GeneratedTree): Content {
    const { tracker } = this.host.environment;
    const cell = tracker.current;
    return this.mount(tree.root, {
      readFile: (path) => tracker.within(cell, () => tree.readFile(path)),
      readDirectory: (path) => tracker.within(cell, () => tree.readDirectory(path)),
      realPath: (path) => tracker.within(cell, () => tree.realPath(path)),
    });
  }

  private mount(root: string, fileSystem: FileSystem): Content {
    const { environment } = this.host;
    const files = new SourceTree(fileSystem, environment.tracker, (warning) => environment.warn(warning));
    this.mounted.set(root, files);
    return { root, files };
  }
}
