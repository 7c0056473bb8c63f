export { runAquery } from "./actions/run-aquery";
export { runCquery } from "./configured/run-cquery";
export { runQuery } from "./loaded/run-query";
export { QUERY_FLAGS, type QueryFlag, type QueryOptions, type QueryVerb } from "./options";
export type { QueryHost, QueryResult } from "./query-run";
