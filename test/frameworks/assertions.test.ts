import { snakeCase } from "@rulesim/model";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { matching } from "../../packages/testing/src/public";
import { ROWS } from "./test-support/assertion-cases";
import { runStarlark, said } from "./test-support/run";

const rows = Object.entries(ROWS).flatMap(([file, methods]) =>
  Object.entries(methods).map(([method, [call, passing, failing, message]]) => ({
    file,
    method,
    call,
    passing,
    failing,
    message,
  })),
);
const fill = (call: string, argument: string) => call.replace(/%(?=[).\]]|\()/, () => argument);
const statements = rows.flatMap(({ call, passing, failing }) => [fill(call, passing), fill(call, failing)]);

const text = `load("@rulesim//:testing.bzl", "expect_that_call", "macro_test")
load(":sample.bzl", "AbsentInfo", "NoteInfo", "sample")
${statements.map((statement, i) => `def _case${i}(env, e, t, target, files, m): ${statement}`).join("\n")}
def _declare(name, case, is_macro):
    if is_macro:
        macro = lambda: sample(name = "made", srcs = ["x", "//far:y"])
        macro_test(name, macro, impl = lambda env, m: case(env, None, None, None, None, m))
    else:
        impl = lambda env, t: case(env, env.expect, env.expect.that_target(t), t, t.files.to_list(), None)
        analysis_test(name = name, target = ":s", impl = impl)
def main():
    util.helper_target(sample, name = "s")
${statements.map((statement, i) => `    _declare("case${i}", _case${i}, ${statement.startsWith("m.") ? "True" : "False"})`).join("\n")}
`;
const FIRST_LINE = 8;
const { results, errors } = runStarlark(text);

test("every case is analysed", () => expect(errors).toBe(""));

test.each(rows.map((row, position) => ({ ...row, position })))(
  "$file: $method",
  ({ method, call, message, position }) => {
    expect(call).toContain(`.${method}(`);
    const [passing, failing] = [results[`case${2 * position}`], results[`case${2 * position + 1}`]];
    expect([passing.status, said(passing)]).toEqual(["PASSED", ""]);
    expect(said(failing)).toContain(message);
    expect(failing.status).toBe("FAILED");
    expect(failing.failures).toHaveLength(1);
    expect(said(failing)).toContain(`in test: ${failing.label}\n`);
    expect(failing.failures[0].location).toMatchObject({
      file: "/ws/pkg/tests.bzl",
      line: FIRST_LINE + 2 * position + 1,
    });
  },
);

test("no method is without a row", () => {
  const folder = join(__dirname, "../../packages/testing/src/subjects");
  const files = [...readdirSync(folder).map((name) => name.replace(/\.ts$/, "")), "../assertions/expect"];
  const methods = files.flatMap((file) => {
    const classes = readFileSync(join(folder, `${file}.ts`), "utf8").match(/^export class [^]*?^}/gm) ?? [];
    return [...classes.join("\n").matchAll(/^ {2}(?!constructor)(\w+)[<(]/gm)].map(
      (match) => `${file}: ${snakeCase(match[1])}`,
    );
  });
  const matchers = Object.keys(matching).map((name) => `../assertions/matching: ${snakeCase(name)}`);
  // Starlark has no such methods. typescript.test.ts has a passing and a failing test of each.
  const typeScriptOnly = ["action: param_files", "action: tools", "../assertions/expect: that_call"];
  const covered = [...rows.map(({ file, method }) => `${file}: ${method}`), ...typeScriptOnly];
  expect(new Set(covered)).toEqual(new Set([...methods, ...matchers, "../assertions/checks: in_order"]));
});
