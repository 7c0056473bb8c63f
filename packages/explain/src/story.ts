import type { Location } from "@rulesim/starlark";

/** What happened to one target, as plain data that the terminal and the explorer both show. */
export interface Story {
  readonly label: string;
  /** As `--output=label_kind` shows it. */
  readonly kind: string;
  /** The gist, in a sentence or two. */
  readonly summary: string;
  /** Loading, and then one for each configuration. */
  readonly chapters: readonly StoryChapter[];
  /** Whether some chapter ends in an error. */
  readonly hasError: boolean;
}

export interface StoryChapter {
  readonly phase: "loading" | "analysis";
  readonly title: string;
  /** The configuration's id. */
  readonly configuration?: string;
  readonly sections: readonly StorySection[];
}

export interface StorySection {
  readonly title: string;
  readonly lines: readonly StoryLine[];
}

export interface StoryLine {
  /** May hold line breaks, and spaces that matter. */
  readonly text: string;
  /** The text is source code or a value, and not prose. */
  readonly isCode?: boolean;
  /** Emphasis only: the text says the same in words. */
  readonly tone?: "good" | "bad" | "quiet";
  /** `file` is as the engine knows it, and its `view` gives the short form. */
  readonly location?: Location;
  /** Another target that the line is about. */
  readonly label?: string;
  readonly children?: readonly StoryLine[];
}
