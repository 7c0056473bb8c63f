import { readFileSync } from "node:fs";
import { join } from "node:path";
import { readPreferences, readSavedWork, writeRecord } from "./saved-work";

test("stored records of version 1 open, and are written the same", () => {
  const stored = readFileSync(join(__dirname, "../../../../test/explorer/fixtures/storage-v1.json"), "utf8");
  const [preferences, work] = Object.values<string>(JSON.parse(stored));
  expect(writeRecord(readPreferences(preferences))).toBe(preferences);
  expect(writeRecord(readSavedWork(work) ?? {})).toBe(work);
});

test.each(["", "null", '{"edits":[]}', '{"version":2,"edits":[]}', '{"version":1,"edits":[{"path":"a"}]}'])(
  "%j is not taken for work",
  (json) => expect(readSavedWork(json)).toBeUndefined(),
);
