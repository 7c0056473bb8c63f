import { Parameters } from "@rulesim/model";
import type { Members } from "@rulesim/starlark";

type Entry = Required<Members<unknown>>["methods"][string];

/** The methods of a namespace that has no state. */
export type Functions = Readonly<Record<string, Entry>>;

/** A function whose arguments come one by one. */
export const positional = (signature: string, run: (...args: never[]) => unknown): Entry => [
  signature,
  (_, ...args) => run(...args),
];

/** A function whose arguments come as one object, in camelCase and without those that are `None`. */
export function keywords<Options extends object>(signature: string, run: (options: Options) => unknown): Entry {
  const parameters = new Parameters<Options>("", signature);
  return [signature, (_, ...args) => run(parameters.collectChecked(args))];
}
