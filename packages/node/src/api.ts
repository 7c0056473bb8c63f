export * from "@rulesim/workspace/public";
export { openWorkspace, workspace } from "./workspaces";
