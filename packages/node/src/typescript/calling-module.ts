import {
  captureHostError,
  evaluationOf,
  type HostFrame,
  hostFrames,
  isOwnScript,
  userFrame,
} from "@rulesim/typescript";
import { nodeScripts } from "./scripts";

export interface CallingModule {
  /** The file whose code made the call. */
  readonly caller: string;
  /** The file whose top level is running. It differs from `caller` where a function of another file helps. */
  readonly file: string;
  /** Distinct for each time that `file` is run. */
  readonly evaluation: string;
}

const isUsers = ({ script }: HostFrame) => isOwnScript(script) || nodeScripts.userFile(script) !== undefined;

/** Who is calling rulesim, whether rulesim, ts-node or Jest loaded them. */
export function callingModule(): CallingModule | undefined {
  const frames = hostFrames(captureHostError());
  const start = frames.findIndex(isUsers);
  if (start < 0) return undefined;
  // The user's frames end where a module loader called in.
  const end = frames.findIndex((frame, index) => index > start && !isUsers(frame));
  const run = frames.slice(start, end < 0 ? undefined : end);
  const files = run.flatMap((frame) => userFrame(frame, nodeScripts)?.location.file ?? []);
  if (files.length === 0) return undefined;
  return { caller: files[0], file: files[files.length - 1], evaluation: evaluationOf(run[run.length - 1].script) };
}
