// The top level of a file.
import ts from "typescript";
import { variableName } from "../program/conventions";
import { bare, type FunctionNode, isFunction } from "../program/nodes";
import { Refusal } from "../program/refusals";
import { assign, call, type Expression, name, run, type Statement, tuple } from "../starlark/syntax";
import { definition } from "./functions";
import { type Globals, valueExports } from "./globals";
import { bindLoad, importedValue, inlineJson, moduleOf } from "./imports";
import { withDoc } from "./objects";
import { inRunningOrder, statement, withComments } from "./statements";
import type { Translator } from "./translator";

const hasModifier = (node: ts.Node, kind: ts.SyntaxKind) =>
  ts.canHaveModifiers(node) && ts.getModifiers(node)?.some((modifier) => modifier.kind === kind);

/** The statement that is a file's default export, if that has no name of its own. */
function isAnonymousDefault(node: ts.Statement): node is ts.ExportAssignment | ts.FunctionDeclaration {
  if (ts.isExportAssignment(node)) return !ts.isIdentifier(bare(node.expression));
  return ts.isFunctionDeclaration(node) && !node.name && hasModifier(node, ts.SyntaxKind.DefaultKeyword) === true;
}

/** Names the file's globals and imports, and gives the statements that its JSON imports become. */
export function openModule(t: Translator, { declared, exported }: Globals): Statement[] {
  for (const text of exported.values()) t.names.fixGlobal(text);
  for (const [variable, text] of declared) t.names.bind(variable, t.names.fixGlobal(text, variable.text));
  return t.file.statements.flatMap((node) =>
    t.attempt(() => (ts.isImportDeclaration(node) ? openImport(t, node) : []), []),
  );
}

function openImport(t: Translator, node: ts.ImportDeclaration): Statement[] {
  const clause = node.importClause;
  const bindings = clause?.namedBindings;
  const names = [
    ...(clause?.name ? [clause.name] : []),
    ...(bindings && ts.isNamedImports(bindings) ? bindings.elements.map((element) => element.name) : []),
  ];
  const isOfTypes =
    bindings && ts.isNamedImports(bindings) && !clause.name && bindings.elements.every(({ isTypeOnly }) => isTypeOnly);
  if (isOfTypes || clause?.phaseModifier === ts.SyntaxKind.TypeKeyword) return [];
  const module = moduleOf(t, node.moduleSpecifier);
  if (module?.fileName.endsWith(".json")) return inlineJson(t, node, module);
  if (!clause)
    throw new Refusal(
      node,
      "Starlark cannot load a file only to run it",
      "Import a name from it, or remove the import.",
    );
  for (const variable of module ? names : []) {
    const alias = t.usage.localSymbolAt(variable);
    const target = alias && t.usage.resolve(alias);
    const isValue =
      target &&
      target.flags & ts.SymbolFlags.Value &&
      !(target.flags & ts.SymbolFlags.ValueModule) &&
      !t.usage.apiExport(variable);
    const value = isValue ? importedValue(t, alias, variable) : undefined;
    if (value) t.names.bind(variable, value);
  }
  return [];
}

/** `statements` of the file, as those of a .bzl file. */
export function topLevel(t: Translator, statements: readonly ts.Statement[], { exported }: Globals): Statement[] {
  const loads = statements.filter((node) => isLoad(t, node));
  const code = statements.filter(
    (node) => !ts.isImportDeclaration(node) && !ts.isExportDeclaration(node) && !loads.includes(node),
  );
  return inRunningOrder(t, code).flatMap((node) =>
    withComments(t, node, () => topStatement(t, node, exported.get("default") ?? "")),
  );
}

function isLoad(t: Translator, node: ts.Statement): boolean {
  return (
    ts.isVariableStatement(node) &&
    node.declarationList.declarations.every((declaration) => t.attempt(() => bindLoad(t, declaration), true))
  );
}

