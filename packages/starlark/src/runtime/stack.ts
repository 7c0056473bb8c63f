import type { Value } from "../values/value";
import type { Frame, Location, Source } from "./location";

/** A file that has run, or is running. */
export interface Module {
  readonly file: string;
  readonly owner: unknown;
  /** Its own globals, private ones too, but not the names it loaded. */
  readonly globals: ReadonlyMap<string, Value>;
}

/** What a stack frame runs: a function's body, or a file's. */
export interface Code {
  readonly name: string;
  readonly source: Source;
  readonly module: Module;
}

export interface FunctionFrames extends Code {
  /** Its outermost frame, if it is running. Otherwise any frame that holds other code, or is above the top. */
  outermost: number;
}

export const MAX_CALL_DEPTH = 10_000;

/** The code of each frame; undefined for a JavaScript function that Starlark called. Slot 0 is never a frame. */
export const frameCodes: (Code | undefined)[] = [undefined];
/** The source offset that each frame has reached. Parallel arrays let a call allocate nothing. */
export const frameOffsets = new Int32Array(MAX_CALL_DEPTH + 1);

/** Nested threads share the arrays: the current thread owns the frames above `base`, up to `top`. */
export const stack = { base: 0, top: 0 };

/** Records where the innermost frame is, ahead of an operation that may fail. */
export function reach(offset: number): void {
  frameOffsets[stack.top] = offset;
}

interface LazyStack {
  frames(): readonly Frame[];
}

let captureHostStack: (() => LazyStack) | undefined;

/** Says how to capture the user's JavaScript frames of the current thread. Stacks, errors and prints then show them. */
export function setHostStack(capture: () => LazyStack): void {
  captureHostStack = capture;
}

/** The user's frames in the current thread, outermost first. */
export function callStack(): Frame[] {
  return [...captureStack().frames()];
}

/** The same, captured cheaply and resolved only if asked. */
export function captureStack(): LazyStack {
  const starlark = new CapturedStack();
  if (!captureHostStack) return starlark;
  const startsInHost = frameCodes[stack.base + 1] === undefined;
  const endsInHost = !inStarlark();
  if (!startsInHost && !endsInHost) return starlark;
  const host = captureHostStack();
  return {
    frames() {
      const hostFrames = host.frames();
      // Nothing says where Starlark came between JavaScript frames, so only the two ends are sure to be in place.
      const before = endsInHost ? Number(startsInHost) : hostFrames.length;
      return [...hostFrames.slice(0, before), ...starlark.frames(), ...hostFrames.slice(before)];
    },
  };
}

class CapturedStack {
  private readonly codesAndOffsets = new Array<Code | number | undefined>(2 * (stack.top - stack.base));

  constructor() {
    for (let frame = stack.base + 1, i = 0; frame <= stack.top; frame++) {
      this.codesAndOffsets[i++] = frameCodes[frame];
      this.codesAndOffsets[i++] = frameOffsets[frame];
    }
  }

  frames(): Frame[] {
    const frames: Frame[] = [];
    for (let i = 0; i < this.codesAndOffsets.length; i += 2) {
      const code = this.codesAndOffsets[i] as Code | undefined;
      if (code) frames.push({ name: code.name, location: code.source.locate(this.codesAndOffsets[i + 1] as number) });
    }
    return frames;
  }
}

/** The innermost Starlark frame of the current thread, or 0. */
function innermostFrame(skipped = 0): number {
  for (let frame = stack.top - skipped; frame > stack.base; frame--) if (frameCodes[frame]) return frame;
  return 0;
}

export function currentLocation(): Location | undefined {
  if (!inStarlark()) return captureStack().frames().at(-1)?.location;
  const frame = innermostFrame();
  return frameCodes[frame]?.source.locate(frameOffsets[frame]);
}

/** The module of the innermost running Starlark function or file, or of the one `depth` calls further out. */
export function callerModule(depth = 0): Module | undefined {
  return frameCodes[innermostFrame(depth)]?.module;
}

/** False on an empty stack, and inside a JavaScript function that Starlark called. `depth` looks further out. */
export function inStarlark(depth = 0): boolean {
  return stack.top - depth > stack.base && frameCodes[stack.top - depth] !== undefined;
}

/** How many files and user functions are running in the current thread. Built-ins do not count. */
export function stackDepth(): number {
  return stack.top - stack.base;
}
