import ts from "typescript";
import { bare, codeIn, declaredNames, enclosingFunction, isFunction, isLoop, keyText } from "../program/nodes";
import { Refusal, refusedSyntax } from "../program/refusals";
import {
  assign,
  binary,
  call,
  dict,
  type Expression,
  list,
  name,
  NONE,
  number,
  run,
  type Statement,
  string,
  when,
} from "../starlark/syntax";
import { definition } from "./functions";
import { bindLoad } from "./imports";
import { countedLoop, forOfLoop, nestedBlock, statementsOf } from "./loops";
import { refuseIdentity } from "./operators";
import { declareVariable, initialize, initializeAll } from "./patterns";
import type { Translator } from "./translator";
import { condition, isRepeatable, text } from "./values";

export function block(t: Translator, statements: readonly ts.Statement[]): Statement[] {
  for (const variable of declaredNames(statements)) declareVariable(t, variable);
  return inRunningOrder(t, statements).flatMap((node) => withComments(t, node, () => statement(t, node)));
}

/** Translates a statement, and gives the result the statement's comments. */
export function withComments(t: Translator, node: ts.Statement, translate: () => Statement[]): Statement[] {
  const all = t.withPrelude(() => {
    const [first, ...rest] = t.attempt(translate, []);
    if (ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node)) return [];
    const { before = [], after } = t.comments.around(node);
    if (!first) return before.length > 0 ? [{ kind: "comment", before }] : [];
    const isCompound = ["def", "if", "for"].includes(first.kind);
    const above = [...before, ...(after !== undefined && isCompound ? [after] : []), ...(first.before ?? [])];
    return [{ ...first, before: above, after: isCompound ? undefined : (after ?? first.after) }, ...rest];
  });
  return all.map((made, position) =>
    position === 0 && t.comments.followsBlankLine(node) ? { ...made, isSpaced: true } : made,
  );
}

/** JavaScript can call a function above its declaration. Starlark needs the `def` to have run. */
export function inRunningOrder(t: Translator, statements: readonly ts.Statement[]): ts.Statement[] {
  const ordered = new Set<ts.Statement>();
  const visited = new Set<ts.Node>();
  const defineWhatRuns = (node: ts.Node) => {
    for (const mention of codeIn(node).filter(ts.isIdentifier)) {
      const func = t.usage.functionAt(mention);
      if (!func || visited.has(func) || func.getSourceFile() !== t.file) continue;
      visited.add(func);
      defineWhatRuns(func);
      if (ts.isFunctionDeclaration(func) && statements.includes(func)) ordered.add(func);
    }
  };
  const isDefinition = (node: ts.Statement) =>
    ts.isFunctionDeclaration(node) ||
    (ts.isVariableStatement(node) &&
      node.declarationList.declarations.every(({ initializer }) => initializer && isFunction(initializer)));
  for (const node of statements) {
    if (!isDefinition(node)) defineWhatRuns(node);
    ordered.add(node);
  }
  return [...ordered];
}

export function statement(t: Translator, node: ts.Statement): Statement[] {
  if (ts.isExpressionStatement(node)) return t.effect(node.expression);
  if (ts.isVariableStatement(node))
    return node.declarationList.declarations.flatMap((part) => declaration(t, part, node));
  if (ts.isFunctionDeclaration(node))
    return node.body && node.name ? [definition(t, node, nameText(t, node.name))] : [];
  if (ts.isReturnStatement(node)) return returning(t, node);
  if (ts.isIfStatement(node)) {
    return [
      when(
        condition(t, node.expression),
        nestedBlock(t, node.thenStatement),
        node.elseStatement && nestedBlock(t, node.elseStatement),
      ),
    ];
  }
  if (ts.isForOfStatement(node) || ts.isForInStatement(node)) return forOfLoop(t, node);
  if (ts.isForStatement(node)) return countedLoop(t, node);
  if (ts.isSwitchStatement(node)) return switchStatement(t, node);
  if (ts.isBlock(node)) return nestedBlock(t, node);
  if (ts.isBreakOrContinueStatement(node)) return [{ kind: ts.isBreakStatement(node) ? "break" : "continue" }];
  if (ts.isThrowStatement(node)) return [run(call("fail", thrownMessage(t, node.expression)))];
  if (ts.isEnumDeclaration(node)) return [initialize(t, node.name, enumeration(t, node))];
  if (ts.isEmptyStatement(node) || ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node)) return [];
  // What is inside may have refusals of its own.
  const inner = ts.isTryStatement(node)
    ? node.tryBlock
    : isLoop(node) || ts.isLabeledStatement(node)
      ? node.statement
      : undefined;
  if (inner) nestedBlock(t, inner);
  throw refusedSyntax(node) ?? new Refusal(node, "this statement cannot be exported", "Remove it.");
}

function nameText(t: Translator, variable: ts.Identifier): string {
  const value = t.expression(variable);
  return value.kind === "name" ? value.text : "";
}

function declaration(t: Translator, node: ts.VariableDeclaration, holder: ts.VariableStatement): Statement[] {
  const { name: pattern, initializer } = node;
  if (bindLoad(t, node)) return [];
  if (ts.getModifiers(holder)?.some(({ kind }) => kind === ts.SyntaxKind.DeclareKeyword)) return [];
  const value = initializer && bare(initializer);
  if (value && isFunction(value) && ts.isIdentifier(pattern) && !t.usage.isReassigned(pattern)) {
    return [definition(t, value, nameText(t, pattern), {}, holder)];
  }
  return initializeAll(t, pattern, initializer ? t.expression(initializer) : NONE);
}

