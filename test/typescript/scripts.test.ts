import { join } from "node:path";
import { openWorkspace, provider, workspace } from "rulesim";
import { Other } from "./fixtures/scripted/app/other";
import { broken, First, HERE, Second, StarlarkInfo } from "./fixtures/scripted/lib/rules";
import { errorOf } from "./test-support/errors";

// Jest has loaded these files for this test, and rulesim loads them again for BUILD.ts.
const ROOT = join(__dirname, "fixtures/scripted");
const app = openWorkspace(ROOT).analyze("//app");

test("a script and BUILD.ts come away with the same providers", () => {
  expect([app.get(First).who, app.get(Second).who]).toEqual(["first", "second"]);
});

test("other providers of the same name stay distinct", () => {
  expect([app.has(Other), app.has(provider("Info"))]).toEqual([false, false]);
});

test("load() and label() work at the top of a module that Jest imported", () => {
  expect(app.get(StarlarkInfo).who).toBe("starlark");
  expect(HERE.toString()).toBe("//lib:here");
});

test("an error in code that Jest compiled is at its .ts line", () => {
  const error = errorOf(() => workspace({ BUILD: () => broken({ name: "x" }) }).analyze("//:x"));
  expect(error.location).toMatchObject({ file: join(ROOT, "lib/rules.ts"), line: 12 });
});

test("an error in a BUILD file is never put on the script", () => {
  const error = errorOf(() => workspace({ BUILD: '\nalias(name = "x", actual = ":x")' }).analyze("//:x"));
  expect(error.location).toMatchObject({ file: "/workspace/BUILD", line: 2 });
  expect(errorOf(() => workspace({ BUILD: "" }).analyze("//:x")).location).toBeUndefined();
});
