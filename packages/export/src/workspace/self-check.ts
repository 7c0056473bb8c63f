import { amend } from "@rulesim/model";
import { RulesimError } from "@rulesim/starlark";
import type { Facts } from "./facts";

const MAX_LINES = 3;
const MAX_WIDTH = 400;

export const DIFFERENCE_HINT =
  "docs/typescript-export.md lists where the languages part. --noself_check writes the export all the same, to look at.";

/** One error for each target that the export would change. */
export function differences(original: Facts, exported: Facts): RulesimError[] {
  const labels = [...new Set([...original.byTarget.keys(), ...exported.byTarget.keys()])];
  const causes = new Set<string>();
  return labels.flatMap((label) => {
    const [before, after] = [original.byTarget.get(label), exported.byTarget.get(label)];
    const heading = `the export would change ${label}`;
    if (!before || !after)
      return new RulesimError(`${heading}: it is only in ${before ? "the TypeScript" : "the Starlark"}`, {
        hint: DIFFERENCE_HINT,
      });
    const only = (language: string, own: Set<string>, other: Set<string>) =>
      [...own]
        .filter((line) => !other.has(line))
        .slice(0, MAX_LINES)
        .map((line) => `\n  in ${language}, ${line.slice(0, MAX_WIDTH)}`);
    const lines = [...only("TypeScript", before, after), ...only("Starlark", after, before)];
    if (lines.length === 0) return [];
    const cause = original.errors.has(label) ? undefined : exported.errors.get(label);
    if (!(cause instanceof RulesimError))
      return new RulesimError(`${heading}:${lines.join("")}${cause ? `\n${cause}` : ""}`, { hint: DIFFERENCE_HINT });
    // One mistake in a rule fails all its targets.
    const place = JSON.stringify(cause.location);
    return causes.has(place) || !causes.add(place) ? [] : amend(cause, { prefix: `${heading}, which would fail: ` });
  });
}
