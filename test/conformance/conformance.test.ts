import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expectationsOf, parseCase, wordsOf, workspaceOf } from "../../scripts/oracle/case-file";
import { differences } from "../../scripts/oracle/observe";
import { tempWorkspace } from "../cli/test-support/temp-workspace";

const casesIn = (folder: string) =>
  readdirSync(join(__dirname, folder), { recursive: true, encoding: "utf8" })
    .filter((path) => path.endsWith(".txt"))
    .map((path) => join(folder, path))
    .sort();

async function reportOn(path: string, major?: number): Promise<string> {
  const parsed = parseCase(readFileSync(join(__dirname, path), "utf8"));
  const workspace = tempWorkspace(workspaceOf(parsed));
  const report: string[] = [];
  for (const step of parsed.steps) {
    const [verb, ...rest] = wordsOf(step);
    const outcome = await workspace.run([verb, ...(major ? [`--bazel_version=${major}`] : []), ...rest]);
    report.push(...differences(step, expectationsOf(step, major), outcome));
  }
  return report.join("\n");
}

describe.each([8, 9])("as Bazel %d", (major) => {
  test.each([...casesIn("cases"), ...casesIn("faults")])("%s", async (path) => {
    expect(await reportOn(path, major)).toBe("");
  });
});

test.each([...casesIn("specified"), ...casesIn("versions")])("%s", async (path) => {
  expect(await reportOn(path)).toBe("");
});
