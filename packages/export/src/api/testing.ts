// Declaring tests with the real rules_testing.
import ts from "typescript";
import { snakeCase } from "../program/conventions";
import { bare, isFunction, keyText, propertyNamed, valueOf } from "../program/nodes";
import { Refusal } from "../program/refusals";
import { call, dict, type Expression, type Item, list, native, string, tuple } from "../starlark/syntax";
import { callback, calledAs, conventionOf } from "../translate/functions";
import { BEYOND_BAZEL_HINT } from "../translate/members";
import { keywordsOf, objectLiteral, propertyValue, type PropertyValue } from "../translate/objects";
import { js, type Translator } from "../translate/translator";
import { bazelOptions } from "./options";
import { apiValue } from "./values";

const NATIVE_OPTION = "//command_line_option:";

/** An `impl` is named after the setup function that declares its test. */
function implName(node: ts.Node): string {
  const setup = ts.findAncestor(node, isFunction);
  const name =
    setup && (keyText(setup.name) ?? (ts.isVariableDeclaration(setup.parent) ? keyText(setup.parent.name) : undefined));
  const own = propertyNamed((node as ts.CallExpression).arguments[0], "name");
  const stem = own && ts.isStringLiteral(own) ? own.text : (name ?? "test");
  return `${snakeCase(stem).replace(/^[_\d]+/, "")}_impl`;
}

/** rules_testing would read a label string in its own repository. */
function configSettings(t: Translator, given: ts.Expression): Expression {
  const settings = t.expression(given);
  const pinned = (label: Expression) => call("str", call("Label", label));
  if (settings.kind !== "dict" || settings.items.some(({ key }) => key?.kind !== "string"))
    return js("pin_settings", settings);
  const items = settings.items.map((item): Item => {
    const name = item.key?.kind === "string" ? item.key.value : "";
    if (!name.startsWith(NATIVE_OPTION)) return { ...item, key: pinned(string(name)) };
    if (!/:(?:platforms|host_platform|extra_\w+)$/.test(name)) return item;
    const { value } = item;
    return {
      ...item,
      value: value.kind === "list" ? list(...value.items.map((label) => pinned(label.value))) : js("pin_labels", value),
    };
  });
  return dict(...items);
}

/** In `attrs`, an object holds the arguments for an attribute that reaches a target under test. */
function targetAttribute(t: Translator, given: PropertyValue): Expression {
  const node = ts.isMethodDeclaration(given) ? given : bare(given);
  if (!ts.isObjectLiteralExpression(node)) return propertyValue(t, given);
  const entries = bazelOptions(t, node, (key, value) =>
    key === "configSettings" ? configSettings(t, value as ts.Expression) : undefined,
  );
  if (entries.some(({ star }) => star))
    throw new Refusal(node, "these arguments for an attribute cannot be exported", "Write each of them out.");
  return dict(
    ...entries.map(({ keyword = "", ...item }) => ({
      ...item,
      key: string(/^(?:attr|config_settings)$/.test(keyword) ? `@${keyword}` : keyword),
    })),
  );
}

export function declareTest(t: Translator, kind: "analysisTest" | "unitTest", node: ts.CallExpression): Expression {
  const special = (key: string, given: PropertyValue) => {
    if (key === "impl")
      return callback(t, given, { name: implName(node), arity: kind === "unitTest" ? 1 : 2, isVoid: true });
    if (key === "cfg") throw new Refusal(given, "only rulesim has a test's cfg, and Bazel does not", BEYOND_BAZEL_HINT);
    if (ts.isMethodDeclaration(given)) return undefined;
    const literal = bare(given);
    if (key === "attrs" && ts.isObjectLiteralExpression(literal))
      return objectLiteral(t, literal, (value) => targetAttribute(t, value));
    return key === "configSettings" ? configSettings(t, given) : undefined;
  };
  return call(apiValue(t, kind, node), ...bazelOptions(t, node.arguments[0], special));
}

