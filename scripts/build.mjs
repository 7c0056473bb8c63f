// Builds dist/. With --package it adds what a published copy needs: declarations, licences and the code cache.
import { execFileSync } from "node:child_process";
import { mkdirSync, readdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { bundles, entryPoints } from "./build/bundles.mjs";
import { explorerPage } from "./build/explorer-page.mjs";

const root = fileURLToPath(new URL("..", import.meta.url));
const dist = join(root, "dist");
const { values } = parseArgs({ options: { package: { type: "boolean" }, cache: { type: "boolean" } } });

/** Each file appears whole, as a test or a watching command may be reading dist/. */
function write(files) {
  for (const [name, text] of files) {
    const temporary = join(dist, `${name}.${process.pid}.tmp`);
    writeFileSync(temporary, text);
    renameSync(temporary, join(dist, name));
  }
}

const [{ files, inputs }, page] = await Promise.all([bundles(root), explorerPage(root)]);
mkdirSync(dist, { recursive: true });
// V8 tells a cache's source only by its length, so a cache must never outlive its bundle.
for (const name of readdirSync(dist)) if (values.package || name.endsWith(".cache")) rmSync(join(dist, name));
write(files);
write(entryPoints(root));
write(page.files);

if (values.package) {
  const { declarations } = await import("./build/declarations.mjs");
  const { notices } = await import("./build/notices.mjs");
  write(await declarations(root));
  write([["THIRD_PARTY_NOTICES.txt", notices(root, [...inputs, ...page.inputs])]]);
}
if (values.package || values.cache) {
  execFileSync(process.execPath, [join(root, "scripts/build/code-cache.cjs")], { stdio: ["ignore", "ignore", "pipe"] });
}
