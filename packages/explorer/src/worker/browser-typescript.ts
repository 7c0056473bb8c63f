import { setHostStackReader } from "@rulesim/model";
import * as testing from "@rulesim/testing/public";
import { createHostStackReader, createTypeScriptLoader } from "@rulesim/typescript";
import type { EngineOptions } from "@rulesim/workspace";
import * as portable from "@rulesim/workspace/public";
import { decodedMappings, TraceMap } from "@jridgewell/trace-mapping";
import { transform } from "sucrase";

const MODULES = {
  rulesim: Object.freeze({ __esModule: true, ...portable }),
  testing: Object.freeze({ __esModule: true, ...testing }),
};

const load = createTypeScriptLoader({
  compiler: () => ({ decodedMappings, TraceMap, transform }),
  modules: { rulesim: () => MODULES.rulesim, "rulesim/testing": () => MODULES.testing },
});

const stackReader = createHostStackReader();

/** Runs TypeScript that imports only rulesim and the workspace's files. */
export const loadTypeScript: NonNullable<EngineOptions["loadTypeScript"]> = (path, files) => {
  // Reading JavaScript stacks has a cost, which a project with no TypeScript need not pay.
  setHostStackReader(stackReader);
  return load(path, files);
};
