import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { runChunk, splitChunks, TIERS } from "./test-support/script";

const folder = path.join(__dirname, "testdata");

describe.each(TIERS)("tier %s", (tier) => {
  test.each(readdirSync(folder))("%s", (file) => {
    for (const chunk of splitChunks(readFileSync(path.join(folder, file), "utf8"))) {
      const { failures, assertions, error } = runChunk(file, chunk, tier);
      const { expected } = chunk;
      expect(failures).toEqual([]);
      expect(error && { line: error.location?.line, message: error.message }).toEqual(
        expected && { line: expected.line, message: expect.stringContaining(expected.pattern) },
      );
      if (!expected) expect(assertions).toBeGreaterThan(0);
    }
  });
});
