import { languageSupport } from "@rulesim/languages";
import { setHostStackReader, unsupported } from "@rulesim/model";
import * as testing from "@rulesim/testing/public";
import { createHostStackReader, createTypeScriptLoader } from "@rulesim/typescript";
import { Engine, type EngineOptions } from "@rulesim/workspace";
import * as portable from "@rulesim/workspace/public";
import { decodedMappings, TraceMap } from "@jridgewell/trace-mapping";
import { transform } from "sucrase";
import { unpackSettings } from "../project";
import type { RunRequest } from "../protocol";
import { projectFileSystem } from "./project-file-system";

const MODULES = {
  rulesim: Object.freeze({ __esModule: true, ...portable }),
  testing: Object.freeze({ __esModule: true, ...testing }),
};

const loadTypeScript = createTypeScriptLoader({
  compiler: () => ({ decodedMappings, TraceMap, transform }),
  modules: { rulesim: () => MODULES.rulesim, "rulesim/testing": () => MODULES.testing },
});

/** Reading JavaScript stacks has a cost, which a project with no TypeScript need not pay. */
let stackReader: ReturnType<typeof createHostStackReader> | undefined;

/** The engine that the command runs, on a project's files. */
export function browserEngine(
  { project, edits }: RunRequest,
  listeners: Pick<EngineOptions, "trace" | "onPrint" | "onWarning">,
): Engine {
  const load: EngineOptions["loadTypeScript"] = (path, files) => {
    setHostStackReader((stackReader ??= createHostStackReader()));
    return loadTypeScript(path, files);
  };
  return new Engine({
    ...unpackSettings(project.settings),
    ...listeners,
    root: project.root,
    workingDirectory: project.workingDirectory,
    fileSystem: projectFileSystem(project, edits),
    loadTypeScript: project.allowsTypeScript ? load : undefined,
    languages: languageSupport,
    createGraph() {
      throw unsupported("genquery in the explorer");
    },
  });
}
