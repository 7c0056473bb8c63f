import { currentScope, failScope } from "@rulesim/model";
import { RulesimError } from "@rulesim/starlark";
import { captureHostError, hostFrames, userFrame } from "@rulesim/typescript";
import { lazily } from "../lazy";
import { nodeScripts } from "./scripts";

/** Those of `captureHostError` and `onPromise`. */
const OWN_FRAMES = 2;

let isWatching = false;
let refused: Promise<unknown>[] = [];

/**
 * An async macro that nobody awaits would lose its errors, and any target declared after an `await`, in silence.
 * Only V8 can see such a call. The hook lasts until the running code yields, which the engine never does.
 */
export function watchForPromises(): void {
  if (isWatching) return;
  isWatching = true;
  void Promise.resolve().then(() => {
    stop();
    isWatching = false;
    // The mistake has been reported, so a rejection must not end the process as well.
    for (const promise of refused) promise.catch(() => undefined);
    refused = [];
  });
  const stop = lazily.v8().promiseHooks.onInit(onPromise) as () => void;
}

function onPromise(promise: Promise<unknown>): void {
  if (!currentScope()) return;
  const callers = hostFrames(captureHostError()).slice(OWN_FRAMES);
  const maker = callers.find(({ script }) => script !== "node:internal/promise_hooks");
  const frame = maker && userFrame(maker, nodeScripts);
  // What Node and libraries do for themselves is their own business.
  if (!frame || frame.location.file.includes("/node_modules/")) return;
  refused.push(promise);
  const subject = frame.name === "<anonymous>" ? "this function" : `${frame.name}()`;
  failScope(
    new RulesimError(`${subject} is async or makes a promise, but loading and analysis are synchronous`, {
      // Not a failure that a test may expect.
      kind: "limit",
      hint: "Remove `async` and `await`.",
    }),
  );
}
