// TypeScript's types are structural, so one of the user's may hold a provider as well as a plain object. Starlark
// reads the two differently. This follows values from type to type, to learn which of them each type holds.
import ts from "typescript";
import type { Sources } from "./compiler";
import { bare, codeIn, isFunction, isWrapper, operatorOf, propertyNamed, wrapped } from "./nodes";
import { ownerName, type Shapes } from "./shapes";
import type { Usage } from "./usage";

const MAX_DEPTH = 5;

export function traceFlows(sources: Sources, shapes: Shapes, usage: Usage, files: readonly ts.SourceFile[]): void {
  const flows = new Flows(sources, shapes, usage);
  for (const node of files.flatMap((file) => codeIn(file, (inner) => !ts.isImportDeclaration(inner))))
    flows.visit(node);
  flows.settle();
}

/** Whether an expression, or the choice that it is a branch of, is spread into an object, which copies it. */
function isSpread({ parent }: ts.Node): boolean {
  const isChoice = isWrapper(parent) || ts.isConditionalExpression(parent) || ts.isBinaryExpression(parent);
  return ts.isSpreadAssignment(parent) || (isChoice && isSpread(parent));
}

class Flows {
  private readonly checker: ts.TypeChecker;
  private readonly edges = new Map<ts.Type, Set<ts.Type>>();
  /** Types that were written for one parameter, which only Bazel gives a value. */
  private readonly closed = new Set<ts.Type>();

  constructor(
    private readonly sources: Sources,
    private readonly shapes: Shapes,
    private readonly usage: Usage,
  ) {
    this.checker = sources.checker;
  }

  visit(node: ts.Node): void {
    if (ts.isCallExpression(node)) this.visitCall(node);
    if (ts.isIdentifier(node)) this.visitName(node);
    if (ts.isObjectLiteralExpression(node)) return this.visitLiteral(node);
    if (isFunction(node) && !ts.isFunctionDeclaration(node)) this.visitCallback(node);
    if (!ts.isExpression(node) || ts.isLiteralExpression(node)) return;
    if (ts.isAssertionExpression(node)) this.connect(this.shapes.typeOf(node.expression), this.shapes.typeOf(node));
    this.connectToUse(node);
  }

  /** Spreads what is known along the flows, until nothing changes. */
  settle(): void {
    const { holdRecords, holdObjects } = this.shapes;
    for (let known = -1; known !== holdRecords.size + holdObjects.size;) {
      known = holdRecords.size + holdObjects.size;
      for (const [from, targets] of this.edges) {
        const shape = this.shapes.of(from);
        for (const target of [...targets]
          .filter((type) => !this.closed.has(type))
          .map((type) => this.shapes.identity(type))) {
          if (shape !== "object") holdRecords.add(target);
          if (shape === "unknown" || holdObjects.has(this.shapes.identity(from))) holdObjects.add(target);
        }
      }
    }
  }

  private visitLiteral(node: ts.ObjectLiteralExpression): void {
    const use = wrapped(node).parent;
    // The fields that are given to a provider are keywords, and never an object.
    const callee = ts.isCallExpression(use) ? this.checker.getResolvedSignature(use)?.declaration : undefined;
    if (callee && this.sources.originOf(callee) === "rulesim" && /^(?:Provider|struct)$/.test(ownerName(callee)))
      return;
    this.shapes.holdObjects.add(this.shapes.identity(this.shapes.typeOf(node)));
    this.connectToUse(node);
  }

  private connectToUse(node: ts.Expression): void {
    const { parent } = node;
    const type = this.shapes.typeOf(node);
    const isDestructured = ts.isVariableDeclaration(parent) && !ts.isIdentifier(parent.name) && !parent.type;
    const expected = isDestructured || isSpread(node) ? undefined : this.checker.getContextualType(node);
    // What the API is given comes back as it was, or not at all.
    if (expected && !this.shapes.all(type).has("unknown")) this.connect(type, expected);
    const isBranch =
      (ts.isConditionalExpression(parent) && parent.condition !== node) || ["??", "||"].includes(operatorOf(parent));
    if (isBranch) this.connect(type, this.shapes.typeOf(parent));
    if (
      ts.isArrayLiteralExpression(parent) &&
      !ts.isSpreadElement(node) &&
      !this.checker.isTupleType(this.shapes.typeOf(parent))
    ) {
      this.connect(type, this.shapes.element(this.shapes.typeOf(parent)));
    }
    const func = ts.isReturnStatement(parent) ? ts.findAncestor(parent, isFunction) : undefined;
    const returned = func && this.checker.getSignatureFromDeclaration(func)?.getReturnType();
    if (returned) this.connect(type, returned);
  }

  /** The fields of the rule that an aspect visits are typed as any object would be. */
  private visitName(node: ts.Identifier): void {
    if (!/^(?:files?|executable)$/.test(node.text)) return;
    const owner = ts.isBindingElement(node.parent)
      ? node.parent.parent
      : ts.isPropertyAccessExpression(node.parent) && node.parent.expression;
    if (owner && this.shapes.apiName(this.shapes.typeOf(owner)) === "VisitedRule")
      this.markRecord(this.shapes.typeOf(node));
  }

