import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import importX from "eslint-plugin-import-x";
import globals from "globals";
import { builtinModules } from "node:module";
import typescript from "typescript-eslint";

/** A package may import only those before it. */
const LAYERS = [
  "starlark",
  "versions",
  "model",
  "loading",
  "analysis",
  "rules",
  "testing",
  "repositories",
  "modules",
  "query",
  "formats",
  "languages",
  "bzl",
  "typescript",
  "workspace",
  "explain",
  "node",
  "cache",
  "fetch",
  "export",
  "diff",
  "debug",
  "explorer",
  "cli",
];

/** Everything else must also run in a browser. */
const ON_NODE = ["packages/{formats,node,cache,fetch,export,diff,debug,cli}/**", "packages/explorer/src/server/**"];
const TESTS = ["**/*.test.ts", "**/test-support/**"];

const NODE_IMPORTS = {
  regex: `^(node:|(${builtinModules.join("|")})$)`,
  message: "The engine also runs in a browser. Go through an interface that packages/node implements.",
};
const NODE_GLOBALS = ["process", "Buffer", "require", "__dirname", "__filename", "global", "setImmediate"];

function layerRules(name, index) {
  const layering = [
    {
      regex: `^(@rulesim/(${LAYERS.slice(index).join("|")})|rulesim)(/|$)`,
      message: `Imports run one way: ${LAYERS.join(" < ")}.`,
    },
    {
      regex: `^@rulesim/[^/]+/(?!public$)|^(\\.\\./)+(${LAYERS.join("|")})/src`,
      message: "Import a package by its name alone.",
    },
  ];
  const files = [`packages/${name}/**/*.ts`];
  return [
    { files, ignores: TESTS, rules: { "no-restricted-imports": ["error", { patterns: layering }] } },
    {
      files,
      ignores: [...TESTS, ...ON_NODE],
      rules: {
        "no-restricted-imports": ["error", { patterns: [...layering, NODE_IMPORTS] }],
        "no-restricted-globals": ["error", ...NODE_GLOBALS],
      },
    },
  ];
}

export default defineConfig(
  globalIgnores(["dist"]),
  js.configs.recommended,
  { rules: { eqeqeq: "error" } },
  { files: ["**/*.{js,cjs,mjs}"], languageOptions: { globals: globals.node } },
  { files: ["**/*.{js,cjs}"], languageOptions: { sourceType: "commonjs" } },
  {
    files: ["**/*.ts"],
    extends: [typescript.configs.recommended],
    rules: {
      "@typescript-eslint/consistent-type-imports": ["error", { fixStyle: "inline-type-imports" }],
      "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_", ignoreRestSiblings: true }],
    },
  },
  { files: ["packages/**/*.ts"], rules: { "max-lines": ["error", 500] } },
  {
    // The layers rule out a cycle between packages, so only relative imports need following.
    files: ["packages/**/*.ts"],
    ignores: TESTS,
    plugins: { "import-x": importX },
    settings: {
      "import-x/extensions": [".ts"],
      "import-x/resolver-next": [importX.createNodeResolver({ extensions: [".ts"] })],
    },
    rules: { "import-x/no-cycle": ["error", { ignoreExternal: true }] },
  },
  LAYERS.flatMap(layerRules),
);
