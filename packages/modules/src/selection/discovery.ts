import { amend, asRulesimError, unsupported } from "@rulesim/model";
import { RulesimError } from "@rulesim/starlark";
import { at } from "../failures";
import { type Dependency, ModuleFile, type Override, type Requirements } from "../files/module-file";
import { versionless } from "../graph-checks";
import type { Host } from "../host";
import { moduleKey, moduleRepoName, REPLACEABLE_MODULES, ROOT_KEY } from "../names";
import { DEFAULT_REGISTRY } from "../options";
import { asCause, gatherLacks } from "../outside/lacks";
import { withoutCredentials } from "../outside/urls";
import { recalledModuleFile } from "../recalled";
import { generatedOrFetched } from "../run-repository-rule";
import { assemble, patchedModuleFile } from "../sources/assemble";
import type { FoundModule } from "../sources/found-module";
import type { LocalModules } from "../sources/local-modules";
import { overrideRecipe } from "../sources/override-recipe";
import { Registry, type RegistryFile } from "./registry";

/** One version of a module that something asks for. */
export interface Candidate {
  readonly key: string;
  readonly name: string;
  /** Empty for the root, and for a module that is not from a registry. */
  readonly version: string;
  readonly file: Requirements;
  /** Where it is listed, with its MODULE.bazel as the registry has it, and all that that declares. */
  readonly listing?: { readonly registry: Registry; readonly text: string; wholeFile(): ModuleFile };
  /** For a module that is not from a registry. */
  readonly found?: FoundModule;
  /** The first that asked for it. */
  readonly askedBy?: Candidate;
  readonly edges: Edge[];
}

export interface Edge {
  readonly dependency: Dependency;
  /** What it asks for, after the root module's overrides. */
  readonly to: Candidate;
  /** It raises the version, but does not keep the module in the graph. */
  readonly isMinimum: boolean;
}

interface Ask extends Omit<Edge, "to"> {
  readonly from: Candidate;
}

/** Reads every version of every module that is asked for, breadth first (Bazel's Discovery). */
export class Discovery {
  readonly root: Candidate;
  readonly candidates = new Map<string, Candidate>();
  /** What @bazel_tools depends on and no registry has. */
  readonly unlisted: string[] = [];
  private readonly registries = new Map<string, Registry>();

  /** `hashes` is the lockfile's `registryFileHashes`. */
  constructor(
    private readonly host: Host,
    private readonly local: LocalModules,
    private readonly rootFile: ModuleFile,
    private readonly hashes: ReadonlyMap<string, string>,
  ) {
    this.root = { key: ROOT_KEY, name: rootFile.name, version: "", file: rootFile, edges: [] };
    this.candidates.set(ROOT_KEY, this.root);
  }

  run(): void {
    const names = new Set([this.root.name]);
    let waiting = this.asksOf(this.root);
    for (;;) {
      const isDue = ({ isMinimum, dependency }: Ask) => !isMinimum || names.has(dependency.name);
      const due = waiting.filter(isDue);
      if (due.length === 0) return;
      waiting = waiting.filter((ask) => !isDue(ask));
      gatherLacks(due, (ask) => {
        const known = this.candidates.get(this.keyFor(ask.dependency));
        const to = known ?? this.read(ask);
        if (!to) return;
        ask.from.edges.push({ dependency: ask.dependency, isMinimum: ask.isMinimum, to });
        if (known) return;
        this.candidates.set(to.key, to);
        names.add(to.name);
        waiting.push(...this.asksOf(to));
      });
    }
  }

  private asksOf(from: Candidate): Ask[] {
    const implied = this.host.environment.bazel.modules.builtinModules
      .filter((name) => name !== from.name)
      .map((name) => ({ name, version: "", repoName: name, maxLevel: -1, location: undefined }));
    return [
      ...[...from.file.dependencies, ...implied].map((dependency) => ({ from, dependency, isMinimum: false })),
      ...from.file.minimums.map((dependency) => ({ from, dependency, isMinimum: true })),
    ];
  }

  private overrideOf(name: string): Override | undefined {
    return this.rootFile.overrides.get(name);
  }

