import type { Value } from "../values/value";
import type { Location } from "./location";

/** One running call of a function, or one running file. */
export interface Activation {
  readonly name: string;
  /** Where its code begins. */
  readonly definition: Location;
  /** The whole text of its file. */
  readonly text: string;
  /** The steps that its own code has taken so far. */
  readonly steps: number;
  /** The place that it has reached. */
  location(): Location;
  /** Those that have a value by now. */
  locals(): Map<string, Value>;
  /** The same of its file, with the names that the file loaded. */
  globals(): Map<string, Value>;
  /** A name that every file of its kind has. */
  predeclared(name: string): Value | undefined;
}

/** Follows Starlark code as it runs. Whatever it is told, the code waits until it returns. */
export interface Inspector {
  enter(activation: Activation): void;
  leave(activation: Activation): void;
  beforeStatement?(activation: Activation): void;
  /** An error is about to end this activation, and then each one outside it. */
  onError?(activation: Activation, error: unknown): void;
  /** What the host's built-ins choose to tell, under names of their own. */
  onEvent?(event: string, subject: unknown): void;
}

export const inspection: { inspector: Inspector | undefined } = { inspector: undefined };

/** Starts or ends an inspection. It covers the files that are compiled from now on, which are then only interpreted. */
export function inspectWith(inspector: Inspector | undefined): void {
  inspection.inspector = inspector;
}

export function tellInspector(event: string, subject: unknown): void {
  inspection.inspector?.onEvent?.(event, subject);
}
