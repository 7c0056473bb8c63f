import { workspace } from "rulesim";

const defs = `
def _impl(ctx):
    ctx.file("BUILD", 'filegroup(name = "a")')
    if ctx.attr.late:
        attr.string()

repo = repository_rule(_impl, attrs = {"late": attr.bool()})

def macro(late):
    attr.string()
    repo(name = "made", late = late)`;

const analyze = (late: string) =>
  workspace({
    WORKSPACE: `load("//:defs.bzl", "macro")\nmacro(${late})`,
    BUILD: "",
    "defs.bzl": defs,
  }).analyze("@made//:a");

test("a WORKSPACE file's macro may make an attribute", () => {
  expect(analyze("False").label.name).toBe("a");
});

test("a repository rule may not", () => {
  expect(() => analyze("True")).toThrow("attr.string() can only be used during .bzl initialization");
});
