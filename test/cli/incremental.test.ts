import { asRulesimError, Cell, formatDiagnostic } from "@rulesim/model";
import { diskEngineOptions } from "@rulesim/node";
import { runAquery, runQuery } from "@rulesim/query";
import { Engine } from "@rulesim/workspace";
import fc from "fast-check";
import { VERSIONS } from "./test-support/editable-workspace";
import { TempFolder } from "./test-support/temp-workspace";

const FLAGS = { "//:scale": "2" };

/** All that a user could see of the workspace: verdicts, errors, the loaded graph and the actions. */
function observe(engine: Engine): string {
  const describeError = (error: unknown) => formatDiagnostic(asRulesimError(error), engine.view);
  const attempt = (part: () => unknown) => {
    try {
      return part();
    } catch (error) {
      return describeError(error);
    }
  };
  const options = { keepGoing: true };
  const parts = [
    () => {
      const { results, errors } = engine.test(["//..."], { ...options, flags: FLAGS });
      return [results.map(({ label, status, failures }) => [label, status, failures]), errors.map(describeError)];
    },
    () => runQuery(engine.queryHost, "//...:*", { ...options, output: "build" }).text,
    () => runAquery(engine.queryHost, engine.analyzer, engine.configure(), "//...", options).text,
  ];
  return JSON.stringify(parts.map(attempt), undefined, 1);
}

const edit = fc.constantFrom(...Object.keys(VERSIONS)).chain((path) =>
  fc.record({
    path: fc.constant(path),
    // The first version is sound. Favouring it keeps most of the workspace alive.
    version: fc.oneof(fc.constant(0), fc.nat(VERSIONS[path].length - 1), fc.nat(VERSIONS[path].length - 1)),
  }),
);

test("after any edits, an incremental answer equals a fresh one", () => {
  const distinctAnswers = new Set<string>();
  const property = fc.property(fc.array(fc.array(edit, { minLength: 1, maxLength: 2 }), { minLength: 6 }), (saves) => {
    const folder = new TempFolder();
    const apply = ({ path, version }: { path: string; version: number }) => {
      const text = VERSIONS[path][version];
      if (text === undefined) folder.remove(path);
      else folder.write({ [path]: text });
      return folder.path(path);
    };
    for (const path of Object.keys(VERSIONS)) apply({ path, version: 0 });
    const engine = new Engine({ ...diskEngineOptions(folder.root), incremental: true });
    let answered = new Cell();
    let answer = engine.environment.tracker.within(answered, () => observe(engine));
    expect(answer).toMatch(/PASSED/);

    for (const save of saves) {
      engine.refresh(save.map(apply));
      // As in watch mode, an answer stands unless something that it read has changed.
      if (answered.stale) answer = engine.environment.tracker.within((answered = new Cell()), () => observe(engine));
      expect(answer).toBe(observe(new Engine(diskEngineOptions(folder.root))));
      distinctAnswers.add(answer.replaceAll(folder.root, ""));
    }
  });
  const { RULESIM_SEED = "1", RULESIM_RUNS = "8" } = process.env;
  fc.assert(property, { seed: Number(RULESIM_SEED), numRuns: Number(RULESIM_RUNS) });
  expect(distinctAnswers.size).toBeGreaterThan(20);
});
