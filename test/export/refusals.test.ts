import { readdirSync } from "node:fs";
import { tempWorkspace } from "../cli/test-support/temp-workspace";
import { exported } from "./test-support/exported";

/** One line of TypeScript, what its error says, and what it says to write instead. */
const REFUSED: [code: string, problem: string, hint: string][] = [
  ['import { join } from "node:path"; join("a");', "cannot load 'node:path'", "skylib's paths.bzl"],
  ['import "./other";', "only to run it", "Import a name"],
  ["export function a(n: number) { while (n) n--; }", "no while loop", "for...of"],
  ["export function b(n: number) { do n--; while (n); }", "no do...while loop", "for...of"],
  ["export function c(n: number): number { return n ? c(n - 1) : 0; }", "no recursion", "counted for"],
  ["const d1 = (): void => d2(); function d2() { d1(); }", "no recursion", "counted for"],
  ["class E { size = 1; }", "no classes", "plain object"],
  ['export const f = (s: string) => s.replace(/a/g, "");', "no regular expressions", "replaceAll"],
  ['export const g = () => new RegExp("a");', "no regular expressions", "methods of strings"],
  ["export function h() { try { a(1); } catch { a(2); } }", "cannot catch an error", "fail()"],
  ["export async function i() {}", "no async functions", "plain function"],
  ["export function* j() { yield 1; }", "no generators", "an array"],
  ["export function k() { var x = 1; return x; }", "`var`", "const or let"],
  ["export function l() { outer: for (const x of [1]) a(x); }", "labelled", "return from it"],
  ["export const m = { get size() { return 1; } };", "no getters", "Write a function"],
  ["export const n = { size: 1, twice() { return this.size; } };", "no `this`", "as a parameter"],
  ["export const o = () => String.raw`a`;", "tagged templates", "with a string"],
  ["export const p = () => process.env.HOME;", "Bazel has no process", "build setting"],
  ["export const q = () => Math.random();", "Math cannot be exported", "Math.floor"],
  ["export const r = () => new Date();", "only Map and Set", "plain object"],
  ['export const s = () => "a".normalize();', "normalize() cannot be exported", "startsWith"],
  ["let total = 0; export function t() { total += 1; }", "globals are constant", "as a parameter"],
  ["const all: number[] = []; export function u() { all.push(1); }", "globals are constant", "returns it"],
  ["export function v() { for (let x = 1; x < 9; x *= 2) a(x); }", "only counted loops", "i++"],
  ["export function w() { for (let x = 1; x < 9; x++) x += 2; }", "changes the counter", "i++"],
  ["export function x(xs: number[]) { for (const y of xs) xs.push(y); }", "while a loop runs over it", "a copy"],
  ["export const y = (one: number[], other: number[]) => one === other;", "the same one", "Compare a name"],
  ["export const z = (value?: string | null) => value === null;", "tells null from undefined", "== null"],
  ["export const aa = (value: string | number) => value == 1;", "converts between types", "==="],
  ["export const ab = (value: object) => value instanceof Map;", "no instanceof", "typeof"],
  ["export const ac = (value: any) => value.toList();", "does not know what this is", "annotation"],
  ["export const ad = (value: { a: number }) => `${value}`;", "no useful text", "JSON.stringify"],
  [
    "export function ae(one: number, other: number) { return a((one = other)); }",
    "has no value",
    "statement of its own",
  ],
  ["export const af = () => ({ b: 1, 2: 1 });", "reorders keys", "Map"],
  ['export const ag = () => JSON.stringify(new Map([["a", 1]]));', "JSON of a Map", "plain objects"],
  ["export const ah = () => Object.keys(struct({ b: 1, a: 2 }));", "struct's fields", "plain object"],
  [
    "export const ai = (env: Env) => env.expect.thatCall(() => 1).succeeds();",
    "only rulesim has Expect.thatCall",
    "Jest",
  ],
  [
    'export const aj = () => macroTest({ name: "t", macro() {}, failsWith: "" });',
    "only rulesim has macroTest",
    "Jest",
  ],
  ["export const ak = (action: Action) => action.paramFiles;", "only rulesim has Action.paramFiles", "Jest"],
  ['export const al = attr.label({ default: () => "//a:b" });', "wants a Label", "label("],
];

const HEADING = [
  'import { type Action, attr, struct } from "rulesim";',
  'import { type Env, macroTest } from "rulesim/testing";',
];

let errors: string[];
let written: string[];
let code: number;

beforeAll(async () => {
  const source = [...HEADING, ...REFUSED.map(([line]) => line)].join("\n");
  const outcome = await exported(tempWorkspace({ BUILD: "", "defs.ts": source, "other.ts": "export {};" }).root);
  errors = outcome.stderr.split(/^ERROR: /m);
  written = readdirSync(outcome.output.root);
  code = outcome.code;
});

test("all are listed by one run, which fails and writes nothing", () => {
  expect({ code, written }).toEqual({ code: 1, written: [] });
});

test.each(REFUSED.map((row, index) => [...row, HEADING.length + index + 1] as const))(
  "%s",
  (_, problem, hint, line) => {
    const error = errors.find((text) => text.startsWith(`defs.ts:${line}:`) && text.includes(problem));
    expect(error?.split("hint: ")[1]).toContain(hint);
  },
);
