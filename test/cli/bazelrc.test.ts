import { MemoryFileSystem } from "@rulesim/model";
import { readBazelrc } from "@rulesim/workspace";
import { SHOW_FLAGS, workspaceWith } from "./test-support/rules";
import { type Files, occurrences, TempFolder, verdicts } from "./test-support/temp-workspace";

const withRc = (rc: string | Uint8Array, files: Files = {}) => workspaceWith(SHOW_FLAGS, { ".bazelrc": rc, ...files });
const shown = ({ stderr }: { stderr: string }) => /word=(.*) mode=(.*)/.exec(stderr)?.slice(1).join(" ") ?? stderr;

describe("sections", () => {
  test.each([
    ["the particular section wins", "test --//:word=t\nbuild --//:word=b\ncommon --//:word=c", "test", "t fastbuild"],
    [
      "other verbs' sections are left out",
      "test --//:word=t\nbuild --//:word=b\nrun --//:word=r",
      "build",
      "b fastbuild",
    ],
    ["coverage and cquery inherit test", "test -c dbg", "cquery", "none dbg"],
    ["the command line wins", "build --//:word=rc -c opt", "build --//:word=cli", "cli opt"],
    ["a config expands in place", "build:x --//:word=x -c opt", "build -c dbg --config=x --//:word=y", "y opt"],
    ["configs nest", "common:a --config b\nbuild:b -c opt\nbuild --config=a", "build", "none opt"],
    [
      "the host is Linux",
      "common --enable_platform_specific_config\nbuild:linux -c opt\nbuild:macos -c dbg",
      "build",
      "none opt",
    ],
    ["platform configs are off by default", "build:linux -c opt", "build", "none fastbuild"],
    ["an alias holds for the command line", "build --flag_alias=w=//:word", "build --w=v", "v fastbuild"],
    ["quotes, escapes and comments", `build "--//:word=a #b"\\ 'c' # -c opt`, "build", "a #b c fastbuild"],
    ["continued lines", "build \\\n  -c \\\n  opt", "build", "none opt"],
    ["--ignore_all_rc_files", "<<<<<<< HEAD", "--ignore_all_rc_files build", "none fastbuild"],
    ["--noworkspace_rc", "build -c opt", "build --noworkspace_rc", "none fastbuild"],
  ])("%s", async (_, rc, command, expected) => {
    expect(shown(await withRc(rc).run(`${command} //:show`))).toBe(expected);
  });

  test("a common line may hold flags that the verb lacks", async () => {
    const outcome = await withRc("common -c opt --test_tag_filters x --//:word=w --test_output=all").run(
      "query //:show",
    );
    expect(outcome).toEqual({ code: 0, stdout: "//:show\n", stderr: "" });
  });

  test("imports are read in place, from any folder", async () => {
    const workspace = withRc("build --//:word=first\nimport %workspace%/rc/a\ntry-import user.rc\nbuild -c dbg", {
      "rc/a": "build --//:word=imported -c opt",
    });
    expect(shown(await workspace.run("build //:show", { cwd: workspace.path("rc") }))).toBe("imported dbg");
  });

  test("the home file comes after the workspace's, and --bazelrc after both", async () => {
    const workspace = withRc("build --//:word=workspace -c opt", { extra: "build --//:word=extra" });
    const env = { HOME: new TempFolder({ ".bazelrc": "build --//:word=home" }).root };
    expect(shown(await workspace.run("build //:show", { env }))).toBe("home opt");
    expect(shown(await workspace.run("--nohome_rc build //:show", { env }))).toBe("workspace opt");
    expect(shown(await workspace.run("--bazelrc extra build //:show", { env }))).toBe("extra opt");
    expect(shown(await workspace.run("--bazelrc=/dev/null --bazelrc=extra build //:show", { env }))).toBe("home opt");
    expect((await workspace.run("--bazelrc=absent build //:show")).code).toBe(2);
  });
});

describe("flags that rulesim does not act on", () => {
  test("those that only affect execution pass quietly", async () => {
    const rc = `startup --host_jvm_args=-Xmx2g --some_future_flag
build --jobs 8 --disk_cache=~/.cache --experimental_remote_cache_async --nosandbox_default_allow_network
common --announce_rc --nodisk_cache --toolchain_resolution_debug
common --lockfile_mode=off --workspace_status_command="echo A 1"`;
    expect(await withRc(rc).run("build //:word")).toMatchObject({ code: 0, stderr: "" });
  });

  test("the others are named in one warning, and kept for config_setting", async () => {
    const workspace = workspaceWith(
      `config_setting(name = "tall", values = {"future_height": "tall"})
check_test(name = "t", ok = select({":tall": True, "//conditions:default": False}))`,
      { ".bazelrc": "build --future_height tall --noincompatible_future_thing\ntest --future_height=tall" },
    );
    const outcome = await workspace.run("test //:t");
    expect(verdicts(outcome)).toEqual({ "//:t": "PASSED" });
    expect(occurrences(outcome.stderr, "WARNING")).toBe(1);
    expect(outcome.stderr).toContain("could change analysis: --future_height, --noincompatible_future_thing\n");
  });

  test("a setting of an absent module is passed over in .bazelrc, but not on the command line", async () => {
    const workspace = withRc("common --@far//a:b", { "MODULE.bazel": 'bazel_dep(name = "far", version = "1.0")' });
    const outcome = await workspace.run("build //:show");
    expect(outcome).toMatchObject({ code: 0, stderr: expect.stringMatching(/WARNING: .*--@far\/\/a:b/) });
    const named = await workspace.run("build //:show --@far//a:b");
    expect(named).toMatchObject({ code: 1, stderr: expect.stringContaining("--override_module=far") });
  });
});

