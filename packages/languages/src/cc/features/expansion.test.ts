import { Depset, struct } from "@rulesim/model";
import type { Value } from "@rulesim/starlark";
import type { FlagGroup } from "./definitions";
import { expandGroup } from "./expansion";
import { parseTemplate } from "./template";
import { Variables } from "./variables";

const group = (flags: string[], more: Partial<FlagGroup> = {}): FlagGroup => ({
  flags: flags.map(parseTemplate),
  groups: [],
  iterateOver: null,
  ifAvailable: null,
  ifNotAvailable: null,
  ifTrue: null,
  ifFalse: null,
  ifEqual: null,
  ...more,
});

const variables = (values: Record<string, Value>) => new Variables(new Map(Object.entries(values)));

function expand(root: FlagGroup, values: Record<string, Value> = {}): string[] {
  const flags: string[] = [];
  expandGroup(root, variables(values), flags);
  return flags;
}

test("a flag mixes text, variables and percent signs", () => {
  expect(expand(group(["-D%{a}=%{b.c}%%", "%%{a}", ""]), { a: "A", b: struct({ c: true }) })).toEqual([
    "-DA=1%",
    "%{a}",
    "",
  ]);
});

test.each(["%", "%a", "%{", "%{}", "%{a"])("%j is no flag", (text) => {
  expect(() => parseTemplate(text)).toThrow(`while parsing a flag containing '${text}'`);
});

test.each<[Value, string[]]>([
  [null, ["lacks"]],
  ["", ["has", "false"]],
  ["0", ["has", "true"]],
  [false, ["has", "false"]],
  [[], ["has", "false"]],
  [Depset.of([]), ["has", "false"]],
  [Depset.of(["x"]), ["has", "true"]],
])("conditions on %j", (v, expected) => {
  const groups = [
    group(["has"], { ifAvailable: "v" }),
    group(["lacks"], { ifNotAvailable: "v" }),
    group(["true"], { ifTrue: "v" }),
    group(["false"], { ifFalse: "v" }),
  ];
  expect(expand(group([], { groups }), { v })).toEqual(expected);
});

test("inside an iteration, the sequence's name stands for one element", () => {
  const objects = group(["%{libs.name}:%{libs.objects}"], { iterateOver: "libs.objects" });
  const shared = group(["-l%{libs.name}"], { ifEqual: { name: "libs.name", value: "m" } });
  const libs = [struct({ name: "l", objects: ["1", "2"] }), struct({ name: "m", objects: [] })];
  expect(expand(group([], { iterateOver: "libs", groups: [objects, shared] }), { libs })).toEqual([
    "l:1",
    "l:2",
    "-lm",
  ]);
});

test("combined variables override their parent's, but not each other's", () => {
  const parent = variables({ a: "parent", b: "parent" });
  const combined = parent.combinedWith([variables({ b: "child" })]);
  expect([combined.text("a"), combined.text("b")]).toEqual(["parent", "child"]);
  expect(() => parent.combinedWith([variables({ c: "1" }), variables({ c: "2" })])).toThrow("Cannot overwrite");
});
