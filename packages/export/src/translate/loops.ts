import ts from "typescript";
import {
  bare,
  boundNames,
  codeIn,
  contains,
  type FunctionNode,
  isFunction,
  isMethodCall,
  isMutated,
  isStep,
  isWritten,
  type MethodCall,
  operatorOf,
} from "../program/nodes";
import { Refusal } from "../program/refusals";
import {
  assign,
  call,
  type Expression,
  integerOf,
  list,
  method,
  name,
  NONE,
  not,
  number,
  offset,
  type Statement,
  tuple,
  when,
} from "../starlark/syntax";
import { orderedDict } from "./members";
import { declareVariable, initializeAll, nameFor, tupleVariables } from "./patterns";
import { js, type Translator } from "./translator";
import { condition as asCondition, elementsOf } from "./values";

export const statementsOf = (node: ts.Statement): readonly ts.Statement[] =>
  ts.isBlock(node) ? node.statements : [node];

/** A branch or a loop's body, in a scope of its own. */
export function nestedBlock(t: Translator, node: ts.Statement): Statement[] {
  const statements = t.names.within("block", () => t.block(statementsOf(node)));
  const last = ts.isBlock(node) ? t.comments.above(node.getLastToken() ?? node) : [];
  return last.length > 0 ? [...statements, { kind: "comment", before: last }] : statements;
}

/** What a loop assigns to, and the statements that must then open its body. */
function loopTarget(t: Translator, pattern: ts.BindingName | undefined): [Expression, Statement[]] {
  if (!pattern) return [name("_"), []];
  if (ts.isIdentifier(pattern)) {
    const variable = declareVariable(t, pattern);
    return [variable, t.usage.needsCell(pattern) ? [assign(variable, list(variable))] : []];
  }
  const variables = tupleVariables(t, pattern);
  if (variables)
    return [tuple(...variables.map((variable) => (variable ? declareVariable(t, variable) : name("_")))), []];
  for (const variable of boundNames(pattern)) declareVariable(t, variable);
  const item = t.names.temporary(nameFor(t, t.shapes.typeOf(pattern)));
  return [item, t.withPrelude(() => initializeAll(t, pattern, item))];
}

/** JavaScript's loops see what is added on the way. Starlark's refuse it, or run over a copy. */
function refuseGrowth(t: Translator, collection: ts.Expression, body: ts.Node, key?: ts.Node): void {
  const source = bare(collection);
  const holder =
    isMethodCall(source, /^(?:keys|values|entries)$/) && source.arguments.length === 0
      ? source.expression.expression
      : source;
  if (!ts.isIdentifier(holder)) return;
  // A loop with a key runs over a copy, and has already passed the entry of that key.
  const isAtKey = ({ parent }: ts.Node) => {
    const given = ts.isElementAccessExpression(parent)
      ? parent.argumentExpression
      : isMethodCall(parent.parent, /^(?:set|delete)$/)
        ? parent.parent.arguments[0]
        : undefined;
    return key !== undefined && given?.getText() === key.getText();
  };
  const change = t.usage.references(holder).find((use) => contains(body, use) && isMutated(use) && !isAtKey(use));
  if (!change) return;
  const hint = "Loop over a copy, as in [...items]. For a work list, write for (let i = 0; i < items.length; i++).";
  throw new Refusal(change, `${holder.text} is changed while a loop runs over it, which Starlark forbids`, hint);
}

export function forOfLoop(t: Translator, node: ts.ForOfStatement | ts.ForInStatement): Statement[] {
  const { initializer, expression } = node;
  if (!ts.isVariableDeclarationList(initializer))
    throw new Refusal(initializer, "a loop must declare its own variable", "Write for (const item of items).");
  const pattern = initializer.declarations[0].name;
  const hasKey = t.shapes.at(expression) === "map" || isMethodCall(bare(expression), /^entries$/);
  const key = ts.isArrayBindingPattern(pattern)
    ? hasKey
      ? pattern.elements.at(0)
      : undefined
    : ts.isForInStatement(node) || isMethodCall(bare(expression), /^keys$/)
      ? pattern
      : undefined;
  t.attempt(() => refuseGrowth(t, expression, node.statement, key), undefined);
  const source = ts.isForOfStatement(node) ? elementsOf(t, expression) : method(orderedDict(t, expression), "keys");
  return t.names.within("block", () => {
    const [target, opening] = loopTarget(t, pattern);
    return [{ kind: "for", target, source, body: [...opening, ...nestedBlock(t, node.statement)] }];
  });
}

export function forEachLoop(t: Translator, node: ts.CallExpression): Statement[] {
  const collection = (node as MethodCall).expression.expression;
  const func = node.arguments[0] as FunctionNode;
  const shape = t.shapes.at(collection);
  t.attempt(() => refuseGrowth(t, collection, func, func.parameters.at(1)?.name), undefined);
  const items = shape === "map" ? t.expression(collection) : elementsOf(t, collection);
  t.inlined.add(func);
  return t.names.within("block", () => {
    const [[item, itemOpening], [key, keyOpening]] = [0, 1].map((position) =>
      loopTarget(t, func.parameters.at(position)?.name),
    );
    const hasKey = func.parameters.length > 1;
    const pairs =
      shape === "map" ? method(items, "items") : shape === "set" ? call("zip", items, items) : call("enumerate", items);
    const source = hasKey ? pairs : shape === "map" ? method(items, "values") : items;
    const { body } = func;
    const statements = !body ? [] : ts.isBlock(body) ? nestedBlock(t, body) : t.withPrelude(() => t.effect(body));
    return [
      {
        kind: "for",
        target: hasKey ? tuple(key, item) : item,
        source,
        body: [...itemOpening, ...keyOpening, ...statements],
      },
    ];
  });
}

