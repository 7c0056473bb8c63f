export { builtinRepositoryFiles, DEFAULT_TOOLCHAINS } from "./repository-files";
export type { RepositoryHost } from "./native-modules";
