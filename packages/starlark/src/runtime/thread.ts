import { refuse, translateError } from "./error";
import { budget, DEFAULT_MAX_STEPS, DEFAULT_MAX_VALUE_SIZE, keepLeftover, resetBudget } from "./limits";
import type { Location } from "./location";
import { iterated } from "./mutation";
import { type Code, currentLocation, frameCodes, MAX_CALL_DEPTH, stack } from "./stack";
import { FULL_VOCABULARY, language } from "./vocabulary";

export interface ThreadOptions {
  print(text: string, location: Location | undefined): void;
  /** 0 means no limit, as in Bazel. */
  maxSteps?: number;
  maxValueSize?: number;
}

export interface CallObserver {
  enter(name: string, definition: Location, callSite: Location | undefined): void;
  leave(): void;
}

const STANDALONE: ThreadOptions = {
  print(text, location) {
    console.error(location ? `DEBUG: ${location.file}:${location.line}:${location.column}: ${text}` : `DEBUG: ${text}`);
  },
};

let current: ThreadOptions | undefined;

export const observation: { observer: CallObserver | undefined } = { observer: undefined };

/** Reports every call of a Starlark function in the files compiled from now on. */
export function observeCalls(observer: CallObserver | undefined): void {
  observation.observer = observer;
}

/** Runs `body` with an empty call stack and a fresh step count. Threads nest. */
export function runThread<T>(options: ThreadOptions, body: () => T, vocabulary = FULL_VOCABULARY): T {
  const outer = current;
  const outerVocabulary = language.vocabulary;
  const { base } = stack;
  const { fuel, reserve, maxSteps, maxValueSize } = budget;
  current = options;
  language.vocabulary = vocabulary;
  stack.base = stack.top;
  resetBudget((options.maxSteps ?? DEFAULT_MAX_STEPS) || Infinity, options.maxValueSize ?? DEFAULT_MAX_VALUE_SIZE);
  try {
    return enterFromHost(body);
  } finally {
    keepLeftover();
    current = outer;
    language.vocabulary = outerVocabulary;
    stack.base = base;
    budget.fuel = fuel;
    budget.reserve = reserve;
    budget.maxSteps = maxSteps;
    budget.maxValueSize = maxValueSize;
  }
}

/**
 * Every way from TypeScript into Starlark goes through here. Starlark cannot catch an error, so its frames and
 * loops do no cleaning up of their own: this unwinds them all at once.
 */
export function enterFromHost<T>(body: () => T): T {
  if (!current) return runThread(STANDALONE, body);
  const { top } = stack;
  const loops = iterated.length;
  try {
    return body();
  } catch (error) {
    try {
      throw translateError(error);
    } finally {
      stack.top = top;
      iterated.length = loops;
    }
  }
}

/** Returns the new frame's index. The caller pops it by lowering `stack.top`. */
export function pushFrame(code: Code | undefined): number {
  if (stack.top === MAX_CALL_DEPTH) refuse(`stack overflow: calls are nested more than ${MAX_CALL_DEPTH} deep`);
  frameCodes[++stack.top] = code;
  return stack.top;
}

export function printLine(text: string): void {
  (current ?? STANDALONE).print(text, currentLocation());
}
