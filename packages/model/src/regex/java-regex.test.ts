import { RulesimError } from "@rulesim/starlark";
import { compileJavaRegex } from "./java-regex";

const raw = String.raw;

test.each([
  [raw`\.(c|h)$`, "a.h", "a.hh"],
  [raw`[\[ ]db[,\]]`, "[a, db]", "[dbx]"],
  ["a]}", "a]}", "a"],
  ["^a$", "a\n", "a\n\n"],
  ["(?m)^b$", "a\nb\nc", "ab\nc"],
  ["(?s)a.b", "a\nb", "ab"],
  ["a.b", "a😀b", "a\u0085b"],
  ["(?i)a(?-i)b", "Ab", "AB"],
  ["((?i)a)b", "Ab", "AB"],
  ["(?i)[^a-c]", "D", "B"],
  ["(?i)é", "é", "É"],
  [raw`\Q(a\E+`, "(aa", "a"],
  ["[]a]", "]", "b"],
  ["[a[0-9]]", "7", "["],
  ["[a-]", "-", "b"],
  ["[a-z&&[^b]]", "c", "b"],
  [raw`[^\W\d]`, "a", "1"],
  [raw`\p{XDigit}\P{L}\p{IsGreek}`, "f1α", "g1α"],
  [raw`\s`, "\t", "\u00a0"],
  [raw`\x41\u0042\0103\t\cJ`, "ABC\t\n", "ABC"],
  [raw`a++(b)\1`, "aabb", "aab"],
  ["^a?+a", "aa", "a"],
  ["(?<!a)b{2,3}?$", "cbb", "abb"],
  [raw`\bb\B`, "a bc", "abc"],
])("%s finds %j and not %j", (pattern, found, missed) => {
  const regex = compileJavaRegex(pattern, "filter");
  expect([regex.test(found), regex.test(missed)]).toEqual([true, false]);
});

test("a whole match covers every alternative", () => {
  const regex = compileJavaRegex("a|b", "mnemonic", { whole: true });
  expect(["a", "b", "ab"].map((text) => regex.test(text))).toEqual([true, true, false]);
});

test.each([
  ["*a", "Dangling meta character '*'"],
  ["a)", "Unmatched closing ')'"],
  ["(a", "Unclosed group"],
  ["[a", "Unclosed character class"],
  ["[]", "Unclosed character class"],
  ["[z-a]", "Illegal character range"],
  ["{k=v}", "Illegal repetition"],
  ["a{3,2}", "Illegal repetition range"],
  [raw`\y`, "Illegal/unsupported escape sequence"],
  ["a\\", "Illegal/unsupported escape sequence"],
  [raw`\p{Nope}`, "Unknown character property name {Nope}"],
  ["(?P<a>b)", "Unknown inline modifier"],
  [raw`\k<a>`, "named capturing group <a> does not exist"],
])("%s is rejected", (pattern, reason) => {
  expect(() => compileJavaRegex(pattern, "kind")).toThrow(`illegal 'kind' pattern regexp '${pattern}': ${reason}`);
});

test("no short pattern is translated into one that JavaScript rejects", () => {
  const pieces = ["", ..."a()[]^|+-&\\", "(?i)", "(?<=", "\\1", "\\W", "&&]"];
  const longer = (patterns: string[]) => patterns.flatMap((pattern) => pieces.map((piece) => pattern + piece));
  const crashes = longer(longer(pieces)).filter((pattern) => {
    try {
      compileJavaRegex(pattern, "filter");
      return false;
    } catch (error) {
      return !(error instanceof RulesimError);
    }
  });
  expect(crashes).toEqual([]);
});
