import { captureStack, type Frame, inStarlark, type Location, RulesimError } from "@rulesim/starlark";

/** A call stack, outermost first, that costs little until someone asks for its frames. */
export interface LazyStack {
  frames(): readonly Frame[];
}

/** How a platform finds the user's own TypeScript frames in a JavaScript stack. */
export interface HostStackReader {
  capture(): LazyStack;
  /** The user's frames in an error's stack, and whether it was thrown by rulesim's own code. */
  read(error: unknown): { frames: readonly Frame[]; thrownByRulesim: boolean };
}

let hostReader: HostStackReader | undefined;

export function setHostStackReader(reader: HostStackReader): void {
  hostReader = reader;
}

/** The user's call stack, in whichever language is running. */
export function captureUserStack(): LazyStack {
  const starlark = captureStack();
  if (inStarlark() || !hostReader) return starlark;
  const host = hostReader.capture();
  return { frames: () => [...starlark.frames(), ...host.frames()] };
}

/** The line of user code that made the current call. */
export function userLocation(): Location | undefined {
  return captureUserStack().frames().at(-1)?.location;
}

const located = new WeakSet<RulesimError>();

/**
 * Gives an error from TypeScript its .ts line. An exception that rulesim's own code threw is a bug,
 * and is returned as it is, so that it can never pass for a failure that a test expected.
 */
export function locateUserError(thrown: unknown): unknown {
  if (!hostReader) return thrown;
  if (thrown instanceof RulesimError) {
    if (located.has(thrown)) return thrown;
    located.add(thrown);
    if (thrown.location && thrown.traceback.length === 0) return thrown;
    const { frames } = hostReader.read(thrown);
    if (thrown.location === undefined && frames.length > 0) {
      thrown.traceback = frames;
      thrown.location = frames[frames.length - 1].location;
    }
    return thrown;
  }
  const { frames, thrownByRulesim } = hostReader.read(thrown);
  if (thrownByRulesim) return thrown;
  const error = new RulesimError(String(thrown), {
    location: frames.at(-1)?.location,
    traceback: frames,
    cause: thrown,
  });
  located.add(error);
  return error;
}
