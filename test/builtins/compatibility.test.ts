import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Topic } from "../../scripts/compatibility/bazel-names";
import { ownNames } from "../../scripts/compatibility/entries";
import { LIMITS } from "../../scripts/compatibility/limits";
import { compatibilityPage } from "../../scripts/compatibility/page";

test("docs/compatibility.md is what `npm run compatibility` writes", () => {
  expect(readFileSync(join(__dirname, "../../docs/compatibility.md"), "utf8")).toBe(compatibilityPage());
});

test.each(Object.entries(LIMITS))("the limits of %s are about names that exist", (topic, limits) => {
  expect(ownNames(topic as Topic)).toEqual(expect.arrayContaining(Object.keys(limits)));
});
