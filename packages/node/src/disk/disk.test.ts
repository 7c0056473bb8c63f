import { createHash } from "node:crypto";
import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, truncateSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { diskFileSystem } from "./file-system";
import { externalDirectories } from "./output-base";
import { findWorkspaceRoot } from "./workspace-root";

let top: string;
beforeEach(() => (top = realpathSync(mkdtempSync(join(tmpdir(), "rulesim-")))));
afterEach(() => rmSync(top, { recursive: true }));

function folder(path: string): string {
  mkdirSync(join(top, path), { recursive: true });
  return join(top, path);
}

test("a listing says where each link leads", () => {
  writeFileSync(join(top, "file"), "");
  symlinkSync(folder("folder"), join(top, "link"));
  symlinkSync("nowhere", join(top, "dangling"));
  symlinkSync("loop", join(top, "loop"));
  const entries = diskFileSystem.readDirectory(top)?.map((entry) => `${entry.name} ${entry.kind} ${entry.isSymlink}`);
  expect(entries?.sort()).toEqual([
    "dangling dangling true",
    "file file false",
    "folder directory false",
    "link directory true",
    "loop loop true",
  ]);
  expect(() => diskFileSystem.readFile(join(top, "loop"))).toThrow("Too many levels of symbolic links");
});

test("what is absent is undefined, and a huge file is refused unread", () => {
  const huge = join(top, "huge");
  writeFileSync(huge, "");
  expect([join(top, "none"), top, join(huge, "below")].map(diskFileSystem.readFile)).toEqual([
    undefined,
    undefined,
    undefined,
  ]);
  truncateSync(huge, 1 << 30);
  expect(() => diskFileSystem.readFile(huge)).toThrow("too large");
});

test("the root is found through a link, and a folder marks none", () => {
  writeFileSync(join(folder("root"), "REPO.bazel"), "");
  folder("root/a/WORKSPACE");
  symlinkSync(join(top, "root/a"), join(top, "link"));
  expect(findWorkspaceRoot(join(top, "link"))).toBe(join(top, "root"));
  expect(findWorkspaceRoot(top)).toBeUndefined();
});

test("Bazel's external folder is found by its links, and by its default name", () => {
  const root = folder("root");
  const env = { HOME: folder("home"), USER: "me" };
  expect(externalDirectories(root, env)).toEqual([]);
  const byName = folder(`home/.cache/bazel/_bazel_me/${createHash("md5").update(root).digest("hex")}/external`);
  const byLink = folder("base/external");
  symlinkSync(folder("base/execroot/_main/bazel-out"), join(root, "bazel-out"));
  expect(externalDirectories(root, env)).toEqual([byLink, byName]);
});
