// Sources of Starlark text for property tests.
import * as fc from "fast-check";

const FRAGMENTS = [
  ..."( ) [ ] { } , : ; . = == < + - * ** / // % << | & ^ ~ += # \\ ' \" ''' r' 0 1 0x 1e 1.5 x _ None".split(" "),
  ..."if elif else for in not and or def lambda return break continue pass load while __proto__"
    .split(" ")
    .map((word) => ` ${word} `),
  ...[
    "\n",
    "\n  ",
    "\n    ",
    "\r",
    "\t",
    " ",
    "\0",
    "é",
    "\u00a0",
    "\u201c",
    "\ud800",
    "\udc80",
    "\n=======\n",
    "99999999999999999999",
  ],
];

/** Valid source with a few pieces cut out, put in or copied from elsewhere in it. */
export function mutated(samples: readonly string[]): fc.Arbitrary<string> {
  const position = fc.noBias(fc.nat(10_000));
  const edit = fc.tuple(position, fc.nat(6), fc.oneof(fc.constantFrom("", ...FRAGMENTS), position));
  return fc.tuple(fc.constantFrom(...samples), fc.array(edit, { minLength: 1, maxLength: 3 })).map(([sample, edits]) =>
    edits.reduce((text, [where, removed, insert]) => {
      const at = where % (text.length + 1);
      const inserted = typeof insert === "string" ? insert : text.slice(insert % (text.length + 1)).slice(0, 12);
      return text.slice(0, at) + inserted + text.slice(at + removed);
    }, sample),
  );
}

const words = (text: string) => fc.constantFrom(...text.split(" "));

const ATOMS = words(
  '0 1 -1 2 7 -3 2147483648 9007199254740991 -9007199254740991 (1<<70) 0.0 -2.5 1e308 None True "" "a" "a,b" "é" "é"[0] "%s%d" "{}{k}" ' +
    '"[1,{}]" [] [1,2] ["b","a"] () (1,"a") {} {"k":1} set([1]) range(3) range(5,0,-2) struct(k=[]) len a a b b i',
);
const OPERATORS = fc.constantFrom(..."+ + - * / // % % & | ^ << >> == != < <= > >= in and or".split(" "), "not in");
const FUNCTIONS = words(
  "abs all any bool dict dir enumerate float getattr hasattr hash int len list max min range repr reversed set sorted str " +
    "struct tuple type zip json.encode json.decode json.indent g g",
);
const METHODS = words(
  "append clear extend index insert pop remove get items keys popitem setdefault update values add union difference_update " +
    "issubset count elems endswith find format join partition removeprefix replace rsplit split splitlines strip title k",
);

function template(strings: TemplateStringsArray, ...parts: fc.Arbitrary<string>[]): fc.Arbitrary<string> {
  return fc.tuple(...parts).map((values) => String.raw(strings, ...values));
}

const { expression } = fc.letrec<{ expression: string }>((tie) => {
  const e = tie("expression");
  const args = fc.oneof(fc.constant(""), e, e, template`${e}, ${e}`, template`${e}, ${words("k= key= * **")}${e}`);
  return {
    expression: fc.oneof(
      { maxDepth: 3, depthSize: "medium" },
      { arbitrary: ATOMS, weight: 8 },
      { arbitrary: template`(${e} ${OPERATORS} ${e})`, weight: 3 },
      template`(${words("- ~ not")} ${e})`,
      template`${FUNCTIONS}(${args})`,
      template`(${e}).${METHODS}(${args})`,
      fc.oneof(template`(${e})[${e}]`, template`(${e})[${e}:${e}:${e}]`, template`(${e}).k`),
      fc.oneof(template`[${e}, ${e}]`, template`(${e},)`, template`{${e}: ${e}}`, template`(${e} if ${e} else ${e})`),
      fc.oneof(
        template`[${e} for i in ${e} if ${e}]`,
        template`{i: ${e} for i in ${e}}`,
        template`(lambda b: ${e})(${e})`,
      ),
    ),
  };
});

const TARGETS = words('a b a[0] b["k"]');
const statement = fc.oneof(
  template`print(${expression})`,
  template`${TARGETS} ${words("= = += -= *= |= %= //=")} ${expression}`,
  template`a, b = ${expression}, ${expression}`,
  template`if ${expression}: ${fc.constantFrom("break", "continue", "return a", "pass")}`,
);

/** A well-formed program that applies operators and built-ins to values of every type, in a loop. */
export const program: fc.Arbitrary<string> = template`def g(x = 0, *args, k = 1, **kwargs): return x, args, k, kwargs
def f(a, b):
  for i in range(3):
    ${fc.array(statement, { minLength: 1, maxLength: 2 }).map((lines) => lines.join("\n    "))}
  return a, b
print(f(${words('[1,2] 3 "a"')}, ${words('{"k":1} 2 [3]')}))
`;
