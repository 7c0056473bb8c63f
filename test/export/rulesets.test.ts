import { readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { openWorkspace, toPlain } from "rulesim";
import { type TempFolder, tempWorkspace, verdicts } from "../cli/test-support/temp-workspace";
import { codeBlocks, documentedWorkspace, PROJECT, readProjectFile } from "../typescript/test-support/documents";
import { complaints, exported, FIXTURES } from "./test-support/exported";

describe("examples/typescript-rules", () => {
  let output: TempFolder;
  beforeAll(async () => {
    const outcome = await exported(join(PROJECT, "examples/typescript-rules"));
    expect(complaints(outcome)).toBe("");
    output = outcome.output;
  });

  test.each([8, 9])("its tests pass as Starlark, under their own names, as Bazel %i", async (version) => {
    const results = verdicts(await output.run(`test --notypescript --bazel_version=${version} //...`));
    expect(Object.values(results)).toEqual(Array(8).fill("PASSED"));
    expect(results).toHaveProperty(["//tests/library:dependenciesComeFirstTest"]);
  });

  test("a rule reads as if it had been written in Starlark", () => {
    const library = output.read("rules/library.bzl");
    expect(library).toContain(
      'doc = "The compiled code of a library and of all that it depends on, dependencies first."',
    );
    expect(library).toContain("transitive = [dep[SketchInfo].objects for dep in deps]");
    expect(library).toContain("sketch_library = rule(\n    implementation = _sketch_library_impl,\n");
    expect(output.read("rules/release.bzl")).toContain("# As in Bazel, an attribute with a transition is a list");
    expect(output.read("app/BUILD.bazel")).toContain('sketch_binary(\n    name = "app",\n    deps = [":main"],\n)');
  });

  test("MODULE.bazel gains what is used, and other files are copied", () => {
    expect(output.read("MODULE.bazel")).toMatch(
      /^module\(.*\n\nbazel_dep\(name = "platforms".*\n\nbazel_dep\(name = "rules_testing"/,
    );
    expect(output.read("inspect.ts")).toBe(readProjectFile("examples/typescript-rules/inspect.ts"));
    expect(() => output.read("rules/library.ts")).toThrow("ENOENT");
  });
});

test("a ruleset with interfaces, enums, macros and tests in tables", async () => {
  const outcome = await exported(join(FIXTURES, "site"));
  const { output } = outcome;
  expect(complaints(outcome)).toBe("");
  expect(Object.values(verdicts(await output.run("test --notypescript //...")))).toEqual(Array(6).fill("PASSED"));
  expect(output.read("site/macros.bzl")).toContain(
    "def book(name, book_title, chapters, with_themes = False, tags = [], **common):",
  );
  expect(output.read("site/text.bzl")).toContain("    Args:\n        file_name: The name, with its extension.\n");
  // rules_testing 0.9.0 has none of these.
  expect(output.read("tests/site_tests.bzl")).not.toMatch(
    /\.(?:starts_with|matches|is_empty|is_not_empty|contains_no_duplicates)\(/,
  );
  expect(statSync(output.path("site/render.sh")).mode & 0o100).toBe(0o100);
});

test("a ruleset that loads Starlark, and that Starlark loads", async () => {
  const outcome = await exported(join(FIXTURES, "mixed"));
  expect(complaints(outcome)).toBe("");
  expect(outcome.stderr).toContain("Compared 5 targets");
  expect(outcome.output.read("app/BUILD")).toContain(
    'load("//lib:lint.bzl", "everything", "script_library", lintedScript = "linted_script")',
  );
  expect(outcome.output.read("MODULE.bazel")).toBe(readFileSync(join(FIXTURES, "mixed/MODULE.bazel"), "utf8"));
});

test("the tutorial's workspace exports, to the file that it shows", async () => {
  const outcome = await exported(tempWorkspace(documentedWorkspace()).root);
  expect(complaints(outcome)).toBe("");
  expect(codeBlocks("docs/typescript.md")).toContain(outcome.output.read("text/rules.bzl"));
});

test("the README shows what its rule is exported as", async () => {
  const blocks = codeBlocks("README.md");
  const starting = (text: string) => blocks.find((block) => block.startsWith(text));
  const { output } = await exported(tempWorkspace({ "note/BUILD.ts": starting("// note/BUILD.ts") ?? "" }).root);
  expect(output.read("note/targets.bzl")).toContain(starting("def _note_impl"));
});

describe("meaning is kept", () => {
  type Functions = Record<string, () => unknown>;
  const source = readFileSync(join(FIXTURES, "idioms.ts"), "utf8");
  let original: Functions;
  let starlark: Functions;
  beforeAll(async () => {
    const folder = tempWorkspace({ BUILD: "", "idioms.ts": source });
    const outcome = await exported(folder.root);
    expect(complaints(outcome)).toBe("");
    original = openWorkspace(folder.root).module<Functions>("//:idioms.ts");
    starlark = openWorkspace(outcome.output.root, { typescript: false }).module<Functions>("//:idioms.bzl");
  });

  test.each([...source.matchAll(/^export \w+ (\w+)/gm)].map((match) => match[1]))("%s", (name) => {
    const snake = name.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);
    expect(JSON.stringify(toPlain(starlark[snake]()))).toBe(JSON.stringify(toPlain(original[name]())));
  });
});
