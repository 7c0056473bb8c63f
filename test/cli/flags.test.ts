import { flagsOf, VERBS } from "@rulesim/cli";
import { allBazelFlags, MAJORS } from "@rulesim/versions";
import { resolveOptions } from "@rulesim/workspace";
import { workspace } from "rulesim";
import { workspaceWith } from "./test-support/rules";
import { type Files, TempFolder, tempWorkspace, verdicts } from "./test-support/temp-workspace";

const TOOL_FOLDER = {
  "defs.bzl": `
show = rule(lambda ctx: print("folder", ctx.bin_dir.path))
job = rule(lambda ctx: [], attrs = {"tool": attr.label(cfg = "exec")})`,
  BUILD: 'load(":defs.bzl", "job", "show")\nshow(name = "tool")\njob(name = "job", tool = ":tool")',
};

/** Bazel 9's folder for tools has no hash. */
const versionIn = (text: string) => (/k8-opt-exec-ST-/.test(text) ? 8 : /k8-opt-exec\//.test(text) ? 9 : text);
const run = (files: Files, flags = "") => tempWorkspace({ ...TOOL_FOLDER, ...files }).run(`build //:job ${flags}`);

describe("choosing the version", () => {
  test.each([
    ["nothing", {}, "", 8],
    [".bazelversion", { ".bazelversion": "9.1.0\n# the first line counts" }, "", 9],
    ["the flag over the file", { ".bazelversion": "9.0.0" }, "--bazel_version 8", 8],
    [".rulesimrc over the file", { ".bazelversion": "8.7.0", ".rulesimrc": "common --bazel_version=9" }, "", 9],
    ["a config", { ".rulesimrc": "build:next --bazel_version=9" }, "--config=next", 9],
  ])("%s", async (_, files, flags, major) => {
    expect(versionIn((await run(files, flags)).stderr)).toBe(major);
  });

  test("it is known before an earlier flag is judged", async () => {
    const files = {
      ".bazelrc": "build --noincompatible_target_cpu_from_platform",
      ".rulesimrc": "build --bazel_version=9",
    };
    expect(await run(files)).toMatchObject({ code: 0, stderr: expect.not.stringContaining("WARNING") });
    const { code, stderr } = await run(files, "--bazel_version=8");
    expect([code, stderr]).toEqual([
      2,
      expect.stringMatching(/\.bazelrc:1:1: Unrecognized option[^]*Bazel 9 has --incompatible_target/),
    ]);
  });

  test("an rc file may be imported for one version", async () => {
    const files = {
      ".bazelrc": "try-import-if-bazel-version >=9.0.0 %workspace%/new.rc",
      "new.rc": "build --host_compilation_mode=dbg",
    };
    expect((await run(files, "--bazel_version=9")).stderr).toContain("k8-dbg-exec");
    expect((await run(files)).stderr).toContain("k8-opt-exec");
  });

  test("another major gets one warning, and text that is no version an error", async () => {
    expect((await run({ ".bazelversion": "7.4.1" })).stderr.match(/WARNING: .*/g)).toEqual([
      "WARNING: .bazelversion:1:1: Bazel 7.4.1 is not simulated, so rulesim answers as Bazel 8.7.0",
    ]);
    expect(await run({ ".bazelversion": "nine" })).toMatchObject({
      code: 2,
      stderr: expect.stringContaining(".bazelversion:1:1"),
    });
  });

  test.each([
    [{}, {}, 8],
    [{ ".bazelversion": "9.0.0" }, {}, 9],
    [{ ".bazelversion": "9.0.0" }, { bazelVersion: 8 }, 8],
    [{ ".rulesimrc": "common --bazel_version=8" }, { bazelVersion: "9.x" }, 9],
    [{ ".rulesimrc": "common --bazel_version=9" }, { bazelrc: false }, 8],
  ])("in the library, %j with %j", (files, options, major) => {
    const onPrint = jest.fn();
    workspace({ ...TOOL_FOLDER, ...files }, { ...options, onPrint }).analyze("//:job");
    expect(versionIn(onPrint.mock.calls[0][0])).toBe(major);
  });
});

describe("what becomes of a flag", () => {
  test.each(MAJORS)("every flag of Bazel %d is taken at its default by the verbs that Bazel gives it to", (major) => {
    for (const verb of VERBS.filter(({ name }) => /^(?:test|[ac]?query)$/.test(name))) {
      const { sections = [] } = verb;
      const own = flagsOf(verb);
      const words = allBazelFlags(major)
        .filter((flag) => flag.sections.some((section) => section === "common" || sections.includes(section)))
        .filter((flag) => flag.default !== undefined && !own.some(({ name }) => name === flag.name))
        .map((flag) => `--${flag.name}=${flag.default}`);
      const warn = jest.fn();
      const { flags } = resolveOptions({
        rc: new Map(),
        sections,
        flags: own,
        words: [...words, `--bazel_version=${major}`],
        warn,
      });
      expect([flags.length, warn.mock.calls]).toEqual([words.length + 1, []]);
    }
  });

  test.each([
    ["--experimental_sibling_repository_layout", "--noexperimental_sibling_repository_layout"],
    ["--experimental_builtins_bzl_path=/x", "--experimental_builtins_bzl_path=%bundled%"],
    ["--noincompatible_merge_genfiles_directory", "--incompatible_merge_genfiles_directory"],
  ])("%s is UNSUPPORTED until it is set back", async (flag, back) => {
    const files = { ".bazelrc": `build ${flag}` };
    expect(await run(files)).toMatchObject({ code: 1, stderr: expect.stringMatching(/UNSUPPORTED: .* --\w+/) });
    expect((await run(files, back)).code).toBe(0);
    expect((await run({ ...files, ".rulesimrc": `build ${back}` })).code).toBe(0);
  });

  test("a flag that the first release took with a warning is UNSUPPORTED only once a version is chosen", async () => {
    expect(await run({}, "--enable_workspace")).toMatchObject({
      code: 0,
      stderr: expect.stringMatching(/WARNING: .*--enable_workspace/),
    });
    expect((await run({}, "--enable_workspace --bazel_version=8")).code).toBe(1);
    expect((await run({}, "--enable_workspace --bazel_version=9")).code).toBe(0);
  });

  test("an unknown flag in an rc file is an error only for the very release that is simulated", async () => {
    const codes = [];
    for (const version of ["9.0.0", "9.2.0"])
      codes.push((await run({ ".bazelversion": version, ".bazelrc": "common --incompatible_new_thing" })).code);
    expect(codes).toEqual([2, 0]);
  });

  test("the library's flags are those of a configuration", () => {
    const onWarning = jest.fn();
    const analyze = (flags: Record<string, string | boolean>) =>
      workspace(TOOL_FOLDER, { onWarning, onPrint() {} }).analyze("//:job", { flags });
    expect(() => analyze({ incompatible_disallow_empty_glob: false })).toThrow(/UNSUPPORTED/);
    analyze({ jobs: "4", compilaton_mode: "opt" });
    expect(onWarning.mock.calls).toEqual([[expect.stringContaining("did you mean 'compilation_mode'")]]);
  });
});

test("a change to platform_mappings reaches a target that was analysed before it", () => {
  const onPrint = jest.fn();
  const ws = workspace(TOOL_FOLDER, { onPrint });
  ws.analyze("//:tool");
  ws.update({ platform_mappings: "platforms:\n  @bazel_tools//tools:host_platform\n    --compilation_mode=dbg" });
  ws.analyze("//:tool");
  expect(onPrint.mock.calls.map(([text]) => text)).toEqual([
    "folder bazel-out/k8-fastbuild/bin",
    "folder bazel-out/k8-dbg/bin",
  ]);
});

test("an rc file whose lines end with CR alone is refused", async () => {
  const { code, stderr } = await run({ ".bazelrc": "# flags\rbuild -c opt\r" });
  expect([code, stderr]).toEqual([2, expect.stringMatching(/\.bazelrc:1:8: .*carriage return/)]);
});

describe.each([".bazelrc", ".rulesimrc"])("under --notypescript, %s", (rc) => {
  test.each([
    ["common --typescript", ""],
    ["common:ci --typescript", "--config=ci"],
    ["common --flag_alias=typescript=//:word", ""],
    ["common --flag_alias=notypescript=//:word", ""],
  ])("cannot run TypeScript by %j", async (text, flags) => {
    const folder = tempWorkspace({ [rc]: text, "BUILD.ts": "export default () => {};" });
    const { code, stderr } = await folder.run(`query //... --notypescript ${flags}`);
    expect([code === 0, stderr]).toEqual([false, expect.stringMatching(/--notypescript refuses|is a flag already/)]);
  });

  test("cannot choose what a report overwrites", async () => {
    const home = new TempFolder({ profile: "mine" });
    const folder = tempWorkspace({ BUILD: "", [rc]: `query --output_file=${home.path("profile")}` });
    const { code, stderr } = await folder.run("query //... --notypescript");
    expect([code, stderr, home.read("profile")]).toEqual([2, expect.stringContaining(`${rc} may not set`), "mine"]);
  });
});

describe("a toolchain registration that cannot be evaluated", () => {
  const files = {
    "kit.bzl": `
kit = rule(lambda ctx: [platform_common.ToolchainInfo()])
user = rule(lambda ctx: [], toolchains = ["//:type"])
probed = repository_rule(lambda ctx: ctx.execute(["true"]))`,
    "dep/BUILD": "",
    "dep/probed.bzl": 'probed = repository_rule(lambda ctx: ctx.execute(["true"]))',
  };
  const build = `load(":kit.bzl", "kit", "user")
toolchain_type(name = "type")
kit(name = "kit")
toolchain(name = "known", toolchain = ":kit", toolchain_type = ":type")
user(name = "user")
check_test(name = "uses", deps = [":user"])
check_test(name = "other")`;
  const probed = (file: string) => `probed = use_repo_rule("//:${file}", "probed")\nprobed(name = "probed")\n`;
  const dependency = 'bazel_dep(name = "dep")\nlocal_path_override(module_name = "dep", path = "dep")\n';

  test.each([
    [
      "before the chosen one",
      `${probed("kit.bzl")}register_toolchains("@probed//:all", "//:known")`,
      "",
      "UNSUPPORTED",
    ],
    ["after the chosen one", `${probed("kit.bzl")}register_toolchains("//:known", "@probed//:all")`, "", "PASSED"],
    [
      "after --extra_toolchains",
      `${probed("kit.bzl")}register_toolchains("@probed//:all")`,
      "--extra_toolchains=//:known",
      "PASSED",
    ],
    ["of a module that cannot name the type", dependency, "", "FAILED TO BUILD"],
  ])("%s", async (_, module, flags, status) => {
    const folder = workspaceWith(build, {
      ...files,
      "MODULE.bazel": module,
      "dep/MODULE.bazel": `module(name = "dep")\n${probed("probed.bzl")}register_toolchains("@probed//:all")`,
    });
    expect(verdicts(await folder.run(`test -k //:uses //:other ${flags}`))).toEqual({
      "//:other": "PASSED",
      "//:uses": status,
    });
  });
});
