import { baseName, type DirectoryEntry, type FileSystem, parentPath } from "@rulesim/model";
import fc from "fast-check";
import { glob, subpackages } from "../declaring/package-functions";
import { inPackage, library, testWorkspace } from "../test-support/workspace";
import { matchesSegment } from "./glob-pattern";

const emptyFiles = (paths: string[]) => Object.fromEntries(paths.map((path) => [path, ""]));

/** Adds links to folders. A link to null never resolves. */
const withLinks = (links: Record<string, string | null>) => (memory: FileSystem) => {
  const resolve = (path: string): string => {
    if (path === "/") return path;
    const literal = `${resolve(parentPath(path)).replace(/\/$/, "")}/${baseName(path)}`;
    return links[literal] ?? literal;
  };
  const linksIn = (folder: string) =>
    Object.keys(links)
      .filter((link) => parentPath(link) === folder)
      .map((link): DirectoryEntry => ({
        name: baseName(link),
        kind: links[link] ? "directory" : "loop",
        isSymlink: true,
      }));
  return {
    readFile: (path) => memory.readFile(resolve(path)),
    readModule: (path) => memory.readModule?.(resolve(path)),
    realPath: resolve,
    readDirectory: (path) => memory.readDirectory(resolve(path))?.concat(linksIn(resolve(path))),
  } satisfies FileSystem;
};

test("glob takes its options from TypeScript", () => {
  const files = emptyFiles(["b.txt", "a.txt", "dir/c.txt", "sub/BUILD", "sub/d.txt"]);
  expect(inPackage(() => glob(["**/*.txt"], { exclude: ["b.*"] }), files)).toEqual(["a.txt", "dir/c.txt"]);
  expect(inPackage(() => glob(["d*"], { excludeDirectories: false }), files)).toEqual(["dir"]);
  expect(inPackage(() => glob(["*.md"], { allowEmpty: true }), files)).toEqual([]);
  expect(inPackage(() => subpackages(["**"]), files)).toEqual(["sub"]);
  expect(() => inPackage(() => glob(["*.md"]), files)).toThrow("didn't match anything");
  expect(() => inPackage(() => glob("*.txt" as never), files)).toThrow("expected value of type 'list(string)'");
  expect(() => inPackage(() => glob(["*"], { exlude: [] } as never))).toThrow("did you mean 'exclude'");
});

test.each(["../x", "a/../../x", "/etc/*", "**/.."])("glob cannot leave its package with %s", (pattern) => {
  expect(() => inPackage(() => glob([pattern], { allowEmpty: true }))).toThrow("invalid glob pattern");
});

test("one glob takes 50,000 files", () => {
  const files = emptyFiles(Array.from({ length: 50_000 }, (_, i) => `d${i % 50}/f${i}.txt`));
  const { match } = testWorkspace({ ...files, "BUILD.ts": () => library({ name: "x", srcs: glob(["**/*.txt"]) }) });
  expect(match("//:*").length).toBe(50_002);
});

test("a segment matches as the regular expression for it does", () => {
  const text = (units: string[]) => fc.string({ unit: fc.constantFrom(...units), minLength: 1, maxLength: 8 });
  fc.assert(
    fc.property(text(["a", "b", "*"]), text(["a", "b"]), (pattern, name) => {
      expect(matchesSegment(pattern, name)).toBe(new RegExp(`^${pattern.replaceAll("*", ".*")}$`).test(name));
    }),
    { seed: 1, numRuns: 1000 },
  );
});

test("a pattern of many stars does not backtrack for ever", () => {
  expect(matchesSegment(`${"a*".repeat(60)}b`, "a".repeat(200))).toBe(false);
});

describe("symlinks", () => {
  const files = emptyFiles(["a/one.txt", "b/two.txt"]);
  const globWith = (links: Record<string, string | null>, pattern: string) =>
    inPackage(() => glob([pattern]), files, withLinks(links));

  test("are followed", () => {
    expect(globWith({ "/ws/a/link": "/ws/b" }, "a/**")).toEqual(["a/link/two.txt", "a/one.txt"]);
  });

  test.each([
    ["to a folder above", { "/ws/a/up": "/ws" }],
    ["to each other's folders", { "/ws/a/there": "/ws/b", "/ws/b/back": "/ws/a" }],
    ["that never resolve", { "/ws/a/self": null }],
  ])("%s are an error under **", (_, links) => {
    expect(() => globWith(links, "a/**")).toThrow("Symlink issue while evaluating globs");
  });

  test("in a loop do not matter to a pattern that never meets them", () => {
    expect(globWith({ "/ws/a/up": "/ws", "/ws/a/self": null }, "a/*.txt")).toEqual(["a/one.txt"]);
  });

  test("in a loop, or made by Bazel, are not searched for packages", () => {
    const { match, warnings } = testWorkspace(
      { "a/BUILD.ts": () => library({ name: "x" }) },
      withLinks({ "/ws/a/up": "/ws", "/ws/bazel-bin": "/ws/a", "/ws/linked": "/ws/a" }),
    );
    expect(match("//...")).toEqual(["//a:x", "//linked:x"]);
    expect(warnings[0].message).toContain("infinite symlink expansion");
  });
});

test("a new file outdates the package that globbed its folder, and no other", () => {
  const runs: string[] = [];
  const build = (name: string) => () => {
    runs.push(name);
    library({ name, srcs: glob(["*.txt"]) });
  };
  const ws = testWorkspace({
    "a/BUILD.ts": build("a"),
    "b/BUILD.ts": build("b"),
    ...emptyFiles(["a/1.txt", "b/1.txt"]),
  });
  ws.match("//...");
  ws.memory.write("a/2.txt", "");
  ws.files.refresh();
  expect(ws.match("//...:*")).toContain("//a:2.txt");
  expect(runs).toEqual(["a", "b", "a"]);
});