function topStatement(t: Translator, node: ts.Statement, defaultName: string): Statement[] {
  if (isAnonymousDefault(node)) {
    const value = ts.isExportAssignment(node) ? bare(node.expression) : node;
    return [
      isFunction(value)
        ? definition(t, value as FunctionNode, defaultName, {}, node)
        : documented(t, node, assign(name(defaultName), t.expression(value))),
    ];
  }
  if (ts.isExportAssignment(node)) return [];
  const isDeclaration =
    ts.isVariableStatement(node) ||
    ts.isFunctionDeclaration(node) ||
    ts.isEnumDeclaration(node) ||
    ts.isClassDeclaration(node);
  if (isDeclaration) return statement(t, node).map((made) => documented(t, node, made));
  const body = t.names.within("function", () => t.withPrelude(() => statement(t, node)));
  if (body.every((made) => made.kind === "expression" || (made.kind === "assign" && made.target.kind === "index")))
    return body;
  // Starlark has loops and conditions only in functions. The globals are not frozen until the file has run.
  const runner = t.names.global("_initialize");
  return [{ kind: "def", name: runner.text, parameters: [], body }, run(call(runner))];
}

const TAKES_DOC = /^(?:rule|aspect|macro|provider)$/;

/** The JSDoc above a definition is its `doc`. */
function documented(t: Translator, node: ts.Statement, made: Statement): Statement {
  if (made.kind !== "assign") return made;
  const isPair = made.value.kind === "index" && made.value.object.kind === "call";
  const value = made.value.kind === "index" && isPair ? made.value.object : made.value;
  if (
    value.kind !== "call" ||
    value.callee.kind !== "name" ||
    value.callee.scope !== "builtin" ||
    !TAKES_DOC.test(value.callee.text)
  )
    return made;
  const definer = withDoc(t, node, value);
  const target =
    isPair && made.target.kind === "name"
      ? tuple(made.target, t.names.global(`_new_${variableName(made.target.text)}`))
      : made.target;
  return {
    ...made,
    target,
    value: definer === value || definer.kind !== "call" ? value : { ...definer, isTall: true },
  };
}

/** The exports that the file does not declare under that name: Starlark re-exports by assigning. */
export function reExports(t: Translator, { declared, exported }: Globals): Statement[] {
  const own = new Set(declared.values());
  return valueExports(t.project, t.file).flatMap(([symbol, target]) => {
    const text = exported.get(symbol.name) ?? "";
    const declaration = symbol.declarations?.[0];
    const isDefinedHere = own.has(text) || (symbol.name === "default" && t.file.statements.some(isAnonymousDefault));
    // A whole module, and the API, are reached from where they are used.
    const isDirect =
      target.flags & ts.SymbolFlags.ValueModule ||
      !target.valueDeclaration ||
      t.project.originOf(target.valueDeclaration) === "rulesim";
    if (isDefinedHere || isDirect || !declaration) return [];
    return t.attempt(() => [assign(name(text), exportedValue(t, symbol, declaration))], []);
  });
}

function exportedValue(t: Translator, symbol: ts.Symbol, declaration: ts.Declaration): Expression {
  const privately = (module: ts.SourceFile, exported: string) => {
    const global = t.links.exportName(module, exported);
    return t.names.loaded(t.links.labelOf(module.fileName, t.file.fileName), global, `_${global}`);
  };
  if (declaration.getSourceFile() === t.file) {
    if (ts.isExportAssignment(declaration)) return t.expression(declaration.expression);
    if (!ts.isExportSpecifier(declaration)) return t.expression(ts.getNameOfDeclaration(declaration) as ts.Identifier);
    const { moduleSpecifier } = declaration.parent.parent;
    const module = moduleSpecifier && moduleOf(t, moduleSpecifier);
    if (module) return privately(module, (declaration.propertyName ?? declaration.name).text);
    const local = t.checker.getExportSpecifierLocalTargetSymbol(declaration);
    const value = local && t.names.valueOf(local);
    if (value) return value;
  }
  // `export *` leads to the file that has it.
  return privately(declaration.getSourceFile(), symbol.name);
}
