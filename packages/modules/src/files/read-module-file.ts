import {
  checkItems,
  type Environment,
  joinPath,
  MAIN_ONLY_MAPPING,
  PackageId,
  parseLabel,
  type SourceTree,
  userLocation,
} from "@rulesim/model";
import { builtin, RulesimError, type Value } from "@rulesim/starlark";
import { checkModuleName } from "../names";
import { checkVersion } from "../version";
import { inResolution, runDeclarations } from "./evaluate";
import { type Directives, extensionDirectives, ExtensionProxy } from "./extension-directives";
import { ModuleFile, type Override } from "./module-file";

export interface ModuleSource {
  readonly files: SourceTree;
  readonly directory: string;
  readonly isRoot: boolean;
  readonly countsDev: boolean;
}

/** Evaluates the MODULE.bazel in a folder, and the files it includes. Undefined if there is none. */
export function readModuleFile(environment: Environment, source: ModuleSource): ModuleFile | undefined {
  const path = joinPath(source.directory, "MODULE.bazel");
  if (!source.files.isFile(path)) return undefined;
  const reader = new ModuleFileReader(environment, source);
  // Bazel shows only what the root module prints.
  const thread = source.isRoot ? environment.thread : { ...environment.thread, print() {} };
  return inResolution({ ...environment, thread }, () => reader.read(path));
}

const PATCHES = "patches?: sequence, patch_cmds?: sequence, patch_strip?: int";

class ModuleFileReader {
  private readonly module = new ModuleFile();
  private readonly globals = new Map<string, Value>();
  private readonly including = new Set<string>();
  private firstDirective: string | undefined;
  private hasFlagAlias = false;

  constructor(
    private readonly environment: Environment,
    private readonly source: ModuleSource,
  ) {
    const directives = {
      ...this.moduleDirectives(),
      ...this.overrideDirectives(),
      ...extensionDirectives(this.module, source.countsDev),
    };
    for (const [name, [signature, run]] of Object.entries(directives)) {
      const directive = (...args: never[]) => {
        if (name !== "module") this.firstDirective ??= name;
        return run(...args);
      };
      this.globals.set(name, builtin(name, signature, directive));
    }
  }

  read(path: string): ModuleFile {
    this.run(path);
    for (const usage of this.module.usages) {
      if (usage.kind === "isolated" && usage.exportedName === undefined) {
        throw new RulesimError("Isolated extension usage must be assigned to a top-level variable", {
          location: usage.location,
        });
      }
      for (const [name, { repo, location }] of usage.overrides) {
        if (this.module.seesRepo(repo)) continue;
        throw new RulesimError(
          `The repo exported as '${name}' by module extension '${usage.name}' is overridden with '${repo}', ` +
            "but no repo is visible under this name",
          { location },
        );
      }
    }
    return this.module;
  }

  private run(file: string): void {
    const text = this.source.files.readText(file);
    if (!text) return;
    runDeclarations(this.environment, { file, text }, this.globals, (name, value) => {
      if (value instanceof ExtensionProxy) value.usage.exportedName ??= name;
    });
  }

  private include(text: string): void {
    const bad = (problem: string) => new RulesimError(`bad include label '${text}': ${problem}`);
    if (!text.startsWith("//")) {
      throw bad("include() must be called with repo-relative labels (starting with double slashes)");
    }
    const label = parseLabel(text, { packageId: PackageId.of("", ""), mapping: MAIN_ONLY_MAPPING });
    if (!label.name.endsWith(".MODULE.bazel")) {
      throw bad("the file to be included must have a name ending in '.MODULE.bazel'");
    }
    const path = joinPath(joinPath(this.source.directory, label.package), label.name);
    if (!this.source.files.isFile(path)) throw bad(`file not found: ${path}`);
    if (this.including.has(path)) throw bad("the file includes itself");
    this.including.add(path);
    this.run(path);
    this.including.delete(path);
  }

