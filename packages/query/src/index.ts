import type { ActionFormat } from "./actions/run-aquery";
import type { ConfiguredFormat } from "./configured/formats";
import type { LoadedFormat } from "./loaded/formats";

export { actionGraphMessage, configurationMessage } from "./actions/json-format";
export { runAquery } from "./actions/run-aquery";
export { configurationId, type ConfiguredNode, type ConfiguredTargets } from "./configured/configured-targets";
export { runCquery } from "./configured/run-cquery";
export { createGenquery } from "./genquery";
export type { LoadedTargets } from "./loaded/loaded-targets";
export { runQuery } from "./loaded/run-query";
export { QUERY_FLAGS, type QueryFlag, type QueryOptions, type QueryVerb } from "./options";
export { TOOL_FORMAT_NAMES } from "./output/formats";
export { formatTargetLocation } from "./output/locations";
export type { QueryHost, QueryResult, QueryRun } from "./query-run";

/** The writers of `TOOL_FORMAT_NAMES`, for each verb. */
export interface ToolFormats {
  readonly query: Readonly<Record<string, LoadedFormat>>;
  readonly cquery: Readonly<Record<string, ConfiguredFormat>>;
  readonly aquery: Readonly<Record<string, ActionFormat>>;
}
