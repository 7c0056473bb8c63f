export { type Export, type ExportRequest, exportWorkspace } from "./export-workspace";
export { Update } from "./workspace/output";
