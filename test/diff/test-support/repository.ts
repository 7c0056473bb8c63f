import { execFileSync } from "node:child_process";
import { type Files, TempFolder } from "../../cli/test-support/temp-workspace";

export const DEFS = `Info = provider(fields = ["sources"])

def _library(ctx):
    sources = depset(ctx.files.srcs, transitive = [dep[Info].sources for dep in ctx.attr.deps])
    out = ctx.actions.declare_file(ctx.label.name + ".o")
    args = ctx.actions.args().add_all(ctx.attr.flags).add_all(sources)
    ctx.actions.run(executable = "cc", arguments = [args], inputs = sources, outputs = [out], mnemonic = "Compile")
    return [DefaultInfo(files = depset([out])), Info(sources = sources)]

library = rule(_library, attrs = {
    "srcs": attr.label_list(allow_files = True),
    "deps": attr.label_list(),
    "flags": attr.string_list(),
})

def _size_test(ctx):
    return [AnalysisTestResultInfo(success = len(ctx.attr.subject[Info].sources.to_list()) < 4, message = "too big")]

size_test = rule(_size_test, attrs = {"subject": attr.label()}, analysis_test = True)
`;

export const LOAD =
  'load("//:defs.bzl", "library", "size_test")\npackage(default_visibility = ["//visibility:public"])\n';

export const FILES = {
  "MODULE.bazel": "",
  BUILD: "",
  "defs.bzl": DEFS,
  "base/BUILD": `${LOAD}library(name = "base", srcs = glob(["*.c"]))\n`,
  "base/base.c": "",
  "app/BUILD": `${LOAD}library(name = "app", srcs = ["app.c"], deps = ["//base"])\nsize_test(name = "size", subject = ":app")\n`,
  "app/app.c": "",
  "other/BUILD": `${LOAD}library(name = "other")\n`,
};

/** A git repository whose first commit holds `files`. */
export class Repository extends TempFolder {
  constructor(files: Files = FILES) {
    super(files);
    this.git("init", "--quiet");
    this.commit();
  }

  git(...args: string[]): string {
    const settings = ["user.name=Test", "user.email=test@example.com", "protocol.file.allow=always"];
    const env = { PATH: process.env.PATH, HOME: this.root, GIT_CONFIG_NOSYSTEM: "1" };
    const all = [...settings.flatMap((setting) => ["-c", setting]), ...args];
    return execFileSync("git", all, { cwd: this.root, env, encoding: "utf8", stdio: "pipe" });
  }

  commit(): void {
    this.git("add", "--all");
    this.git("commit", "--quiet", "--allow-empty", "--message=change");
  }

  edit(path: string, before: string, after: string): this {
    expect(this.read(path)).toContain(before);
    this.write({ [path]: this.read(path).replace(before, () => after) });
    return this;
  }

  async affected(words = "HEAD //..."): Promise<string[]> {
    const { code, stdout, stderr } = await this.run(`diff --output=label ${words}`);
    expect([code, code === 0 ? "" : stderr]).toEqual([0, ""]);
    return stdout.split("\n").filter(Boolean);
  }
}
