import { majorsMatching } from "./version-condition";

const ORIGIN = { file: ".bazelrc", line: 1, column: 1 };

test.each([
  [">=9.0.0", [9]],
  [">9.0.0", []],
  [">9.0.0-pre.1", [9]],
  ["<9", [8]],
  ["<=8.7.0", [8]],
  ["==8.7.0", [8]],
  ["!=8.7.0", [9]],
  ["~8", [8]],
  ["~8.6", []],
  ["~8.7.0", [8]],
  [">7.0.0", [8, 9]],
])("%s holds for %j", (condition, majors) => {
  expect(majorsMatching(condition, ORIGIN)).toEqual(majors);
});

test.each(["9.0.0", ">=x", "=9", ">="])("%s is refused", (condition) => {
  expect(() => majorsMatching(condition, ORIGIN)).toThrow("Invalid version condition");
});
