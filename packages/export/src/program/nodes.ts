// Questions about TypeScript's syntax that need no types.
import ts from "typescript";

export type FunctionNode = ts.FunctionDeclaration | ts.FunctionExpression | ts.ArrowFunction | ts.MethodDeclaration;
export type Access = ts.PropertyAccessExpression | ts.ElementAccessExpression;

export function isFunction(node: ts.Node): node is FunctionNode {
  return (
    ts.isFunctionDeclaration(node) ||
    ts.isFunctionExpression(node) ||
    ts.isArrowFunction(node) ||
    ts.isMethodDeclaration(node)
  );
}

export const isAccess = (node: ts.Node): node is Access =>
  ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node);

type Wrapper = ts.ParenthesizedExpression | ts.AssertionExpression | ts.SatisfiesExpression | ts.NonNullExpression;

export function isWrapper(node: ts.Node): node is Wrapper {
  return (
    ts.isParenthesizedExpression(node) ||
    ts.isAssertionExpression(node) ||
    ts.isSatisfiesExpression(node) ||
    ts.isNonNullExpression(node)
  );
}

/** An expression without the brackets and assertions around it. */
export function bare(node: ts.Expression): ts.Expression {
  return isWrapper(node) ? bare(node.expression) : node;
}

/** An expression with all the brackets and assertions around it. */
export function wrapped(node: ts.Node): ts.Node {
  return isWrapper(node.parent) ? wrapped(node.parent) : node;
}

export const isTypeOnly = (node: ts.Node): boolean =>
  (ts.isTypeNode(node) && !ts.isExpressionWithTypeArguments(node)) ||
  ts.isInterfaceDeclaration(node) ||
  ts.isTypeAliasDeclaration(node);

/** A node and all the code in it, in the order of the source. `enters` may keep the walk out of a node's children. */
export function codeIn(root: ts.Node, enters: (node: ts.Node) => boolean = () => true): ts.Node[] {
  const found: ts.Node[] = [];
  const visit = (node: ts.Node) => {
    if (isTypeOnly(node)) return;
    found.push(node);
    if (node === root || enters(node)) ts.forEachChild(node, visit);
  };
  visit(root);
  return found;
}

export const contains = (outer: ts.Node, inner: ts.Node): boolean =>
  ts.findAncestor(inner, (node) => node === outer) !== undefined;

export const enclosingFunction = (node: ts.Node): FunctionNode | undefined => ts.findAncestor(node.parent, isFunction);

export const isLoop = (node: ts.Node): node is ts.IterationStatement => ts.isIterationStatement(node, false);

export function isAssignment(node: ts.Node): node is ts.BinaryExpression {
  if (!ts.isBinaryExpression(node)) return false;
  return (
    node.operatorToken.kind >= ts.SyntaxKind.FirstAssignment && node.operatorToken.kind <= ts.SyntaxKind.LastAssignment
  );
}

export function isStep(node: ts.Node): node is ts.PrefixUnaryExpression | ts.PostfixUnaryExpression {
  if (!ts.isPrefixUnaryExpression(node) && !ts.isPostfixUnaryExpression(node)) return false;
  return node.operator === ts.SyntaxKind.PlusPlusToken || node.operator === ts.SyntaxKind.MinusMinusToken;
}

export const operatorOf = (node: ts.Node): string => (ts.isBinaryExpression(node) ? node.operatorToken.getText() : "");

/** Whether an assignment, a `++` or a `delete` changes this variable, property or element. */
export function isWritten(target: ts.Node): boolean {
  const node = wrapped(target);
  const { parent } = node;
  if (ts.isArrayLiteralExpression(parent)) return isWritten(parent);
  if (ts.isForOfStatement(parent) || ts.isForInStatement(parent)) return parent.initializer === node;
  return (isAssignment(parent) && parent.left === node) || isStep(parent) || ts.isDeleteExpression(parent);
}

export type MethodCall = ts.CallExpression & { readonly expression: ts.PropertyAccessExpression };

export function isMethodCall(node: ts.Node, names?: RegExp): node is MethodCall {
  if (!ts.isCallExpression(node) || !ts.isPropertyAccessExpression(node.expression)) return false;
  return names?.test(node.expression.name.text) ?? true;
}

