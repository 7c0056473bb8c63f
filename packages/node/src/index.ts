export { diskFileSystem } from "./disk/file-system";
export { findWorkspaceRoot } from "./disk/workspace-root";
export { diskEngineOptions } from "./workspaces";
