export { sketchBinary } from "./binary";
export { SketchInfo, sketchLibrary } from "./library";
export { licenceReport } from "./licences";
export { sketchRelease } from "./release";
export { sketchToolchain } from "./toolchain";
