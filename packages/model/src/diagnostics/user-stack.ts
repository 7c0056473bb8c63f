import { captureStack, type Frame, type Location, RulesimError, setHostStack } from "@rulesim/starlark";
import { camelCase } from "../runtime/parameters";

/** A call stack, outermost first, that costs little until someone asks for its frames. */
export interface LazyStack {
  frames(): readonly Frame[];
  /** The macro that the BUILD file called, in a stack that leaves out that macro's frames. */
  readonly macroName?: string;
}

/** A call in a BUILD.ts whose place is known without capturing a stack. */
export interface KnownCall {
  readonly callee: { readonly name: string };
  readonly location: Location;
}

/** How a platform finds the user's own TypeScript frames in a JavaScript stack. */
export interface HostStackReader {
  /** Only the frames inside the innermost scope. */
  capture(): LazyStack;
  /** The same for the caller of a rule, which is asked for once a target and so has to be cheap. */
  captureDeclaration(): LazyStack;
  /** The user's frames in an error's stack, and whether it was thrown by rulesim's own code. */
  read(error: unknown): { frames: readonly Frame[]; thrownByRulesim: boolean };
  /** Where a function of the user's was written, if that can be told. */
  locate(func: unknown): Location | undefined;
}

let hostReader: HostStackReader | undefined;

/** Each frame costs, so a rule captures its caller's stack at once, and leaves it here for the next who asks. */
export const declaration: {
  capture: () => LazyStack | undefined;
  stack: LazyStack | undefined;
  /** While this is set, a rule captures nothing unless it has to. */
  knownCall: KnownCall | undefined;
} = { capture: () => undefined, stack: undefined, knownCall: undefined };

export function setHostStackReader(reader: HostStackReader): void {
  hostReader = reader;
  declaration.capture = reader.captureDeclaration;
  setHostStack(() => {
    const { stack } = declaration;
    declaration.stack = undefined;
    return stack ?? reader.capture();
  });
}

/** The user's call stack, in whichever language is running. */
export function captureUserStack(): LazyStack {
  return captureStack();
}

/** The line of user code that made the current call. */
export function userLocation(): Location | undefined {
  return captureUserStack().frames().at(-1)?.location;
}

export const locateHostFunction = (func: unknown): Location | undefined => hostReader?.locate(func);

let lastThrow: { value: unknown; stack: LazyStack } | undefined;

/** Called as TypeScript throws a value, which may be one that has no stack of its own. */
export function rememberThrow(value: unknown): void {
  lastThrow = { value, stack: captureUserStack() };
}

const FROZEN = /read.only property|object is not extensible|Cannot delete property|Cannot redefine property/;
const FROZEN_HINT =
  "A provider is frozen once its rule returns it, as are attribute values and the exports of a loaded file. Make a copy, and change that.";

/** The compiler writes a call of an import as `_file.name.call(...)`, which shows in the engine's messages. */
const COMPILED_CALL = /(?<=^TypeError: )_\w+\.([\w$]+)\.call(?= is not a function$)/;
const UNDEFINED_CALLEE = /^TypeError: Cannot read properties of undefined \(reading 'call'\)$/;
const UNDEFINED_CALLEE_HINT =
  "What is called here is undefined. If it is imported, check that its file exports that name.";

const STARLARK_METHOD = /(?<=^TypeError: .*\.)[a-z]+(?:_[a-z]+)+(?= is not a function)/;

function hintFor(message: string): string | undefined {
  const method = STARLARK_METHOD.exec(message)?.[0];
  if (method) return `In TypeScript, Bazel's names are in camelCase: ${camelCase(method)}.`;
  if (UNDEFINED_CALLEE.test(message)) return UNDEFINED_CALLEE_HINT;
  return message.startsWith("TypeError") && FROZEN.test(message) ? FROZEN_HINT : undefined;
}

/**
 * Gives an exception from TypeScript its .ts line. One that rulesim's own code threw is a bug,
 * and is returned as it is, so that it can never pass for a failure that a test expected.
 */
export function locateUserError(thrown: unknown): unknown {
  if (!hostReader) return thrown;
  if (thrown instanceof RulesimError) {
    // A stack overflow becomes an error only after the frames that caused it have gone.
    const overflowed = thrown.kind === "limit" && !thrown.location ? hostReader.read(thrown.cause).frames : [];
    thrown.location ??= overflowed.at(-1)?.location;
    return thrown;
  }
  const read = hostReader.read(thrown);
  if (read.thrownByRulesim) return thrown;
  const remembered = lastThrow && Object.is(lastThrow.value, thrown) ? lastThrow.stack.frames() : [];
  const frames = read.frames.length > 0 ? read.frames : remembered;
  const message = describeThrown(thrown)
    .replace(COMPILED_CALL, "$1")
    .replace(/\b_(?:rulesim|testing)\./, "");
  return new RulesimError(message, {
    location: frames.at(-1)?.location,
    traceback: frames,
    hint: hintFor(message),
    cause: thrown,
  });
}

function describeThrown(thrown: unknown): string {
  if (typeof thrown === "string") return thrown;
  if (typeof thrown !== "object" || thrown === null) return `TypeScript threw ${String(thrown)}`;
  const { name, message } = thrown as Partial<Error>;
  if (typeof message !== "string") return "TypeScript threw an object that is not an Error";
  return typeof name === "string" ? `${name}: ${message}` : message;
}
