import { amend, PackageId, type Registration, type RepoMapping } from "@rulesim/model";
import { RulesimError } from "@rulesim/starlark";
import { WorkspaceFile } from "./files/workspace-file";
import type { Catalog, Content, Host } from "./host";
import { builtinModules, REPLACEABLE_MODULES } from "./names";
import { generatedOrFetched, runRepositoryRule } from "./run-repository-rule";

/** Bazel defines these after the last line of every WORKSPACE file, as it does the implicit modules. */
const DEFINED_BY_BAZEL =
  /^(?:bazel_skylib|com_google_protobuf|rules_proto|rules_python_internal|(?:cc_)?compatibility_proxy|local_config_(?:cc|sh|xcode)|local_jdk|remote_?jdk.*|remote_(?:java|coverage)_tools.*)$/;

/** The repositories of a workspace that has a WORKSPACE file and no MODULE.bazel. Every one sees every other. */
export class WorkspaceCatalog implements Catalog {
  readonly mainMapping: RepoMapping;
  readonly directories: string[] = [];
  readonly missingModules: readonly string[] = [];
  readonly file: WorkspaceFile;

  constructor(private readonly host: Host) {
    this.mainMapping = this.mappingOf("");
    this.file = new WorkspaceFile(host.environment, { packageId: PackageId.of("", ""), mapping: this.mainMapping });
  }

  get toolchains(): Registration[] {
    return this.file.toolchains.map((pattern) => ({ pattern, mapping: this.mainMapping }));
  }

  get executionPlatforms(): Registration[] {
    return this.file.executionPlatforms.map((pattern) => ({ pattern, mapping: this.mainMapping }));
  }

  fetch(name: string): ReturnType<Catalog["fetch"]> {
    const content = name === "" ? { root: this.host.options.root, files: this.host.files } : this.contentOf(name);
    if (content.files === this.host.files) this.directories.push(content.root);
    return { ...content, mapping: this.mappingOf(name), module: undefined };
  }

  private contentOf(name: string): Content {
    const { host } = this;
    const isBuiltin = builtinModules(host.environment.bazel).includes(name) || name === "host_platform";
    const isForced = name === "rules_testing" ? host.options.builtinRulesTesting : !REPLACEABLE_MODULES.includes(name);
    const forced = isBuiltin && isForced ? host.builtin(name, name) : undefined;
    if (forced) return forced;
    const override = host.sources.repositoryOverride(name, name) ?? host.sources.moduleOverride(name);
    if (override) {
      return { root: host.sources.requireRepository(override, `--override_repository=${name}`), files: host.files };
    }
    try {
      return generatedOrFetched(host, [name, `${name}+`], () => this.generate(name, isBuiltin));
    } catch (error) {
      const isAbsent = error instanceof RulesimError && error.kind === "unsupported";
      const fallback = isBuiltin && isAbsent ? host.builtin(name, name) : undefined;
      if (fallback) return fallback;
      throw error;
    }
  }

  private generate(name: string, isBuiltin: boolean): Content {
    const call = this.file.calls.get(name);
    if (call) return runRepositoryRule(this.host, name, call, this.file.labels);
    if (this.file.skipped) {
      throw amend(this.file.skipped, {
        note: { message: `so WORKSPACE was read in part, and '@${name}' was not met` },
      });
    }
    const isImplied = this.host.environment.bazel.modules.toolsDependencies.some(([module]) => module === name);
    if (isBuiltin || isImplied || DEFINED_BY_BAZEL.test(name))
      throw this.host.sources.missingModule(name, name, "Bazel itself");
    throw new RulesimError(`The repository '@${name}' could not be resolved: Repository '@${name}' is not defined`);
  }

  private mappingOf(owner: string): RepoMapping {
    return {
      owner,
      canonicalName: (apparent) => {
        const name = this.file.calls.get(owner)?.renames.get(apparent) ?? apparent;
        return name === this.file.name ? "" : name;
      },
      apparentName: (canonical) => canonical,
    };
  }
}