export const MUTATORS = /^(?:push|pop|shift|unshift|splice|sort|reverse|fill|set|add|delete|clear)$/;

/** Whether a method or an assignment changes the contents of this value. */
export function isMutated(value: ts.Node): boolean {
  const node = wrapped(value);
  if (!isAccess(node.parent) || node.parent.expression !== node) return false;
  return (
    isWritten(node.parent) ||
    (isMethodCall(node.parent.parent, MUTATORS) && node.parent.parent.expression === node.parent)
  );
}

export const isUndefined = (node: ts.Expression): boolean => ts.isIdentifier(node) && node.text === "undefined";
export const isNullish = (node: ts.Expression): boolean => isUndefined(node) || node.kind === ts.SyntaxKind.NullKeyword;

/** The name of a property, unless it is computed. */
export function keyText(name: ts.PropertyName | ts.BindingName | undefined): string | undefined {
  if (!name) return undefined;
  if (ts.isComputedPropertyName(name))
    return ts.isStringLiteralLike(name.expression) ? name.expression.text : undefined;
  return "text" in name ? name.text : undefined;
}

/** The value of a property in an object literal. A method is its own value. */
export function valueOf(property: ts.ObjectLiteralElementLike): ts.Expression | ts.MethodDeclaration | undefined {
  if (ts.isPropertyAssignment(property)) return property.initializer;
  if (ts.isShorthandPropertyAssignment(property)) return property.name;
  return ts.isMethodDeclaration(property) ? property : undefined;
}

export function propertyNamed(object: ts.Expression | undefined, name: string): ReturnType<typeof valueOf> {
  const literal = object && bare(object);
  if (!literal || !ts.isObjectLiteralExpression(literal)) return undefined;
  const property = literal.properties.findLast((candidate) => keyText(candidate.name) === name);
  return property && valueOf(property);
}

/** The names that a declaration's pattern binds. */
export function boundNames(name: ts.BindingName): ts.Identifier[] {
  if (ts.isIdentifier(name)) return [name];
  return name.elements.flatMap((element) => (ts.isBindingElement(element) ? boundNames(element.name) : []));
}

/** The names that statements declare in their own block. */
export function declaredNames(statements: readonly ts.Statement[]): ts.Identifier[] {
  return statements.flatMap((statement) => {
    if (ts.isVariableStatement(statement))
      return statement.declarationList.declarations.flatMap(({ name }) => boundNames(name));
    const isNamed =
      ts.isFunctionDeclaration(statement) || ts.isEnumDeclaration(statement) || ts.isClassDeclaration(statement);
    return isNamed && statement.name ? [statement.name] : [];
  });
}

/** Whether an expression's value is thrown away. */
export function isDiscarded(expression: ts.Node): boolean {
  const node = wrapped(expression);
  const { parent } = node;
  if (ts.isArrowFunction(parent) && parent.body === node) return isMethodCall(parent.parent, /^forEach$/);
  if (ts.isVoidExpression(parent) || ts.isExpressionStatement(parent)) return true;
  if (ts.isConditionalExpression(parent)) return parent.condition !== node && isDiscarded(parent);
  return (
    ts.isBinaryExpression(parent) &&
    ["&&", "||"].includes(operatorOf(parent)) &&
    parent.right === node &&
    isDiscarded(parent)
  );
}

/** Whether a function is the callback of a `forEach` that can be written as a loop, with `continue` for `return`. */
export function isLoopBody(node: ts.Node): boolean {
  if (!isFunction(node) || !isMethodCall(node.parent, /^forEach$/) || ts.isOptionalChain(node.parent)) return false;
  const use = wrapped(node.parent).parent;
  if (!isDiscarded(node.parent) && !ts.isArrowFunction(use)) return false;
  const returns = codeIn(node, (inner) => !isFunction(inner)).filter(ts.isReturnStatement);
  const isDirect = (statement: ts.Node) =>
    ts.findAncestor(statement, (outer) => isLoop(outer) || ts.isSwitchStatement(outer) || outer === node) === node;
  return node.parameters.length <= 2 && returns.every(isDirect);
}
