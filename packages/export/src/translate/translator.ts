import type ts from "typescript";
import type { Project } from "../program/project";
import { Refusal } from "../program/refusals";
import { call, dot, type Expression, type Item, NONE, type Statement } from "../starlark/syntax";
import { CommentReader } from "./comments";
import { Names } from "./names";

/** The file of helpers that an export gets if it needs any. */
export const HELPERS = { folder: "js_compat", file: "js.bzl", label: "//js_compat:js.bzl" };

/** Calls a helper that does what JavaScript does, where Starlark's own operation would not. */
export function js(helper: string, ...parts: (Expression | Item)[]): Expression {
  return call(
    dot({ kind: "name", text: "js", scope: "file", load: { file: HELPERS.label, name: "js" } }, helper),
    ...parts,
  );
}

/** The entries to the translation, which its parts reach through the translator so as not to import each other. */
export interface Grammar {
  expression(t: Translator, node: ts.Expression): Expression;
  effect(t: Translator, node: ts.Expression): Statement[];
  block(t: Translator, statements: readonly ts.Statement[]): Statement[];
}

/** What a file needs to know of the others. */
export interface Links {
  /** How `from` writes the label of the .bzl file that a source becomes. */
  labelOf(file: string, from: string): string;
  /** The Starlark name of an export of a module. */
  exportName(module: ts.SourceFile, name: string): string;
  report(refusal: Refusal): void;
}

/** The state of one file's translation. */
export class Translator {
  readonly checker: ts.TypeChecker;
  readonly shapes: Project["shapes"];
  readonly usage: Project["usage"];
  readonly conventions: Project["conventions"];
  readonly names: Names;
  readonly comments: CommentReader;
  /** Expressions that have been translated already, such as the left side of a `?.`. */
  readonly known = new Map<ts.Node, Expression>();
  /** Callbacks that became part of a loop or a comprehension. */
  readonly inlined = new Set<ts.Node>();
  /** The `**kwargs` parameters whose keys are still spelt as keywords. */
  readonly keywordRests = new Set<ts.Symbol | undefined>();
  /** Calls of `get` on a dict that holds no None, for which a default is the same as `??`. */
  readonly totalLookups = new Set<Expression>();
  /** The variables that hold all of a .bzl file, with its label. */
  readonly loadedFiles = new Map<ts.Symbol | undefined, string>();
  /** What must come before each of the statements being translated, outermost first. */
  private readonly preludes: Statement[][] = [];

  constructor(
    readonly project: Project,
    readonly file: ts.SourceFile,
    readonly links: Links,
    private readonly grammar: Grammar,
  ) {
    this.checker = project.checker;
    this.shapes = project.shapes;
    this.usage = project.usage;
    this.conventions = project.conventions;
    this.names = new Names(project.usage);
    this.comments = new CommentReader(file);
  }

  expression(node: ts.Expression): Expression {
    return this.known.get(node) ?? this.attempt(() => this.grammar.expression(this, node), NONE);
  }

  /** Translates an expression whose value is not used. */
  effect(node: ts.Expression): Statement[] {
    return this.grammar.effect(this, node);
  }

  /** Translates statements in the current scope. */
  block(statements: readonly ts.Statement[]): Statement[] {
    return this.grammar.block(this, statements);
  }

  /** A refusal is noted and the work goes on, so that all of them are listed at once. */
  attempt<T>(translate: () => T, fallback: T): T {
    try {
      return translate();
    } catch (thrown) {
      if (!(thrown instanceof Refusal)) throw thrown;
      this.links.report(thrown);
      return fallback;
    }
  }

  /** Statements, after the definitions that their expressions needed. */
  withPrelude(translate: () => Statement[]): Statement[] {
    const prelude: Statement[] = [];
    this.preludes.push(prelude);
    const statements = this.attempt(translate, []);
    this.preludes.pop();
    return [...prelude, ...statements];
  }

  /** Puts a definition before the current statement, or before the top-level statement that holds it. */
  hoist(statement: Statement, to: "statement" | "file"): void {
    this.preludes.at(to === "file" ? 0 : -1)?.push(statement);
  }
}
