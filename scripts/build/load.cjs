"use strict";
// Copied to dist/load.js. Runs a bundle from V8's code cache where the build left one for this very Node.
const { closeSync, fstatSync, openSync, readSync } = require("node:fs");
const { join } = require("node:path");
const { Script } = require("node:vm");

const loaded = new Map();

/** V8 checks its own version and flags, but a build of Node may patch V8 without changing either. */
const cachePath = (name) => join(__dirname, `${name}.${process.version}-${process.platform}-${process.arch}.cache`);

/** Fresh memory costs more than reading into it, so all the files share this. What is never written costs nothing. */
let buffer = Buffer.allocUnsafeSlow(2 << 20);

/** The bytes are good until the next call. */
function read(path) {
  const descriptor = openSync(path, "r");
  try {
    const { size } = fstatSync(descriptor);
    if (size > buffer.length) buffer = Buffer.allocUnsafeSlow(size);
    let filled = 0;
    for (let count = -1; count !== 0 && filled < size; filled += count) {
      count = readSync(descriptor, buffer, filled, size - filled, filled);
    }
    return buffer.subarray(0, filled);
  } finally {
    closeSync(descriptor);
  }
}

function readCache(name) {
  try {
    return read(cachePath(name));
  } catch {
    return undefined;
  }
}

function load(name) {
  if (!loaded.has(name)) {
    const filename = join(__dirname, `${name}.js`);
    // A cache keeps the name that its script had. A relative one is true of every copy, and is never a user's file.
    const options = { filename: `rulesim/dist/${name}.js` };
    const script = new Script(read(filename).toString("latin1"), { ...options, cachedData: readCache(name) });
    const module = { exports: {} };
    const requireBeside = (id) => (id.startsWith("./") ? load(id.slice(2, -".js".length)) : require(id));
    script.runInThisContext()(module, module.exports, requireBeside, filename, __dirname);
    loaded.set(name, { script, exports: module.exports });
  }
  return loaded.get(name).exports;
}

module.exports = Object.assign(load, { loaded, cachePath });
