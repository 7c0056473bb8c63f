import ts from "typescript";
import { bare, isDiscarded, isUndefined } from "../program/nodes";
import { Refusal } from "../program/refusals";
import type { Expression } from "../starlark/syntax";
import type { Translator } from "../translate/translator";

/** How each method of one type is written in Starlark. */
export type Methods = Readonly<Record<string, (call: MethodCall) => Expression>>;

/** One call of a method, whose parts are translated when they are asked for. */
export class MethodCall {
  private translated: Expression | undefined;

  constructor(
    readonly t: Translator,
    readonly node: ts.CallExpression,
    readonly receiver: ts.Expression,
  ) {}

  get self(): Expression {
    this.translated ??= this.t.expression(this.receiver);
    return this.translated;
  }

  /** The same call, with the receiver held in a variable. */
  on(self: Expression): this {
    this.translated = self;
    return this;
  }

  get type(): ts.Type {
    return this.t.checker.getNonNullableType(this.t.shapes.typeOf(this.receiver));
  }

  get isDiscarded(): boolean {
    return isDiscarded(this.node);
  }

  /** An argument that must be there. */
  given(position: number): ts.Expression {
    const node = this.node.arguments.at(position);
    if (node && !ts.isSpreadElement(node)) return node;
    throw new Refusal(
      node ?? this.node,
      "this call cannot be exported with these arguments",
      "Write each argument out.",
    );
  }

  argument(position: number): Expression {
    return this.t.expression(this.given(position));
  }

  optional(position: number): Expression | undefined {
    const node = this.node.arguments.at(position);
    return node && !isUndefined(bare(node)) ? this.argument(position) : undefined;
  }

  /** The arguments from `position` on. */
  rest(position = 0): Expression[] {
    return this.node.arguments.slice(position).map((_, offset) => this.argument(position + offset));
  }

  /** Refuses the arguments that Starlark has no place for. */
  takesAtMost(count: number): this {
    const extra = this.node.arguments.at(count);
    if (extra)
      throw new Refusal(
        extra,
        "this argument cannot be exported",
        "Leave it out, and slice the value first if need be.",
      );
    return this;
  }
}
