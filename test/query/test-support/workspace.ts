import { languageSupport } from "@rulesim/languages";
import { MemoryFileSystem } from "@rulesim/model";
import { type QueryOptions, runAquery, runCquery, runQuery } from "@rulesim/query";
import { Engine } from "@rulesim/workspace";
import { DirectedGraph } from "graphology";

/** A workspace in memory at /ws, and the three kinds of query on it. */
export function queriesOn(files: Record<string, string>) {
  const createGraph = jest.fn(() => new DirectedGraph());
  const fileSystem = new MemoryFileSystem("/ws", Object.entries({ "MODULE.bazel": "", ...files }));
  const { queryHost, analyzer } = new Engine({ root: "/ws", fileSystem, createGraph, languages: languageSupport });
  const configured = (run: typeof runCquery) => (expression: string, options?: QueryOptions) =>
    run(queryHost, analyzer, analyzer.configure({}), expression, options);
  return {
    createGraph,
    query: (expression: string, options?: QueryOptions) => runQuery(queryHost, expression, options),
    cquery: configured(runCquery),
    aquery: configured(runAquery),
  };
}
