import type { Flags } from "@rulesim/analysis";
import { languageSupport } from "@rulesim/languages";
import { asRulesimError, MemoryFileSystem } from "@rulesim/model";
import { runQuery } from "@rulesim/query";
import type { Major } from "@rulesim/versions";
import { Engine } from "@rulesim/workspace";
import { DirectedGraph } from "graphology";

/** A workspace in memory at /ws. */
export function open(files: Record<string, string> = {}, bazelVersion?: Major) {
  const printed: string[] = [];
  const engine = new Engine({
    root: "/ws",
    bazelVersion,
    fileSystem: new MemoryFileSystem("/ws", Object.entries({ "MODULE.bazel": "", BUILD: "", ...files })),
    languages: languageSupport,
    createGraph: () => new DirectedGraph(),
    onPrint: (text) => printed.push(text),
  });
  return {
    engine,
    printed,
    load: (label: string) => engine.evaluator.loadModule(engine.parseLabel(label)),
    query: (expression: string) => runQuery(engine.queryHost, expression, { implicitDeps: false }).labels.toSorted(),
    analyze: (label: string, flags?: Flags) =>
      engine.analyzer.analyze(engine.parseLabel(label), engine.configure(flags)),
  };
}

/** What a .bzl file of this text prints. */
export function printedBy(text: string): string[] {
  const { load, printed } = open({ "a.bzl": text });
  load("//:a.bzl");
  return printed;
}

/** "ok", "unsupported: FEATURE" or "error: MESSAGE". */
export function outcome(run: () => unknown): string {
  try {
    run();
    return "ok";
  } catch (thrown) {
    const { kind, feature, message } = asRulesimError(thrown);
    return `${kind}: ${feature ?? message}`;
  }
}
