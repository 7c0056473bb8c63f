export type { PageContents, Project } from "./project";
export { fillPage } from "./server/fill-page";
export { checkLesson } from "./server/lessons/check-lesson";
export { readLessons, withoutSolution } from "./server/lessons/read-lessons";
export { servePage } from "./server/serve";
export { type SnapshotRequest, takeSnapshot } from "./server/snapshot";