export function helperTarget(t: Translator, node: ts.CallExpression): Expression {
  const [rule, attributes] = node.arguments;
  const own = conventionOf(t, rule);
  const callee = own ? calledAs(t, t.expression(rule), own, { arity: 1, takesKeywords: true }) : t.expression(rule);
  const spell = callee.kind === "name" && callee.scope === "native" ? snakeCase : t.conventions.keyword;
  return call(apiValue(t, "helperTarget", node), callee, ...keywordsOf(t, attributes, { spell }));
}

/** The functions that a suite lists, as they are written. */
function listedFunctions(t: Translator, given: PropertyValue | undefined): ts.Expression[] {
  if (!given) return [];
  const node = ts.isMethodDeclaration(given) ? given : t.usage.constantValue(given);
  if (ts.isArrayLiteralExpression(node) && node.getSourceFile() === t.file) {
    return node.elements.flatMap((element) =>
      ts.isSpreadElement(element) ? listedFunctions(t, element.expression) : element,
    );
  }
  throw new Refusal(
    given,
    "a suite's tests must be listed in this file, since each is named after its function",
    "Write them in an array: [aTest, bTest].",
  );
}

function testName(t: Translator, node: ts.Expression): string {
  const func = t.usage.functionAt(node);
  const name =
    func && (keyText(func.name) ?? (ts.isVariableDeclaration(func.parent) ? keyText(func.parent.name) : undefined));
  if (name === undefined)
    throw new Refusal(
      node,
      "a test is named after its function, and this one's name is not known",
      "List a function by its name.",
    );
  return name.replace(/^_+|_+$/g, "");
}

/**
 * rules_testing names a test after its function. Where the function's name has changed to snake_case, the suite is
 * written out, so that the target's does not. The result is then a tuple of the calls to make.
 */
export function testSuite(t: Translator, node: ts.CallExpression): Expression {
  const options = bare(node.arguments[0]);
  if (!ts.isObjectLiteralExpression(options) || options.properties.some((property) => !valueOf(property))) {
    throw new Refusal(
      options,
      "a suite's options must be written out",
      "Write testSuite({ name, tests: [aTest, bTest] }).",
    );
  }
  const testsOf = (key: string, arity: number, takesKeywords: boolean) =>
    listedFunctions(t, propertyNamed(options, key)).map((func) => {
      const name = testName(t, func);
      const own = conventionOf(t, func) ?? { arity, takesKeywords };
      const value = isFunction(bare(func))
        ? callback(t, func, { name: snakeCase(name) })
        : calledAs(t, t.expression(func), own, { arity, takesKeywords });
      return { name, value, ...t.comments.around(func) };
    });
  const [setups, basics] = [testsOf("tests", 1, true), testsOf("basicTests", 1, false)];
  const given = propertyNamed(options, "testKwargs") as ts.Expression | undefined;
  const shared = given ? keywordsOf(t, given, { spell: t.conventions.keyword }) : [];
  const name = { keyword: "name", value: t.expression(propertyNamed(options, "name") as ts.Expression) };
  const all = [...setups, ...basics];
  if (
    all.every(
      (test) => test.value.kind === "name" && !test.value.load && test.value.text.replace(/^_+|_+$/g, "") === test.name,
    )
  ) {
    const listed = (keyword: string, tests: typeof all) =>
      tests.length > 0 ? [{ keyword, value: list(...tests) }] : [];
    const kwargs = given ? [{ keyword: "test_kwargs", value: call("dict", ...shared) }] : [];
    return call(
      apiValue(t, "testSuite", node),
      name,
      ...listed("tests", setups),
      ...listed("basic_tests", basics),
      ...kwargs,
    );
  }
  const named = (test: { name: string }) => ({ keyword: "name", value: string(test.name) });
  return tuple(
    ...setups.map((test) => call(test.value, named(test), ...shared)),
    ...basics.map((test) =>
      call(apiValue(t, "unitTest", node), named(test), { keyword: "impl", value: test.value }, ...shared),
    ),
    call(native("test_suite"), name, {
      keyword: "tests",
      value: list(...all.map((test) => ({ ...test, value: string(test.name) }))),
    }),
  );
}