  /** A callback's parameters get what its caller passes, whatever types they were given. */
  private visitCallback(func: ts.FunctionLikeDeclaration): void {
    const expected = ts.isExpression(func) ? this.checker.getContextualType(func) : undefined;
    if (expected) this.connect(this.shapes.typeOf(func), expected);
  }

  private visitCall(node: ts.CallExpression): void {
    const api = this.usage.apiExport(node.expression);
    if (api === "struct") this.markRecord(this.shapes.typeOf(node));
    if (api === "load") this.markLoaded(this.shapes.typeOf(node), 0);
    if (api === "transition") this.visitTransition(node);
    // Inside a generic function, a parameter has the type that it was declared with.
    const callee = this.usage.functionAt(node.expression);
    callee?.parameters.forEach((parameter, position) => {
      const argument = node.arguments.at(position);
      if (argument && !parameter.dotDotDotToken)
        this.connect(this.shapes.typeOf(argument), this.shapes.typeOf(parameter));
    });
  }

  private visitTransition(node: ts.CallExpression): void {
    const given = propertyNamed(node.arguments[0], "implementation");
    const func = given && (ts.isMethodDeclaration(given) ? given : this.usage.functionAt(bare(given)));
    const attributes = func?.parameters.at(1);
    if (attributes) this.markRecord(this.shapes.typeOf(attributes));
    if (attributes?.type && ts.isTypeLiteralNode(attributes.type)) this.closed.add(this.shapes.typeOf(attributes));
  }

  private markRecord(type: ts.Type): void {
    for (const member of this.shapes.present(type)) this.shapes.holdRecords.add(this.shapes.identity(member));
  }

  /** Starlark makes no plain objects: what has fields there is a struct. */
  private markLoaded(type: ts.Type, depth: number): void {
    for (const member of depth > MAX_DEPTH ? [] : this.shapes.present(type)) {
      const isObject = this.shapes.of(member) === "object";
      if (isObject && !this.shapes.hasAnyKey(member)) this.markRecord(member);
      const fields = isObject ? member.getProperties().map((field) => this.checker.getTypeOfSymbol(field)) : [];
      const results = this.shapes.apiName(member)
        ? []
        : member.getCallSignatures().map((signature) => signature.getReturnType());
      for (const inner of [...fields, ...results, ...this.shapes.typeArguments(member)])
        this.markLoaded(inner, depth + 1);
    }
  }

  private connect(source: ts.Type, target: ts.Type, depth = 0): void {
    // A generic function gives back what it was given, which has flows of its own.
    if (source === target || depth > MAX_DEPTH || source.flags & ts.TypeFlags.TypeParameter) return;
    const targets = this.shapes.present(target);
    for (const from of this.shapes.present(source)) {
      if (targets.includes(from)) continue;
      const fitting = targets.length > 1 ? targets.filter((to) => this.checker.isTypeAssignableTo(from, to)) : targets;
      for (const to of fitting) this.connectMembers(from, to, depth + 1);
    }
  }

  private connectMembers(from: ts.Type, to: ts.Type, depth: number): void {
    const [fromShape, toShape] = [this.shapes.of(from), this.shapes.of(to)];
    if (toShape === "function" && fromShape === "function") return this.connectFunctions(from, to, depth);
    if (["list", "set", "map", "iterable"].includes(toShape)) {
      const held = this.shapes.typeArguments(from);
      this.shapes
        .typeArguments(to)
        .forEach((inner, position) => this.connect(held[position] ?? this.shapes.element(from), inner, depth));
    }
    const isUsers = ["object", "record", "either"].includes(toShape) && this.shapes.apiName(to) === undefined;
    if (!isUsers || !["object", "record", "either", "unknown"].includes(fromShape)) return;
    const known = this.edges.get(from) ?? new Set();
    if (known.has(to)) return;
    this.edges.set(from, known.add(to));
    for (const field of to.getProperties()) {
      const given = from.getProperty(field.name);
      const fieldType = given
        ? this.checker.getTypeOfSymbol(given)
        : fromShape === "unknown"
          ? from
          : from.getStringIndexType();
      if (fieldType) this.connect(fieldType, this.checker.getTypeOfSymbol(field), depth);
    }
    const anyField = to.getStringIndexType();
    const fields = [
      ...from.getProperties().map((field) => this.checker.getTypeOfSymbol(field)),
      from.getStringIndexType(),
    ];
    for (const field of fields) if (field && anyField) this.connect(field, anyField, depth);
  }

  private connectFunctions(from: ts.Type, to: ts.Type, depth: number): void {
    const [[given], [expected]] = [from.getCallSignatures(), to.getCallSignatures()];
    if (!given || !expected || this.shapes.apiName(from)) return;
    this.connect(given.getReturnType(), expected.getReturnType(), depth);
    given.parameters.slice(0, expected.parameters.length).forEach((parameter, position) => {
      this.connect(
        this.checker.getTypeOfSymbol(expected.parameters[position]),
        this.checker.getTypeOfSymbol(parameter),
        depth,
      );
    });
  }
}
