import { languageSupport } from "@rulesim/languages";
import { Explainer } from "@rulesim/explain";
import { Engine } from "@rulesim/workspace";
import { MemoryFileSystem } from "@rulesim/model";
import { RulesimError } from "@rulesim/starlark";
import * as fc from "fast-check";
import { DirectedGraph } from "graphology";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { parseCase, workspaceOf } from "../../scripts/oracle/case-file";
import { mutatedFile } from "./test-support/mutations";
import { SCALE, SEED } from "./test-support/settings";

const CASES = join(__dirname, "../conformance");
const workspaces = readdirSync(CASES, { recursive: true, encoding: "utf8" })
  .filter((path) => path.endsWith(".txt"))
  .sort()
  .map((path) => ({ path, files: workspaceOf(parseCase(readFileSync(join(CASES, path), "utf8"))) }));

const edits = workspaces.flatMap(({ path, files }) =>
  Object.entries(files)
    .filter(([name, text]) => /BUILD|\.bzl$|MODULE/.test(name) && text.trim() !== "")
    .map(([name, text]) => mutatedFile(text).map((edited) => ({ path, name, edited }))),
);

function errorsOfRun(files: Record<string, string>) {
  const engine = new Engine({
    root: "/ws",
    fileSystem: new MemoryFileSystem("/ws", Object.entries(files)),
    maxComputationSteps: 1_000_000,
    languages: languageSupport,
    createGraph: () => new DirectedGraph(),
  });
  const { errors, analysed } = engine.test(["//..."], { keepGoing: true });
  try {
    // Telling a story also expands each action's arguments, and prints each provider.
    const explainer = new Explainer(engine);
    for (const { declared } of analysed.slice(0, 20)) explainer.explain(engine.display(declared.label));
  } catch (error) {
    if (!(error instanceof RulesimError)) throw error;
  }
  return errors;
}

/** Throws whatever is a bug, and gives the errors that have no place. */
function unlocatedErrors(files: Record<string, string>): string[] {
  let errors;
  try {
    errors = errorsOfRun(files);
  } catch (error) {
    // An error in the module graph ends the run before any target.
    if (!(error instanceof RulesimError)) throw error;
    errors = [error];
  }
  return errors
    .filter(({ location, notes }) => !location && !notes.some((note) => note.location))
    .map(({ message }) => message);
}

test("a mutated workspace gives results or located errors", () => {
  const filesOf = new Map(workspaces.map(({ path, files }) => [path, files]));
  const edit = fc.noBias(fc.constantFrom(...edits)).chain((arbitrary) => arbitrary);
  const holds = fc.property(edit, ({ path, name, edited }) => {
    expect(unlocatedErrors({ ...filesOf.get(path), [name]: edited })).toEqual([]);
  });
  fc.assert(holds, { seed: SEED, numRuns: 300 * SCALE, endOnFailure: true });
});

test("two actions that share an output, and whose arguments cannot be expanded, do not end a run", () => {
  const defs = `
def _number(item):
    return 1
def _impl(ctx):
    out = ctx.actions.declare_file("shared")
    ctx.actions.run_shell(outputs = [out], command = "", arguments = [ctx.actions.args().add_all(["a"], map_each = _number)])
r = rule(_impl)`;
  const BUILD = 'load(":defs.bzl", "r")\nr(name = "a")\nr(name = "b")';
  expect(unlocatedErrors({ "MODULE.bazel": "", "defs.bzl": defs, BUILD })).toEqual([]);
});
