import { load, openWorkspace, toPlain, workspace } from "rulesim";
import { describeTargets } from "rulesim/jest";

const ws = openWorkspace(__dirname);
const { bundle, bundle_name, BundleInfo } = load("//bundle:defs.bzl");

// Each test target becomes a Jest test.
describeTargets(ws, "//bundle:tests");

test("a .bzl function can be called", () => {
  expect(bundle_name("notes", { version: "3" })).toBe("notes-3.txt");
  expect(() => bundle_name("a/b")).toThrow("cannot hold a slash");
});

test("a target's providers and actions can be snapshot", () => {
  expect(ws.analyze("//bundle:manual")).toMatchSnapshot();
});

test("the rule can be tried in a workspace in memory", () => {
  const scratch = workspace({
    BUILD: () => {
      bundle({ name: "inner", srcs: ["a.txt"] });
      bundle({ name: "outer", srcs: ["b.txt"], deps: [":inner"] });
    },
  });
  expect(toPlain(scratch.analyze("//:outer").get(BundleInfo))).toEqual({ sources: ["a.txt", "b.txt"] });
});
