// The build makes this a file of its own.
export { decodedMappings, TraceMap } from "@jridgewell/trace-mapping";
export { transform } from "sucrase";
