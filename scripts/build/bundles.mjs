import { build } from "esbuild";
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { embedStarlark } from "./embed-starlark.mjs";
import { LazyBundles } from "./lazy-bundles.mjs";
import { restoreConstants } from "./restore-constants.mjs";

/** The bundles whose code runs for every target. */
const HOT = ["engine.js", "languages.js", "diff.js"];
const ENTRIES = ["index", "testing", "jest"];

/** Required as a module, a bundle runs. Run as a script by load.js, it gives its function, with no copy of its text. */
const HEADER =
  '((run) => typeof module === "object" && this !== globalThis ? run(module, exports, require, __filename, __dirname) : run)' +
  '(function (module, exports, require, __filename, __dirname) { "use strict";';

/** The files of dist/ that hold code, by name, and the source files that went into them. */
export async function bundles(root) {
  const installed = Object.keys(JSON.parse(readFileSync(join(root, "package.json"), "utf8")).dependencies);
  const common = {
    absWorkingDir: root,
    bundle: true,
    platform: "node",
    target: "node20",
    tsconfig: "tsconfig.base.json",
    outdir: "dist",
    write: false,
    metafile: true,
    logLevel: "error",
    // The loader reads a bundle as Latin-1, which is faster than UTF-8.
    charset: "ascii",
    legalComments: "none",
    banner: { js: HEADER },
    footer: { js: "});" },
    supported: { "dynamic-import": false },
    external: installed,
    // Names are kept: bug reports need them, and stacks are cut at a function that is found by its name.
    minifyWhitespace: true,
    lineLimit: 200,
  };
  const lazy = new LazyBundles(root, installed);
  const buildEngine = () =>
    build({ ...common, entryPoints: { engine: "scripts/build/engine.ts" }, plugins: [lazy.plugin(), embedStarlark] });
  const engineInputs = new Set(Object.keys((await buildEngine()).metafile.inputs));
  const results = [];
  // The loop also visits the entries that a bundle adds.
  for (const [name, entry] of lazy.entries) {
    if (engineInputs.has(entry)) throw new Error(`${entry} is imported both lazily and at once`);
    const plugins = [lazy.plugin(engineInputs)];
    results.push(await build({ ...common, entryPoints: { [name]: entry }, mainFields: ["module", "main"], plugins }));
  }
  // Only now is it known which of its modules the engine must share.
  results.push(await buildEngine());
  const files = new Map([["load.js", readFileSync(join(root, "scripts/build/load.cjs"), "utf8")]]);
  const outputs = results.flatMap((result) => result.outputFiles);
  const digest = outputs.reduce((hash, { text }) => hash.update(text), createHash("sha256")).digest("hex");
  for (const { path, text } of outputs) {
    if (/[^\0-\x7f]/.test(text))
      throw new Error(`${path} is not ASCII: escape the character in its regular expression`);
    // esbuild would wrap all that such a file imports, which slows both start-up and optimised code.
    if (/^var __esm\b|[;}]var __esm\b/m.test(text)) throw new Error(`${path}: use a static import, or a lazy bundle`);
    const name = path.split(/[\\/]/).at(-1);
    files.set(name, (HOT.includes(name) ? restoreConstants(text) : text).replace('"rulesim:build"', `"${digest}"`));
  }
  return { files, inputs: results.flatMap(({ metafile }) => Object.keys(metafile.inputs)) };
}

/** CommonJS that names each export, which is how Node lets `import` share the one copy with `require`. */
export function entryPoints(root) {
  const { entries } = createRequire(import.meta.url)(join(root, "dist/engine.js"));
  return ENTRIES.map((name) => {
    const lines = [
      '"use strict";',
      `const entry = (globalThis[Symbol.for("rulesim.command")] ?? require("./engine.js")).entries.${name}();`,
      'Object.defineProperty(exports, "__esModule", { value: true });',
      ...Object.keys(entries[name]()).map((key) => `exports.${key} = entry.${key};`),
    ];
    return [`${name}.js`, `${lines.join("\n")}\n`];
  });
}
