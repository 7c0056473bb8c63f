// A test keeps its failures as a Starlark list of messages, which other libraries read and add to.
import { AnalysisTestResultInfo, captureUserStack, type Info } from "@rulesim/model";
import { call, type Frame, getField, inStarlark, str, tellInspector } from "@rulesim/starlark";
import { attachFailures, type TestFailure } from "../verdicts/failure";

const located = new WeakMap<readonly string[], TestFailure[]>();

/** A failure at the line that is running. A custom subject in another file is passed over for the test's own line. */
function failureHere(message: string): TestFailure {
  const traceback = captureUserStack().frames();
  const isOwn = ({ location }: Frame) => !inStarlark() || location.file === traceback[0].location.file;
  return { message, location: traceback.findLast(isOwn)?.location, traceback };
}

/** `traceback` is for a failure that belongs to another line than the one that is running. */
export function appendFailure(list: readonly string[], message: string, traceback?: readonly Frame[]): void {
  call(getField(list, "append") ?? null, [message]);
  const known = located.get(list) ?? [];
  known[list.length - 1] = traceback
    ? { message, location: traceback.at(-1)?.location, traceback }
    : failureHere(message);
  located.set(list, known);
  tellInspector("failed assertion", message);
}

export function failuresIn(list: readonly string[]): TestFailure[] {
  const known = located.get(list) ?? [];
  return list.map((message, i) => (known[i]?.message === message ? known[i] : { message: str(message) }));
}

export function analysisResult(list: readonly string[]): Info {
  const failures = failuresIn(list);
  const message = failures.map((failure) => failure.message).join("\n");
  return attachFailures(AnalysisTestResultInfo({ success: failures.length === 0, message }), failures);
}
