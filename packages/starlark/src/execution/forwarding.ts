// `lambda *args, **kwargs: f(self, *args, **kwargs)` is how Starlark writes a method, and test libraries do little else.
import { type Block, type Call, type Expression, type FunctionNode, Layout, type Name } from "../syntax/ast";

/**
 * What a function that only hands on its arguments comes to for `count` of them, the last with these `names`:
 * the same call, with a parameter for each. Undefined for any other function.
 */
export function withoutForwarding(
  node: FunctionNode,
  count: number,
  names: readonly string[],
): FunctionNode | undefined {
  const call = forwardingCall(node);
  if (!call) return undefined;
  const { body, layout } = node;
  const parameters = Array.from({ length: count }, (_, at) => ({
    name: parameterAt(layout.slots + at, call.offset),
    fallback: undefined,
  }));
  const args = [...call.args, ...parameters.map(({ name }) => name)];
  const direct: Call = { ...call, args, names: [...names], star: undefined, starStar: undefined };
  const block: Block = { ...body, statements: [{ kind: "return", offset: body.offset, value: direct }] };
  return {
    ...node,
    parameters,
    body: block,
    layout: Object.assign(new Layout(), layout, { slots: layout.slots + count }),
  };
}

function forwardingCall({ signature, parameters, body: { statements } }: FunctionNode): Call | undefined {
  const [only] = statements;
  if (statements.length !== 1 || only.kind !== "return" || only.value.kind !== "call") return undefined;
  if (parameters.length !== 2 || !signature.hasVarargs || !signature.hasKwargs) return undefined;
  const { callee, args, names, star, starStar } = only.value;
  const [varargs, kwargs] = parameters.map(({ name }) => name.binding);
  const bindingOf = (operand: Expression | undefined) => (operand?.kind === "name" ? operand.binding : undefined);
  const isOtherName = (operand: Expression) => ![undefined, varargs, kwargs].includes(bindingOf(operand));
  const handsOn = bindingOf(star?.value) === varargs && bindingOf(starStar?.value) === kwargs;
  return handsOn && names.length === 0 && [callee, ...args].every(isOtherName) ? only.value : undefined;
}

function parameterAt(slot: number, offset: number): Name {
  return { kind: "name", offset, name: "", binding: { name: "", scope: "local", slot, value: null } };
}
