import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { inspect } from "node:util";
import { attr, DefaultInfo, depset, provider, rule, select, workspace } from "rulesim";
import { tempWorkspace } from "../cli/test-support/temp-workspace";
import { PROJECT } from "./test-support/documents";
import { errorOf, placeOf } from "./test-support/errors";

const IMPORTS = 'import { aspect, attr, native, rule } from "rulesim";';
const lines = (...body: string[]) => [IMPORTS, ...body].join("\n");

describe("a value prints as itself", () => {
  const Info = provider<{ count: number }>("Info");
  const shown = new Map<string, string[]>();
  const show = rule("show", {
    attrs: { env: attr.stringDict(), srcs: attr.labelList({ allowFiles: true }), named: attr.labelKeyedStringDict() },
    implementation(ctx) {
      const values = {
        dict: ctx.attr.env,
        "dict of targets": ctx.attr.named,
        file: ctx.files.srcs[0],
        depset: depset(ctx.files.srcs),
        target: ctx.attr.srcs[0],
        provider: Info({ count: 1 }),
        label: ctx.label,
      };
      for (const [name, value] of Object.entries(values)) {
        shown.set(name, [`${value as object}`, JSON.stringify(value), inspect(value)]);
      }
      shown.set("others", [ctx, ctx.attr, ctx.actions, ctx.actions.args(), ctx.runfiles(), DefaultInfo()].map(String));
      expect([...ctx.attr.env]).toEqual([["K", "v"]]);
    },
  });
  const declare = () => {
    show({ name: "x", env: { K: "v" }, srcs: ["a.txt"], named: { ":y": "why" } });
    nothing({ name: "y" });
  };
  const nothing = rule("nothing", { implementation() {} });
  beforeAll(() => workspace({ "p/BUILD": declare, "p/a.txt": "" }).analyze("//p:x"));

  test.each([
    ["dict", '{"K": "v"}', '{"K":"v"}'],
    ["dict of targets", '{<target //p:y>: "why"}', '{"//p:y":"why"}'],
    ["file", "<source file p/a.txt>", '"p/a.txt"'],
    ["depset", "depset([<source file p/a.txt>])", '["p/a.txt"]'],
    ["target", "<input file target //p:a.txt>", '"//p:a.txt"'],
    ["provider", "struct(count = 1)", '{"count":1}'],
  ])("a %s", (name, text, json) => {
    expect(shown.get(name)).toEqual([text, json, text]);
  });

  test("a label", () => expect(shown.get("label")).toEqual(["//p:x", '"//p:x"', 'Label("//p:x")']));

  test("nothing is [object Object]", () => {
    expect(shown.get("others")?.filter((text) => /object Object|opaque/.test(text))).toEqual([]);
  });

  test("a select() shows in the console, and refuses to be text", () => {
    const choice = select({ "//conditions:default": "a" });
    expect(inspect(choice)).toBe('select({"//conditions:default": "a"})');
    expect(errorOf(() => [choice].join()).message).toContain("a select() has no text");
  });
});

const inRule = (body: string) =>
  lines(`const r = rule("r", { implementation(ctx) { ${body} } });`, 'export default () => r({ name: "x" });');

test.each<[name: string, text: string, place: string, message: RegExp]>([
  ["a field in snake_case", inRule("ctx.infoFile.short_path;"), "a/BUILD.ts:2", /write 'shortPath'/],
  ["a member of ctx in snake_case", inRule("ctx.bin_dir;"), "a/BUILD.ts:2", /write 'binDir'/],
  ["an import in snake_case", 'import { exec_group } from "rulesim";\nexec_group();', "a/BUILD.ts:2", /'execGroup'/],
  ["a native rule in snake_case", lines("", "native.config_setting({});"), "a/BUILD.ts:3", /configSetting/],
  ["an import of a label", 'import "//md:rules.ts";', "a/BUILD.ts:1", /from "\.\.\/md\/rules"/],
  ["an import of a .bzl label", 'import ":defs.bzl";', "a/BUILD.ts:1", /Write load\(":defs\.bzl"\)/],
  ["a rule call at the top", lines('native.filegroup({ name: "x" });'), "a/BUILD.ts:2", /export default/],
  ["an assignment to a package's export", 'import { sep } from "node:path";\nsep = "";', "a/BUILD.ts:2", /an import/],
  [
    "a syntax error in nested arrow functions",
    lines("export default ({ a }: { a: string }): void => {", "  [1].map((n) =>", "    f(n,", "      1 2));", "};"),
    "a/BUILD.ts:5",
    /syntax error/,
  ],
  [
    "a syntax error before an arrow function",
    lines("const a = 1 2;", "export default () => {", "  f(1 2);", "};"),
    "a/BUILD.ts:2",
    /syntax error/,
  ],
])("%s is explained at its line", (_, text, place, message) => {
  const error = errorOf(() => workspace({ "a/BUILD.ts": text }).analyze("//a:x"));
  expect(error.message).toMatch(message);
  expect(placeOf(error).replace(/:\d+$/, "")).toBe(place);
});

test.each([
  ["rule", 'r({ name: "x" })', "defs.ts:2:"],
  ["aspect", 'native.filegroup({ name: "y" }); user({ name: "x", dep: ":y" })', "defs.ts:3:"],
])("a wrong return value of a %s names the implementation's file", (_, calls, place) => {
  const defs = lines(
    'export const r = rule("r", { implementation: () => 7 });',
    'const a = aspect("a", { implementation: () => ["text"] });',
    'export const user = rule("user", { attrs: { dep: attr.label({ aspects: [a] }) }, implementation() {} });',
  );
  const build = lines('import { r, user } from "./defs";', `export default () => { ${calls}; };`);
  expect(errorOf(() => workspace({ "defs.ts": defs, "BUILD.ts": build }).analyze("//:x")).message).toContain(place);
});

test("a stack, and a debugger, show the file by its own path", () => {
  const folder = tempWorkspace({
    "a b/BUILD.ts": [
      'import { Session } from "node:inspector";',
      "export default (): void => {",
      '  console.log(new Error().stack?.split("\\n")[1]);',
      "  const session = new Session();",
      "  session.connect();",
      '  session.on("Debugger.scriptParsed", ({ params: { url, sourceMapURL } }) => {',
      '    if (url.endsWith("BUILD.ts")) console.log(url, Buffer.from(sourceMapURL.split(",")[1], "base64").toString());',
      "  });",
      '  session.post("Debugger.enable");',
      "  session.disconnect();",
      "};",
    ].join("\n"),
  });
  const args = ["--inspect=127.0.0.1:0", join(PROJECT, "bin/rulesim.js"), "--ignore_all_rc_files", "query", "//..."];
  const [frame, script] = spawnSync(process.execPath, args, { cwd: folder.root, encoding: "utf8" }).stdout.split("\n");
  expect(frame).toContain(`(${folder.path("a b/BUILD.ts")}:3:`);
  expect(script).toMatch(/^file:.*a%20b\/BUILD\.ts \{.*"sourcesContent":\["import \{ Session/);
});
