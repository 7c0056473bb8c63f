import ts from "typescript";
import type { Sources } from "./compiler";
import {
  bare,
  codeIn,
  contains,
  enclosingFunction,
  type FunctionNode,
  isAssignment,
  isDiscarded,
  isFunction,
  isLoop,
  isLoopBody,
  isMethodCall,
  isStep,
  isWritten,
  MUTATORS,
} from "./nodes";
import { ownerName } from "./shapes";

/** Where each variable of the workspace is used, and how. */
export class Usage {
  private readonly checker: ts.TypeChecker;
  private readonly uses = new Map<ts.Symbol, ts.Identifier[]>();

  constructor(
    private readonly sources: Sources,
    files: readonly ts.SourceFile[],
  ) {
    this.checker = sources.checker;
    const isCode = (node: ts.Node) => !ts.isImportDeclaration(node) && !ts.isExportDeclaration(node);
    for (const node of files.flatMap((file) => codeIn(file, isCode)).filter(ts.isIdentifier)) {
      const symbol = this.symbolAt(node);
      const declares = symbol?.declarations?.some((declaration) => ts.getNameOfDeclaration(declaration) === node);
      if (!symbol || declares) continue;
      if (!this.uses.has(symbol)) this.uses.set(symbol, []);
      this.uses.get(symbol)?.push(node);
    }
  }

  /** The symbol that a name has in its own file, which for an import is an alias. */
  localSymbolAt(node: ts.Node): ts.Symbol | undefined {
    const isShorthand = ts.isShorthandPropertyAssignment(node.parent) && node.parent.name === node;
    const symbol = isShorthand
      ? this.checker.getShorthandAssignmentValueSymbol(node.parent)
      : this.checker.getSymbolAtLocation(node);
    return symbol && this.checker.getExportSymbolOfSymbol(symbol);
  }

  resolve(symbol: ts.Symbol): ts.Symbol {
    return symbol.flags & ts.SymbolFlags.Alias ? this.checker.getAliasedSymbol(symbol) : symbol;
  }

  /** What a name finally stands for, through any imports. */
  symbolAt(node: ts.Node): ts.Symbol | undefined {
    const symbol = this.localSymbolAt(node);
    return symbol && this.resolve(symbol);
  }

  /** The uses of the variable that `name` declares or mentions. */
  references(name: ts.Node): readonly ts.Identifier[] {
    const symbol = this.symbolAt(name);
    return (symbol && this.uses.get(symbol)) ?? [];
  }

  isReassigned(name: ts.Node): boolean {
    return this.references(name).some(isWritten);
  }

  /** The name of the export of `rulesim` or `rulesim/testing` that an expression is. */
  apiExport(expression: ts.Expression): string | undefined {
    const node = bare(expression);
    const symbol = ts.isIdentifier(node) || ts.isPropertyAccessExpression(node) ? this.symbolAt(node) : undefined;
    const declaration = symbol?.valueDeclaration;
    if (!declaration || this.sources.originOf(declaration) !== "rulesim") return undefined;
    return symbol.flags & (ts.SymbolFlags.Variable | ts.SymbolFlags.Function | ts.SymbolFlags.Class)
      ? ownerName(declaration)
      : undefined;
  }

  /** What a constant was set to, followed through other constants. Any other expression is itself. */
  constantValue(expression: ts.Expression): ts.Expression {
    const node = bare(expression);
    const declaration = ts.isIdentifier(node) ? this.symbolAt(node)?.valueDeclaration : undefined;
    if (!declaration || !ts.isVariableDeclaration(declaration) || !declaration.initializer) return node;
    const isFixed = this.sources.originOf(declaration) === "workspace" && !this.isReassigned(node);
    return isFixed && !contains(declaration, node) ? this.constantValue(declaration.initializer) : node;
  }

