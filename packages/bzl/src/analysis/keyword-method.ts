import type { Parameters } from "@rulesim/model";

/** Binds a method that takes an options object to Starlark's keyword arguments. */
export function keywordMethod<Self, Options extends object>(
  parameters: Parameters<Options>,
  run: (self: Self, options: Options) => unknown,
): readonly [string, (self: Self, ...args: unknown[]) => unknown] {
  return [parameters.signature, (self, ...args) => run(self, parameters.collect(args))];
}
