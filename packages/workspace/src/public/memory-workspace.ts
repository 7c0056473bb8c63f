import { isAbsolutePath, type MemoryFile, MemoryFileSystem, normalizePath } from "@rulesim/model";
import { isPlainObject, RulesimError, typeName } from "@rulesim/starlark";
import { EngineWorkspace, type WorkspaceHost } from "./engine-workspace";
import type { MemoryWorkspace, WorkspaceFile, WorkspaceOptions } from "./workspace-types";

const ROOT = "/workspace";
const ROOT_FILES = ["MODULE.bazel", "REPO.bazel", "WORKSPACE.bazel", "WORKSPACE"];

type Files<Content> = Readonly<Record<string, Content>>;

/** A workspace whose files are given as values. It needs no MODULE.bazel. */
export class InMemoryWorkspace extends EngineWorkspace implements MemoryWorkspace {
  readonly #fileSystem: MemoryFileSystem;

  /** `createHost` is given the files, and may put a disk behind them. */
  constructor(
    files: Files<WorkspaceFile>,
    options: WorkspaceOptions | undefined,
    createHost: (fileSystem: MemoryFileSystem) => WorkspaceHost,
  ) {
    const entries = checkedEntries(files).map(([path, content]) => [path, memoryFile(path, content)] as const);
    const fileSystem = new MemoryFileSystem(ROOT, entries);
    if (!entries.some(([path]) => ROOT_FILES.includes(path))) fileSystem.write("MODULE.bazel", "");
    super(createHost(fileSystem), options);
    this.#fileSystem = fileSystem;
  }

  update(files: Files<WorkspaceFile | null>): void {
    const changes = checkedEntries(files).map(([path, content]) => ({
      path,
      file: content === null ? undefined : memoryFile(path, content),
    }));
    const paths = changes.map(({ path }) => path);
    // Files given as values have no text to compare, so each is seen to go before its new content arrives.
    for (const path of paths) this.#fileSystem.remove(path);
    this.refresh(paths);
    for (const { path, file } of changes) if (file !== undefined) this.#fileSystem.write(path, file);
    this.refresh(paths);
  }
}

function checkedEntries<Content>(files: Files<Content>): [string, Content][] {
  if (!isPlainObject(files)) {
    throw new RulesimError(`expected an object of files by path, but got ${typeName(files)}`, { kind: "usage" });
  }
  return Object.entries(files).map(([given, content]) => {
    const path = normalizePath(given);
    if (path !== "" && !isAbsolutePath(path) && path.split("/")[0] !== "..") return [path, content];
    throw new RulesimError(`'${given}' is not a relative path inside the workspace`, { kind: "usage" });
  });
}

function memoryFile(path: string, content: WorkspaceFile): MemoryFile {
  if (typeof content === "string" || ArrayBuffer.isView(content)) return content;
  if (typeof content === "function") return { exports: () => ({ default: content }) };
  if (isPlainObject(content)) return { exports: () => content };
  const problem = `'${path}' must be text, a function or an object of exports, but is ${typeName(content)}`;
  throw new RulesimError(problem, { kind: "usage" });
}
