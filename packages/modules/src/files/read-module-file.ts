import {
  checkItems,
  type Environment,
  joinPath,
  MAIN_ONLY_MAPPING,
  PackageId,
  parseLabel,
  userLocation,
} from "@rulesim/model";
import { builtin, RulesimError, type Value } from "@rulesim/starlark";
import type { Content } from "../host";
import { checkModuleName } from "../names";
import { checkVersion, normalVersion } from "../version";
import { inResolution, runDeclarations } from "./evaluate";
import { checkUsages, type Directives, extensionDirectives, ExtensionProxy } from "./extension-directives";
import { ModuleFile } from "./module-file";
import { overrideDirectives } from "./override-directives";

export interface ReadOptions {
  /** Dev dependencies and overrides count. */
  readonly countsDev?: boolean;
  /** Bazel shows what the root module and overridden ones print. */
  readonly showsPrints?: boolean;
}

interface Source {
  readonly file: string;
  readonly text: string;
}

/** Evaluates the MODULE.bazel of a folder, and the files it includes. Undefined if there is none. */
export function readModuleFile(
  environment: Environment,
  folder: Content,
  options: ReadOptions,
): ModuleFile | undefined {
  const file = joinPath(folder.root, "MODULE.bazel");
  if (!folder.files.isFile(file)) return undefined;
  return evaluate(environment, { file, text: folder.files.readText(file) ?? "" }, folder, options);
}

/** Evaluates a registry's MODULE.bazel, which stands alone. */
export function readRegistryModuleFile(environment: Environment, source: Source): ModuleFile {
  return evaluate(environment, source, undefined, {});
}

function evaluate(environment: Environment, source: Source, folder: Content | undefined, options: ReadOptions) {
  const reader = new ModuleFileReader(environment, folder, options.countsDev ?? false);
  return inResolution(options.showsPrints ? environment : silenced(environment), () => reader.read(source));
}

/** One copy for each, since what is worked out for an environment is kept by its identity. */
const silentCopies = new WeakMap<Environment, Environment>();

function silenced(environment: Environment): Environment {
  const copy = silentCopies.get(environment) ?? { ...environment, thread: { ...environment.thread, print() {} } };
  silentCopies.set(environment, copy);
  return copy;
}

const ANY_LABEL = { packageId: PackageId.of("", ""), mapping: MAIN_ONLY_MAPPING };
const GAP = String.raw`(?:\s|#.*\n)*`;
const ONE_LITERAL = new RegExp(String.raw`^\(${GAP}r?(?:"[^"]*"|'[^']*'|"""[^"]*""")${GAP}(?:,${GAP})?\)`);

/** Bazel's ModuleFileGlobals. */
class ModuleFileReader {
  private readonly module = new ModuleFile();
  private readonly globals = new Map<string, Value>();
  /** The text of each file that is running. */
  private readonly running = new Map<string, string>();
  private firstDirective: string | undefined;

  constructor(
    private readonly environment: Environment,
    private readonly folder: Content | undefined,
    private readonly countsDev: boolean,
  ) {
    const directives = {
      ...this.moduleDirectives(),
      ...overrideDirectives(this.module, countsDev),
      ...extensionDirectives(this.module, countsDev, environment.bazel),
    };
    for (const [name, [signature, run]] of Object.entries(directives)) {
      const directive = (...args: never[]) => {
        if (name !== "module") this.firstDirective ??= name;
        return run(...args);
      };
      this.globals.set(name, builtin(name, signature, directive));
    }
  }

  read(source: Source): ModuleFile {
    const { module } = this;
    this.run(source);
    for (const name of this.environment.bazel.modules.builtinModules) {
      if (name === module.name) continue;
      if (module.seesRepo(name)) {
        throw new RulesimError(
          `'${name}' is a built-in dependency and cannot be used by any 'bazel_dep' or 'use_repo' directive`,
          { location: module.whereNamed(name) },
        );
      }
      module.claimRepoName(name, "as a built-in dependency");
    }
    checkUsages(module);
    return module;
  }

  private run(source: Source): void {
    if (source.text === "") return;
    this.running.set(source.file, source.text);
    runDeclarations(this.environment, source, this.globals, (name, value) => {
      if (value instanceof ExtensionProxy) value.usage.exportedName ??= name;
    });
    this.running.delete(source.file);
  }

