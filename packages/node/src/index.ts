export { diskFileSystem } from "./disk/file-system";
export { findWorkspaceRoot } from "./disk/workspace-root";
export { lazily } from "./lazy";
export { diskEngineOptions, typeScriptLoader } from "./workspaces";
