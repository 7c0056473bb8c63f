import { existsSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";

/** Whose file a declaration is in. */
export type Origin = "workspace" | "rulesim" | "javascript";

/** A workspace's TypeScript, with the types of the running rulesim. */
export interface Sources {
  readonly program: ts.Program;
  readonly checker: ts.TypeChecker;
  readonly originOf: (node: ts.Node) => Origin;
}

/** In a checkout, the packages that no public type comes from. Parsing them would take most of an export's time. */
const BEHIND_THE_API =
  /^\/(?![^/]+$|model|loading|rules|testing|starlark|workspace\/src\/public|node\/src\/(?:api|workspaces)\.ts)/;

/** Files that never change while the process lives, and that take longest to parse. */
const parsedLibraries = new Map<string, ts.SourceFile | undefined>();

/** Where rulesim's types are: a checkout has them as source, and an installed copy as declarations. */
function ownTypes(packageRoot: string): { folder: string; paths: Record<string, string[]> } {
  const folder = join(packageRoot, "packages").replaceAll("\\", "/");
  if (existsSync(`${folder}/node/src`)) {
    const paths = {
      rulesim: [`${folder}/node/src/api.ts`],
      "rulesim/testing": [`${folder}/testing/src/public.ts`],
      "@rulesim/workspace/public": [`${folder}/workspace/src/public/index.ts`],
      "@rulesim/*": [`${folder}/*/src/index.ts`],
    };
    return { folder, paths };
  }
  const dist = join(packageRoot, "dist").replaceAll("\\", "/");
  return { folder: dist, paths: { rulesim: [`${dist}/index.d.ts`], "rulesim/testing": [`${dist}/testing.d.ts`] } };
}

/** `files` reads each file of the workspace that may be imported, by its absolute path. */
export function readSources(
  roots: readonly string[],
  files: ReadonlyMap<string, () => string>,
  packageRoot: string,
): Sources {
  const { folder, paths } = ownTypes(packageRoot);
  // As when rulesim runs the files, the workspace's tsconfig.json has no say.
  const options: ts.CompilerOptions = {
    target: ts.ScriptTarget.ES2023,
    lib: ["lib.es2024.d.ts"],
    module: ts.ModuleKind.Preserve,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    moduleDetection: ts.ModuleDetectionKind.Force,
    allowImportingTsExtensions: true,
    allowJs: true,
    resolveJsonModule: true,
    strict: true,
    noEmit: true,
    types: [],
    paths,
  };
  const disk = ts.createCompilerHost(options);
  const isLibrary = (path: string) => path.startsWith(`${folder}/`) && !path.includes("/node_modules/", folder.length);
  const host: ts.CompilerHost = {
    ...disk,
    directoryExists: undefined,
    realpath: undefined,
    fileExists: (path) =>
      files.has(path) || (isLibrary(path) && !BEHIND_THE_API.test(path.slice(folder.length)) && disk.fileExists(path)),
    getSourceFile(path, version) {
      const text = files.get(path)?.();
      if (text !== undefined) return ts.createSourceFile(path, text, version, true);
      const withoutDocs = { languageVersion: ts.ScriptTarget.ES2023, jsDocParsingMode: ts.JSDocParsingMode.ParseNone };
      if (!parsedLibraries.has(path)) parsedLibraries.set(path, disk.getSourceFile(path, withoutDocs));
      return parsedLibraries.get(path);
    },
  };
  const program = ts.createProgram(roots, options, host);
  return {
    program,
    checker: program.getTypeChecker(),
    originOf(node) {
      const { fileName } = node.getSourceFile();
      return files.has(fileName) ? "workspace" : isLibrary(fileName) ? "rulesim" : "javascript";
    },
  };
}
