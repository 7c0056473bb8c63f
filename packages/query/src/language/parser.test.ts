import { formatExpression, patternsIn, type Signature } from "./expression";
import { parseQuery } from "./parser";

const FUNCTIONS = new Map<string, Signature>([
  ["deps", { parameters: ["expression", "integer"], optional: 1 }],
  ["kind", { parameters: ["word", "expression"] }],
  ["files", { parameters: ["word"], repeats: true }],
]);
const parse = (query: string) => parseQuery(query, FUNCTIONS);

test.each([
  ["a + b ^ c except d", "(((a + b) ^ c) except d)"],
  ["a-b -c+d", "((a-b - c) + d)"],
  ["a - (b union c)", "(a - (b union c))"],
  ["let v = a in $v + b", "let v = a in ($v + b)"],
  ["set(a 'b c' \"in\")", 'set(a "b c" "in")'],
  ["deps( kind('x y', //a/...:*) ,\n2)", "deps(kind('x y', //a/...:*), 2)"],
  ["files(a, b, c)", "files('a', 'b', 'c')"],
  ["@@rules+//a + @b//c+d", '(("@@rules+//a" + @b//c) + d)'],
  ["deps", "deps"],
])("%j parses as %s", (query, expected) => {
  expect(formatExpression(parse(query))).toBe(expected);
});

test.each([
  ["", "premature end of input"],
  ["deps(a", "premature end of input"],
  ["a b", "unexpected token 'b' after query expression 'a'"],
  ["'a", "unclosed quotation"],
  ["a + ) b c d", "syntax error at ') b c'"],
  ["set(a, b)", "syntax error at ', b )'"],
  ["let in = a in b", "syntax error at 'in = a'"],
  ["deps(a, x)", "expected an integer literal: 'x'"],
  ["deps(a, 2147483648)", "expected an integer literal"],
  ["deps(a, -1)", "syntax error at '- 1 )'"],
  ["deps(a,)", "syntax error at ')'"],
  ["deps(a, 1, 2)", "too many arguments to function 'deps'"],
  ["kind(a)", "too few arguments to function 'kind'"],
  ["dep(a)", "unknown function 'dep' at 'dep ( a' (did you mean 'deps'?)"],
  ["'-a'", "target literal must not begin with (-): -a"],
  ["(".repeat(20_000), "nested more than 500 deep"],
])("syntax error %#", (query, message) => {
  expect(() => parse(query)).toThrow(
    expect.objectContaining({ kind: "usage", message: expect.stringContaining(message) }),
  );
});

test("an error points at its token", () => {
  expect(() => parse("a + b c")).toThrow(
    expect.objectContaining({ notes: [{ message: "a + b c" }, { message: "      ^" }] }),
  );
});

test("a long run of operators needs no stack", () => {
  expect(patternsIn(parse(Array.from({ length: 20_000 }, (_, n) => `t${n}`).join(" + ")))).toHaveLength(20_000);
});

test("variables and a function's words are not patterns", () => {
  expect(patternsIn(parse("let v = a in kind(k, $v + set(b a))"))).toEqual(["a", "b"]);
});
