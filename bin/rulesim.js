#!/usr/bin/env node
"use strict";

let load;
try {
  load = require("../dist/load.js");
} catch (error) {
  if (error.code !== "MODULE_NOT_FOUND") throw error;
  console.error("ERROR: this checkout of rulesim is not built yet. Run `npm run build` in it.");
  process.exit(2);
}

// A package that a BUILD.ts imports may require another installed rulesim, which must then defer to this one.
(globalThis[Symbol.for("rulesim.command")] = load("engine")).main();