  private moduleDirectives(): Directives {
    const { module } = this;
    const counts = (isDev: boolean | undefined) => !isDev || this.source.countsDev;
    const register = (into: string[], what: string): Directives[string] => [
      `*${what}, dev_dependency?: bool`,
      (patterns: string[], isDev?: boolean) => {
        const relative = checkItems(patterns, "string", what).find((pattern) => !/^(?:\/\/|@)/.test(pattern));
        if (relative !== undefined) {
          throw new RulesimError(
            `Expected absolute target patterns (must begin with '//' or '@') for '${what}' argument, ` +
              `but got '${relative}' as an argument`,
          );
        }
        if (counts(isDev)) into.push(...patterns);
      },
    ];
    return {
      module: [
        "*, name?: string, version?: string, repo_name?: string, bazel_compatibility?: sequence, compatibility_level?: int",
        (name = "", version = "", repoName = "", compatibility: string[] = []) =>
          this.declareModule(name, version, repoName || name, compatibility),
      ],
      bazel_dep: [
        "*, name: string, version?: string, repo_name?: string|NoneType, dev_dependency?: bool, max_compatibility_level?: int",
        (name: string, version = "", repoName: string | null = "", isDev?: boolean) => {
          checkModuleName(name);
          checkVersion(version, "bazel_dep()");
          // With no repository name it only raises the version of a module that something else depends on.
          if (repoName === null) return;
          const dependency = { name, version, repoName: repoName || name, location: userLocation() };
          module.claimRepoName(dependency.repoName, "by a bazel_dep");
          if (counts(isDev)) module.dependencies.push(dependency);
        },
      ],
      register_toolchains: register(module.toolchains, "toolchain_labels"),
      register_execution_platforms: register(module.executionPlatforms, "platform_labels"),
      include: ["label: string", (label: string) => this.include(label)],
      flag_alias: ["name: string, starlark_flag: string", () => this.ignoreFlagAlias()],
    };
  }

  private ignoreFlagAlias(): void {
    if (this.hasFlagAlias) return;
    this.hasFlagAlias = true;
    const message = "flag_alias() is ignored, as in Bazel 8.5. Bazel 8.4 refuses it";
    this.environment.warn(new RulesimError(message, { location: userLocation() }));
  }

  private declareModule(name: string, version: string, repoName: string, compatibility: string[]): void {
    if (this.firstDirective === "module") throw new RulesimError("the module() directive can only be called once");
    if (this.firstDirective) {
      throw new RulesimError("if module() is called, it must be called before any other functions");
    }
    this.firstDirective = "module";
    if (name !== "") checkModuleName(name);
    checkVersion(version, "module()");
    for (const range of checkItems(compatibility, "string", "bazel_compatibility")) {
      if (/^(?:[<>]=?|-)\d+\.\d+\.\d+$/.test(range)) continue;
      throw new RulesimError(
        `invalid version argument '${range}': valid argument must 1) start with (<,<=,>,>=,-); ` +
          "2) contain a version number in form of X.X.X where X is a number",
      );
    }
    if (repoName !== "") this.module.claimRepoName(repoName, "as the module's own repo name");
    Object.assign(this.module, { name, version, repoName });
  }

  private overrideDirectives(): Directives {
    const add = (name: string, override: Override) => {
      checkModuleName(name);
      if (!this.source.countsDev) return;
      if (this.module.overrides.has(name)) throw new RulesimError(`multiple overrides for dep ${name} found`);
      if (name === this.module.name) throw new RulesimError(`invalid override for the root module found: ${name}`);
      this.module.overrides.set(name, override);
    };
    const download: Directives[string] = [
      "*, module_name: string, **kwargs",
      (name: string) => add(name, { kind: "download", location: userLocation() }),
    ];
    return {
      archive_override: download,
      git_override: download,
      local_path_override: [
        "*, module_name: string, path: string",
        (name: string, path: string) => add(name, { kind: "local", path, location: userLocation() }),
      ],
      single_version_override: [
        `*, module_name: string, version?: string, registry?: string, ${PATCHES}`,
        (name: string, version = "") => {
          checkVersion(version, "single_version_override()");
          add(name, { kind: "single version", location: userLocation() });
        },
      ],
      multiple_version_override: [
        "*, module_name: string, versions: sequence, registry?: string",
        (name: string, versions: string[]) => {
          for (const version of checkItems(versions, "string", "versions")) {
            checkVersion(version, "multiple_version_override()");
          }
          if (versions.length < 2)
            throw new RulesimError("multiple_version_override() must specify at least 2 versions");
          add(name, { kind: "multiple versions", versions: [...versions], location: userLocation() });
        },
      ],
    };
  }
}