const COUNTED_HINT =
  "Write for (let i = start; i < end; i++), with a counter that only the last clause changes, and break to stop early.";

interface Step {
  /** Undefined for `++` and `--`. */
  readonly amount: ts.Expression | undefined;
  readonly isUp: boolean;
}

/** How much a loop's last clause adds to its counter. */
function stepOf(change: ts.Expression | undefined, counter: string): Step | undefined {
  if (change && isStep(change) && change.operand.getText() === counter)
    return { amount: undefined, isUp: change.operator === ts.SyntaxKind.PlusPlusToken };
  if (
    !change ||
    !ts.isBinaryExpression(change) ||
    change.left.getText() !== counter ||
    !["+=", "-="].includes(operatorOf(change))
  )
    return undefined;
  return { amount: change.right, isUp: operatorOf(change) === "+=" };
}

/** Whether a loop's body may change what an expression gives. `range()` reads it only once. */
function varies(t: Translator, node: ts.Expression, body: ts.Statement): boolean {
  const changes = (use: ts.Identifier) => {
    const isElsewhere = ts.findAncestor(use, isFunction) !== ts.findAncestor(node, isFunction);
    const path =
      ts.findAncestor(use, (outer) => !ts.isPropertyAccessExpression(outer.parent) || isMutated(outer)) ?? use;
    const isResized = isMutated(path) && !(ts.isElementAccessExpression(path.parent) && t.shapes.at(path) === "list");
    const isHandedOver =
      ts.isCallExpression(use.parent) &&
      t.usage.functionAt(use.parent.expression) !== undefined &&
      t.shapes.at(use) === "list";
    return (
      (contains(body, use) || isElsewhere) &&
      (isWritten(use) || isResized || (isHandedOver && contains(body, use) && t.usage.hasEffects(use.parent)))
    );
  };
  const variables = codeIn(node)
    .filter(ts.isIdentifier)
    .filter((part) => !ts.isPropertyAccessExpression(part.parent) || part.parent.name !== part);
  return t.usage.hasEffects(node) || variables.some((variable) => t.usage.references(variable).some(changes));
}

export function countedLoop(t: Translator, node: ts.ForStatement): Statement[] {
  const { initializer, condition, incrementor, statement } = node;
  const declarations = initializer && ts.isVariableDeclarationList(initializer) ? initializer.declarations : [];
  const { name: counter, initializer: start } = declarations.at(0) ?? {};
  const step = counter && stepOf(incrementor, counter.getText());
  const refuse = (problem: string, place: ts.Node = node) =>
    new Refusal(place, `Starlark has only counted loops, and ${problem}`, COUNTED_HINT);
  if (!counter || !ts.isIdentifier(counter) || !start || !step || !condition) throw refuse("this one is not");
  const uses = t.usage.references(counter);
  const written = uses.find((use) => isWritten(use) && !contains(incrementor ?? node, use));
  if (written) throw refuse("this changes the counter", written);
  const isSteady = (part: ts.Expression) => !varies(t, part, statement) && !uses.some((use) => contains(part, use));
  if (step.amount && !isSteady(step.amount)) throw refuse("this step may change while the loop runs", step.amount);
  const others = declarations.slice(1);
  if (others.some((other) => uses.some((use) => contains(other, use)))) throw refuse("this one is not");
  const [limit, ...extra] = conjuncts(condition);
  const isBound =
    ts.isBinaryExpression(limit) &&
    limit.left.getText() === counter.text &&
    (step.isUp ? /^<=?$/ : /^>=?$/).test(operatorOf(limit)) &&
    isSteady(limit.right);
  return t.names.within("block", () => {
    for (const variable of others.flatMap((other) => boundNames(other.name))) declareVariable(t, variable);
    const opening = others.flatMap((other) =>
      initializeAll(t, other.name, other.initializer ? t.expression(other.initializer) : NONE),
    );
    const source = rangeOf(t, start, step, isBound ? limit : undefined);
    const target = t.names.declare(counter);
    const stop = (part: ts.Expression) => t.withPrelude(() => [when(not(asCondition(t, part)), [{ kind: "break" }])]);
    const stops = (isBound ? extra : [condition]).flatMap(stop);
    return [...opening, { kind: "for", target, source, body: [...stops, ...nestedBlock(t, statement)] }];
  });
}

function conjuncts(expression: ts.Expression): ts.Expression[] {
  const node = bare(expression);
  return ts.isBinaryExpression(node) && operatorOf(node) === "&&" ? [...conjuncts(node.left), node.right] : [node];
}

/** The values of a counter. Without a `limit` that is known ahead, the loop's body must stop it. */
function rangeOf(t: Translator, start: ts.Expression, step: Step, limit: ts.BinaryExpression | undefined): Expression {
  const first = t.expression(start);
  const size = step.amount ? t.expression(step.amount) : number(1);
  const stride: Expression[] = !step.isUp
    ? [{ kind: "unary", operator: "-", operand: size }]
    : integerOf(size) === 1
      ? []
      : [size];
  if (!limit) return js("count_from", first, ...stride);
  const comparison = operatorOf(limit);
  const given = t.expression(limit.right);
  const rounding = comparison === "<" || comparison === ">=" ? "ceil" : "floor";
  const whole = t.project.numbers.isWhole(limit.right) ? given : js(rounding, given);
  const end = offset(whole, comparison === "<=" ? 1 : comparison === ">=" ? -1 : 0);
  return stride.length === 0 && integerOf(first) === 0 ? call("range", end) : call("range", first, end, ...stride);
}
