export type { BuildDiff } from "./change";
export { type BrokenSide, diffBuilds } from "./compare/builds";
export { ConfigurationReport } from "./configurations/report";
export { fingerprinter } from "./git/fingerprints";
export { Git } from "./git/git";
export { RevisionFileSystem } from "./git/revision-file-system";
export { DIFF_FORMATS } from "./report/formats";
export type { Side } from "./side";
