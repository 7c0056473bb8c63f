export { Bundle } from "./bundle/bundle";
export { moduleFileDigest } from "./bundle/format";
export { BundleRecorder } from "./bundle/recorder";
export { emptyCache } from "./cache";
export { Fetcher } from "./fetcher";
export { DEFAULT_SETTINGS, type FetchSettings, type Progress } from "./settings";
export { formatSize } from "./size";
