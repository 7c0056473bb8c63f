import { RulesimError } from "@rulesim/starlark";
import * as fc from "fast-check";
import { PackageId } from "./label";
import { parseLabel } from "./parse-label";
import { displayLabel, type LabelContext, type RepoMapping } from "./repo-mapping";

/** Sees the module `x` as `@x`, whatever `x` is. */
const mapping: RepoMapping = {
  owner: "",
  canonicalName: (apparent) => (apparent === "" ? "" : `${apparent}+`),
  apparentName: (canonical) => (/^\w+\+$/.test(canonical) ? canonical.slice(0, -1) : undefined),
};
const from = (packageId: PackageId): LabelContext => ({ packageId, mapping });
const elsewhere = from(PackageId.of("", "some/package"));
const settings = { seed: 1, numRuns: 3000 };

const segment = fc.string({ unit: fc.constantFrom(..."ab0_-+=,@~ .é$%#"), minLength: 1, maxLength: 4 });
const path = (minLength: number) =>
  fc
    .array(
      segment.filter((text) => /[^.]/.test(text)),
      { minLength, maxLength: 3 },
    )
    .map((parts) => parts.join("/"));

test("a label round-trips through each way of writing it", () => {
  const repo = fc.constantFrom("", "a+", "a++ext+b", "bazel_tools");
  const roundTrips = fc.property(repo, path(0), path(1), (repo, folder, name) => {
    const label = PackageId.of(repo, folder).label(name);
    const parsed = [
      parseLabel(label.toString(), elsewhere),
      parseLabel(displayLabel(label, mapping), elsewhere),
      parseLabel(`@@${repo}//${folder}:${name}`, from(PackageId.of("other+", "x"))),
      parseLabel(`//${folder}:${name}`, from(PackageId.of(repo, "x"))),
      parseLabel(`:${name}`, from(label.packageId)),
    ];
    return parsed.every((each) => each === label);
  });
  fc.assert(roundTrips, settings);
});

test("any text is refused, or is a label that round-trips and stays in its repository", () => {
  const text = fc.string({
    unit: fc.constantFrom("/", "//", ":", "@", ".", "..", "a", "b", " ", "\\", "+"),
    maxLength: 8,
  });
  let accepted = 0;
  const holds = fc.property(text, (written) => {
    let label;
    try {
      label = parseLabel(written, elsewhere);
    } catch (error) {
      return error instanceof RulesimError;
    }
    accepted++;
    const segments = [label.repoName, label.package, label.name].join("/").split("/");
    return parseLabel(label.toString(), elsewhere) === label && !segments.includes("..");
  });
  fc.assert(holds, settings);
  expect(accepted).toBeGreaterThan(100);
});
