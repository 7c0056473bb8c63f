import { cpSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { Editor } from "../debug/test-support/editor";
import { documentedWorkspace, PROJECT, promisedOutput, readProjectFile } from "../typescript/test-support/documents";
import { Folder, freshRepository } from "./test-support/folders";

const { dependencies, devDependencies } = JSON.parse(readProjectFile("package.json"));
const versions = { ...dependencies, ...devDependencies };
const TOOLS = ["typescript", "ts-node", "@types/node"].map((name) => `"${name}@${versions[name]}"`).join(" ");
const PASSED = /^\d+ tests?: \d+ passed\.$/m;

let source: Folder;
let tarball: string;

beforeAll(() => {
  source = freshRepository("source");
  tarball = join(source.root, source.run("npm pack --silent").trim());
});

test.each([
  ["npm start", PASSED],
  ["npm test -- examples/jest 2>&1", /^Tests: +\d+ passed/m],
])("in a fresh clone, `%s` installs what it needs, and the command then runs", (command, output) => {
  const clone = new Folder(command.split(" ")[1]);
  clone.run(`git clone -q "${source.root}" .`);
  expect(clone.run(command)).toMatch(output);
  expect(clone.run("bin/rulesim.js --help")).toContain("test");
  expect(clone.run("git status --porcelain")).toBe("");
});

describe.each([
  ["the tarball", () => tarball],
  ["a git URL", () => `git+${pathToFileURL(source.root).href}`],
])("installed from %s", (name, specifier) => {
  const files = documentedWorkspace();
  let project: Folder;

  beforeAll(() => {
    project = new Folder(name);
    project.run(`npm install --prefix . "${specifier()}"`);
  });

  test("init writes a workspace whose tests pass", () => {
    expect(project.run("npx --no rulesim init && npx --no rulesim test //...")).toMatch(PASSED);
  });

  test("explore writes its page, with the workspace and the lessons", () => {
    project.run("npx --no rulesim explore --output=page.html");
    const page = readFileSync(join(project.root, "page.html"), "utf8");
    expect(["/workspace/greeting.bzl", "Macro or rule"].filter((part) => !page.includes(part))).toEqual([]);
  });

  test("the debug adapter stops in the starter's rule", async () => {
    const editor = new Editor(join(project.root, "node_modules/rulesim/bin/rulesim.js"), project.root);
    try {
      const lines = readFileSync(join(project.root, "greeting.bzl"), "utf8").split("\n");
      const line = lines.findIndex((text) => text.includes("ctx.actions.")) + 1;
      await editor.begin("build //:everyone", { "greeting.bzl": [{ line }] });
      expect((await editor.stack()).at(-1)).toMatch(/^analysis: rule /);
      expect(await editor.value("type(ctx)")).toBe('"ctx"');
    } finally {
      editor.adapter.kill();
    }
  });

  test("import and require give the same engine", () => {
    project.write({
      "both.mjs": `import { createRequire } from "node:module";
        import { rule, workspace } from "rulesim";
        import { unitTest } from "rulesim/testing";
        import { describeTargets } from "rulesim/jest";
        const require = createRequire(import.meta.url);
        const same = [rule === require("rulesim").rule, unitTest === require("rulesim/testing").unitTest];
        const ws = workspace({ BUILD: () => unitTest({ name: "t", impl: (env) => env.fail("no") }) });
        const [{ status, failures }] = ws.test("//:t");
        console.log(...same, typeof describeTargets, status, failures[0].location.line);`,
    });
    expect(project.run("node both.mjs")).toBe("true true function FAILED 7\n");
  });

  test("an installed ruleset shares the command's engine", () => {
    project.write({
      "node_modules/ruleset/index.js": 'exports.nothing = require("rulesim").rule("nothing", { implementation() {} });',
      "uses/BUILD.ts": 'import { nothing } from "ruleset"; export default () => nothing({ name: "x" });',
    });
    expect(project.run('npx --no rulesim query "kind(nothing, //uses:all)"')).toBe("//uses:x\n");
  });

  test("the manual's script runs under ts-node, type-checked, and an error has its .ts line", () => {
    project.run(`npm install ${TOOLS}`);
    project.write({
      ...files,
      "tsconfig.json": '{ "compilerOptions": { "target": "es2022", "module": "node20", "strict": true } }',
      "fails.ts": `import { fail, type RulesimError, workspace } from "rulesim";
        interface Erased {}
        try {
          workspace({ BUILD: (): void => fail("no") }).load("//:all");
        } catch (error) {
          console.log((error as RulesimError).location?.line, (error as RulesimError).location?.column);
        }`,
    });
    expect(project.run("npx --no ts-node script.ts")).toBe(promisedOutput(files["script.ts"]));
    expect(project.run("npx --no ts-node fails.ts")).toBe("4 46\n");
  });

  test.each([
    ["node20", "node16", "ts"],
    ["node20", "node16", "mts"],
    ["preserve", "bundler", "ts"],
    ["commonjs", "node10", "ts"],
  ])("the types hold with module %s and resolution %s, in a .%s file", (module, resolution, extension) => {
    project.write({
      [`types.${extension}`]: `import "rulesim/jest";\n${readProjectFile("test/typescript/fixtures/types.ts")}`,
    });
    // A ruleset that is published emits declarations, so the types of its rules must have public names.
    const flags = "--ignoreConfig --ignoreDeprecations 6.0 --strict --target es2022 --declaration --outDir out";
    expect(
      project.run(`npx --no -- tsc ${flags} --module ${module} --moduleResolution ${resolution} types.${extension}`),
    ).toBe("");
  });

  test("the declarations show no internals and no any", () => {
    const dist = join(project.root, "node_modules/rulesim/dist");
    const texts = readdirSync(dist)
      .filter((file) => file.endsWith(".d.ts"))
      .map((file) => readFileSync(join(dist, file), "utf8"));
    expect(texts.join("")).toContain("declare function openWorkspace");
    expect(texts.join("")).not.toMatch(/@internal|@rulesim\/\w|\b(?:Engine|Loader|RuleDefinition|ConfiguredTarget)\b/);
    expect(texts.join("").replace(/\/\*.*?\*\//gs, "")).not.toMatch(/\bany\b(?![<(:])/);
  });
});

test("the Jest example passes in a project of its own", () => {
  const project = new Folder("jest");
  cpSync(join(PROJECT, "examples/jest"), project.root, { recursive: true });
  project.run(`npm install --save-dev "${tarball}"`);
  expect(project.run("npm test -- --ci 2>&1")).toMatch(/^Tests: +4 passed, 4 total\nSnapshots: +1 passed/m);

  const suite = readFileSync(join(project.root, "bundle/tests.bzl"), "utf8");
  project.write({ "bundle/tests.bzl": suite.replace("-2.txt", "-3.txt") });
  expect(project.run("! npm test -- --ci 2>&1")).toMatch(/> 13 \| +env\.expect\.that_target/);
});
