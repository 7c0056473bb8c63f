import { amend, asRulesimError, joinPath } from "@rulesim/model";
import { RulesimError } from "@rulesim/starlark";
import type { ModuleFile } from "../files/module-file";
import { readModuleFile } from "../files/read-module-file";
import { complain, nonexistentOverrides } from "../graph-checks";
import type { Content, Host } from "../host";
import { builtinModules, moduleKey } from "../names";
import { fetchAdvice } from "../options";
import { gatherLacks, needsOf } from "../outside/lacks";
import { assemble } from "../sources/assemble";
import type { FoundModule, ModuleFinder, Request } from "../sources/found-module";
import type { LocalModules } from "../sources/local-modules";
import { compareVersions } from "../version";
import { type Candidate, Discovery } from "./discovery";
import { readLockfile } from "./lockfile";
import { select, type Selected } from "./select";

type Listed = Candidate & Required<Pick<Candidate, "listing">>;

const isListed = (candidate: Candidate): candidate is Listed => candidate.listing !== undefined;

/** The versions that Bazel would use, from the registries' files. It throws a lack while some of those are not here. */
export class Selection implements ModuleFinder {
  readonly selected: Selected;
  /** Every version that was read. */
  readonly candidates: readonly Candidate[];

  constructor(
    private readonly host: Host,
    private readonly local: LocalModules,
    private readonly root: ModuleFile,
  ) {
    const lockfile = readLockfile(host);
    const discovery = new Discovery(host, local, root, lockfile.table("registryFileHashes"));
    discovery.run();
    this.candidates = [...discovery.candidates.values()];
    this.checkOverrides();
    this.selected = select(discovery.root, this.candidates, host.environment.bazel.modules.hasCompatibilityLevels);
    this.checkYanked(lockfile.table("selectedYankedVersions"));
    this.checkDirectDependencies(discovery.root);
    if (discovery.unlisted.length > 0) {
      const message = `no registry has ${discovery.unlisted.join(", ")}, which @bazel_tools depends on`;
      host.environment.warn(new RulesimError(message, { hint: "Bazel refuses that. rulesim goes on without them." }));
    }
  }

  find(name: string, repo: string, request?: Request): FoundModule | undefined {
    const { local } = this;
    const candidate = this.selected.get(name);
    if (!candidate) return local.builtin(name, repo) ?? (request && local.missing(name, repo, request));
    const directory = local.isAlwaysBuiltin(name) ? undefined : local.replacement(name, repo);
    const found = isListed(candidate)
      ? { origin: "registry" as const, file: candidate.listing.wholeFile(), open: () => this.open(candidate, repo) }
      : candidate.found;
    if (!found || directory === undefined) return found;
    return { ...found, directory, open: () => ({ root: directory, files: this.host.files }) };
  }

  private open(candidate: Listed, repo: string): Content {
    const { host } = this;
    const vendored = this.onDisk(candidate, repo);
    if (vendored && vendored.root === joinPath(host.sources.vendorDir ?? "", repo)) return vendored;
    try {
      return this.fromRegistry(candidate, repo);
    } catch (thrown) {
      const error = asRulesimError(thrown);
      const isLacking = needsOf(error).length > 0;
      if (error.kind !== "unsupported") {
        throw amend(error, { note: { message: `while fetching module ${candidate.key}` } });
      }
      // Fetching does not settle for a substitute.
      if (!isLacking || !host.options.mustSelect) {
        const substitute = vendored ?? (isLacking ? this.local.builtin(candidate.name, repo)?.open() : undefined);
        if (substitute) return substitute;
      }
      throw isLacking ? this.notFetched(candidate, repo, error) : error;
    }
  }

  private fromRegistry({ name, version, listing }: Listed, repo: string): Content {
    const { host } = this;
    const recipe = listing.registry.source(name, version);
    if (typeof recipe === "string") {
      return { root: host.sources.requireRepository(recipe, `the source of ${name}@${version}`), files: host.files };
    }
    const override = this.root.overrides.get(name);
    const single = override?.kind === "single version" ? override : undefined;
    return assemble(host, repo, {
      ...recipe,
      written: new Map([["MODULE.bazel", listing.text]]),
      patches: single?.patches,
      patchStrip: single?.patchStrip,
      runsPrograms: single?.hasPatchCommands,
    });
  }

  /** The module in a vendor folder or in Bazel's own, if it is there at the selected version. */
  private onDisk({ version }: Candidate, repo: string): Content | undefined {
    const { environment, sources, files } = this.host;
    const root = sources.fetched(repo);
    if (root === undefined) return undefined;
    return readModuleFile(environment, { root, files }, {})?.version === version ? { root, files } : undefined;
  }

  private notFetched({ key, name }: Candidate, repo: string, { cause }: RulesimError): RulesimError {
    const error = new RulesimError(`UNSUPPORTED: the sources of module ${key} must first be fetched`, {
      kind: "unsupported",
      hint: fetchAdvice(this.host.options),
      cause,
    });
    return Object.assign(error, { feature: `downloading module '${name}'`, repository: repo });
  }

  private checkOverrides(): void {
    const { environment, options } = this.host;
    const existing = new Set([...this.candidates.map(({ name }) => name), ...builtinModules(environment.bazel)]);
    // On disk a spare --override_module does no harm, and what the cache happens to hold must not change that.
    const byFlag = options.mustSelect ? (options.overrideModule?.keys() ?? []) : [];
    const overridden = [...this.root.overrides.keys(), ...byFlag];
    const unknown = [...new Set(overridden)].filter((name) => !existing.has(name));
    if (unknown.length > 0) throw nonexistentOverrides(unknown, this.root);
  }

  /** `locked` is the lockfile's `selectedYankedVersions`, which speaks for every version that the lockfile has. */
  private checkYanked(locked: ReadonlyMap<string, string>): void {
    const { allowedYankedVersions = [], lockfileMode } = this.host.options;
    gatherLacks([...this.selected.values()].filter(isListed), ({ key, name, version, listing: { registry } }) => {
      const isSettled = lockfileMode !== "refresh" && registry.isLocked(name, version);
      const reason = isSettled ? locked.get(key) : registry.yankedBecause(name, version);
      if (reason === undefined || allowedYankedVersions.some((item) => item === key || item === "all")) return;
      throw new RulesimError(
        `Yanked version detected in your resolved dependency graph: ${key}, for the reason: ${reason}`,
        {
          location: this.root.dependencies.find((dependency) => dependency.name === name)?.location,
          hint: `Depend on a newer version, or allow this one with --allow_yanked_versions=${key}.`,
        },
      );
    });
  }

  private checkDirectDependencies({ edges }: Candidate): void {
    const { environment, options } = this.host;
    for (const { dependency, to, isMinimum } of edges) {
      const got = this.selected.get(to.name);
      if (isMinimum || !got || compareVersions(got.version, to.version) === 0) continue;
      const message =
        `For repository '${dependency.repoName}', the root module requires module version ` +
        `${moduleKey(to.name, to.version)}, but got ${got.key} in the resolved dependency graph`;
      const hint = "Update the version in MODULE.bazel, or set --check_direct_dependencies=off.";
      const problem = new RulesimError(message, { location: dependency.location, hint });
      complain(environment, options.checkDirectDependencies ?? "warning", problem);
    }
  }
}
