// What a file takes from others: by `import`, and by `load()`.
import ts from "typescript";
import { snakeCase } from "../program/conventions";
import { bare, keyText } from "../program/nodes";
import { Refusal } from "../program/refusals";
import {
  assign,
  dict,
  type Expression,
  FALSE,
  list,
  NONE,
  number,
  type Statement,
  string,
  TRUE,
} from "../starlark/syntax";
import type { Translator } from "./translator";

const API_MODULES = ["rulesim", "rulesim/testing"];

export const isApiModule = (specifier: string): boolean => API_MODULES.includes(specifier);

/** The file that an import or a re-export names, unless it is rulesim. */
export function moduleOf(t: Translator, specifier: ts.Expression): ts.SourceFile | undefined {
  const { text } = specifier as ts.StringLiteral;
  if (isApiModule(text)) return undefined;
  const file = t.checker.getSymbolAtLocation(specifier)?.declarations?.find(ts.isSourceFile);
  if (file && t.project.originOf(file) === "workspace") return file;
  const hint =
    "Write what you need of it as a function in the workspace, or load a .bzl file that has it, such as skylib's paths.bzl.";
  if (!text.startsWith("."))
    throw new Refusal(specifier, `Bazel cannot load '${text}': it has no Node modules or npm packages`, hint);
  throw new Refusal(
    specifier,
    `'${text}' is not a module of this workspace`,
    "Move the file into the workspace, and write it with import and export.",
  );
}

/** An export of another file of the workspace. `local` is the name that this file gave it. */
export function exportOf(t: Translator, module: ts.SourceFile, exported: string, local?: string): Expression {
  const name = t.links.exportName(module, exported);
  const alias = local === undefined || local === exported || exported === "default" ? name : snakeCase(local);
  return t.names.loaded(t.links.labelOf(module.fileName, t.file.fileName), name, alias, local);
}

/** What an imported name stands for. */
export function importedValue(t: Translator, alias: ts.Symbol, use: ts.Node): Expression | undefined {
  const declaration = alias.declarations?.[0];
  const statement = declaration && ts.findAncestor(declaration, ts.isImportDeclaration);
  if (!declaration || !statement) return undefined;
  const module = moduleOf(t, statement.moduleSpecifier);
  if (!module || ts.isNamespaceImport(declaration)) throw wholeModule(use);
  const exported = ts.isImportSpecifier(declaration) ? (declaration.propertyName ?? declaration.name).text : "default";
  return exportOf(t, module, exported, alias.name);
}

function wholeModule(use: ts.Node): Refusal {
  return new Refusal(
    use,
    "Starlark loads names, and has no value for a whole module",
    "Use its members one by one, or put them in an object.",
  );
}

/** `rules.x`, where `rules` is a whole module or a whole .bzl file. */
export function foreignGlobal(t: Translator, node: ts.PropertyAccessExpression): Expression | undefined {
  const holder = bare(node.expression);
  const label = loadedLabel(t, holder) ?? t.loadedFiles.get(t.usage.symbolAt(holder));
  if (label !== undefined) return t.names.loaded(label, node.name.text);
  const module = t.usage.symbolAt(holder)?.declarations?.find(ts.isSourceFile);
  if (module && !module.fileName.endsWith(".json")) return exportOf(t, module, node.name.text);
  // A module of Node's has no declarations, and its import says why it cannot be used.
  const alias =
    ts.isIdentifier(holder) && t.shapes.at(holder) === "unknown" ? t.usage.localSymbolAt(holder) : undefined;
  if (alias && !t.names.valueOf(alias)) importedValue(t, alias, holder);
  return undefined;
}

/** The label in a call of `load()`. */
export function loadedLabel(t: Translator, node: ts.Expression): string | undefined {
  if (!ts.isCallExpression(node) || t.usage.apiExport(node.expression) !== "load") return undefined;
  const given = node.arguments[0] && t.usage.constantValue(node.arguments[0]);
  if (given && ts.isStringLiteralLike(given) && /\.(?:bzl|scl)$/.test(given.text)) return given.text;
  throw new Refusal(
    node,
    "Starlark's load() takes the label of a .bzl file, written out",
    'Write load("//package:file.bzl"), or import a .ts file.',
  );
}

/** Binds the variables of `const ... = load(...)`. False if the declaration is anything else. */
export function bindLoad(t: Translator, { name, initializer }: ts.VariableDeclaration): boolean {
  const label = initializer && loadedLabel(t, bare(initializer));
  if (label === undefined) return false;
  if (ts.isIdentifier(name)) t.loadedFiles.set(t.usage.symbolAt(name), label);
  for (const element of ts.isIdentifier(name) ? [] : name.elements) {
    const global =
      ts.isBindingElement(element) && !element.dotDotDotToken
        ? keyText(element.propertyName ?? element.name)
        : undefined;
    if (global === undefined || !ts.isBindingElement(element) || !ts.isIdentifier(element.name))
      throw wholeModule(element);
    const isExported = ts.getCombinedModifierFlags(element) & ts.ModifierFlags.Export;
    const alias = `${isExported ? "_" : ""}${element.propertyName ? snakeCase(element.name.text) : global}`;
    t.names.bind(element.name, t.names.loaded(label, global, alias, element.name.text));
  }
  return true;
}

/** Whether an expression is a value from a .bzl file, or a member of one. */
export function isFromStarlark(t: Translator, expression: ts.Expression): boolean {
  const node = t.usage.constantValue(expression);
  if (ts.isPropertyAccessExpression(node)) return isFromStarlark(t, node.expression);
  if (ts.isCallExpression(node)) return t.usage.apiExport(node.expression) === "load";
  const declaration = t.usage.symbolAt(node)?.valueDeclaration;
  const holder =
    declaration && ts.isBindingElement(declaration)
      ? ts.findAncestor(declaration, ts.isVariableDeclaration)
      : undefined;
  return holder?.initializer !== undefined && isFromStarlark(t, holder.initializer);
}

/** Bazel cannot load a JSON file, so its data is written into the file that imports it. */
export function inlineJson(t: Translator, { importClause }: ts.ImportDeclaration, module: ts.SourceFile): Statement[] {
  const data = JSON.parse(module.text) as Record<string, unknown>;
  const bindings = importClause?.namedBindings;
  const wholes = [importClause?.name, bindings && ts.isNamespaceImport(bindings) ? bindings.name : undefined];
  const parts = bindings && ts.isNamedImports(bindings) ? bindings.elements : [];
  const variables = [
    ...wholes.flatMap((variable) => (variable ? [[variable, data] as const] : [])),
    ...parts.map(({ name, propertyName }) => [name, data[(propertyName ?? name).text]] as const),
  ];
  return variables.map(([variable, value]) => {
    const global = t.names.global(`_${snakeCase(variable.text)}`, variable.text);
    t.names.bind(variable, global);
    return assign(global, jsonValue(value));
  });
}

function jsonValue(value: unknown): Expression {
  if (typeof value === "string") return string(value);
  if (typeof value === "number") return number(value);
  if (typeof value === "boolean") return value ? TRUE : FALSE;
  if (Array.isArray(value)) return list(...value.map(jsonValue));
  return value
    ? dict(...Object.entries(value).map(([key, item]) => ({ key: string(key), value: jsonValue(item) })))
    : NONE;
}
