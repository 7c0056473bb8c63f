import { build } from "esbuild";
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { embedStarlark } from "./embed-starlark.mjs";
import { lessonFiles } from "./lessons.mjs";
import { notices } from "./notices.mjs";

const SOURCE = "packages/explorer/src";

/** The explorer as one HTML file with an empty place for its contents, and the lessons to put there. */
export async function explorerPage(root) {
  const bundle = (entry, options) =>
    build({
      absWorkingDir: root,
      entryPoints: [`${SOURCE}/${entry}`],
      bundle: true,
      target: "es2022",
      tsconfig: "tsconfig.base.json",
      write: false,
      metafile: true,
      logLevel: "error",
      legalComments: "none",
      plugins: [embedStarlark],
      ...options,
    });
  const results = await Promise.all([
    // Names are kept, as stacks are cut at a function that is found by its name.
    bundle("worker/main.ts", { minifyWhitespace: true, banner: { js: '"use strict";' } }),
    bundle("page/main.ts", { minify: true }),
    bundle("page/style/index.css", { minify: true }),
  ]);
  const [worker, script, style] = results.map(({ outputFiles }) => outputFiles[0].text);
  const inputs = results.flatMap(({ metafile }) => Object.keys(metafile.inputs));
  const json = (value) => JSON.stringify(value).replaceAll("<", "\\u003c");
  if (/<!--|<\/script/i.test(script)) throw new Error("the page's script holds text that would end its element");
  const parts = {
    style,
    script,
    hash: createHash("sha256").update(script).digest("base64"),
    built: json({ worker, notices: notices(root, inputs) }),
  };
  const template = readFileSync(join(root, SOURCE, "page/index.html"), "utf8");
  const html = template
    .replace("{{hash}}", parts.hash)
    .replace(/<!-- (style|script|built) -->/g, (_, name) => ELEMENTS[name](parts[name]));
  return {
    files: [
      ["explorer.html", html],
      ["lessons.json", JSON.stringify(lessonFiles(root))],
    ],
    inputs,
  };
}

const ELEMENTS = {
  style: (text) => `<style>${text}</style>`,
  script: (text) => `<script>${text}</script>`,
  built: (text) => `<script id="built" type="application/json">${text}</script>`,
};
