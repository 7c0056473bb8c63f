// Whatever our code reaches through import() or require() becomes a file of its own, read on first use.
// Where such a file imports a module of the engine, it is linked to the engine's copy, so each class exists once.
import { build } from "esbuild";
import { isBuiltin } from "node:module";
import { relative } from "node:path";

const LAZY_KINDS = ["dynamic-import", "require-call"];
const SHARED = "rulesim:shared";
const NESTED = Symbol("nested resolution");

const isOurs = (path) => path.startsWith("packages/") && !path.includes("node_modules/");

/** "packages/node/src/typescript/compiler.ts" is "compiler", and "packages/fetch/src/index.ts" is "fetch". */
function bundleName(specifier, path) {
  if (!isOurs(path)) return specifier.replace(/^@/, "").replaceAll("/", "-");
  return path.replace(/(?:\/src)?(?:\/index)?\.\w+$/, "").replace(/^.*\//, "");
}

export class LazyBundles {
  /** The entry file of each bundle, by the bundle's name. */
  entries = new Map();
  /** The engine's modules that some bundle imports, each with a promise of the names that it exports. */
  #shared = new Map();

  /** `installed` names the packages that are installed beside rulesim, and so are never bundled. */
  constructor(root, installed) {
    this.pathOf = (file) => relative(root, file).replaceAll("\\", "/");
    this.root = root;
    this.isInstalled = (specifier) => isBuiltin(specifier) || installed.includes(specifier);
  }

  /** An esbuild plugin. `engineInputs` is empty while the engine itself is built. */
  plugin(engineInputs = new Set()) {
    const setup = (bundler) => {
      bundler.onResolve({ filter: /^rulesim:shared$/ }, () => ({ path: "engine", namespace: SHARED }));
      bundler.onResolve({ filter: /^\.\/engine\.js$/, namespace: SHARED }, ({ path }) => ({ path, external: true }));
      bundler.onResolve({ filter: /./, namespace: "file" }, (request) => this.#resolve(bundler, request, engineInputs));
      bundler.onLoad({ filter: /./, namespace: SHARED }, async ({ path }) => ({
        contents: path === "engine" ? await this.#sharedTable() : linkTo(path, await this.#shared.get(path)),
        resolveDir: this.root,
      }));
    };
    return { name: "lazy bundles", setup };
  }

  async #resolve(bundler, { path: specifier, importer, resolveDir, kind, pluginData }, engineInputs) {
    const isLazy = LAZY_KINDS.includes(kind);
    if (pluginData === NESTED || !isOurs(this.pathOf(importer)) || this.isInstalled(specifier)) return undefined;
    if (!isLazy && engineInputs.size === 0) return undefined;
    const found = await bundler.resolve(specifier, { importer, resolveDir, kind, pluginData: NESTED });
    if (found.errors.length > 0) return undefined;
    const path = this.pathOf(found.path);
    if (isOurs(path) && engineInputs.has(path)) {
      if (!this.#shared.has(path)) this.#shared.set(path, this.#exportsOf(path));
      return { path, namespace: SHARED };
    }
    const name = bundleName(specifier, path);
    if (!isLazy && this.entries.get(name) !== path) return undefined;
    if ((this.entries.get(name) ?? path) !== path) throw new Error(`two lazy bundles would be named ${name}`);
    this.entries.set(name, path);
    return { path: `./${name}.js`, external: true };
  }

  async #exportsOf(path) {
    const { metafile } = await build({
      absWorkingDir: this.root,
      entryPoints: [path],
      bundle: true,
      format: "esm",
      platform: "node",
      external: ["@rulesim/*"],
      packages: "external",
      write: false,
      metafile: true,
    });
    return Object.values(metafile.outputs)[0].exports;
  }

  /** Each row is a function, so that a run which reads no other bundle pays nothing for the table. */
  async #sharedTable() {
    const paths = [...this.#shared.keys()].sort();
    const imports = paths.map((path, index) => `import * as m${index} from "./${path}";`);
    const rows = paths.map(async (path, index) => {
      const members = (await this.#shared.get(path)).map((name) => `${name}: m${index}.${name}`);
      return `${JSON.stringify(path)}: () => ({ ${members.join(", ")} })`;
    });
    return `${imports.join("\n")}\nexport const shared = { ${(await Promise.all(rows)).join(", ")} };`;
  }
}

/** Constants, where re-exporting would put two getters behind each use. No module of ours exports a variable. */
function linkTo(path, names) {
  return [
    `const linked = require("./engine.js").shared[${JSON.stringify(path)}]();`,
    "const take = (name) => linked[name];",
    ...names.map((name) => `export const ${name} = /* @__PURE__ */ take("${name}");`),
  ].join("\n");
}
