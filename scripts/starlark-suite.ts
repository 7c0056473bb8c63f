// Runs other projects' Starlark test scripts, under every execution tier.
// Usage: npx tsx scripts/starlark-suite.ts FOLDER...
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import {
  type Chunk,
  matches,
  type Outcome,
  runChunk,
  splitChunks,
  TIERS,
} from "../packages/starlark/src/test-support/script";

/** Bazel's json.star makes a string of 100 MB. */
const MAX_VALUE_SIZE = 1 << 28;

/** The scripts' own runners ignore the line of an expected error, and the spec's ignores case too. */
function problemsOf(file: string, { expected, line }: Chunk, { failures, error }: Outcome): string[] {
  const place = `${file}:${error?.location?.line ?? expected?.line ?? line}`;
  if (!expected) return error ? [...failures, `${place}: unexpected error: ${error.message}`] : failures;
  const output = error && `${error.builtin ? `Error in ${error.builtin}` : "Error"}: ${error.message}`;
  const found =
    output &&
    (matches(expected.pattern, error.message) || matches(expected.pattern.toLowerCase(), output.toLowerCase()));
  return found ? failures : [...failures, `${place}: want /${expected.pattern}/, got ${error?.message ?? "no error"}`];
}

function runFolder(folder: string): boolean {
  const names = readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(".star") && !path.basename(name).startsWith("bench_"))
    .sort();
  const totals = { chunks: 0, passed: 0, assertions: 0, failedAssertions: 0 };
  for (const name of names) {
    for (const chunk of splitChunks(readFileSync(path.join(folder, name), "utf8"))) {
      const outcomes = TIERS.map((tier) => runChunk(name, chunk, tier, MAX_VALUE_SIZE));
      const problems = new Set(outcomes.flatMap((outcome) => problemsOf(name, chunk, outcome)));
      for (const problem of problems) console.log(problem);
      totals.chunks++;
      totals.passed += problems.size === 0 ? 1 : 0;
      totals.assertions += outcomes[0].assertions;
      totals.failedAssertions += new Set(outcomes.flatMap(({ failures }) => failures)).size;
    }
  }
  const { chunks, passed, assertions, failedAssertions } = totals;
  console.log(
    `${folder}: ${names.length} files; ${passed} of ${chunks} chunks pass; ${assertions - failedAssertions} of ${assertions} assertions hold`,
  );
  return chunks > 0 && passed === chunks;
}

const folders = process.argv.slice(2);
if (folders.length === 0) console.error("Usage: npx tsx scripts/starlark-suite.ts FOLDER...");
process.exitCode = folders.length === 0 ? 2 : folders.map(runFolder).every(Boolean) ? 0 : 1;
