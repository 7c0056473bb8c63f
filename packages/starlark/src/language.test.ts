import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { runChunk, splitChunks, TIERS } from "./test-support/script";

const folder = path.join(__dirname, "testdata");

const WAYS = [...TIERS.map((tier) => [tier, false] as const), ["auto", true], ["generated", true]] as const;

describe.each(WAYS)("tier %s, from an outline: %s", (tier, isOutlined) => {
  test.each(readdirSync(folder))("%s", (file) => {
    for (const chunk of splitChunks(readFileSync(path.join(folder, file), "utf8"))) {
      const { failures, assertions, error } = runChunk(file, chunk, tier, undefined, isOutlined);
      const { expected } = chunk;
      expect(failures).toEqual([]);
      expect(error && { line: error.location?.line, message: error.message }).toEqual(
        expected && { line: expected.line, message: expect.stringContaining(expected.pattern) },
      );
      if (!expected) expect(assertions).toBeGreaterThan(0);
    }
  });
});
