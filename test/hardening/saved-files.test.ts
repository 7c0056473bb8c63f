import { symlinkSync } from "node:fs";
import { type Files, TempFolder } from "../cli/test-support/temp-workspace";

/** Each file matters to the result, and its last line most of all. */
const CLEAN: Record<string, string> = {
  "MODULE.bazel": 'module(\n    name = "saved",\n    version = "1.2",\n)\n',
  ".bazelrc": 'build --define=a=1\nbuild \\\n    --define="b=2"\n',
  ".bazelignore": "absent\nbroken\n",
  "broken/BUILD": "(",
  "defs.bzl": `def _impl(ctx):
    print(repr("""two
lines"""), ctx.var["a"], ctx.var["b"], ctx.attr.text, [f.short_path for f in ctx.files.srcs])

show = rule(_impl, attrs = {"text": attr.string(), "srcs": attr.label_list(allow_files = True)})
`,
  BUILD: 'load(":defs.bzl", "show")\nshow(\n    name = "a",\n    text = module_version(),\n)\n',
  "ts/BUILD.ts":
    'import { print } from "rulesim";\nexport default () => {\n  print(JSON.stringify(`two\nlines`));\n};\n',
  "données été/BUILD": 'load("//:defs.bzl", "show")\nshow(name = "ça va", srcs = glob(["*.txt"]))\n',
  "données été/crème brûlée.txt": "",
};
const SOURCES = ["BUILD", "defs.bzl", "MODULE.bazel", ".bazelrc", ".bazelignore", "ts/BUILD.ts"];
const STARLARK = SOURCES.slice(0, 3);

const build = (changed: Files = {}) => new TempFolder({ ...CLEAN, ...changed }).run("build //...");
const commentIn = (path: string) => (path.endsWith(".ts") ? "//" : "#");

test("the clean files give what they say", async () => {
  const { code, stderr } = await build();
  expect([code, stderr.trimEnd().split("\n")]).toEqual([
    0,
    [
      'DEBUG: ts/BUILD.ts:3:3: "two\\nlines"',
      'DEBUG: defs.bzl:2:10: "two\\nlines" 1 2 1.2 []',
      'DEBUG: defs.bzl:2:10: "two\\nlines" 1 2  ["données été/crème brûlée.txt"]',
    ],
  ]);
});

describe.each(SOURCES)("%s", (path) => {
  const text = CLEAN[path];

  test.each([
    ["CRLF", text.replaceAll("\n", "\r\n")],
    ["no final newline", text.trimEnd()],
    ["Latin-1 in a comment", Buffer.from(`${text}${commentIn(path)} café\n`, "latin1")],
  ])("with %s gives the same result", async (_, content) => {
    expect(await build({ [path]: content })).toEqual(await build());
  });

  test.each([
    ["UTF-8", Buffer.from(`\ufeff${text}`)],
    ["UTF-16LE", Buffer.from(`\ufeff${text}`, "utf16le")],
    ["UTF-16BE", Buffer.from(`\ufeff${text}`, "utf16le").swap16()],
  ])("as %s with a mark gives it too", async (_, content) => {
    const { stderr, ...rest } = await build({ [path]: content });
    const warning = /^WARNING: (\S+):1:1: .*byte-order mark, and Bazel refuses.*\n(?: .*\n)*/m;
    // Bazel never reads TypeScript.
    expect(warning.exec(stderr)?.[1]).toBe(path.endsWith(".ts") ? undefined : path);
    expect({ ...rest, stderr: stderr.replace(warning, "") }).toEqual(await build());
  });

  const lineAfter = `${path}:${text.split("\n").length}:`;
  const start = { ".bazelrc": "build --copt=", ".bazelignore": "" }[path] ?? "x = ";
  test.each([
    ["a curly quote", `${start}\u201ca\u201d`, /curly quote/],
    ["a no-break space", `${start}\u00a0a`, /no-break space/],
    ["a merge marker", "<<<<<<< HEAD", /merge conflict/],
  ])("with %s is told so, at its line", async (kind, line, cause) => {
    // To JavaScript, a no-break space is a space.
    if (path.endsWith(".ts") && kind === "a no-break space")
      return expect(await build({ [path]: `${text}const\u00a0a = 1;` })).toEqual(await build());
    const { stderr } = await build({ [path]: `${text}${line}\n` });
    expect(stderr.split("\n").find((said) => said.includes(lineAfter))).toMatch(cause);
  });
});

test.each(STARLARK)("a tab that indents a line of %s is named", async (path) => {
  const { code, stderr } = await build({ [path]: `${CLEAN[path]}\tx = 1\n` });
  expect([code, stderr]).toEqual([
    path === "MODULE.bazel" ? 48 : 1,
    expect.stringMatching(`${path}:${CLEAN[path].split("\n").length}:\\d+: .*[Tt]ab`),
  ]);
});

test("a tab indent in .bazelignore is named, and in .bazelrc and TypeScript it is only space", async () => {
  expect((await build({ ".bazelignore": "broken\n\tother" })).stderr).toMatch(/\.bazelignore:2:1: this line has a tab/);
  const tabbed = (path: string) => ({ [path]: CLEAN[path].replace(/^ {2}/m, "\t\t") });
  expect(await build({ ...tabbed(".bazelrc"), ...tabbed("ts/BUILD.ts") })).toEqual(await build());
});

test("a run from a subfolder, or through a link with accents and spaces, gives the same result", async () => {
  const folder = new TempFolder(
    Object.fromEntries(Object.entries(CLEAN).map(([path, text]) => [`mon été/${path}`, text])),
  );
  symlinkSync(folder.path("mon été"), folder.path("où ça"));
  for (const cwd of ["mon été", "mon été/données été", "où ça", "où ça/ts"])
    expect(await folder.run("build //...", { cwd: folder.path(cwd) })).toEqual(await build());
});
