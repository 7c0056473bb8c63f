import { attr, macro, Select } from "@rulesim/model";
import { inPackage, label, library, testWorkspace } from "../test-support/workspace";
import { existingRules } from "./existing-rules";
import { glob } from "./package-functions";
import { macroNamingProblem } from "./target-table";

test("a macro gets converted values, with configurable ones as selects", () => {
  const seen = jest.fn();
  const wrap = macro("wrap", {
    attrs: { fixed: attr.label({ configurable: false }), free: attr.string() },
    implementation: (attrs) => void seen(attrs),
  });
  inPackage(() => wrap({ name: "m", fixed: ":a" }));
  expect(seen).toHaveBeenCalledWith({
    name: "m",
    visibility: [label("//:__pkg__")],
    fixed: label("//:a"),
    free: expect.any(Select),
  });
});

test("inherited attributes pass straight on to the rule", () => {
  const wrap = macro("wrap", { inheritAttrs: library, implementation: (attrs) => library(attrs) });
  const ws = testWorkspace({ "BUILD.ts": () => wrap({ name: "m", text: "a", targetCompatibleWith: ["//os:linux"] }) });
  expect(ws.rule("//:m").get("text")).toBe("a");
  expect(ws.rule("//:m").get("target_compatible_with")).toEqual([label("//os:linux")]);
  expect(ws.rule("//:m").isExplicit("deps")).toBe(false);
});

test("a name outside the macro's namespace is refused only when asked", () => {
  const wrap = macro("wrap", { implementation: () => ["m_a", "other"].forEach((name) => library({ name })) });
  const ws = testWorkspace({ "BUILD.ts": () => wrap({ name: "m" }) });
  expect(macroNamingProblem(ws.rule("//:m_a"))).toBeUndefined();
  expect(macroNamingProblem(ws.rule("//:other"))?.message).toContain("violates macro naming rules");
});

test("a finalizer runs last, and only it may look at the package", () => {
  const gather = macro("gather", {
    finalizer: true,
    implementation: ({ name }) => library({ name, deps: [...existingRules().keys()] }),
  });
  const ws = testWorkspace({
    "BUILD.ts": () => {
      gather({ name: "all_rules" });
      library({ name: "late" });
    },
  });
  expect(ws.rule("//:all_rules").get("deps")).toEqual([label("//:late")]);
  const peek = macro("peek", { implementation: () => void existingRules() });
  expect(() => inPackage(() => peek({ name: "m" }))).toThrow("or a rule finalizer");
  const search = macro("search", { finalizer: true, implementation: () => void glob(["*"]) });
  expect(() => inPackage(() => search({ name: "m" }))).toThrow("called in the symbolic macro 'm'");
});

test("an async macro is refused", () => {
  const late = macro("late", { implementation: async () => undefined });
  expect(() => inPackage(() => late({ name: "m" }))).toThrow("returned a promise");
});
