import { createRequire } from "node:module";

/** An esbuild plugin. It replaces the module that reads the built-in Starlark from disk with what that module reads. */
export const embedStarlark = {
  name: "embed Starlark",
  setup(bundler) {
    bundler.onLoad({ filter: /repositories[\\/]starlark[\\/]index\.cjs$/ }, ({ path }) => ({
      contents: JSON.stringify(createRequire(import.meta.url)(path)),
      loader: "json",
    }));
  },
};
