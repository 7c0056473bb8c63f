import { asRulesimError, Memo, type Registration, type RepoMapping } from "@rulesim/model";
import { RulesimError } from "@rulesim/starlark";
import type { RepositoryCall } from "./declarations";
import type { Catalog, Content, Host } from "./host";
import { recalledNames, recalledTree } from "./recalled";
import type { Extension, Resolution, ResolvedModule } from "./resolution";
import { resolve } from "./resolve";
import { describeExtension, packageOfCalls, runExtension } from "./run-extension";
import { contentOf, generatedOrFetched, generateTree } from "./run-repository-rule";

type Fetched = ReturnType<Catalog["fetch"]>;

/** The repositories of a workspace that has a MODULE.bazel: its modules, and what their extensions make. */
export class ModuleCatalog implements Catalog {
  readonly mainMapping: RepoMapping;
  readonly directories: string[];
  readonly toolchains: readonly Registration[];
  readonly executionPlatforms: readonly Registration[];
  readonly missingModules: readonly string[];
  readonly resolution: Resolution;
  private readonly calls: Memo<Extension, ReadonlyMap<string, RepositoryCall>>;
  private readonly names: Memo<Extension, ReadonlySet<string>>;

  constructor(private readonly host: Host) {
    this.resolution = resolve(host);
    const modules = [...this.resolution.modules.values()];
    const registered = (list: "toolchains" | "executionPlatforms") =>
      modules.flatMap(({ file, mapping }) => file?.[list].map((pattern) => ({ pattern, mapping })) ?? []);
    this.mainMapping = this.resolution.root.mapping;
    this.directories = modules.flatMap(({ found }) => found.directory ?? []);
    this.toolchains = registered("toolchains");
    this.executionPlatforms = registered("executionPlatforms");
    this.missingModules = this.resolution.missing;
    const { tracker } = host.environment;
    const describeCycle = (extension: Extension) =>
      `Circular definition of repositories: ${describeExtension(extension)} needs one that it makes`;
    this.calls = new Memo(tracker, (extension) => runExtension(host, extension), describeCycle);
    this.names = new Memo(
      tracker,
      (extension) => new Set(recalledNames(host, extension, () => [...this.calls.get(extension).keys()])),
      describeCycle,
    );
  }

  fetch(name: string): Fetched {
    const { modules, extensions } = this.resolution;
    const module = modules.get(name);
    if (module) return this.fetchModule(module);
    const plus = name.lastIndexOf("+");
    const extension = plus < 0 ? undefined : extensions.get(name.slice(0, plus));
    if (extension) return this.fetchGenerated(extension, name.slice(plus + 1));
    if (name === "host_platform") return this.fetchHostPlatform(name);
    // A built-in repository may name any module, whether or not the graph has it.
    if (/^[^+]+\+$/.test(name)) throw this.host.sources.missingModule(name.slice(0, -1), name, "a built-in repository");
    throw notDefined(name);
  }

  private fetchModule(module: ResolvedModule): Fetched {
    const content = module.found.open();
    if (content.files === this.host.files) this.directories.push(content.root);
    return { ...content, mapping: module.mapping, module: identityOf(module) };
  }

  private fetchHostPlatform(name: string): Fetched {
    const tools = this.resolution.modules.get(this.resolution.repoOf("bazel_tools"));
    const content = this.host.builtin("host_platform", name);
    if (!content || !tools) throw notDefined(name);
    return { ...content, mapping: { ...tools.mapping, owner: name }, module: undefined };
  }

  private fetchGenerated(extension: Extension, name: string): Fetched {
    const { host } = this;
    const canonicalName = `${extension.prefix}+${name}`;
    const isHostPlatform = extension.host.name === "platforms" && name === "host_platform";
    if (isHostPlatform && host.repository(extension.host.repo).isBuiltin) return this.fetchHostPlatform(canonicalName);
    const mapping = this.generatedMapping(extension, canonicalName);
    const override = host.sources.repositoryOverride(canonicalName, this.mainMapping.apparentName(canonicalName));
    const root = override
      ? host.sources.requireRepository(override, `--override_repository=${name}`)
      : host.sources.pinned(canonicalName);
    const content: Content = root
      ? { root, files: host.files }
      : generatedOrFetched(host, namesOnDisk(extension, name), () => {
          const generate = () => {
            const call = this.calls.get(extension).get(name);
            if (!call) throw new RulesimError(`${describeExtension(extension)} does not generate repository "${name}"`);
            return generateTree(host, canonicalName, call, { packageId: packageOfCalls(extension), mapping });
          };
          return contentOf(host, recalledTree(host, canonicalName, generate));
        });
    return { ...content, mapping, module: identityOf(extension.host) };
  }

  /** A generated repository sees its siblings, and then what the module that defines the extension sees. */
  private generatedMapping(extension: Extension, owner: string): RepoMapping {
    const inherited = extension.host.mapping;
    const canonicalName = (name: string) => {
      const sibling = `${extension.prefix}+${name}`;
      if (extension.overrides.has(name)) return extension.overrides.get(name);
      const names = this.namesIfSimulated(extension);
      if (names) return names.has(name) ? sibling : inherited.canonicalName(name);
      return this.host.sources.fetched(sibling) ? sibling : (inherited.canonicalName(name) ?? sibling);
    };
    return { owner, canonicalName, apparentName: (canonical) => inherited.apparentName(canonical) };
  }

  private namesIfSimulated(extension: Extension): ReadonlySet<string> | undefined {
    try {
      return this.names.get(extension);
    } catch (error) {
      if (asRulesimError(error).kind === "unsupported") return undefined;
      throw error;
    }
  }
}

const identityOf = ({ name, file }: ResolvedModule) => ({ name, version: file?.version ?? "" });

const notDefined = (name: string) =>
  new RulesimError(`The repository '@@${name}' could not be resolved: Repository '@@${name}' is not defined`);

/** Versions of Bazel differ in how they name a repository from `use_repo_rule`. */
function namesOnDisk({ prefix, isRepoRule, host, name: rule }: Extension, name: string): string[] {
  const prefixes = isRepoRule ? [prefix, `${host.repo}+_repo_rules`, `${host.repo}+${rule}`] : [prefix];
  return prefixes.map((each) => `${each}+${name}`);
}