  /** The function of the workspace that an expression is, or names. */
  functionAt(expression: ts.Expression): FunctionNode | undefined {
    const node = this.constantValue(expression);
    if (isFunction(node)) return node;
    const declarations = this.symbolAt(node)?.declarations ?? [];
    const values = declarations.map((part) =>
      (ts.isVariableDeclaration(part) || ts.isPropertyAssignment(part)) && part.initializer && !this.isReassigned(node)
        ? bare(part.initializer)
        : part,
    );
    return values.filter(isFunction).find((func) => func.body && this.sources.originOf(func) === "workspace");
  }

  /** The local variables of enclosing functions and blocks that a function reads or writes. */
  captures(func: ts.Node): ts.Symbol[] {
    const symbols = codeIn(func).flatMap((node) => (ts.isIdentifier(node) && this.symbolAt(node)) || []);
    return [...new Set(symbols)].filter((symbol) => {
      const declaration = symbol.valueDeclaration;
      if (!declaration || !(symbol.flags & (ts.SymbolFlags.Variable | ts.SymbolFlags.Function))) return false;
      return (
        !contains(func, declaration) && !isTopLevel(declaration) && this.sources.originOf(declaration) === "workspace"
      );
    });
  }

  isCaptured(name: ts.Identifier): boolean {
    return this.references(name).some((use) => enclosingFunction(use) !== enclosingFunction(name));
  }

  /**
   * Whether a variable must live in a list of one element. An inner function cannot assign to an outer variable in
   * Starlark, and the turns of a loop share their variables.
   */
  needsCell(name: ts.Identifier): boolean {
    const home = owningFunction(name);
    const outside = this.references(name).filter((use) => owningFunction(use) !== home);
    // Nor can an expression assign to one.
    const isSteppedForValue = ({ parent }: ts.Node) =>
      isStep(parent) && !isDiscarded(parent) && !ts.isForStatement(parent.parent);
    if (outside.some(isWritten) || this.references(name).some(isSteppedForValue)) return true;
    const loop = ts.findAncestor(name, (node) => isLoop(node) || isFunction(node));
    const isCounter = ts.isVariableDeclaration(name.parent) && ts.isForStatement(name.parent.parent.parent);
    return outside.length > 0 && loop !== undefined && loop !== home && !isCounter && this.isReassigned(name);
  }

  /** Whether running code may do more than compute a value, so that it matters how often, and when, it runs. */
  hasEffects(root: ts.Node, seen = new Set<ts.Node>()): boolean {
    if (seen.has(root)) return false;
    seen.add(root);
    return codeIn(root).some((node) => {
      if (isAssignment(node) || isStep(node) || ts.isDeleteExpression(node) || ts.isThrowStatement(node)) return true;
      if (!ts.isCallExpression(node)) return false;
      const callee = this.functionAt(node.expression);
      if (callee) return this.hasEffects(callee, seen);
      const signature = this.checker.getResolvedSignature(node);
      const declaration = signature?.declaration;
      if (!declaration || this.sources.originOf(declaration) === "workspace" || isMethodCall(node, MUTATORS))
        return true;
      const isForEffect = signature.getReturnType().flags & (ts.TypeFlags.Void | ts.TypeFlags.Never);
      return isForEffect !== 0 || /^(?:Actions|Args|Subrule|Untyped|util)$/.test(ownerName(declaration));
    });
  }
}

export function isTopLevel(declaration: ts.Node): boolean {
  const holder = ts.findAncestor(
    declaration.parent,
    (node) => ts.isBlock(node) || isFunction(node) || isLoop(node) || ts.isCaseBlock(node),
  );
  return holder === undefined;
}

/** The function that holds a node once each `forEach` has become a loop. */
export function owningFunction(node: ts.Node): FunctionNode | undefined {
  const declaration = ts.isFunctionDeclaration(node.parent) && node.parent.name === node ? node.parent : node;
  const func = enclosingFunction(declaration);
  return func && isLoopBody(func) ? owningFunction(func) : func;
}
