export type { CompiledFile, Compiler } from "./compile";
export { packagePathOf } from "./file-labels";
export {
  captureHostError,
  createHostStackReader,
  type HostFrame,
  hostFrames,
  type HostScripts,
  userFrame,
} from "./host-stack";
export type { Insertion, Instrumentation, Instrumenter } from "./instrumentation";
export { createTypeScriptLoader, prepareValues, type TypeScriptPlatform } from "./loader";
export { evaluationOf, isOwnScript } from "./scripts";
export { refuseStarlarkSpelling } from "./spelling";
