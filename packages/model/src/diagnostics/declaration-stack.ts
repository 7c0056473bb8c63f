import { captureStack, type Frame, type Location, typeName } from "@rulesim/starlark";
import { declaration, type KnownCall, type LazyStack } from "./user-stack";

/** A declaration's BUILD line and the name of the macro that it called, without the lines inside that macro. */
class BriefStack implements LazyStack {
  constructor(
    readonly location: Location,
    readonly macroName: string | undefined,
  ) {}

  frames(): readonly Frame[] {
    return [{ name: "<anonymous>", location: this.location }];
  }
}

/** What a whole stack has shown of a callee: the name of its frame, or that it is a rule and has none. */
const frameNames = new WeakMap<KnownCall["callee"], { readonly name: string | undefined } | null>();

/** The stack of the running declaration. Capturing one from JavaScript costs as much as declaring the target. */
export function captureDeclaration(mayBeBrief: boolean): LazyStack {
  const call = declaration.knownCall;
  if (!call) return captureStack();
  const known = mayBeBrief ? frameNames.get(call.callee) : null;
  if (known) return new BriefStack(call.location, known.name);
  declaration.stack = declaration.capture();
  const stack = captureStack();
  declaration.stack = undefined;
  if (known === undefined) {
    const name = stack.frames().at(1)?.name;
    const isPredictable = name === (typeName(call.callee) === "rule" ? undefined : call.callee.name);
    frameNames.set(call.callee, isPredictable ? { name } : null);
  }
  return stack;
}

/** For an error: a brief stack is made whole while its call is still running. */
export function wholeFrames(stack: LazyStack): readonly Frame[] {
  const isRunning = stack instanceof BriefStack && stack.location === declaration.knownCall?.location;
  return (isRunning ? captureDeclaration(false) : stack).frames();
}
