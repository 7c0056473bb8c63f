import { mkdtempSync, readdirSync, rmSync } from "node:fs";
import { mkdir } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Cache } from "./cache";

test("an interrupted run leaves no draft, though writes to it are still under way", async () => {
  const cache = new Cache(mkdtempSync(join(tmpdir(), "rulesim-drafts-")));
  try {
    for (let round = 0; round < 200; round++) {
      await cache.withDraft(async (draft) => {
        const writes = Promise.allSettled(Array.from({ length: 20 }, (_, name) => mkdir(join(draft, `${name}`))));
        cache.discardDrafts();
        expect(readdirSync(cache.path("drafts"))).toEqual([]);
        await writes;
      });
    }
  } finally {
    rmSync(cache.folder, { recursive: true, force: true });
  }
});