  private include(text: string): void {
    this.checkIncludeSyntax();
    if (!this.folder) {
      throw new RulesimError("include() can only be used in the root module or in modules with non-registry overrides");
    }
    const { root, files } = this.folder;
    const bad = (problem: string) => new RulesimError(`bad include label '${text}': ${problem}`);
    if (!text.startsWith("//")) {
      throw bad("include() must be called with repo-relative labels (starting with double slashes)");
    }
    const label = parseLabel(text, ANY_LABEL);
    if (!label.name.endsWith(".MODULE.bazel")) {
      throw bad("the file to be included must have a name ending in '.MODULE.bazel'");
    }
    if (/(?:^|\/)\.[^/]*$/.test(label.name)) throw bad("the name of the file to be included must not start with '.'");
    const directory = joinPath(root, label.package);
    const file = joinPath(directory, label.name);
    if (!files.isFile(file)) throw bad(`file not found: ${file}`);
    if (!["BUILD.bazel", "BUILD", "BUILD.ts"].some((name) => files.isFile(joinPath(directory, name)))) {
      throw new RulesimError(`unable to load package for '${text}': BUILD file not found in ${directory}`);
    }
    if (this.running.has(file)) throw bad("the file includes itself");
    this.run({ file, text: files.readText(file) ?? "" });
  }

  /** Bazel finds the included files before it runs any (CompiledModuleFile.checkModuleFileSyntax). */
  private checkIncludeSyntax(): void {
    const call = userLocation();
    const lines = call && this.running.get(call.file)?.split(/\r?\n/);
    if (!lines) return;
    const rest = lines.slice(call.line - 1).join("\n");
    if (!/(?:^|;\s*)include\s*$/.test(rest.slice(0, call.column - 1))) {
      throw new RulesimError("the `include` directive MUST be called directly at the top-level");
    }
    if (!ONE_LITERAL.test(rest.slice(call.column - 1))) {
      throw new RulesimError(
        "the `include` directive MUST be called with exactly one positional argument that is a string literal",
      );
    }
  }

  private moduleDirectives(): Directives {
    const { module } = this;
    const { flags, appliesFlagAliases } = this.environment.bazel.modules;
    const counts = (isDev: boolean | undefined) => !isDev || this.countsDev;
    const register = (into: string[], what: string): Directives[string] => [
      `*${what}, dev_dependency?: bool`,
      (patterns: string[], isDev?: boolean) => {
        if (!counts(isDev)) return;
        const isOnePackageOnly = into === module.toolchains && flags.experimental_single_package_toolchain_binding;
        for (const pattern of checkItems(patterns, "string", what)) checkPattern(pattern, what, isOnePackageOnly);
        into.push(...patterns);
      },
    ];
    return {
      module: [
        "*, name?: string, version?: string, repo_name?: string, bazel_compatibility?: sequence, compatibility_level?: int",
        (name = "", version = "", repoName = "", compatibility: string[] = [], level = 0) =>
          this.declareModule(name, version, repoName || name, compatibility, level),
      ],
      bazel_dep: [
        "*, name: string, version?: string, repo_name?: string|NoneType, dev_dependency?: bool, max_compatibility_level?: int",
        (name: string, version = "", repoName: string | null = "", isDev?: boolean, maxLevel = -1) => {
          checkModuleName(name);
          checkVersion(version, "bazel_dep()");
          const location = userLocation();
          const dependency = { name, version: normalVersion(version), repoName: repoName || name, maxLevel, location };
          if (repoName !== null) module.claimRepoName(dependency.repoName, "by a bazel_dep");
          if (counts(isDev)) (repoName === null ? module.minimums : module.dependencies).push(dependency);
        },
      ],
      register_toolchains: register(module.toolchains, "toolchain_labels"),
      register_execution_platforms: register(module.executionPlatforms, "platform_labels"),
      include: ["label: string", (label: string) => this.include(label)],
      flag_alias: [
        "*, name: string, starlark_flag: string",
        (name: string, flag: string) => {
          if (!appliesFlagAliases) return;
          parseLabel(flag, ANY_LABEL);
          module.flagAliases.set(name, flag);
        },
      ],
    };
  }

  private declareModule(name: string, version: string, repoName: string, compatibility: string[], level: number): void {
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
    Object.assign(this.module, {
      name,
      version: normalVersion(version),
      repoName,
      compatibilityLevel: level,
      bazelCompatibility: [...compatibility],
      location: userLocation(),
    });
  }
}

function checkPattern(pattern: string, what: string, isOnePackageOnly: boolean): void {
  if (!/^(?:\/\/|@)/.test(pattern)) {
    throw new RulesimError(
      `Expected absolute target patterns (must begin with '//' or '@') for '${what}' argument, ` +
        `but got '${pattern}' as an argument`,
    );
  }
  if (isOnePackageOnly && /\/\.\.\.(?::|$)/.test(pattern)) {
    throw new RulesimError(
      `invalid target pattern "${pattern}": register_toolchain target patterns may only refer to targets within a single package`,
    );
  }
}
