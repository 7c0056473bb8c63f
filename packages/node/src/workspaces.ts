import type { TypeScriptLoader } from "@rulesim/bzl";
import { type Environment, PackageId } from "@rulesim/model";
import { RulesimError } from "@rulesim/starlark";
import * as testing from "@rulesim/testing/public";
import { createTypeScriptLoader, type Instrumenter, packagePathOf, refuseStarlarkSpelling } from "@rulesim/typescript";
import {
  cacheFolder,
  EngineWorkspace,
  InMemoryWorkspace,
  setScriptLocator,
  type WorkspaceHost,
} from "@rulesim/workspace";
import * as portable from "@rulesim/workspace/public";
import { existsSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { diskFileSystem } from "./disk/file-system";
import { externalDirectories } from "./disk/output-base";
import { withDiskAround } from "./disk/overlay";
import { findWorkspaceRoot } from "./disk/workspace-root";
import { lazily } from "./lazy";
import { callingModule } from "./typescript/calling-module";
import { installTypeScriptHooks, nodePlatform } from "./typescript/platform";

const createGraph = () => new (lazily.graphology().DirectedGraph)();
const languages = (environment: Environment) => lazily.languages().languageSupport(environment);

/** Plain copies, since a namespace's getters would run on every use of an import. */
let runningCopy: Record<"rulesim" | "testing", object> | undefined;

function asModule(exports: object): object {
  return Object.freeze(refuseStarlarkSpelling({ __esModule: true, ...exports }, Object.keys(exports)));
}

function ownModules(): Record<"rulesim" | "testing", object> {
  return (runningCopy ??= {
    rulesim: asModule({ ...portable, openWorkspace, workspace }),
    testing: asModule(testing),
  });
}

export function typeScriptLoader(packagesFrom?: string, instrument?: Instrumenter): TypeScriptLoader {
  const modules = { rulesim: () => ownModules().rulesim, "rulesim/testing": () => ownModules().testing };
  const load = createTypeScriptLoader({ ...nodePlatform(modules, packagesFrom), instrument });
  return (path, files) => {
    installTypeScriptHooks();
    return load(path, files);
  };
}

/** What an engine needs to run on the workspace at `root`. It loads nothing heavy until that is used. */
export function diskEngineOptions(root: string, { typescript = true }: { typescript?: boolean } = {}): WorkspaceHost {
  return {
    root,
    fileSystem: diskFileSystem,
    loadTypeScript: typescript ? typeScriptLoader() : undefined,
    createGraph,
    languages,
    cacheDir: cacheFolder(process.env),
    get externalDirectories() {
      return externalDirectories(root);
    },
  };
}

/** The workspace on disk that holds `directory`. Nothing but its .bazelrc is read until something is asked for. */
export function openWorkspace(directory = ".", options?: portable.WorkspaceOptions): portable.Workspace {
  const folder = resolve(directory);
  if (!existsSync(folder))
    throw new RulesimError(`cannot open a workspace at ${folder}: no such folder`, { kind: "usage" });
  const root = findWorkspaceRoot(folder);
  if (root) return new EngineWorkspace(diskEngineOptions(root), options);
  throw new RulesimError(`${folder} is not in a workspace: neither it nor a folder above it holds MODULE.bazel`, {
    kind: "usage",
  });
}

/** A workspace in memory, from its files by path. */
export function workspace(
  files: Readonly<Record<string, portable.WorkspaceFile>>,
  options?: portable.WorkspaceOptions,
): portable.MemoryWorkspace {
  return new InMemoryWorkspace(files, options, (memory) => ({
    root: memory.root,
    fileSystem: withDiskAround(memory),
    loadTypeScript: typeScriptLoader(join(process.cwd(), "BUILD.ts")),
    createGraph,
    languages,
  }));
}

const opened = new Map<string, portable.Workspace>();

/** For a process in which the user's own script, or a test runner, imports rulesim. */
export function serveScripts(): void {
  installTypeScriptHooks();
  setScriptLocator(() => {
    const file = callingModule()?.caller;
    const root = file && findWorkspaceRoot(dirname(file));
    if (!root) return undefined;
    // The workspace that the script opens for itself gives the same warnings and prints.
    const ignore = () => undefined;
    const shared = opened.get(root) ?? openWorkspace(root, { onWarning: ignore, onPrint: ignore });
    opened.set(root, shared);
    const { environment, files } = EngineWorkspace.engineOf(shared);
    const packageId = PackageId.of("", packagePathOf(file, root, files));
    return { environment, labels: { packageId, mapping: environment.mainMapping() } };
  });
}
