import ts from "typescript";
import { isIdentifier } from "../starlark/syntax";
import type { Sources } from "./compiler";
import { bare, codeIn, isAccess, isFunction, isMethodCall, isWritten, keyText, propertyNamed, wrapped } from "./nodes";
import type { Shapes } from "./shapes";
import type { Usage } from "./usage";

/** `parseURLPath` is `parse_url_path`. A name that starts with a capital, as a provider's does, stays. */
export function snakeCase(name: string): string {
  const legal = name.replace(/\W/g, "_");
  if (/^_*[A-Z]/.test(legal)) return legal;
  return legal.replace(/(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z]{2})/g, "_").toLowerCase();
}

/** For a variable that is named after a type: `SiteInfo` is `site_info`. */
export const variableName = (name: string): string =>
  snakeCase(name.replace(/^[A-Z]+/, (start) => start.toLowerCase()));

/** Attributes of every rule. They travel through plain objects to a rule call, so they are respelt everywhere. */
const COMMON_ATTRIBUTES =
  /^(?:(?:target|exec|execGroup)CompatibleWith|compatibleWith|restrictedTo|execProperties|aspectHints|packageMetadata|shardCount|buildSettingDefault)$/;

/** The key that a property has in a dict, or the field in a struct. Data keeps its spelling. */
export const fieldName = (key: string): string => (COMMON_ATTRIBUTES.test(key) ? snakeCase(key) : key);

/** How functions and their callers agree on keyword arguments. */
export class Conventions {
  /** Names that others rely on: attributes, and the keywords in the workspace's own Starlark. */
  private readonly fixedNames: Set<string>;

  constructor(
    private readonly sources: Sources,
    private readonly shapes: Shapes,
    private readonly usage: Usage,
    files: readonly ts.SourceFile[],
    starlarkKeywords: Iterable<string>,
  ) {
    const nodes = files.flatMap((file) => codeIn(file));
    this.fixedNames = new Set([...starlarkKeywords, ...nodes.flatMap((node) => this.namesFixedBy(node))]);
  }

  /** The keyword that stands for a property of an options object. */
  readonly keyword = (key: string): string => {
    if (this.fixedNames.has(key)) return fieldName(key);
    const name = snakeCase(key);
    return isIdentifier(name) || !/^\w+$/.test(key) ? (key.includes("-") ? key : name) : `${name}_`;
  };

  /** Whether a function's last parameter, an object, becomes keyword parameters. */
  takesKeywords(func: ts.SignatureDeclaration): boolean {
    const last = func.parameters.at(-1);
    if (!last || last.dotDotDotToken || this.shapes.at(last) !== "object") return false;
    const expected = ts.isFunctionDeclaration(func) || !isFunction(func) ? undefined : this.expectedDeclaration(func);
    if (expected && this.sources.originOf(expected) === "javascript") return false;
    if (expected && this.sources.originOf(expected) === "workspace") {
      return expected.parameters.length === func.parameters.length && this.takesKeywords(expected);
    }
    return this.isLikeMacro(func, last) || (this.isTakenApart(last) && this.isAlwaysGivenLiteral(func));
  }

  /** The declaration of the function type that an expression is used as, unless that is its own. */
  expectedDeclaration(node: ts.Node): ts.SignatureDeclaration | undefined {
    const declaration = this.expectedSignature(node)?.declaration;
    return declaration && declaration !== node && !ts.isJSDocSignature(declaration) ? declaration : undefined;
  }

  expectedSignature(node: ts.Node): ts.Signature | undefined {
    const { checker } = this.sources;
    const holder = ts.isMethodDeclaration(node) ? checker.getContextualType(node.parent as ts.Expression) : undefined;
    const member = holder && this.shapes.property(holder, keyText((node as ts.MethodDeclaration).name) ?? "");
    const type = member
      ? checker.getTypeOfSymbol(member)
      : ts.isExpression(node)
        ? checker.getContextualType(node)
        : undefined;
    return type && this.shapes.present(type).flatMap((alternative) => alternative.getCallSignatures())[0];
  }

  /** As a rule does, it takes a `name` and returns nothing. Callers can tell that from the type alone. */
  private isLikeMacro(func: ts.SignatureDeclaration, options: ts.ParameterDeclaration): boolean {
    const returned = this.sources.checker.getSignatureFromDeclaration(func)?.getReturnType();
    if (
      !returned ||
      !(returned.flags & ts.TypeFlags.VoidLike) ||
      !this.shapes.property(this.shapes.typeOf(options), "name")
    )
      return false;
    // Keywords are a copy, so a function that changes its argument must be given the argument itself.
    const isChanged = (use: ts.Identifier) => isMethodCall(use.parent, /^assign$/) || isWrittenInto(use);
    return !ts.isIdentifier(options.name) || !this.usage.references(options.name).some(isChanged);
  }

  /** It is destructured, or it is named as options are and only its properties are read. */
  private isTakenApart({ name }: ts.ParameterDeclaration): boolean {
    if (!ts.isIdentifier(name)) return ts.isObjectBindingPattern(name);
    const isRead = ({ parent }: ts.Identifier) =>
      ts.isVariableDeclaration(parent)
        ? ts.isObjectBindingPattern(parent.name)
        : ts.isPropertyAccessExpression(parent) && !isWritten(parent);
    return /^(?:options|opts|args|params|props)$/.test(name.text) && this.usage.references(name).every(isRead);
  }

  private isAlwaysGivenLiteral(func: ts.SignatureDeclaration): boolean {
    const holder = ts.isFunctionDeclaration(func) ? func : wrapped(func).parent;
    const name = ts.isFunctionDeclaration(holder) || ts.isVariableDeclaration(holder) ? holder.name : undefined;
    if (!name || !ts.isIdentifier(name)) return false;
    return this.usage.references(name).every((use) => {
      const callee = ts.isPropertyAccessExpression(use.parent) && use.parent.name === use ? use.parent : use;
      if (!ts.isCallExpression(callee.parent) || callee.parent.expression !== callee) return false;
      const given = callee.parent.arguments.at(func.parameters.length - 1);
      return !callee.parent.arguments.some(ts.isSpreadElement) && (!given || ts.isObjectLiteralExpression(bare(given)));
    });
  }

  private namesFixedBy(node: ts.Node): string[] {
    if (ts.isCallExpression(node) && this.usage.apiExport(node.expression) === "provider") {
      const init = propertyNamed(node.arguments[1], "init");
      const parameter = init && this.shapes.typeOf(init).getCallSignatures()[0]?.parameters[0];
      return parameter
        ? this.shapes.properties(this.sources.checker.getTypeOfSymbol(parameter)).map(({ name }) => name)
        : [];
    }
    if (!ts.isPropertyAssignment(node) && !ts.isShorthandPropertyAssignment(node)) return [];
    return this.shapes.apiName(this.shapes.typeOf(node.name)) === "Attribute" ? [keyText(node.name) ?? ""] : [];
  }
}

function isWrittenInto(use: ts.Identifier): boolean {
  return isAccess(use.parent) && use.parent.expression === use && isWritten(use.parent);
}
