import { isAbsolute, join, posix } from "node:path";
import { rollup } from "rollup";
import { dts } from "rollup-plugin-dts";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import ts from "typescript";

const ENTRIES = { index: "rulesim", testing: "testing", jest: "jest" };
const entrySource = (name) => `packages/node/src/entries/${name}`;

/** The .d.ts files of dist/, by name: one for each entry point, and what they share. Only what users can reach is kept. */
export async function declarations(root) {
  const outDir = mkdtempSync(join(tmpdir(), "rulesim-types-"));
  try {
    const { paths } = emitDeclarations(root, outDir);
    const input = Object.entries(ENTRIES).map(([name, source]) => [name, join(outDir, `${entrySource(source)}.d.ts`)]);
    const bundle = await rollup({
      input: Object.fromEntries(input),
      external: (id) => /^[\w@]/.test(id) && !id.startsWith("@rulesim/") && !isAbsolute(id),
      // It warns of each helper type that has no public name, which is as intended.
      onwarn: (warning, warn) => void (warning.plugin === "dts" || warn(warning)),
      treeshake: { moduleSideEffects: false },
      plugins: [workspacePackages(outDir, paths), dts()],
    });
    const { output } = await bundle.generate({
      entryFileNames: "[name].d.ts",
      chunkFileNames: "[name].d.ts",
      manualChunks: (id) => (input.some(([, path]) => path === id) ? undefined : "shared"),
      banner: '/// <reference lib="es2022" />',
      minifyInternalExports: false,
    });
    return output.map(({ fileName, code }) => [fileName, code]);
  } finally {
    rmSync(outDir, { recursive: true });
  }
}

function emitDeclarations(root, outDir) {
  const { config } = ts.readConfigFile(join(root, "tsconfig.base.json"), ts.sys.readFile);
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, root);
  // Or inferred types would be written as imports from the package itself.
  options.paths = Object.fromEntries(Object.entries(options.paths).filter(([name]) => name.startsWith("@rulesim/")));
  const program = ts.createProgram(
    Object.values(ENTRIES).map((name) => join(root, `${entrySource(name)}.ts`)),
    {
      ...options,
      pathsBasePath: root,
      rootDir: root,
      outDir,
      declaration: true,
      emitDeclarationOnly: true,
      noCheck: true,
    },
  );
  const { diagnostics } = program.emit();
  if (diagnostics.length > 0) throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options)));
  return options;
}

/** Resolves `@rulesim/...` among the emitted files, as tsconfig's `paths` does among the sources. */
function workspacePackages(outDir, paths) {
  return {
    name: "workspace packages",
    resolveId(id) {
      if (!id.startsWith("@rulesim/")) return null;
      const source = paths[id]?.[0] ?? paths["@rulesim/*"][0].replace("*", posix.basename(id));
      return join(outDir, source.replace(/\.ts$/, ".d.ts"));
    },
  };
}
