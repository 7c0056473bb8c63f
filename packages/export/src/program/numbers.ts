import ts from "typescript";
import { bare, codeIn, isMethodCall, isStep, isWritten, operatorOf, wrapped } from "./nodes";
import type { Shapes } from "./shapes";
import type { Usage } from "./usage";

const ROUNDINGS = /^(?:floor|ceil|round|trunc)$/;
const WHOLE_RESULTS =
  /^(?:floor|ceil|round|trunc|sign|indexOf|lastIndexOf|findIndex|findLastIndex|charCodeAt|localeCompare)$/;

function makesFraction(node: ts.Node): boolean {
  if (ts.isNumericLiteral(node)) return !Number.isInteger(Number(node.text));
  if (ts.isIdentifier(node))
    return node.text === "parseFloat" || (node.text === "Number" && ts.isCallExpression(node.parent));
  const isRounded = () => isMethodCall(wrapped(node).parent, ROUNDINGS);
  return (operatorOf(node) === "/" && !isRounded()) || operatorOf(node) === "/=";
}

/** What can be told of a number without running anything. It lets the common case be plain Starlark arithmetic. */
export class Numbers {
  private readonly hasFractions: boolean;

  constructor(
    private readonly usage: Usage,
    private readonly shapes: Shapes,
    files: readonly ts.SourceFile[],
  ) {
    this.hasFractions = files.some((file) => codeIn(file).some(makesFraction));
  }

  isWhole(expression: ts.Expression, asked = new Set<ts.Node>()): boolean {
    const node = this.usage.constantValue(expression);
    if (operatorOf(node) === "/") return false;
    if (!this.hasFractions || asked.has(node) || this.isCount(node)) return true;
    const areWhole = (...parts: ts.Expression[]) => parts.every((part) => this.isWhole(part, asked.add(node)));
    if (ts.isNumericLiteral(node)) return !makesFraction(node);
    if (ts.isPrefixUnaryExpression(node)) return areWhole(node.operand);
    if (ts.isConditionalExpression(node)) return areWhole(node.whenTrue, node.whenFalse);
    if (ts.isBinaryExpression(node)) return areWhole(node.left, node.right);
    if (ts.isIdentifier(node)) return this.valuesOf(node)?.every((value) => areWhole(value)) ?? false;
    const isAttribute = ts.isPropertyAccessExpression(node) && /\battr$/.test(node.expression.getText());
    return isAttribute || isMethodCall(node, WHOLE_RESULTS);
  }

  isNeverNegative(expression: ts.Expression): boolean {
    const node = this.usage.constantValue(expression);
    if (ts.isNumericLiteral(node) || this.isCount(node) || isMethodCall(node, /^(?:abs|charCodeAt)$/)) return true;
    if (ts.isBinaryExpression(node)) {
      return (
        ["+", "*", "%"].includes(operatorOf(node)) &&
        this.isNeverNegative(node.left) &&
        this.isNeverNegative(node.right)
      );
    }
    const declaration = ts.isIdentifier(node) ? this.usage.symbolAt(node)?.valueDeclaration : undefined;
    if (!declaration || !ts.isVariableDeclaration(declaration) || !declaration.initializer) return false;
    const onlyGrows = (use: ts.Identifier) =>
      !isWritten(use) || (isStep(use.parent) && use.parent.operator === ts.SyntaxKind.PlusPlusToken);
    return ts.isNumericLiteral(bare(declaration.initializer)) && this.usage.references(node).every(onlyGrows);
  }

  /** A length, a size, or the index that a list's method gives its callback. */
  private isCount(node: ts.Expression): boolean {
    if (ts.isPropertyAccessExpression(node)) {
      const declaration = this.usage.symbolAt(node)?.valueDeclaration;
      return /^(?:length|size)$/.test(node.name.text) && (declaration?.getSourceFile().isDeclarationFile ?? true);
    }
    const parameter = ts.isIdentifier(node) ? this.usage.symbolAt(node)?.valueDeclaration : undefined;
    if (!parameter || !ts.isParameter(parameter) || parameter.parent.parameters[1] !== parameter) return false;
    const caller = parameter.parent.parent;
    const isOfList =
      isMethodCall(caller, /^(?:map|flatMap|filter|from)$/) ||
      (isMethodCall(caller, /^forEach$/) && this.shapes.at(caller.expression.expression) === "list");
    return isOfList && !this.usage.isReassigned(node);
  }

  /** All that is ever put into a variable, or added to it. */
  private valuesOf(name: ts.Identifier): ts.Expression[] | undefined {
    const declaration = this.usage.symbolAt(name)?.valueDeclaration;
    if (!declaration || !ts.isVariableDeclaration(declaration) || !declaration.initializer) return undefined;
    const writes = this.usage.references(name).filter((use) => isWritten(use) && !isStep(use.parent));
    const values = writes.flatMap(({ parent }) =>
      ts.isBinaryExpression(parent) && operatorOf(parent) !== "/=" ? [parent.right] : [],
    );
    return values.length === writes.length ? [declaration.initializer, ...values] : undefined;
  }
}
