export { FindingsFile } from "./findings-file";
export { StoredFindings } from "./stored-findings";
