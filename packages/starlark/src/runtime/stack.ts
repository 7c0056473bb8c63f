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

/** The Starlark frames of the current thread, outermost first. */
export function callStack(): Frame[] {
  return new CapturedStack().frames();
}

/** The same, captured cheaply and resolved only if asked. */
export function captureStack(): { frames(): readonly Frame[] } {
  return new CapturedStack();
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
function innermostFrame(): number {
  for (let frame = stack.top; frame > stack.base; frame--) if (frameCodes[frame]) return frame;
  return 0;
}

export function currentLocation(): Location | undefined {
  const frame = innermostFrame();
  return frameCodes[frame]?.source.locate(frameOffsets[frame]);
}

/** The module of the innermost running Starlark function or file. */
export function callerModule(): Module | undefined {
  return frameCodes[innermostFrame()]?.module;
}

/** False on an empty stack, and inside a JavaScript function that Starlark called. */
export function inStarlark(): boolean {
  return stack.top > stack.base && frameCodes[stack.top] !== undefined;
}

/** How many files and user functions are running in the current thread. Built-ins do not count. */
export function stackDepth(): number {
  return stack.top - stack.base;
}
