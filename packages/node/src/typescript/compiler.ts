// The build makes this a file of its own.
export { decodedMappings, encodedMap, TraceMap } from "@jridgewell/trace-mapping";
export { transform } from "sucrase";
