import { isTest } from "@rulesim/loading";
import type { Label } from "@rulesim/model";
import type { Location } from "@rulesim/starlark";
import type { Phase, Problem, Step, Subject, Verdict } from "../protocol";
import { count } from "../words";
import type { Cast } from "./cast";
import type { RecordedEvent } from "./recorder";
import { isTestLabel, withoutTestSteps } from "./test-steps";

export interface TimelineSources {
  readonly events: Readonly<Record<Phase, readonly RecordedEvent[]>>;
  readonly errors: Readonly<Record<Phase, readonly Problem[]>>;
  readonly cast: Cast;
  readonly verdicts: ReadonlyMap<string, Verdict>;
  /** What to call each configuration, by id. Empty where there is only one. */
  readonly configurations: ReadonlyMap<string, string>;
  readonly showsTestSteps: boolean;
  readonly stopsAfterLoading: boolean;
  hasFile(path: string): boolean;
  displayPath(path: string): string;
}

const keyOf = (kind: Step["kind"], { label, configuration = "", output }: Subject) =>
  `${kind} ${output ?? `${label} ${configuration}`}`;

/** A run's events as numbered steps, in words. */
export class Timeline {
  readonly steps: Step[] = [];
  readonly boundary: number;
  /** Each `print()`, with its step. */
  readonly prints: { event: RecordedEvent; at: number }[] = [];
  private readonly firstSteps = new Map<string, number>();

  constructor(private readonly sources: TimelineSources) {
    this.addPhase("loading");
    this.boundary = this.steps.length;
    this.steps.push({ kind: "boundary", text: this.describeBoundary() });
    this.addPhase("analysis");
  }

  /** The first step of this kind about a subject. */
  indexOf(kind: Step["kind"], subject: Subject): number | undefined {
    return this.firstSteps.get(keyOf(kind, subject));
  }

  private describeBoundary(): string {
    const declared = this.steps.filter(({ kind }) => kind === "target declared").length;
    const { stopsAfterLoading, events, errors } = this.sources;
    const onward =
      events.analysis.length + errors.analysis.length > 0 ? "Analysis starts here." : "There is nothing to analyse.";
    const hadMacros = this.steps.some(({ kind }) => kind === "macro called");
    return [
      `Loading is over, with ${count(declared, "target")} declared.`,
      hadMacros ? "The macros are gone, and no rule has run." : "No rule has run.",
      stopsAfterLoading ? "A query stops here." : onward,
    ].join(" ");
  }

  private addPhase(phase: Phase): void {
    const { events: all, showsTestSteps, cast } = this.sources;
    const events = showsTestSteps ? all[phase] : withoutTestSteps(all[phase], cast);
    const isShown = this.shownAmong(events);
    events.forEach((event, index) => isShown[index] && this.add(event));
    for (const { message, location } of this.sources.errors[phase])
      this.steps.push({ kind: "error", text: message, location });
  }

  private shownAmong(events: readonly RecordedEvent[]): boolean[] {
    const { cast, showsTestSteps } = this.sources;
    const isShown: boolean[] = [];
    // Backwards, since a macro's call is shown only with the target that it goes on to declare.
    let areCallsShown = false;
    for (let index = events.length - 1; index >= 0; index--) {
      const { kind, label } = events[index];
      if (!label) isShown[index] = kind !== "macro called" || areCallsShown;
      else isShown[index] = kind === "file loaded" ? cast.isOwn(label) : cast.targets.has(label);
      if (kind === "target declared" && label)
        areCallsShown = isShown[index] && (showsTestSteps || !isTestLabel(cast, label));
    }
    return isShown;
  }

  private add(event: RecordedEvent): void {
    const { kind, label, configuration, output } = event;
    const isAboutTarget = label !== undefined && kind !== "file loaded";
    const subject = isAboutTarget ? { label: this.sources.cast.name(label), configuration, output } : undefined;
    const key = subject && !event.isAspect && keyOf(kind, subject);
    if (key && !this.firstSteps.has(key)) this.firstSteps.set(key, this.steps.length);
    const failure = kind === "verdict" ? this.sources.verdicts.get(subject?.label ?? "")?.failures[0] : undefined;
    const location = failure?.location ?? this.place(event.location, isAboutTarget ? label : undefined);
    if (kind === "print") this.prints.push({ event, at: this.steps.length });
    this.steps.push({ kind, text: this.describe(event, subject?.label ?? ""), location, subject });
  }

  /** What happens in a built-in file is shown at the user's call that led there. */
  private place(location: Location | undefined, label: Label | undefined): Location | undefined {
    const { hasFile, cast } = this.sources;
    const target = label && cast.targets.get(label);
    // All of a suite's tests have the same BUILD line.
    const isVague = target && isTest(target) && location === target.location;
    if (location && hasFile(location.file) && !isVague) return location;
    const frames = target?.stack.frames() ?? [];
    return frames.findLast((frame) => hasFile(frame.location.file))?.location;
  }

  private describe({ kind, name, configuration = "", output, isAspect }: RecordedEvent, target: string): string {
    const { configurations, displayPath } = this.sources;
    const configured = configurations.has(configuration) ? `${target} (${configurations.get(configuration)})` : target;
    switch (kind) {
      case "file loaded":
        return `${displayPath(name)} is read, and runs from top to bottom.`;
      case "macro called":
        return `${name}() is called. A macro runs at once, while its BUILD file loads.`;
      case "target declared":
        return name.endsWith(" rule")
          ? `${target} is declared, of the kind ${name.slice(0, -" rule".length)}. Its rule does not run yet.`
          : `${target} is declared, as a ${name}.`;
      case "target configured":
        return `${configured} has its attributes settled, and waits for its dependencies.`;
      case "rule run":
        return isAspect ? `The aspect ${name} runs on ${configured}.` : `The rule ${name} runs for ${configured}.`;
      case "provider returned":
        return `${isAspect ? "The aspect on " : ""}${configured} returns the provider ${name}.`;
      case "action registered":
        return `${configured} registers a ${name} action, to make ${output?.split("/").at(-1)}. Nothing is executed.`;
      case "verdict":
        return `${target}: ${name}`;
      case "print":
        return name;
    }
  }
}
