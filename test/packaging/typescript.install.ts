import { cpSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { PROJECT } from "../typescript/test-support/documents";
import { Folder, freshRepository } from "./test-support/folders";

const BUILD = `import { rule } from "rulesim";
import { unitTest } from "rulesim/testing";

const nothing = rule("nothing", { implementation() {} });

export default () => {
  nothing({ name: "x" });
  unitTest({
    name: "sum_test",
    impl(env) {
      env.expect.thatInt(1 + 1).equals(3);
    },
  });
};
`;

let builtIn: string;
let project: Folder;

beforeAll(() => {
  const source = freshRepository("builder");
  builtIn = source.root;
  project = new Folder("user");
  project.run(`npm install --prefix . "${join(builtIn, source.run("npm pack --silent").trim())}"`);
  rmSync(builtIn, { recursive: true });
  project.write({ "MODULE.bazel": "", ".bazelignore": "node_modules", "sums/BUILD.ts": BUILD });
});

test("the package has a code cache, and no path of the machine that built it", () => {
  const dist = join(project.root, "node_modules/rulesim/dist");
  const names = readdirSync(dist);
  expect(names.filter((name) => name.endsWith(".cache"))).not.toEqual([]);
  expect(names.filter((name) => readFileSync(join(dist, name)).includes(builtIn))).toEqual([]);
});

test("a failed assertion names the user's line", () => {
  const output = project.run("! npx --no rulesim test //sums:sum_test 2>&1");
  expect(output).toContain("sums/BUILD.ts:11:");
  expect(output).not.toContain("engine.js");
});

test("explain names the user's line", () => {
  const output = project.run("npx --no rulesim explain //sums:x 2>&1");
  expect(output).toContain("sums/BUILD.ts:7:");
  expect(output).not.toMatch(/\w\.js:/);
});

test("the TypeScript starter compiles, is covered, and exports to Starlark whose tests pass", () => {
  project.write({ ".bazelignore": "node_modules\nstarter\nexported" });
  const rulesim = "npx --no rulesim";
  project.run(`${rulesim} init --typescript starter`);
  expect(project.run("npx --no -- tsc -p starter")).toBe("");
  expect(project.run(`cd starter && ${rulesim} coverage //...`)).toMatch(/^greeting\.ts +(\d+)\/\1 100%/m);
  project.run(`cd starter && ${rulesim} export --output=../exported`);
  expect(project.run(`cd exported && ${rulesim} test --notypescript //...`)).toContain("2 tests: 2 passed");
});

test.each(["site", "mixed"])("the ruleset %s exports with the installed types", (name) => {
  cpSync(join(PROJECT, "test/export/fixtures", name), join(project.root, name), { recursive: true });
  expect(project.run(`cd ${name} && npx --no rulesim export --output=../${name}-out 2>&1`)).toContain("are the same");
});
