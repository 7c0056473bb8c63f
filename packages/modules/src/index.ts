export { repositoryGlobals } from "./definitions";
export { existingRepositories, inWorkspaceFile, repositoryNativeMembers } from "./declarations";
export { ModuleGraph } from "./module-graph";
export { type ModuleGraphOptions } from "./source-finder";
