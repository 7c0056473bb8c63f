import {
  type BuildFile,
  type BuildFileEvaluator,
  type LoadingOptions,
  type Package,
  PackageLocator,
  type PackageSpecifications,
} from "@rulesim/loading";
import {
  amend,
  asRulesimError,
  type Environment,
  joinPath,
  type Label,
  Memo,
  type ModuleExports,
  type PackageId,
  parentPath,
  type Repositories,
  runInScope,
  type SourceTree,
  unsupported,
} from "@rulesim/model";
import { type Location, type Program, RulesimError, type Value } from "@rulesim/starlark";
import { checkUnlistedTests } from "@rulesim/testing";
import { guardedFor } from "../globals/language-names";
import { type FileKind, predeclaredNames } from "../globals/predeclared";
import { adoptExports, exportGlobal } from "./exporting";
import { currentPurpose, FileScope, type LoadPurpose } from "./file-scope";
import { languageOf, type Load, loadsIn, ModuleOwner } from "./load-labels";
import { compileWith } from "./outlines";
import { inLoadOrder } from "./load-order";
import { syntaxOf } from "./syntax";
import { typeScriptBuildFile } from "./typescript-build-file";

export type TypeScriptLoader = (path: string, files: SourceTree) => ModuleExports;

type Globals = ReadonlyMap<string, Value>;

/** A file that has been found and, if it is Starlark, compiled. */
interface Source {
  readonly path: string;
  readonly owner: ModuleOwner;
  readonly program: Program | undefined;
  readonly loads: readonly Load[];
  /** Set for a file that is given as values. */
  readonly exports: ModuleExports | undefined;
}

interface LoadedModule {
  readonly globals: Globals;
  readonly visibility: PackageSpecifications | undefined;
}

/** An error says how its file came to be loaded, up to this many steps. */
const MAX_LOAD_NOTES = 10;

/** Evaluates .bzl, .scl, TypeScript and BUILD files, each once for a purpose. */
export class FileEvaluator implements BuildFileEvaluator {
  readonly predeclared: ReturnType<typeof predeclaredNames>;
  private readonly locator: PackageLocator;
  private readonly sources: Memo<Label, Source>;
  private readonly modules: Memo<Label, LoadedModule>;
  private forRepositories: FileEvaluator | undefined;

  /** Without `loadTypeScript`, TypeScript files are refused. */
  constructor(
    private readonly environment: Environment,
    private readonly repositories: () => Repositories,
    private readonly loadTypeScript: TypeScriptLoader | undefined,
    private readonly options: LoadingOptions = {},
    private readonly purpose: LoadPurpose = "packages",
  ) {
    const describeCycle = (label: Label) => `cycle detected in extension files: ${label.toString()} loads itself`;
    this.predeclared = predeclaredNames(environment, purpose);
    this.locator = new PackageLocator(environment, (name) => repositories().get(name), options.deletedPackages);
    this.sources = new Memo(environment.tracker, (label) => this.readSource(label), describeCycle);
    this.modules = new Memo(environment.tracker, (label) => this.evaluate(label), describeCycle);
  }

  /** A file's globals, private ones too, as they are for the purpose of the running code. */
  loadModule(label: Label): Globals {
    try {
      return this.evaluatorFor(currentPurpose()).require(label).globals;
    } catch (error) {
      // A copy, since the caller's line is about to be put on an error that other callers will meet too.
      throw amend(asRulesimError(error), {});
    }
  }

  /** Every file that a loaded file loads, directly or not. */
  loadsOf(label: Label): readonly Label[] {
    const found = new Set([label]);
    for (const file of found) for (const load of this.sources.get(file).loads) found.add(load.label);
    return [...found].slice(1);
  }

  prepareBuildFile(pkg: Package): BuildFile {
    const { buildFile: path, repository, labels } = pkg;
    const scope = new FileScope(this.environment, labels, this.purpose);
    const given = runInScope(scope, () => repository.files.readModule(path));
    if (given || path.endsWith(".ts")) {
      return typeScriptBuildFile(pkg, given ?? this.runTypeScript(scope, path, repository.files));
    }
    const kind = this.hasAutoloads(pkg.id, "build") ? "build" : "build without autoloads";
    const program = this.compile(path, repository.files, kind);
    const loads = loadsIn(program, labels);
    const loaded = loads.map((load) => this.follow(load, pkg.id));
    return {
      loads: [...new Set(loads.map(({ label }) => label))],
      run: () => void program.run({ load: (position) => loaded[position] }),
      nameOfCallAt: (location) => program.nameOfCallAt(location),
    };
  }

  private evaluatorFor(purpose: LoadPurpose): FileEvaluator {
    if (purpose === this.purpose) return this;
    const { environment, repositories, loadTypeScript, options } = this;
    return (this.forRepositories ??= new FileEvaluator(environment, repositories, loadTypeScript, options, purpose));
  }

  private require(label: Label): LoadedModule {
    if (!this.modules.has(label)) {
      // A file's own error is remembered, and is met again by whatever loads it.
      const pendingLoads = (file: Label) =>
        this.modules.has(file) ? [] : (quietly(() => this.sources.get(file).loads) ?? []);
      inLoadOrder(label, pendingLoads, (file) => quietly(() => this.modules.get(file)));
    }
    return this.modules.get(label);
  }

