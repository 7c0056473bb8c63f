// Calls of rulesim's API. Most differ from Starlark's only in spelling; the tables hold those that differ more.
import ts from "typescript";
import { MethodCall, type Methods } from "../library/method-call";
import { fieldName, snakeCase } from "../program/conventions";
import { bare, enclosingFunction } from "../program/nodes";
import { Refusal } from "../program/refusals";
import { ownerName } from "../program/shapes";
import {
  binary,
  builtin,
  call,
  dict,
  dot,
  type Expression,
  index,
  isPresent,
  method,
  native,
} from "../starlark/syntax";
import { isFromStarlark } from "../translate/imports";
import { keywordsOf } from "../translate/objects";
import { js, type Translator } from "../translate/translator";
import { ASSERTIONS } from "./assertions";
import { define, DEFINERS, transition } from "./definitions";
import { apiArguments, BAZEL_OPTIONS, bazelOptions } from "./options";
import { declareTest, helperTarget, testSuite } from "./testing";

/** `label(":x")` in a function is relative to the package being loaded or analysed, and Starlark's to its own file. */
function label(c: MethodCall): Expression {
  const { t } = c;
  const given = t.usage.constantValue(c.given(0));
  const isAbsolute = /^["'`](?:\/\/|@)/.test(given.getText());
  if (isAbsolute || !enclosingFunction(c.node)) return call("Label", c.argument(0));
  const hasContext = (parameter: ts.ParameterDeclaration) =>
    ts.isIdentifier(parameter.name) && /Context$/.test(t.shapes.apiName(t.shapes.typeOf(parameter)) ?? "");
  const holder = ts.findAncestor(c.node, (node) => ts.isFunctionLike(node) && node.parameters.some(hasContext)) as
    ts.SignatureDeclaration | undefined;
  const ctx = holder?.parameters.find(hasContext)?.name as ts.Identifier | undefined;
  return ctx
    ? method(dot(t.expression(ctx), "label"), "relative", c.argument(0))
    : call(native("package_relative_label"), c.argument(0));
}

function depset(c: MethodCall): Expression {
  const items = apiArguments(c.t, c.node);
  const direct = items.at(0)?.value;
  const isEmpty = direct?.kind === "list" && direct.items.length === 0;
  return call("depset", ...items.slice(isEmpty ? 1 : 0));
}

const FUNCTIONS: Methods = {
  analysisTest: (c) => declareTest(c.t, "analysisTest", c.node),
  depset,
  helperTarget: (c) => helperTarget(c.t, c.node),
  label,
  struct: (c) => call("struct", ...keywordsOf(c.t, c.given(0), { spell: fieldName })),
  testSuite: (c) => testSuite(c.t, c.node),
  toPlain: (c) => method(builtin("json"), "decode", js("stringify", c.argument(0))),
  transition: (c) => transition(c.t, c.node),
  unitTest: (c) => declareTest(c.t, "unitTest", c.node),
};

function selectOperator(c: MethodCall): string {
  const [held] = c.t.shapes.typeArguments(c.type);
  return held && ["object", "map"].includes(c.t.shapes.of(held)) ? "|" : "+";
}

const withMeta = (name: string) => (c: MethodCall) =>
  method(
    c.self,
    name,
    c.argument(0),
    { keyword: "meta", value: c.argument(1) },
    ...bazelOptions(c.t, c.node.arguments.at(2)),
  );
const lookUp = (c: MethodCall) => index(c.self, c.argument(0));
const isIn = (c: MethodCall) => binary(c.argument(0), "in", c.self);
const hasToolchain = (c: MethodCall) => isPresent(lookUp(c));

/** By the type that declares the method, and the method's name. */
const METHODS: Methods = {
  ...ASSERTIONS,
  "Context.expandMakeVariables": (c) =>
    method(c.self, "expand_make_variables", c.argument(0), c.argument(1), c.optional(2) ?? dict()),
  "Context.instrumentedFilesInfo": (c) =>
    method(builtin("coverage_common"), "instrumented_files_info", c.self, ...bazelOptions(c.t, c.node.arguments.at(0))),
  "Context.packageRelativeLabel": (c) => js("relative_label", dot(c.self, "label"), c.argument(0)),
  "ExecGroups.get": lookUp,
  "ExecGroups.has": isIn,
  "Label.toJSON": (c) => js("text", c.self),
  "Select.concat": (c) => c.rest().reduce((sum, next) => binary(sum, selectOperator(c), next), c.self),
  "Select.prepend": (c) => binary(c.argument(0), selectOperator(c), c.self),
  "subjects.defaultInfo": withMeta("default_info"),
  "subjects.struct": withMeta("struct"),
  "Target.get": lookUp,
  "Target.has": isIn,
  "Toolchains.get": lookUp,
  "Toolchains.has": hasToolchain,
  "util.helperTarget": (c) => helperTarget(c.t, c.node),
  "VisitedRule.get": lookUp,
  "VisitedRule.has": hasToolchain,
  "VisitedRule.targets": (c) => js("targets", dot(c.self, "attr"), c.argument(0)),
};

/** A rule, a macro, a subrule or a provider, which takes one object. */
function keywordCall(t: Translator, node: ts.CallExpression, kind: string): Expression {
  const callee = t.expression(node.expression);
  const given = node.arguments.at(0);
  const isProvider = kind.startsWith("Provider");
  const isBazels = isProvider
    ? /^(?:Default|RunEnvironment|Execution|TemplateVariable)Info$/.test(t.usage.apiExport(node.expression) ?? "")
    : callee.kind === "name" && callee.scope === "native";
  const spell = isBazels
    ? snakeCase
    : isProvider || isFromStarlark(t, node.expression)
      ? fieldName
      : t.conventions.keyword;
  const isOpen = t.usage.apiExport(node.expression) === "OutputGroupInfo";
  const refusesNone = isProvider && (isBazels || isOpen) ? BAZEL_OPTIONS.refusesNone : undefined;
  const items = given ? keywordsOf(t, given, { spell, refusesNone }) : [];
  return { kind: "call", callee, items, isTall: !isProvider && kind !== "Subrule" && items.length > 1 };
}

/** Undefined if the callee is not the API's. */
export function apiCall(t: Translator, node: ts.CallExpression): Expression | undefined {
  const callee = bare(node.expression);
  const name = t.usage.apiExport(callee) ?? "";
  if (DEFINERS.test(name)) return define(t, name, node);
  if (Object.hasOwn(FUNCTIONS, name)) return FUNCTIONS[name](new MethodCall(t, node, callee));
  const kind = t.shapes.apiName(t.shapes.typeOf(callee)) ?? "";
  if (/^(?:Rule|Macro|Subrule|Provider|ProviderKey)$/.test(kind)) return keywordCall(t, node, kind);
  const declaration = t.checker.getResolvedSignature(node)?.declaration;
  if (!declaration || t.project.originOf(declaration) !== "rulesim" || kind === "Untyped" || t.usage.functionAt(callee))
    return undefined;
  const member = t.usage.symbolAt(callee)?.declarations?.[0];
  const owner = ownerName(member && t.project.originOf(member) === "rulesim" ? member : declaration);
  const key = `${owner}.${ts.isPropertyAccessExpression(callee) ? callee.name.text : callee.getText()}`;
  if (!Object.hasOwn(METHODS, key)) return call(t.expression(node.expression), ...apiArguments(t, node, owner));
  if (ts.isPropertyAccessExpression(callee)) return METHODS[key](new MethodCall(t, node, callee.expression));
  throw new Refusal(callee, "this method cannot be exported apart from its object", "Call it on the object.");
}
