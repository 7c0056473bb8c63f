import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, utimesSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { FindingsFile } from "./findings-file";
import type { Finding } from "./format";

const FINDING: Finding = { value: ["//:type"], inputs: [["entry", "/w/BUILD", "file"]] };

let folder: string;
beforeEach(() => (folder = mkdtempSync(join(tmpdir(), "rulesim-findings-"))));
afterEach(() => rmSync(folder, { recursive: true }));

function save(owner: string, findings: Record<string, Finding>, bounds?: { fileLength: number; files: number }) {
  const file = new FindingsFile(folder, owner, bounds);
  for (const [key, finding] of Object.entries(findings)) file.set(key, finding);
  file.save();
}
const read = (owner: string, key: string) => new FindingsFile(folder, owner).get(key);
const onlyFile = () => join(folder, readdirSync(folder)[0]);

test("a stored file of version 1 opens", () => {
  cpSync(join(__dirname, "testdata/version-1"), folder, { recursive: true });
  expect([read("owner", "a"), read("owner", "b")]).toEqual([FINDING, { value: "skipped", inputs: FINDING.inputs }]);
});

test("another build, or another workspace, sees nothing of it", () => {
  save("one", { a: FINDING });
  expect([read("one", "a"), read("other", "a")]).toEqual([FINDING, undefined]);
});

test.each([
  ["cut short", (text: string) => text.slice(0, -5)],
  ["emptied", () => ""],
  ["changed in one value", (text: string) => text.replace("//:type", "//:typo")],
  ["of a later version", (text: string) => text.replace("findings 1", "findings 2")],
])("a file that is %s holds nothing, and the next run replaces it", (_, damage) => {
  save("one", { a: FINDING });
  writeFileSync(onlyFile(), damage(readFileSync(onlyFile(), "utf8")));
  expect(read("one", "a")).toBeUndefined();
  save("one", { b: FINDING });
  expect(read("one", "b")).toEqual(FINDING);
});

test("a file that cannot be replaced leaves no draft behind", () => {
  save("one", { a: FINDING });
  const path = onlyFile();
  rmSync(path);
  mkdirSync(path);
  save("one", { a: FINDING });
  expect([read("one", "a"), readdirSync(folder).length]).toEqual([undefined, 1]);
});

test("of two runs that share a file, the later one's stays whole", () => {
  const [first, second] = [new FindingsFile(folder, "one"), new FindingsFile(folder, "one")];
  for (const file of [first, second]) file.get("a");
  first.set("a", FINDING);
  second.set("b", FINDING);
  first.save();
  second.save();
  expect([read("one", "a"), read("one", "b")]).toEqual([undefined, FINDING]);
});

test("in a full file, what the last run did not use gives way", () => {
  const sized = (length: number): Finding => ({ value: "x".repeat(length), inputs: FINDING.inputs });
  const bounds = { fileLength: 1000, files: 9 };
  save("one", { old: sized(400), kept: sized(400) }, bounds);
  const file = new FindingsFile(folder, "one", bounds);
  file.get("kept");
  file.set("huge", { value: "x".repeat(2000), inputs: [["text", "/w/huge", ""]] });
  file.set("new", sized(400));
  file.save();
  expect(["old", "kept", "huge", "new"].map((key) => read("one", key))).toEqual([
    undefined,
    sized(400),
    undefined,
    sized(400),
  ]);
});

test("in a full folder, the file that was written longest ago gives way", () => {
  const bounds = { fileLength: 1000, files: 2 };
  save("oldest", { a: FINDING }, bounds);
  utimesSync(onlyFile(), 1, 1);
  for (const owner of ["second", "third"]) save(owner, { a: FINDING }, bounds);
  expect(["oldest", "second", "third"].map((owner) => read(owner, "a"))).toEqual([undefined, FINDING, FINDING]);
});