  /** What one `load()` statement gets. */
  private follow({ label, location }: Load, from: PackageId): Globals {
    let module: LoadedModule;
    try {
      module = this.require(label);
    } catch (error) {
      throw throughLoad(asRulesimError(error), label, location);
    }
    if (module.visibility && from !== label.packageId && !module.visibility.contains(from)) {
      const violation = new RulesimError(
        `Starlark file ${label.toString()} is not visible for loading from package ${from.repo === "" ? "//" : ""}${from.toString()}. ` +
          "Check the file's `visibility()` declaration.",
        { location },
      );
      if (this.options.checkBzlVisibility ?? true) throw violation;
      this.environment.warn(violation);
    }
    const isBuiltin = label.repoName !== "" && this.repositories().get(label.repoName).isBuiltin;
    return isBuiltin ? new PartialGlobals(label, module.globals) : module.globals;
  }

  private readSource(label: Label): Source {
    const language = languageOf(label);
    const { root, files, mapping, isBuiltin } = this.repositories().get(label.repoName);
    const path = joinPath(root, joinPath(label.package, label.name));
    const problem = this.packageProblem(label) ?? (files.isFile(path) ? undefined : missingFile(label, files, path));
    if (problem && isBuiltin) throw unsupported(`${label.toString()} (no such file in its built-in copy)`);
    if (problem) throw unlocated(problem);
    const owner = new ModuleOwner(label, mapping);
    const exports = runInScope(new FileScope(this.environment, owner, this.purpose), () => files.readModule(path));
    if (exports || language === "typescript") return { path, owner, program: undefined, loads: [], exports };
    const lacksAutoloads = language === "bzl" && !this.hasAutoloads(label.packageId, "bzl");
    const program = this.compile(path, files, lacksAutoloads ? "bzl without autoloads" : language, label);
    return { path, owner, program, loads: loadsIn(program, owner, language === "scl"), exports };
  }

  private hasAutoloads({ repo }: PackageId, kind: "build" | "bzl"): boolean {
    return this.environment.languages.hasAutoloads(repo, kind, this.repositories().get("").module?.name ?? "");
  }

  private packageProblem(label: Label): string | undefined {
    const folder = parentPath(joinPath(label.package, label.name));
    if (this.locator.enclosingPackage(label.repoName, folder)) return this.locator.boundaryProblem(label);
    return (
      `Every .bzl file must have a corresponding package, but '${label.toString()}' does not have one. ` +
      "Please create a BUILD file in the same or any parent directory. Note that this BUILD file does not need to do anything except exist."
    );
  }

  /** `label` is given for a file that is loaded. */
  private compile(file: string, files: SourceTree, kind: FileKind, label?: Label): Program {
    const { coverage, maxSourceSize, findings } = this.environment;
    try {
      return compileWith(findings, {
        file,
        text: files.readText(file) ?? "",
        dialect: kind.startsWith("build") ? "build" : "bzl",
        syntax: syntaxOf(kind, this.environment.bazel),
        predeclared: label ? guardedFor(label, this.predeclared[kind]) : this.predeclared[kind],
        coverage: label?.repoName === "" ? coverage : undefined,
        maxSourceSize,
      });
    } catch (error) {
      throw amend(asRulesimError(error), { phase: "loading", location: { file, line: 1, column: 1 } });
    }
  }

  private evaluate(label: Label): LoadedModule {
    const { path, owner, program, loads, exports } = this.sources.get(label);
    const { environment } = this;
    const loaded = loads.map((load) => this.follow(load, label.packageId));
    environment.trace?.({ kind: "file loaded", name: path, location: { file: path, line: 1, column: 1 }, label });
    const scope = new FileScope(environment, owner, this.purpose);
    if (!program) {
      const { files } = this.repositories().get(label.repoName);
      return { globals: adoptExports(label, exports ?? this.runTypeScript(scope, path, files)), visibility: undefined };
    }
    const { globals } = runInScope(scope, () =>
      program.run({
        owner,
        load: (position) => loaded[position],
        onGlobal: (name, value) => exportGlobal(label, name, value),
      }),
    );
    if (label.repoName === "") checkUnlistedTests(program, environment);
    return { globals, visibility: scope.visibility };
  }

  private runTypeScript(scope: FileScope, path: string, files: SourceTree): ModuleExports {
    const { loadTypeScript } = this;
    // It can read what no tracker sees.
    this.environment.tracker.noteEffect();
    if (loadTypeScript) return runInScope(scope, () => loadTypeScript(path, files));
    throw new RulesimError("this is a TypeScript file, and --notypescript refuses to run any", {
      location: { file: path, line: 1, column: 1 },
    });
  }
}

/** The globals of a file in a built-in repository, which has only the part of the real one that is simulated. */
class PartialGlobals extends Map<string, Value> {
  constructor(
    private readonly file: Label,
    globals: Globals,
  ) {
    super(globals);
  }

  override get(name: string): Value | undefined {
    if (this.has(name)) return super.get(name);
    throw unsupported(`'${name}' of ${this.file.toString()} (its built-in copy does not contain that symbol)`);
  }
}

function quietly<T>(compute: () => T): T | undefined {
  try {
    return compute();
  } catch (error) {
    asRulesimError(error);
    return undefined;
  }
}

/** An error that is remembered for every file that loads this one, and so must not keep the first one's line. */
function unlocated(message: string): RulesimError {
  return Object.assign(new RulesimError(message), { location: undefined, traceback: [], phase: "loading" });
}

function missingFile(label: Label, files: SourceTree, path: string): string {
  return `cannot load '${label.toString()}': ${files.isDirectory(path) ? "is a directory" : "no such file"}`;
}

function throughLoad(error: RulesimError, label: Label, location: Location): RulesimError {
  if (!error.location) return amend(error, { location, phase: "loading" });
  if (error.notes.length >= MAX_LOAD_NOTES) return error;
  return amend(error, { note: { message: `while loading ${label.toString()}`, location } });
}
