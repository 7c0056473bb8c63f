import { type Depset, Parameters, type PlainScope, type TemplateDict, type TemplateJoinOptions } from "@rulesim/model";
import { binary, type Value } from "@rulesim/starlark";
import { checkMapEach, expandVector, type VectorOptions } from "./argument-vector";

export const TEMPLATE_JOIN_PARAMETERS = new Parameters<VectorOptions>(
  "add_joined",
  "*, join_with: string, map_each: callable, uniquify?: bool, format_joined?: string|NoneType, allow_closure?: bool",
);

export type Substitution = readonly [key: string, value: () => string];

export class ComputedSubstitutions implements TemplateDict {
  readonly entries: Substitution[] = [];

  constructor(private readonly scope: PlainScope) {}

  add(key: string, value: string): this {
    this.entries.push([key, () => value]);
    return this;
  }

  addJoined<T>(key: string, values: Depset<T>, given: TemplateJoinOptions<T>): this {
    const options = TEMPLATE_JOIN_PARAMETERS.check(given as VectorOptions);
    checkMapEach(options);
    const { formatJoined = "%s", ...rest } = options;
    const expand = () => {
      const [joined] = expandVector(values as Depset<Value>, { ...rest, omitIfEmpty: false }, this.scope) ?? [""];
      // Unlike that of an Args, this format is Starlark's own.
      return binary("%", formatJoined, joined) as string;
    };
    this.entries.push([key, expand]);
    return this;
  }
}
