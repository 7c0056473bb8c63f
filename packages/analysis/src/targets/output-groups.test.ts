import { HIDDEN_TOP_LEVEL, requestedOutputGroups } from "./output-groups";

test.each([
  [[], ["default", "temp_files_INTERNAL_", HIDDEN_TOP_LEVEL]],
  [
    ["+lint", "-default"],
    ["temp_files_INTERNAL_", HIDDEN_TOP_LEVEL, "lint"],
  ],
  [
    ["+lint", "docs"],
    ["lint", "docs"],
  ],
  [["docs", "-docs"], []],
])("--output_groups %j asks for %j", (changes, groups) => {
  expect([...requestedOutputGroups(changes)]).toEqual(groups);
});
