// Tells each change once, however many targets it is seen in.
import type { BuildDiff, Difference, DifferenceLine, TargetChange } from "../change";

export interface ToldDifference {
  readonly title: string;
  readonly lines: readonly DifferenceLine[];
  /** How many other targets differ in this very way. */
  readonly repeats: number;
}

/** A target that is the first to show some difference. */
export interface Story {
  readonly change: TargetChange;
  readonly differences: readonly ToldDifference[];
  /** How many targets are affected through it, or through those that repeat its differences, and are not among them. */
  reach(): number;
}

export interface Outline {
  readonly headline: string;
  /** Causes come first. */
  readonly stories: readonly Story[];
  /** The labels of the targets that have no differences to show, under a heading for each status. */
  readonly lists: readonly (readonly [heading: string, labels: readonly string[]])[];
}

const LISTED = [
  ["added", "Added"],
  ["removed", "Removed"],
  ["unknown", "Not analysed on one side, so counted as affected"],
] as const;

export const countOf = (amount: number, noun: string): string => `${amount} ${noun}${amount === 1 ? "" : "s"}`;

export function outlineOf({ changes }: BuildDiff): Outline {
  const withStatus = (wanted: TargetChange["status"]) =>
    changes.filter(({ status }) => status === wanted).map(({ label }) => label);
  const lists = LISTED.map(([status, heading]) => [heading, withStatus(status).sort()] as const);
  const tally = [
    [withStatus("changed").length, "changed"],
    [withStatus("added").length, "added"],
    [withStatus("removed").length, "removed"],
    [withStatus("reached").length, "reached through a dependency"],
    [withStatus("unknown").length, "not analysed"],
  ].flatMap(([amount, words]) => (amount ? `${amount} ${words}` : []));
  return {
    headline:
      changes.length === 0
        ? "No target is affected."
        : `Affected: ${countOf(changes.length, "target")} (${tally.join(", ")}).`,
    stories: storiesOf(changes),
    lists: lists.filter(([, labels]) => labels.length > 0),
  };
}

function storiesOf(changes: readonly TargetChange[]): Story[] {
  const dependents = new Map<string, string[]>(changes.map(({ label }) => [label, []]));
  for (const { label, via } of changes) for (const dependency of via) dependents.get(dependency)?.push(label);
  const sharers = new Map<string, Set<string>>();
  // A test's new verdict is an effect, even where no edge leads to its cause.
  const rank = ({ via, kind }: TargetChange) => (kind.endsWith("_test rule") ? 2 : 0) + Math.min(via.length, 1);
  const causesFirst = changes.toSorted((a, b) => rank(a) - rank(b));
  const firsts = causesFirst.map((change) => {
    const untold = change.differences.flatMap((difference) => {
      const key = likeness(change.label, difference);
      const known = sharers.get(key);
      const labels = (known ?? new Set<string>()).add(change.label);
      if (!known) sharers.set(key, labels);
      return known ? [] : [{ difference, labels }];
    });
    return { change, untold };
  });
  return firsts
    .filter(({ untold }) => untold.length > 0)
    .map(({ change, untold }) => ({
      change,
      differences: untold.map(({ difference, labels }) => ({
        title: titleOf(difference),
        lines: difference.lines,
        repeats: labels.size - 1,
      })),
      reach() {
        const reached = new Set(untold.flatMap(({ labels }) => [...labels]));
        const told = reached.size;
        for (const label of reached) {
          if (reached.size === dependents.size) break;
          for (const dependent of dependents.get(label) ?? []) reached.add(dependent);
        }
        return reached.size - told;
      },
    }));
}

/** A difference with its target's own package and name taken out. Two edited source files are two changes. */
function likeness(label: string, difference: Difference): string {
  if (difference.part === "content") return label;
  const path = label
    .slice(label.indexOf("//") + 2)
    .replace(/^:/, "")
    .replace(":", "/");
  let text = `${difference.part} ${difference.subject}`;
  for (const [mark, line] of difference.lines) text += `\x01${mark}${line}`;
  return text.replaceAll(label, "\0").replaceAll(path, "\0");
}

function titleOf({ part, subject }: Difference): string {
  if (subject !== "") return part === "configuration" ? subject : `${part} ${subject}`;
  return part === "provider" || part === "action" ? `${part}s` : part;
}
