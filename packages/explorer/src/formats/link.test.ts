import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { decodeLink, encodeLink, LinkError } from "./link";

const SOUND = {
  title: "T",
  command: "test //...",
  workingDirectory: "",
  files: [["BUILD", "# é 🙂"]],
  leftOut: [],
} as const;
const linkOf = (json: string) => `link=1.${gzipSync(json).toString("base64url")}`;
const linkWith = (changes: object) => linkOf(JSON.stringify({ ...SOUND, ...changes }));

test("a link gives back what was put in, and never allows TypeScript", async () => {
  const expected = { files: [["/workspace/BUILD", "# é 🙂"]], typeScript: "needs consent" };
  expect(await decodeLink(await encodeLink(SOUND))).toMatchObject(expected);
  const project = await decodeLink(linkWith({ typeScript: "runs", lesson: {} }));
  expect([project.typeScript, project.lesson]).toEqual(["needs consent", undefined]);
});

test("a stored link of version 1 opens", async () => {
  const stored = readFileSync(join(__dirname, "../../../../test/explorer/fixtures/link-v1.txt"), "utf8").trim();
  expect(await decodeLink(stored)).toMatchObject({
    title: "Words",
    workingDirectory: "lib",
    leftOut: ["/workspace/lib/photo.png"],
  });
});

test.each([
  ["is empty", "link=", /damaged/],
  ["is cut short", linkWith({}).slice(0, -3), /damaged/],
  ["has a wrong letter", linkWith({}).replace(/(?<=^.{40})./, (letter) => (letter === "A" ? "B" : "A")), /damaged/],
  ["is of a later version", linkWith({}).replace("=1.", "=2."), /another version/],
  ["is not JSON", linkOf("{"), /damaged/],
  ["is null", linkOf("null"), /damaged/],
  ["has a file that is no text", linkWith({ files: [["a", 1]] }), /damaged/],
  [
    "has a file twice",
    linkWith({
      files: [
        ["a", ""],
        ["a", ""],
      ],
    }),
    /damaged/,
  ],
  [
    "has a file that is a folder",
    linkWith({
      files: [
        ["a", ""],
        ["a/b", ""],
      ],
    }),
    /damaged/,
  ],
  ["climbs out of its workspace", linkWith({ files: [["../a", ""]] }), /name cannot be used/],
  ["has an absolute path", linkWith({ leftOut: ["/a"] }), /name cannot be used/],
  ["works elsewhere", linkWith({ workingDirectory: ".." }), /name cannot be used/],
  ["has too many files", linkWith({ files: Array.from({ length: 2001 }, (_, i) => [`f${i}`, ""]) }), /too large/],
  ["is too long", linkWith({}).padEnd(1_000_001, "A"), /too large/],
  ["unpacks to too much", linkWith({ files: [["a", "#".repeat(9_000_000)]] }), /too large/],
])("a link that %s is refused", async (_, link, message) => {
  const error = await decodeLink(link).catch((thrown: unknown) => thrown);
  expect([error instanceof LinkError, String(error)]).toEqual([true, expect.stringMatching(message)]);
});

test("no link is made that would be refused", async () => {
  await expect(encodeLink({ ...SOUND, files: [["a", "#".repeat(9_000_000)]] })).rejects.toThrow(/too large/);
});
