import { currentScope, type HostStackReader, type LazyStack } from "@rulesim/model";
import type { Frame } from "@rulesim/starlark";
import { asError, callSiteCapturer, type Capture } from "./call-sites";
import { isOwnScript, locateFunction, locateInScript } from "./scripts";

/** How a platform tells apart the scripts that rulesim's loader did not run. */
export interface HostScripts {
  /** The path of a script that is the user's; undefined for rulesim's own code and for the platform's. */
  userFile(script: string): string | undefined;
  /** Whether a script belongs to the platform or to a test runner. Such frames are passed over. */
  isPlatform(script: string): boolean;
}

/** One line of a JavaScript stack. */
export interface HostFrame {
  readonly name: string;
  /** Distinct for each evaluation of a file by rulesim's loader. */
  readonly script: string;
  readonly line: number;
  readonly column: number;
}

/** Enough for the engine's frames above the user's, and for a few nested macros. */
const STACK_DEPTH = 40;
const V8_FRAME = /^\s+at (?:(.*?) \((.*):(\d+):(\d+)\)|(.*):(\d+):(\d+))$/;
const FIREFOX_FRAME = /^(\S*?)@(.*):(\d+):(\d+)$/;
const SCOPE_BOUNDARY = /\b(?:runInScope|runBuildFunction)\d*$/;
const NO_STACK: LazyStack = { frames: () => [] };
const IN_BROWSER: HostScripts = { userFile: () => undefined, isPlatform: () => false };

/** An error whose stack is deep enough. Engines format a stack, and apply source maps, only when it is read. */
export function captureHostError(): Error {
  const limit = Error.stackTraceLimit;
  Error.stackTraceLimit = STACK_DEPTH;
  const error = new Error();
  Error.stackTraceLimit = limit;
  return error;
}

/**
 * The frames inside the innermost scope, innermost first. The stack is read as text because that is where ts-node,
 * Jest and Node apply their own source maps.
 */
export function hostFrames(error: unknown): HostFrame[] {
  const { stack, message } = (error ?? {}) as Partial<Error>;
  if (typeof stack !== "string") return [];
  // The message may itself quote a stack.
  const messageAt = message ? stack.indexOf(message) : -1;
  const frames: HostFrame[] = [];
  for (const text of stack.slice(messageAt < 0 ? 0 : messageAt + String(message).length).split("\n")) {
    const match = V8_FRAME.exec(text) ?? FIREFOX_FRAME.exec(text);
    if (!match) continue;
    const [name = "", script, line, column] = match[2] === undefined ? [undefined, ...match.slice(5)] : match.slice(1);
    if (SCOPE_BOUNDARY.test(name)) break;
    frames.push({ name, script: script ?? "", line: Number(line), column: Number(column) });
  }
  return frames;
}

/** The user's frame that this is, if it is one. */
export function userFrame(frame: HostFrame, scripts: HostScripts): Frame | undefined {
  const { name, script, line, column } = frame;
  const file = isOwnScript(script) ? undefined : scripts.userFile(script);
  const location = file === undefined ? locateInScript(script, line, column) : { file, line, column };
  return location && { name: functionName(name), location };
}

function functionName(text: string): string {
  const name = text.replace(/ \[as .*\]$/, "").replace(/^.*[. ]/, "");
  return /^(?:|eval|<anonymous>|default)$/.test(name) ? "<anonymous>" : name;
}

/** Outermost first. A library's frames are left out if the user's own code called it. */
function userFrames(frames: readonly HostFrame[], scripts: HostScripts): Frame[] {
  const all = frames.flatMap((frame) => userFrame(frame, scripts) ?? []).reverse();
  const own = all.filter(({ location }) => !location.file.includes("/node_modules/"));
  return own.length > 0 ? own : all;
}

class HostStack implements LazyStack {
  private resolved: readonly Frame[] | undefined;

  constructor(
    private readonly scripts: HostScripts,
    private capture: Capture,
  ) {}

  frames(): readonly Frame[] {
    this.resolved ??= userFrames(hostFrames(asError(this.capture)), this.scripts);
    this.capture = [];
    return this.resolved;
  }
}

export function createHostStackReader(scripts: HostScripts = IN_BROWSER): HostStackReader {
  return {
    // Outside a scope the only user code is the script that drives rulesim, which is never the place of a mistake.
    capture: () => (currentScope() ? new HostStack(scripts, captureHostError()) : NO_STACK),
    captureDeclaration: callSiteCapturer(SCOPE_BOUNDARY, (capture) =>
      currentScope() ? new HostStack(scripts, capture) : NO_STACK,
    ),
    locate: locateFunction,
    read(error) {
      const frames = hostFrames(error);
      const thrower = frames.find(({ script }) => !scripts.isPlatform(script));
      const isUsers = thrower && (isOwnScript(thrower.script) || scripts.userFile(thrower.script) !== undefined);
      return { frames: userFrames(frames, scripts), thrownByRulesim: thrower !== undefined && !isUsers };
    },
  };
}