test("a switch warns only when it is set against Bazel 8's default", async () => {
  expect((await withRc("common --enable_bzlmod --noenable_workspace").run("build //:word")).stderr).toBe("");
  expect((await withRc("common --enable_bzlmod=false").run("build //:word")).stderr).toContain("--noenable_bzlmod");
});

test("a misspelt section gets a warning", async () => {
  const { stderr } = await withRc("run -k\nbuidl:ci -c opt").run("build //:word");
  expect(stderr).toMatch(/^WARNING: \.bazelrc:2:1: invalid command name 'buidl'/);
});

test("the workspace's own setting is passed over if it needs an absent module, and not if it is misspelt", async () => {
  const files = { "MODULE.bazel": 'bazel_dep(name = "far", version = "1.0")', "a/BUILD": 'load("@far//:x.bzl", "x")' };
  expect((await withRc("build --//a:flag", files).run("build //:word")).code).toBe(0);
  expect((await withRc("build --//:wrod=1", files).run("build //:word")).code).toBe(2);
});

test("the engine reads a .bazelrc without a disk", () => {
  const rc = "common --vendor_dir=v --notypescript\ntest:ci -c opt --test_tag_filters=-slow --test_output=all";
  const warn = jest.fn();
  expect(readBazelrc(new MemoryFileSystem("/w", [[".bazelrc", rc]]), "/w", { configs: ["ci"], warn })).toMatchObject({
    settings: { vendorDir: "/w/v" },
    flags: [{ name: "compilation_mode", value: "opt" }],
    testOptions: { tagFilters: ["-slow"] },
    typescript: false,
  });
  expect(warn).not.toHaveBeenCalled();
});

describe("flags that set up the workspace", () => {
  test("--deleted_packages accumulates", async () => {
    const files = { "a/BUILD": "oops(", "b/BUILD": "oops(", "c/BUILD": "oops(" };
    const workspace = withRc("common --deleted_packages=a,b\nquery --deleted_packages c", files);
    expect(await workspace.run("query //...")).toMatchObject({ code: 0, stdout: "//:show\n//:word\n" });
  });

  test.each([
    "common --override_module=far=%workspace%/third/external/far+",
    "common --vendor_dir=third/external",
    "startup --output_base=../third",
  ])("%s supplies a module", async (rc) => {
    const workspace = withRc(rc, {
      "MODULE.bazel": 'bazel_dep(name = "far", version = "1.0")',
      "third/external/far+/MODULE.bazel": 'module(name = "far")',
      "third/external/far+/BUILD": 'filegroup(name = "x")',
    });
    const outcome = await workspace.run("query @far//:x", { cwd: workspace.path("third") });
    expect(outcome).toEqual({ code: 0, stdout: "@far//:x\n", stderr: "" });
  });
});

describe("files as people save them", () => {
  const text = "# café\nbuild \\\n\t--//:word=é\nbuild -c opt";

  test.each([
    ["CRLF", text.replaceAll("\n", "\r\n")],
    ["Latin-1 in a comment", Buffer.concat([Buffer.from("# caf\xe9\n", "latin1"), Buffer.from(text)])],
    ["curly quotes and no-break spaces in a comment", `# \u201cquoted\u201d\u00a0\n${text}`],
  ])("%s", async (_, rc) => {
    const outcome = await withRc(rc).run("build //:show");
    expect([shown(outcome), occurrences(outcome.stderr, "WARNING")]).toEqual(["é opt", 0]);
  });

  test.each([
    ["UTF-8 with a mark", Buffer.from(`\ufeff${text}`)],
    ["UTF-16LE", Buffer.from(`\ufeff${text}`, "utf16le")],
    ["UTF-16BE", Buffer.from(`\ufeff${text}`, "utf16le").swap16()],
  ])("%s works, with a warning", async (_, rc) => {
    const outcome = await withRc(rc).run("build //:show");
    expect(shown(outcome)).toBe("é opt");
    expect(outcome.stderr).toMatch(/WARNING: \.bazelrc:1:1: .*Bazel refuses/);
  });

  test.each([
    ["build -c opt\nbuild --define=a=\u201cb\u201d", /\.bazelrc:2:18: .*curly quote/],
    ["build \\\n -c\u00a0opt", /\.bazelrc:2:4: .*no-break space/],
    ["build -k\n<<<<<<< HEAD\nbuild -c opt\n=======\n>>>>>>> x", /\.bazelrc:2:1: .*merge conflict/],
    ["\nimport absent.rc", /\.bazelrc:2:1: Nonexistent path in import.*absent.rc/],
    ["import %workspace%/.bazelrc", /Import loop/],
    ["import a b", /Invalid import declaration/],
    ["\n\nbuild --keep_going=perhaps", /\.bazelrc:3:1: .*not a boolean/],
    ["build --vendor_dir\nbuild -k", /\.bazelrc:1:1: Expected value/],
    ["build --config=a\nbuild:a --config=b\nbuild:b --config=a", /\.bazelrc:3:1: .*cycle.*a -> b -> a/],
    ["build --config=releas\nbuild:release -c opt", /not defined in any \.rc file \(did you mean 'release'\?\)/],
  ])("%j is refused", async (rc, message) => {
    expect(await withRc(rc).run("build //:show")).toMatchObject({ code: 2, stderr: expect.stringMatching(message) });
  });
});
