export { diskFileSystem } from "./disk/file-system";
export { outputUserRoots } from "./disk/output-base";
export { findWorkspaceRoot } from "./disk/workspace-root";
export { lazily } from "./lazy";
export { diskEngineOptions, typeScriptLoader } from "./workspaces";
