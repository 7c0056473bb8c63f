// The Starlark names of a file's top-level declarations, which its importers must know as well as it does.
import ts from "typescript";
import { definedName } from "../api/definitions";
import { snakeCase } from "../program/conventions";
import { bare, declaredNames } from "../program/nodes";
import type { Project } from "../program/project";
import { freeName } from "./names";

export interface Globals {
  /** By the declaring identifier. */
  readonly declared: ReadonlyMap<ts.Identifier, string>;
  /** By the name that TypeScript imports. */
  readonly exported: ReadonlyMap<string, string>;
}

/** A rule's kind is the name of its global, so that name is not ours to choose. */
function requiredName(project: Project, declaration: ts.Node | undefined): string | undefined {
  const value =
    declaration &&
    (ts.isVariableDeclaration(declaration)
      ? declaration.initializer
      : ts.isExportAssignment(declaration)
        ? declaration.expression
        : undefined);
  return value && definedName(project, value);
}

/** The exports that are values, with what each finally stands for. */
export function valueExports({ checker, usage }: Project, file: ts.SourceFile): [ts.Symbol, ts.Symbol][] {
  const module = checker.getSymbolAtLocation(file);
  const all = module
    ? checker.getExportsOfModule(module).map((symbol): [ts.Symbol, ts.Symbol] => [symbol, usage.resolve(symbol)])
    : [];
  return all.filter(([, target]) => target.flags & ts.SymbolFlags.Value);
}

export function isLoadDeclaration({ usage }: Project, name: ts.Node): boolean {
  const initializer = ts.findAncestor(name, ts.isVariableDeclaration)?.initializer;
  const value = initializer && bare(initializer);
  return value !== undefined && ts.isCallExpression(value) && usage.apiExport(value.expression) === "load";
}

export function globalsOf(project: Project, file: ts.SourceFile): Globals {
  const taken = new Set<string>();
  const take = (wanted: string) => {
    const text = freeName(wanted, (name) => taken.has(name));
    taken.add(text);
    return text;
  };
  const variables = declaredNames(file.statements).filter((name) => !isLoadDeclaration(project, name));
  const declared = new Map<ts.Identifier, string>();
  for (const variable of variables) {
    const required = requiredName(project, variable.parent);
    const isKind =
      project.shapes.apiName(project.shapes.typeOf(variable)) === "Rule" &&
      ts.isCallExpression(bare((variable.parent as ts.VariableDeclaration).initializer ?? variable));
    if (required !== undefined || isKind) declared.set(variable, take(required ?? snakeCase(variable.text)));
  }
  const exported = new Map<string, string>();
  for (const [symbol, target] of valueExports(project, file)) {
    const variable = variables.find((name) => project.usage.symbolAt(name) === target);
    const ownName = ts.getNameOfDeclaration(target.valueDeclaration)?.getText();
    const isRenamed = symbol.name !== "default" && symbol.name !== ownName;
    const fixed = variable && declared.get(variable);
    const stem =
      ownName !== undefined && /^\w+$/.test(ownName) ? ownName : (/(\w+)\.\w+$/.exec(file.fileName)?.[1] ?? "main");
    const wanted =
      (isRenamed ? undefined : requiredName(project, target.valueDeclaration)) ??
      snakeCase(isRenamed ? symbol.name : stem);
    const text = fixed && !fixed.startsWith("_") && !isRenamed ? fixed : take(wanted.replace(/^_+/, ""));
    exported.set(symbol.name, text);
    if (variable && !declared.has(variable)) declared.set(variable, text);
  }
  for (const variable of variables) {
    // An overloaded function is declared more than once.
    const namesake = [...declared].find(([other]) => other.text === variable.text);
    declared.set(variable, namesake?.[1] ?? take(snakeCase(variable.text).replace(/^_?/, "_")));
  }
  return { declared, exported };
}
