import type * as Languages from "@rulesim/languages";
import type * as Graphology from "graphology";
import type * as Inspector from "node:inspector";
import type * as Module from "node:module";
import type * as Os from "node:os";
import type * as Url from "node:url";
import type * as V8 from "node:v8";
import type * as Vm from "node:vm";
import type * as Compiler from "./typescript/compiler";

/* eslint-disable @typescript-eslint/no-require-imports -- the engine is synchronous, so import() cannot serve */

/** What most runs never need, and so must not pay for at start-up. */
export const lazily = {
  compiler: () => require("./typescript/compiler") as typeof Compiler,
  graphology: () => require("graphology") as typeof Graphology,
  languages: () => require("@rulesim/languages") as typeof Languages,
  inspector: () => require("node:inspector") as typeof Inspector,
  module: () => require("node:module") as typeof Module,
  os: () => require("node:os") as typeof Os,
  url: () => require("node:url") as typeof Url,
  v8: () => require("node:v8") as typeof V8,
  vm: () => require("node:vm") as typeof Vm,
};
