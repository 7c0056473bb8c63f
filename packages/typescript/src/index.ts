export type { Compiler } from "./compile";
export { packagePathOf } from "./file-labels";
export {
  captureHostError,
  createHostStackReader,
  type HostFrame,
  hostFrames,
  type HostScripts,
  userFrame,
} from "./host-stack";
export { createTypeScriptLoader, type TypeScriptPlatform } from "./loader";
export { isOwnScript } from "./scripts";
