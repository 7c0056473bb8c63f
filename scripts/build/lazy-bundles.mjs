// Whatever our code reaches through import() or require() becomes a file of its own, read on first use.
// Where such a file imports a module of the engine, it is linked to the engine's copy, so each class exists once.
import { isBuiltin } from "node:module";
import { relative } from "node:path";

const LAZY_KINDS = ["dynamic-import", "require-call"];
const SHARED = "rulesim:shared";
const LINK = "rulesim:link";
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
  /** The engine's modules that some bundle imports. */
  #shared = new Set();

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
      bundler.onResolve({ filter: /./, namespace: SHARED }, ({ path, importer }) =>
        path === LINK ? { path: importer, namespace: LINK } : undefined,
      );
      bundler.onResolve({ filter: /^\.\/engine\.js$/, namespace: LINK }, ({ path }) => ({ path, external: true }));
      bundler.onResolve({ filter: /./, namespace: "file" }, (request) => this.#resolve(bundler, request, engineInputs));
      bundler.onLoad({ filter: /./, namespace: SHARED }, ({ path }) => ({
        // Were the link imported directly, each importer would copy all of the module's exports.
        contents: path === "engine" ? this.#sharedTable() : `export * from "${LINK}";`,
        resolveDir: this.root,
      }));
      bundler.onLoad({ filter: /./, namespace: LINK }, ({ path }) => ({ contents: linkTo(path) }));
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
      this.#shared.add(path);
      return { path, namespace: SHARED };
    }
    const name = bundleName(specifier, path);
    if (!isLazy && this.entries.get(name) !== path) return undefined;
    if ((this.entries.get(name) ?? path) !== path) throw new Error(`two lazy bundles would be named ${name}`);
    this.entries.set(name, path);
    return { path: `./${name}.js`, external: true };
  }

  #sharedTable() {
    const paths = [...this.#shared].sort();
    const imports = paths.map((path, index) => `import * as m${index} from "./${path}";`);
    const rows = paths.map((path, index) => `${JSON.stringify(path)}: m${index}`);
    return `${imports.join("\n")}\nexport const shared = { ${rows.join(", ")} };`;
  }
}

const linkTo = (path) => `module.exports = require("./engine.js").shared[${JSON.stringify(path)}];`;
