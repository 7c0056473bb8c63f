export type { Project } from "./project";
export { fillPage } from "./server/fill-page";
export { servePage } from "./server/serve";
export { type SnapshotRequest, takeSnapshot } from "./server/snapshot";
