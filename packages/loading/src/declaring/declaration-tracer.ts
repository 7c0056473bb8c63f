import type { TraceEvent } from "@rulesim/model";
import type { Frame } from "@rulesim/starlark";
import { type DeclaredTarget, targetKind } from "../targets/targets";

export const samePlace = ({ location: a }: Frame, { location: b }: Frame) =>
  a.file === b.file && a.line === b.line && a.column === b.column;

/** Tells a listener of each declaration. Any function on the way to one is a macro, in either language. */
export class DeclarationTracer {
  private previous: readonly Frame[] = [];

  constructor(private readonly trace: (event: TraceEvent) => void) {}

  declared(target: DeclaredTarget): void {
    const frames = target.stack.frames();
    const { previous } = this;
    const symbolicNames = new Map<number, string | undefined>();
    for (let { macro } = target; macro; macro = macro.parent) {
      symbolicNames.set(macro.stack.frames().length - 1, macro.definition.name);
    }
    let entered = 0;
    // One line may call several functions, as a test suite's does.
    const isSameCall = (depth: number) =>
      samePlace(frames[depth], previous[depth]) && frames[depth + 1].name === previous[depth + 1].name;
    while (entered < Math.min(frames.length, previous.length) - 1 && isSameCall(entered)) entered++;
    for (let depth = entered; depth < frames.length - 1; depth++) {
      const name = symbolicNames.get(depth) ?? frames[depth + 1].name;
      this.trace({ kind: "macro called", name, location: frames[depth].location });
    }
    this.previous = frames;
    const location = frames.at(-1)?.location ?? target.location;
    this.trace({ kind: "target declared", name: targetKind(target), location, label: target.label });
  }
}
