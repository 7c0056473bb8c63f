import { readFileSync } from "node:fs";
import { join } from "node:path";
import { parseCase, workspaceOf } from "../../scripts/oracle/case-file";
import { entryDifferences } from "../../scripts/oracle/compare";
import { FORMAT_READERS, STORED_ROOT } from "../../scripts/oracle/formats";
import { tempWorkspace } from "../cli/test-support/temp-workspace";

// The answers are those of `npm run oracle -- formats --store FILE --bazel_version=N '//:*'` in this case's workspace.
const read = (path: string) => readFileSync(join(__dirname, path), "utf8");
const folder = tempWorkspace(workspaceOf(parseCase(read("../conformance/cases/query/every-kind-of-attribute.txt"))));

function bazelAnswer(major: number, format: string) {
  const sections = read(`stored/formats-${major}.txt`).replaceAll(STORED_ROOT, folder.root).split(/^# /m);
  const [, ...lines] = sections
    .find((section) => section.split("\n")[0].split(", ").includes(format))!
    .trimEnd()
    .split("\n");
  return new Map(lines.map((line) => JSON.parse(line)));
}

describe.each([8, 9])("as Bazel %d", (major) => {
  test.each(Object.keys(FORMAT_READERS))("%s, parsed, is Bazel's", async (format) => {
    const { code, stderr } = await folder.run(`${format} --bazel_version=${major} --output_file=answer //:*`);
    expect([code, stderr]).toEqual([0, ""]);
    const got = FORMAT_READERS[format](readFileSync(folder.path("answer")));
    expect(entryDifferences(bazelAnswer(major, format), got)).toEqual([]);
  });
});

test("a binary format reaches stdout as bytes", async () => {
  const written: Uint8Array[] = [];
  await folder.run("query --output=proto //:a.out", { stdout: (bytes) => written.push(bytes as Uint8Array) });
  expect([...FORMAT_READERS["query --output=proto"](Buffer.concat(written)).keys()]).toEqual(["//:a.out"]);
});
