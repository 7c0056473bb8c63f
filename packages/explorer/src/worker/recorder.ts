import { captureUserStack, currentScope, type TraceEvent } from "@rulesim/model";
import type { Frame, Location } from "@rulesim/starlark";
import type { Phase } from "../protocol";

const MAX_PRINTS = 5000;
const MAX_PRINT_LENGTH = 2000;
const LOADING_KINDS: ReadonlySet<string> = new Set(["file loaded", "macro called", "target declared"]);

export interface PrintEvent extends Omit<TraceEvent, "kind"> {
  readonly kind: "print";
  /** The calls that led to the function that printed. */
  readonly callers: readonly Frame[];
}

export type RecordedEvent = TraceEvent | PrintEvent;

const isAt = (a: Location, b: Location | undefined) => a.file === b?.file && a.line === b.line && a.column === b.column;

/** What a run did, by phase. A package that analysis turns out to need is loaded then, and is listed with the others. */
export class Recorder {
  readonly events: Record<Phase, RecordedEvent[]> = { loading: [], analysis: [] };
  private isRecording = true;
  private prints = 0;

  stop(): void {
    this.isRecording = false;
  }

  trace(event: TraceEvent): void {
    if (!this.isRecording) return;
    const events = this.events[LOADING_KINDS.has(event.kind) ? "loading" : "analysis"];
    // A function is known to be a macro only once it declares a target, and it may have printed by then.
    let at = events.length;
    while (event.kind === "macro called" && isPrintedWithin(events[at - 1], event)) at--;
    events.splice(at, 0, event);
  }

  print(text: string, location: Location | undefined): void {
    if (!this.isRecording || ++this.prints > MAX_PRINTS) return;
    const scope = currentScope()?.kind;
    this.events[scope === "analysis" || scope === "deferred" ? "analysis" : "loading"].push({
      kind: "print",
      name: this.prints < MAX_PRINTS ? text.slice(0, MAX_PRINT_LENGTH) : "(later prints are left out)",
      location,
      callers: captureUserStack().frames().slice(0, -1),
    });
  }
}

function isPrintedWithin(event: RecordedEvent | undefined, call: TraceEvent): boolean {
  return event?.kind === "print" && event.callers.some(({ location }) => isAt(location, call.location));
}
