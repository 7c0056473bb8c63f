import type { Selectable } from "./definitions";
import { FeatureSelector } from "./selection";

const feature = (name: string, more: Partial<Selectable> = {}): Selectable => ({
  name,
  isDefault: false,
  implies: [],
  requires: [],
  provides: [],
  ...more,
});

const enabled = (features: Selectable[], ...requested: string[]) =>
  [...new FeatureSelector(features).select(new Set(requested))].sort();

test("a request enables all that it implies, and ignores names that the toolchain lacks", () => {
  const features = [feature("a", { implies: ["b"] }), feature("b", { implies: ["c"] }), feature("c"), feature("d")];
  expect(enabled(features, "a", "unknown")).toEqual(["a", "b", "c"]);
});

test.each([
  [["f", "x"], ["x"]],
  [
    ["f", "x", "y"],
    ["f", "x", "y"],
  ],
  [
    ["f", "z"],
    ["f", "z"],
  ],
])("a feature needs all of any one requirement: %j", (requested, expected) => {
  const features = [feature("f", { requires: [["x", "y"], ["z"]] }), feature("x"), feature("y"), feature("z")];
  expect(enabled(features, ...requested)).toEqual(expected);
});

test("an unmet requirement takes away what implies it, and what was there only for that", () => {
  const features = [
    feature("top", { implies: ["unmet", "helper", "wanted"] }),
    feature("unmet", { requires: [["absent"]] }),
    feature("follower", { requires: [["helper"]] }),
    ...["absent", "helper", "wanted"].map((name) => feature(name)),
  ];
  expect(enabled(features, "follower", "top", "wanted")).toEqual(["wanted"]);
});

test("two features may provide one symbol only while one of them is off", () => {
  const features = [feature("a", { provides: ["s"] }), feature("b", { provides: ["s"] })];
  expect(enabled(features, "b")).toEqual(["b"]);
  expect(() => enabled(features, "b", "a")).toThrow("Symbol s is provided by all of the following features: a b");
});

test("a toolchain that repeats a name, or refers to none, is refused before any request", () => {
  expect(() => new FeatureSelector([feature("a"), feature("a")])).toThrow("'a' was specified multiple times");
  expect(() => new FeatureSelector([feature("a", { requires: [["b"]] })])).toThrow("feature 'b', which is referenced");
});
