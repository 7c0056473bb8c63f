import type { TypeScriptLoader } from "@rulesim/bzl";
import {
  asRulesimError,
  Cell,
  currentScope,
  type ModuleExports,
  parentPath,
  rememberThrow,
  runInScope,
  type Scope,
  type SourceTree,
} from "@rulesim/model";
import { DEFAULT_MAX_SOURCE_SIZE, didYouMean, type Location, RulesimError } from "@rulesim/starlark";
import { CompiledFile, type Compiler } from "./compile";
import { importedLabels } from "./file-labels";
import { addFragmentsToContexts } from "./fragments";
import type { Instrumenter } from "./instrumentation";
import { namespaceOf } from "./namespaces";
import { teachValuesToPrint } from "./printing";
import { isRelativeImport, refuseLabel, resolveRelativeImport } from "./resolve";
import { nameScript } from "./scripts";
import { guardSpellingOfFields } from "./spelling";
import { syntaxError } from "./syntax-errors";

/** What running TypeScript needs from Node or from a browser. */
export interface TypeScriptPlatform {
  compiler(): Compiler;
  /** The running copy of rulesim, by specifier. */
  readonly modules: Readonly<Record<string, () => object>>;
  /** A package's exports, or the path of its entry if that is TypeScript. Without this, packages are refused. */
  importPackage?(specifier: string, importer: string): { exports: unknown } | { path: string };
  /** Where in `code` the JavaScript engine finds a syntax error. The language has no standard way to ask. */
  findSyntaxError?(code: string): Omit<Location, "file"> | undefined;
  /** Evaluates a file's code under the file's own path. Without this, `eval` does, under a name of rulesim's. */
  runScript?(file: CompiledFile): unknown;
  /** Adds counters to a file, for coverage. */
  readonly instrument?: Instrumenter;
}

/** Makes the engine's values behave in JavaScript as a user expects. A run that meets only Starlark never needs it. */
export function prepareValues(): void {
  teachValuesToPrint();
  guardSpellingOfFields();
  addFragmentsToContexts();
}

/** One evaluation of a file. It has the shape of CommonJS's `module`. */
class ModuleCell extends Cell {
  exports: unknown = {};
  error: RulesimError | undefined = undefined;
  file: CompiledFile | undefined = undefined;
}

/** The file that the engine asked for, and the scope that it gave that file. */
interface Entry {
  readonly path: string;
  readonly scope: Scope;
}

/** Runs a workspace's TypeScript. Each file runs once, and again only after it, or something it imports, has changed. */
export function createTypeScriptLoader(platform: TypeScriptPlatform): TypeScriptLoader {
  const tables = new WeakMap<SourceTree, ModuleTable>();
  return (path, files) => {
    const scope = currentScope();
    if (!scope) throw new Error("TypeScript files must be loaded inside a scope");
    let table = tables.get(files);
    if (!table) {
      prepareValues();
      table = new ModuleTable(files, platform);
      tables.set(files, table);
    }
    return table.require(path, { path, scope }) as ModuleExports;
  };
}

type ModuleFunction = (...args: unknown[]) => void;

class ModuleTable {
  private readonly modules = new Map<string, ModuleCell>();

  constructor(
    private readonly files: SourceTree,
    private readonly platform: TypeScriptPlatform,
  ) {}

  /** As in CommonJS, a file in an import cycle is handed the exports made so far. */
  require(linkedPath: string, entry: Entry): unknown {
    const path = this.files.realPath(linkedPath) ?? linkedPath;
    const { environment, labels } = entry.scope;
    let module = this.modules.get(path);
    if (!module || module.stale) {
      const fresh = (module = new ModuleCell());
      this.modules.set(path, fresh);
      const ownLabels = linkedPath === entry.path ? labels : importedLabels(linkedPath, entry.path, labels, this.files);
      if (linkedPath !== entry.path) {
        const location = { file: linkedPath, line: 1, column: 1 };
        environment.trace?.({ kind: "file loaded", name: linkedPath, location });
      }
      try {
        environment.tracker.within(fresh, () =>
          runInScope({ kind: "file", environment, labels: ownLabels }, () => this.run(fresh, linkedPath, path, entry)),
        );
      } catch (thrown) {
        if (!(thrown instanceof RulesimError)) this.modules.delete(path);
        fresh.error = asRulesimError(thrown);
      }
    }
    environment.tracker.read(module);
    if (module.error) throw module.error;
    return module.exports;
  }

