import type { RulesimError } from "@rulesim/starlark";

/** One line of a difference. */
export type DifferenceLine = readonly [mark: "+" | "-", text: string];

export interface Difference {
  readonly part:
    "kind" | "content" | "configuration" | "attribute" | "dependencies" | "provider" | "action" | "verdict";
  /** Which attribute, provider field or action, if the part has several. */
  readonly subject: string;
  readonly lines: readonly DifferenceLine[];
}

export interface TargetChange {
  readonly label: string;
  /** As `query --output=label_kind` has it. */
  readonly kind: string;
  /** `reached`: only something that it depends on differs. `unknown`: one side could not be analysed. */
  readonly status: "added" | "removed" | "changed" | "reached" | "unknown";
  /** What it differs in itself. What it only hands on from a dependency is told of that dependency. */
  readonly differences: readonly Difference[];
  /** Its affected direct dependencies. A target without any is a cause. */
  readonly via: readonly string[];
  /** Whether the patterns match it, and it can be built after the change. */
  readonly isListed: boolean;
  /** The BUILD file and the files that it loads, where their text differs. */
  editedFiles(): readonly string[];
}

export interface BuildDiff {
  /** How the command line's configuration differs. */
  readonly options: readonly DifferenceLine[];
  /** Dependencies come before their dependents. */
  readonly changes: readonly TargetChange[];
  /** What could not be loaded or analysed, and so counts as affected. */
  readonly problems: readonly { readonly side: string; readonly error: RulesimError }[];
}
