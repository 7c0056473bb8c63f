import { MAJORS } from "@rulesim/versions";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Topic } from "../../packages/explorer/src/api/topics";
import { ownNames } from "../../scripts/compatibility/entries";
import { LIMITS } from "../../packages/explorer/src/api/limits";
import { compatibilityPage } from "../../scripts/compatibility/page";

test("docs/compatibility.md is what `npm run compatibility` writes", () => {
  const page = readFileSync(join(__dirname, "../../docs/compatibility.md"), "utf8");
  expect(page).toContain("| Names | Bazel 8.7.0 | Bazel 9.0.0 | Note |");
  expect(page).toBe(compatibilityPage(page));
});

test.each(Object.entries(LIMITS))("the limits of %s are about names that exist", (topic, limits) => {
  expect(MAJORS.flatMap((major) => ownNames(topic as Topic, major))).toEqual(
    expect.arrayContaining(Object.keys(limits)),
  );
});