  private run(module: ModuleCell, path: string, realPath: string, entry: Entry): void {
    const given = this.files.readModule(path);
    if (given) return void (module.exports = { __esModule: true, ...given });
    const text = this.read(path, entry.scope);
    if (path.endsWith(".json")) return void (module.exports = parseJson(path, text));
    const onlyImports = !/\brequire\b/.test(text);
    const require = (specifier: string) => namespaceOf(this.import(specifier, path, realPath, entry), onlyImports);
    const thrown = {
      set value(value: unknown) {
        rememberThrow(value);
      },
    };
    const counters = this.platform.instrument?.(path, text);
    // A syntax error is looked for in the text as it was written.
    module.file = new CompiledFile(path, text, this.platform.compiler());
    if (counters) module.file = new CompiledFile(path, text, this.platform.compiler(), counters.insertions);
    const body = this.compile(module.file, text);
    body.call(module.exports, module.exports, require, module, path, parentPath(path), thrown, counters?.probe);
  }

  private read(path: string, { environment }: Scope): string {
    const text = this.files.readText(path) ?? "";
    const limit = environment.maxSourceSize ?? DEFAULT_MAX_SOURCE_SIZE;
    if (text.length <= limit) return text.replace(/^#!/, "//");
    throw new RulesimError(`source file is too large: ${text.length} characters, and the limit is ${limit}`, {
      kind: "limit",
      location: { file: path, line: 1, column: 1 },
      hint: "--max_source_size raises the limit.",
    });
  }

  private compile(file: CompiledFile, text: string): ModuleFunction {
    try {
      return this.evaluate(file) as ModuleFunction;
    } catch (error) {
      const place = this.platform.findSyntaxError?.(file.code);
      const loc = place && file.locate(place.line, place.column);
      throw syntaxError(file.path, text, Object.assign(error as Error, { loc }));
    }
  }

  private evaluate(file: CompiledFile): unknown {
    const { runScript } = this.platform;
    const name = nameScript(file, runScript !== undefined);
    // Indirect eval, unlike Node's vm, exists in a browser, and keeps the code in the caller's realm under Jest.
    return runScript ? runScript(file) : (0, eval)(`${file.code}\n//# sourceURL=${name}`);
  }

  private import(specifier: string, importer: string, realImporter: string, entry: Entry): unknown {
    const { modules, importPackage } = this.platform;
    if (Object.hasOwn(modules, specifier)) return modules[specifier]();
    refuseLabel(specifier, importer, entry.scope);
    if (isRelativeImport(specifier)) {
      // A linked file imports what lies beside its target, as in Node.
      const isLink = this.files.entry(importer)?.isSymlink;
      return this.require(resolveRelativeImport(specifier, isLink ? realImporter : importer, this.files), entry);
    }
    if (specifier.startsWith("rulesim/") || !importPackage) {
      const names = Object.keys(modules);
      throw new RulesimError(`cannot import '${specifier}' here${didYouMean(specifier, names)}`, {
        hint: `The modules that need no installing are ${names.join(" and ")}.`,
      });
    }
    const found = importPackage(specifier, realImporter);
    return "path" in found ? this.require(found.path, entry) : found.exports;
  }
}

function parseJson(file: string, text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const { message } = error as Error;
    const before = text.slice(0, Number(/position (\d+)/.exec(message)?.[1] ?? 0)).split("\n");
    const location = { file, line: before.length, column: (before.at(-1) ?? "").length + 1 };
    throw new RulesimError(`invalid JSON: ${message}`, { location });
  }
}
