// Reads the folders beside it. In a bundle, scripts/build/embed-starlark.mjs puts the result in its place.
const { readdirSync, readFileSync } = require("node:fs");
const { join } = require("node:path");

const entriesOf = (folder) => readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));

function filesUnder(folder, prefix = "") {
  return entriesOf(folder).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) return filesUnder(path, `${prefix}${entry.name}/`);
    return [[prefix + entry.name, readFileSync(path, "utf8").replaceAll("\r\n", "\n")]];
  });
}

const folders = entriesOf(__dirname).filter((entry) => entry.isDirectory());
exports.FOLDERS = Object.fromEntries(
  folders.map(({ name }) => [name, Object.fromEntries(filesUnder(join(__dirname, name)))]),
);
