import { cpSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { TempFolder, tempWorkspace, verdicts } from "../cli/test-support/temp-workspace";
import { shellWords } from "../lessons/test-support/transcripts";

const ROOT = join(__dirname, "../..");
const guides = readdirSync(join(ROOT, "docs")).filter((name) => name.startsWith("testing-"));

/** A code block that starts with a path in a comment is a file. A console block is a command and lines that it prints. */
function readGuide(name: string) {
  const blocks = [
    ...readFileSync(join(ROOT, "docs", name), "utf8").matchAll(/^```(starlark|ts|console)\n([^]*?)^```/gm),
  ];
  const files = blocks
    .filter(([, kind]) => kind !== "console")
    .map(([, , text]) => [/^(?:#|\/\/) (\S+)\n/.exec(text)![1], text]);
  const commands = blocks.filter(([, kind]) => kind === "console").map(([, , text]) => text.trimEnd().split("\n"));
  return { name, files, commands };
}

test.each(guides.map(readGuide).filter(({ files }) => files.length > 0))(
  "the examples of $name run",
  async ({ files, commands }) => {
    const workspace = tempWorkspace(Object.fromEntries(files));
    const shown = verdicts({ stdout: commands.flat().join("\n") });
    const all = await workspace.run("test //...");
    expect(all.stderr).not.toMatch(/ERROR|but not in Bazel/);
    const found = Object.entries(verdicts(all));
    expect(found.length).toBeGreaterThan(0);
    expect(found).toEqual(found.map(([label]) => [label, shown[label] ?? "PASSED"]));
    for (const [command, ...lines] of commands) {
      const { stdout, stderr } = await workspace.run(shellWords(command.replace("$ rulesim ", "")));
      expect((stderr + stdout).split("\n")).toEqual(expect.arrayContaining(lines));
    }
  },
);

describe("the Starlark example", () => {
  function copy(): TempFolder {
    const folder = new TempFolder();
    cpSync(join(ROOT, "examples/starlark-rules"), folder.root, { recursive: true });
    return folder;
  }

  test("passes, with no warning", async () => {
    const outcome = await copy().run("test //...");
    expect(outcome.stderr).not.toMatch(/WARNING|ERROR/);
    expect(Object.values(verdicts(outcome))).toEqual(Array(8).fill("PASSED"));
  });

  test.each([
    ["book/private/slug.bzl", '"-".join', '"_".join', "//tests/slug:joins_words_test", '+ actual:   "two_phases"'],
    ["book/defs.bzl", '"postorder"', '"preorder"', "//tests/rules:binds_in_order_test", "incorrect order"],
    ["book/defs.bzl", "if not srcs:", "if False:", "//tests/macro:needs_files_test", "but it did not fail"],
  ])("notices when %s has %s broken", async (path, sound, broken, label, message) => {
    const folder = copy();
    folder.write({ [path]: folder.read(path).replaceAll(sound, broken) });
    const outcome = await folder.run(["test", label]);
    expect([outcome.code, verdicts(outcome)]).toEqual([3, { [label]: "FAILED" }]);
    expect(outcome.stderr).toContain(message);
  });
});
