/** One frame, in V8's stack trace API. */
interface CallSite {
  getFunctionName(): string | null;
  toString(): string;
}

/** A stack that has not been formatted yet. Only V8 gives call sites. */
export type Capture = Error | readonly CallSite[];

const MAX_DEPTH = 200;

const V8Error = Error as unknown as {
  stackTraceLimit: number;
  prepareStackTrace?: (error: Error, sites: readonly CallSite[]) => unknown;
};
const keepSites = (_: Error, sites: readonly CallSite[]) => sites;

/**
 * A function that captures its caller's stack, out to a function whose name matches `boundary`. V8 charges about a
 * microsecond a frame, so it asks for no more frames than earlier stacks had, and asks again if those were too few.
 */
export function callSiteCapturer<Stack>(boundary: RegExp, wrap: (capture: Capture) => Stack): () => Stack {
  const isBoundary = (site: CallSite) => boundary.test(site.getFunctionName() ?? "");
  let depth = 1;
  return () => {
    const { stackTraceLimit, prepareStackTrace } = V8Error;
    V8Error.prepareStackTrace = keepSites;
    V8Error.stackTraceLimit = depth;
    try {
      let sites = new Error().stack as unknown as readonly CallSite[];
      if (Array.isArray(sites) && sites.findLast(isBoundary)) return wrap(sites);
      V8Error.stackTraceLimit = MAX_DEPTH;
      const error = new Error();
      sites = error.stack as unknown as readonly CallSite[];
      if (!Array.isArray(sites)) return wrap(error);
      depth = Math.max(depth, sites.findIndex(isBoundary) + 1);
      return wrap(sites);
    } finally {
      V8Error.stackTraceLimit = stackTraceLimit;
      V8Error.prepareStackTrace = prepareStackTrace;
    }
  };
}

/** Formats call sites as the platform would have, with its source maps. */
export function asError(capture: Capture): Partial<Error> {
  if (capture instanceof Error) return capture;
  const text = V8Error.prepareStackTrace?.(new Error(), capture) as string | undefined;
  return { stack: text ?? capture.map((site) => `    at ${site.toString()}`).join("\n") };
}
