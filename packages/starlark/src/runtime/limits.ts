import { refuse } from "./error";

/** Steps that one thread may take. A step is about one expression or statement, as in Bazel. */
export const DEFAULT_MAX_STEPS = 2_000_000_000;
/** Elements in one list, tuple, dict or set, or characters in one string. */
export const DEFAULT_MAX_VALUE_SIZE = 1 << 24;

const TANK = 1 << 20;
/** Below this size, making a value costs no more than the step that asked for it. */
const SMALL_VALUE = 256;

/** The current thread's allowance. Running code counts down `fuel`, a small integer that `reserve` tops up. */
export const budget = { fuel: 0, reserve: Infinity, maxSteps: Infinity, maxValueSize: DEFAULT_MAX_VALUE_SIZE };

/** A thread starts on what the last one left, so that many short ones get memory probed as often as one long one. */
let leftover = TANK;

export function keepLeftover(): void {
  leftover = budget.fuel > 0 ? budget.fuel : 0;
}

let memoryIsLow: (() => boolean) | undefined;

/** Installs a probe that running code consults every million steps or so, to stop before the heap runs out. */
export function watchMemory(probe: (() => boolean) | undefined): void {
  memoryIsLow = probe;
}

export function resetBudget(maxSteps: number, maxValueSize: number): void {
  budget.maxSteps = maxSteps;
  budget.fuel = Math.min(maxSteps, leftover) | 0;
  budget.reserve = maxSteps - budget.fuel;
  budget.maxValueSize = maxValueSize;
}

export function spend(steps: number): void {
  if ((budget.fuel -= steps) < 0) refuel();
}

function refuel(): void {
  requireSteps(0);
  const left = budget.reserve + budget.fuel;
  budget.fuel = Math.min(left, TANK) | 0;
  budget.reserve = left - budget.fuel;
  if (memoryIsLow?.()) refuse("Starlark computation cancelled: out of memory");
}

/** Fails unless the thread has this many steps left. */
export function requireSteps(steps: number): void {
  if (budget.reserve + budget.fuel >= steps) return;
  refuse(
    `Starlark computation cancelled: too many steps (the limit is ${budget.maxSteps})`,
    "--max_computation_steps raises the limit",
  );
}

/** Call before making a value of this size. A big one costs steps too, so that a loop of them ends. */
export function allocate(size: number, type: string): void {
  if (size > budget.maxValueSize) refuseSize(size, type);
  if (size > SMALL_VALUE) spend(size >>> (type === "string" ? 6 : 2));
}

/** Call when a value grows to this size in place. */
export function checkSize(size: number, type: string): void {
  if (size > budget.maxValueSize) refuseSize(size, type);
}

function refuseSize(size: number, type: string): never {
  const unit = type === "string" ? "characters" : "elements";
  refuse(
    `${type} is too large: ${size} ${unit} exceed the size limit of ${budget.maxValueSize}`,
    "--max_value_size raises the limit",
  );
}
