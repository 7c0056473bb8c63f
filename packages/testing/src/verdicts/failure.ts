import type { Frame, Location } from "@rulesim/starlark";

/** One thing that a test found wrong. */
export interface TestFailure {
  message: string;
  /** The user's line, where the framework is rulesim's own. */
  location?: Location;
  /** The user's calls that led there, outermost first. */
  traceback?: readonly Frame[];
}

const located = new WeakMap<object, readonly TestFailure[]>();

/** Bazel's carriers of a result (a provider, a script) hold only text. This keeps the lines beside one. */
export function attachFailures<Carrier extends object>(carrier: Carrier, failures: readonly TestFailure[]): Carrier {
  located.set(carrier, failures);
  return carrier;
}

export function attachedFailures(carrier: object): readonly TestFailure[] | undefined {
  return located.get(carrier);
}
