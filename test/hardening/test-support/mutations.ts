// Small edits to working files. Most leave the syntax whole, so that a wrong value travels as far as it can.
import * as fc from "fast-check";
import { mutated } from "../../../packages/starlark/src/test-support/arbitraries";

const words = (text: string) => text.trim().split(/\s+/);

const ODD_VALUES = words(`
  None True 0 -1 (1<<70) 1.5 [] {} () len range(2) set([1]) depset() depset([1]) struct() struct(a=1) Label("//:x")
  "" "." ".." "/" "a/" "../a" "//" ":" "@" "@@" "@x" "//a:" "//..." "a\\nb" "\\0" "é"[0] "%" "%s%s" "%{x}" "$" "$(" "{"
  "__proto__" "constructor" "toString" "name" "//conditions:default" "//visibility:public" "//command_line_option:cpu"
  ctx ctx.label ctx.attr ctx.actions.args() ctx.runfiles() ctx.actions.declare_file("odd") ctx.actions.declare_directory("odd")
  DefaultInfo DefaultInfo() provider() attr.label() attr.string() config.exec() native.filegroup (lambda*a,**k:a) (lambda*a,**k:k)
`);

const WRAPPERS = words(`
  # # # # # # [#] [#,#] [[#]] (#,) {#:#} {"a":#} {#:"a"} {"a":[#]} depset([#]) str(#) struct(a=#) (lambda*a,**k:#)
  select({"//conditions:default":#}) select({#:[]}) []+select({"//conditions:default":#})
`);

const TOKEN = /#.*|"""[^]*?"""|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|\w+|[=!<>]=|\S|\n/g;

/** Where each argument, element, assigned value and returned value starts and ends. */
function valueSpans(text: string): [start: number, end: number][] {
  const spans: [number, number][] = [];
  const starts: (number | undefined)[] = [undefined];
  const close = (end: number) => {
    const start = starts.pop();
    if (start !== undefined && text.slice(start, end).trim() !== "") spans.push([start, end]);
  };
  for (const { 0: token, index } of text.matchAll(TOKEN)) {
    const next = index + token.length;
    if ("([{".includes(token)) starts.push(next);
    else if (")]}".includes(token)) close(index);
    else if (token === "=" || token === "return") starts.splice(-1, 1, next);
    else if (starts.length > 1 ? ",:".includes(token) : token === "\n") {
      close(index);
      starts.push(token === "\n" ? undefined : next);
    }
  }
  return spans;
}

const anyOf = <T>(items: readonly T[]) => fc.noBias(fc.constantFrom(...items));

/** The text with one value replaced or wrapped, one line deleted or repeated, or a few characters changed. */
export function mutatedFile(text: string): fc.Arbitrary<string> {
  const spans = valueSpans(text);
  const lines = text.split(/^/m);
  const lineEdit = fc
    .tuple(anyOf([...lines.keys()]), anyOf(["", ...lines]), fc.nat(1))
    .map(([at, line, removed]) => lines.toSpliced(at, removed, line).join(""));
  if (spans.length === 0) return fc.oneof(lineEdit, mutated([text]));
  const neighbour = anyOf(spans).map((span) => text.slice(...span));
  const valueEdit = fc
    .tuple(anyOf(spans), fc.option(fc.oneof(anyOf(ODD_VALUES), neighbour)), anyOf(WRAPPERS))
    .map(([[start, end], value, wrapper]) => {
      const replacement = wrapper.replaceAll("#", () => value ?? text.slice(start, end));
      return `${text.slice(0, start)} ${replacement}${text.slice(end)}`;
    });
  return fc.oneof({ arbitrary: valueEdit, weight: 8 }, lineEdit, mutated([text]));
}