  /** The version that a dependency asks for, after the root module's overrides. */
  private versionFor({ name, version }: Dependency): string {
    const override = this.overrideOf(name);
    if (this.host.sources.moduleOverride(name) || this.local.isAlwaysBuiltin(name)) return "";
    if (override?.kind === "single version") return override.version || version;
    return override && override.kind !== "multiple versions" ? "" : version;
  }

  private keyFor(dependency: Dependency): string {
    return dependency.name === this.root.name ? ROOT_KEY : moduleKey(dependency.name, this.versionFor(dependency));
  }

  private read({ from, dependency }: Ask): Candidate | undefined {
    const { name, location } = dependency;
    const version = this.versionFor(dependency);
    const base = { key: moduleKey(name, version), name, version, askedBy: from, edges: [] };
    try {
      if (version !== "") {
        const listed = this.readListed(name, version, from);
        return listed && { ...base, ...listed };
      }
      const found = this.readUnlisted(name);
      return found && { ...base, found, file: found.file ?? new ModuleFile() };
    } catch (thrown) {
      const note = { message: `in module dependency chain ${chainTo(base).join(" -> ")}` };
      throw amend(asRulesimError(thrown), { location, note });
    }
  }

  private readUnlisted(name: string): FoundModule | undefined {
    const { host, local } = this;
    const repo = moduleRepoName(name);
    const found = local.isAlwaysBuiltin(name) ? local.builtin(name, repo) : local.overridden(name, repo);
    if (found) return found;
    const override = this.overrideOf(name);
    if (override?.kind === "archive" || override?.kind === "git") {
      return at(override.location, () => {
        const root = local.replacement(name, repo);
        const make = () =>
          assemble(host, repo, overrideRecipe(host, this.rootFile, override.kind, override.attributes));
        return local.fromSources(name, root ? { root, files: host.files } : generatedOrFetched(host, [repo], make));
      });
    }
    // Whichever version the others ask for will do, or else rulesim's own copy.
    if (REPLACEABLE_MODULES.includes(name)) return undefined;
    throw versionless(name);
  }

  private readListed(name: string, version: string, from: Candidate): Pick<Candidate, "file" | "listing"> | undefined {
    const override = this.overrideOf(name);
    if (override?.kind === "multiple versions") throw unsupported("multiple_version_override in selection");
    const single = override?.kind === "single version" ? override : undefined;
    const urls = single?.registry ? [single.registry] : (this.host.options.registries ?? [DEFAULT_REGISTRY]);
    const absent: RegistryFile[] = [];
    for (const registry of urls.map((url) => this.registry(url))) {
      const moduleFile = registry.moduleFile(name, version);
      const { url, text } = moduleFile;
      if (text === undefined) {
        absent.push(moduleFile);
        continue;
      }
      const patched = single ? at(single.location, () => patchedModuleFile(this.host, text, single)) : text;
      const { file, wholeFile } = recalledModuleFile(this.host, { file: url, text: patched });
      const declares = (what: string) =>
        new RulesimError(`the MODULE.bazel file of ${name}@${version} declares a different ${what}`);
      if (file.name !== name) throw declares(`name (${file.name})`);
      if (file.version !== version) throw declares(`version (${file.version})`);
      return { file, listing: { registry, text, wholeFile } };
    }
    if (from.name === "bazel_tools") return void this.unlisted.push(moduleKey(name, version));
    const list = absent.map(({ url }) => `\n* ${withoutCredentials(url)}: not found`).join("");
    throw new RulesimError(`module ${name}@${version} not found in registries:${list}`, {
      cause: asCause(absent.flatMap(({ need }) => need ?? [])),
    });
  }

  private registry(written: string): Registry {
    const url = written.replace("%workspace%", () => this.host.options.root);
    const registry = this.registries.get(url) ?? new Registry(this.host, url, this.hashes);
    this.registries.set(url, registry);
    return registry;
  }
}

/** The keys of the modules by which one was first reached, from the root. */
function chainTo(candidate: Pick<Candidate, "key" | "askedBy">): string[] {
  const chain = [];
  for (let link: typeof candidate | undefined = candidate; link; link = link.askedBy) chain.unshift(link.key);
  return chain;
}