function returning(t: Translator, node: ts.ReturnStatement): Statement[] {
  const func = enclosingFunction(node);
  const { expression } = node;
  const isInLoop = func !== undefined && t.inlined.has(func);
  const exit: Statement = { kind: isInLoop ? "continue" : "return" };
  if (!expression) return [exit];
  const { flags } = t.shapes.typeOf(expression);
  if (
    flags & ts.TypeFlags.Never &&
    ts.isCallExpression(expression) &&
    t.usage.apiExport(expression.expression) === "fail"
  )
    return t.effect(expression);
  return isInLoop || flags & ts.TypeFlags.Void
    ? [...t.effect(expression), exit]
    : [{ kind: "return", value: t.expression(expression) }];
}

function thrownMessage(t: Translator, thrown: ts.Expression): Expression {
  const node = bare(thrown);
  if (!ts.isNewExpression(node) && !(ts.isCallExpression(node) && /^\w*Error$/.test(node.expression.getText())))
    return text(t, node);
  const message = node.arguments?.at(0);
  return message ? text(t, message) : string(node.expression.getText());
}

function enumeration(t: Translator, node: ts.EnumDeclaration): Expression {
  const entries = node.members.map((member) => {
    const value = t.checker.getConstantValue(member);
    if (value === undefined)
      throw new Refusal(member, "a computed member of an enum cannot be exported", "Write a literal.");
    return {
      key: string(keyText(member.name) ?? ""),
      value: typeof value === "string" ? string(value) : number(value),
      ...t.comments.around(member),
    };
  });
  const isRead = ({ parent }: ts.Node) => ts.isPropertyAccessExpression(parent);
  const isReversible =
    entries.some(({ value }) => value.kind !== "string") && !t.usage.references(node.name).every(isRead);
  const reversed = entries.flatMap(({ key, value }) =>
    isReversible && value.kind === "literal" ? { key: string(value.text), value: key } : [],
  );
  return dict(...reversed, ...entries);
}

/** The statements that run for a clause: its own, and those that it falls through to. */
function clauseBody(clauses: readonly ts.CaseOrDefaultClause[]): ts.Statement[] {
  const body: ts.Statement[] = [];
  for (const clause of clauses) {
    const own = clause.statements.length === 1 ? statementsOf(clause.statements[0]) : clause.statements;
    const end = own.findIndex(
      (node) => ts.isBreakOrContinueStatement(node) || ts.isReturnStatement(node) || ts.isThrowStatement(node),
    );
    body.push(...(end < 0 ? own : own.slice(0, ts.isBreakStatement(own[end]) ? end : end + 1)));
    if (end >= 0) break;
  }
  return body;
}

function switchStatement(t: Translator, node: ts.SwitchStatement): Statement[] {
  refuseIdentity(t, t.shapes.typeOf(node.expression), node.expression);
  const isOnTruth = node.expression.kind === ts.SyntaxKind.TrueKeyword;
  const value = t.expression(node.expression);
  const subject = isRepeatable(value) ? value : t.names.temporary("subject");
  const { clauses } = node.caseBlock;
  const branches: { tests: Expression[]; isDefault: boolean; body: ts.Statement[]; before: string[] }[] = [];
  clauses.forEach((clause, position) => {
    if (position === 0 || clauses[position - 1].statements.length > 0) {
      branches.push({ tests: [], isDefault: false, body: clauseBody(clauses.slice(position)), before: [] });
    }
    const branch = branches[branches.length - 1];
    branch.before.push(...t.comments.above(clause));
    if (ts.isCaseClause(clause)) branch.tests.push(t.expression(clause.expression));
    else branch.isDefault = true;
  });
  const translated = branches.map(({ tests, isDefault, body, before }) => {
    const equal = (test: Expression) => (isOnTruth ? test : binary(subject, "==", test));
    const isAnyOf = isDefault || (tests.length > 1 && !isOnTruth);
    const test = isAnyOf
      ? binary(subject, "in", list(...tests))
      : tests.map(equal).reduce((a, b) => binary(a, "or", b));
    return {
      test,
      isDefault,
      body: [
        ...(before.length > 0 ? [{ kind: "comment" as const, before }] : []),
        ...t.names.within("block", () => t.block(body)),
      ],
    };
  });
  const chain = translated
    .filter(({ isDefault }) => !isDefault)
    .reduceRight(
      (no, { test, body }) => [when(test, body, no)],
      translated.find(({ isDefault }) => isDefault)?.body ?? [],
    );
  const opening = subject === value ? [] : [assign(subject, value)];
  return [
    ...opening,
    ...withEarlyBreaks(
      node,
      branches.flatMap(({ body }) => body),
      chain,
    ),
  ];
}

/** A `break` from the middle of a clause needs a loop to leave. */
function withEarlyBreaks(node: ts.SwitchStatement, bodies: readonly ts.Statement[], chain: Statement[]): Statement[] {
  const jumps = bodies
    .flatMap((body) => codeIn(body, (inner) => !isFunction(inner)))
    .filter(ts.isBreakOrContinueStatement);
  const leaves = (jump: ts.Node) =>
    ts.findAncestor(
      jump,
      (outer) => isLoop(outer) || outer === node || (ts.isSwitchStatement(outer) && ts.isBreakStatement(jump)),
    ) === node;
  const early = jumps.filter(leaves).find(ts.isBreakStatement);
  if (!early) return chain;
  if (jumps.filter(leaves).some(ts.isContinueStatement)) {
    throw new Refusal(
      early,
      "a switch cannot have both a continue and a break from the middle of a case",
      "Write the rest of the case under else.",
    );
  }
  return [{ kind: "for", target: name("_"), source: call("range", number(1)), body: chain }];
}
