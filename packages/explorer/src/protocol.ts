// What the page and its worker say to each other.
import type { TraceEvent } from "@rulesim/model";
import type { Location } from "@rulesim/starlark";
import type { TestStatus } from "@rulesim/testing";
import type { Major } from "@rulesim/versions";
import type { Story } from "@rulesim/explain";
import type { Edits, Project } from "./project";
import type { Tone, Verb } from "./words";

export type Phase = "loading" | "analysis";

/** A target, perhaps in one configuration, perhaps narrowed to one of its actions. */
export interface Subject {
  readonly label: string;
  readonly configuration?: string;
  /** The path of the action's first output. */
  readonly output?: string;
}

export interface Step {
  readonly kind: TraceEvent["kind"] | "print" | "error" | "boundary";
  readonly text: string;
  /** Always in a file that the page has. */
  readonly location?: Location;
  readonly subject?: Subject;
}

export interface Problem {
  readonly severity: "error" | "warning" | "failure";
  /** One line or a few, to show at the place. */
  readonly message: string;
  /** All that the terminal would show. */
  readonly details: string;
  readonly isUnsupported?: boolean;
  readonly location?: Location;
}

export interface Verdict {
  readonly label: string;
  readonly status: TestStatus;
  readonly reason?: string;
  readonly failures: readonly Problem[];
}

export interface RunRequest {
  readonly project: Project;
  readonly edits: Edits;
  readonly command: string;
  /** Whether the reader has allowed a link's TypeScript to run. */
  readonly hasConsent: boolean;
  readonly showsOtherRepositories: boolean;
  readonly showsTestSteps: boolean;
}

export interface Summary {
  readonly tone: Tone;
  readonly text: string;
}

/** How a command came out. */
export interface Findings {
  readonly summary: Summary;
  readonly verdicts: readonly Verdict[];
  readonly problems: readonly Problem[];
  /** The command could not start, and the one problem says why. */
  readonly isRefusal?: boolean;
}

/** What the terminal would print, and the step that prints it. */
export interface Output {
  readonly text: string;
  readonly at: number;
}

export interface RunReport extends Findings {
  /** Loading, then one step of the kind "boundary", then analysis. Empty for a refusal. */
  readonly steps: readonly Step[];
  readonly boundary: number;
  readonly output: readonly Output[];
  readonly verb?: Verb;
  /** The Bazel that answered. */
  readonly bazel?: {
    readonly major: Major;
    readonly release: string;
    readonly chosenBy: "--bazel_version" | ".bazelversion" | "default";
  };
  /** The label that `explain` was asked about. */
  readonly explained?: string;
  /** How a lesson's check came out. Where the check is the command, these are the report's own findings. */
  readonly exercise?: Findings;
  /** TypeScript from a link was met, and did not run. */
  readonly wantsConsent?: boolean;
}

export type View = "targets" | "configured" | "actions";
export type Shape = "rule" | "test" | "suite" | "stub" | "source" | "generated" | "action" | "more";

export interface GraphNode {
  readonly id: string;
  readonly shape: Shape;
  readonly title: string;
  readonly captions: readonly string[];
  readonly subject: Subject;
  /** The step at which it appears. */
  readonly bornAt: number;
  /** For a configured target, the step at which its rule runs: Infinity if it never does. */
  readonly ranAt?: number;
  /** A test's status, or "ERROR", and the step that gives it. */
  readonly outcome?: { readonly text: string; readonly at: number };
}

export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface DrawnNode extends GraphNode, Point {
  readonly width: number;
  readonly height: number;
  /** The title, cut to fit. */
  readonly shortTitle: string;
  /** How many of its neighbours the drawing leaves out. */
  readonly hiddenNeighbours: number;
}

export interface DrawnEdge {
  readonly from: string;
  readonly to: string;
  readonly points: readonly Point[];
  readonly text: string;
  readonly textAt?: Point;
}

export interface DrawRequest {
  readonly view: View;
  readonly focus: Subject | undefined;
  /** The width of the place for it, over its height. */
  readonly aspectRatio: number;
}

export interface Drawing {
  readonly nodes: readonly DrawnNode[];
  readonly edges: readonly DrawnEdge[];
  readonly width: number;
  readonly height: number;
  /** The label in the middle, if the graph is too large to draw whole. */
  readonly around?: string;
}

/** A story, with the short form of each path that its locations have. */
export interface PlacedStory {
  readonly story: Story;
  readonly paths: ReadonlyMap<string, string>;
}

/** One name of Bazel's API. */
export interface HelpEntry {
  readonly name: string;
  readonly description?: string;
  /** The parameters or attributes that can be given by name. */
  readonly keywords?: readonly string[];
  /** Where rulesim falls short of Bazel. */
  readonly limit?: string;
}

/** The names of each language, by the topics of the compatibility page. */
export type ApiHelp = Readonly<Record<"starlark" | "typeScript", ReadonlyMap<string, readonly HelpEntry[]>>>;

/** Each call but `run` and `help` is about the last run. */
export interface WorkerCalls {
  run(request: RunRequest): RunReport;
  draw(request: DrawRequest): Drawing;
  explain(subject: Subject): PlacedStory;
  search(text: string): string[];
  help(major: Major): ApiHelp;
}

export interface Call<Name extends keyof WorkerCalls = keyof WorkerCalls> {
  readonly id: number;
  readonly name: Name;
  readonly argument: Parameters<WorkerCalls[Name]>[0];
}

export type Reply = { readonly id: number } & ({ readonly result: unknown } | { readonly error: string });
