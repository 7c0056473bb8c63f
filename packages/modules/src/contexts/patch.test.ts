import { GeneratedTree } from "./generated-tree";
import { applyPatch } from "./patch";

function patched(files: Record<string, string>, text: string): Record<string, string | undefined> {
  const tree = new GeneratedTree("/r");
  for (const [name, content] of Object.entries(files)) tree.write(`/r/${name}`, content);
  applyPatch(tree, { name: "p", text }, 1);
  return Object.fromEntries(tree.readDirectory("/r")?.map(({ name }) => [name, tree.readFile(`/r/${name}`)]) ?? []);
}

const HEAD = "--- a/f\n+++ b/f\n";

test.each([
  ["a hunk that has moved", { f: "0\n0\na\nb\n" }, `${HEAD}@@ -1,2 +1,2 @@\n a\n-b\n+c\n`, { f: "0\n0\na\nc\n" }],
  [
    "each hunk at its own line, whatever the earlier ones add",
    { f: "a\nx\nx\nx\n" },
    `${HEAD}@@ -1 +1,3 @@\n a\n+1\n+2\n@@ -4 +6 @@\n-x\n+y\n`,
    { f: "a\n1\n2\nx\nx\ny\n" },
  ],
  ["carriage returns", { f: "a\r\nb" }, `${HEAD}@@ -2 +2 @@\n-b\n\\ No newline at end of file\n+c\n`, { f: "a\nc\n" }],
  ["lines after a hunk", { f: "a\n" }, `${HEAD}@@ -1 +1 @@\n-a\n+b\n+stray\n-- \n2.39\n`, { f: "b\n" }],
  ["a new file", {}, "--- /dev/null\n+++ b/f\t2024-01-01\n@@ -0,0 +1 @@\n+a\n", { f: "a\n" }],
  ["a new file that is empty", {}, "diff --git a/f b/f\nnew file mode 100644\n", { f: "" }],
  ["a removal", { f: "a\n" }, "--- a/f\n+++ /dev/null\n@@ -1 +0,0 @@\n-a\n", {}],
  ["a change of mode", { f: "a\n" }, "diff --git a/f b/f\nold mode 100644\nnew mode 100755\n", { f: "a\n" }],
  [
    "a rename with a change",
    { f: "a\n" },
    "diff --git a/f b/g\nrename from f\nrename to g\n--- a/f\n+++ b/g\n@@ -1 +1 @@\n-a\n+b\n",
    { g: "b\n" },
  ],
])("applies %s", (_, files, text, expected) => {
  expect(patched(files, text)).toEqual(expected);
});

test.each([
  [`${HEAD}@@ -1,2 +1,2 @@\n other\n-a\n+b\n`, "CONTENT_DOES_NOT_MATCH_TARGET"],
  [`${HEAD}@@ -1,2 +1,2 @@\n-a\n+b\n`, "Expecting more chunk line at line 6"],
  ["--- a/none\n+++ b/none\n@@ -1 +1 @@\n-a\n+b\n", "Cannot find file to patch"],
  ["--- a/../f\n+++ b/../f\n@@ -0,0 +1 @@\n+b\n", "outside of external repository"],
  ["--- f\n+++ f\n@@ -1 +1 @@\n-a\n+b\n", "Cannot determine file name with strip = 1"],
])("refuses %j", (text, message) => {
  expect(() => patched({ f: "0\na\n" }, text)).toThrow(message);
});
