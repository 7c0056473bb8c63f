import { MAJORS } from "@rulesim/versions";
import { builtinRepositoryFiles } from "../../packages/repositories/src";
import { open, outcome, printedBy } from "./test-support/workspace";

const REPO = "@bazel_tools//tools/build_defs/repo";

/** As in Bazel, some files load a ruleset. */
const needsRuleset = (file: unknown) =>
  typeof file === "string" && /load\(\s*"@(?!platforms)|^cc_library =/m.test(file);

const BUILT_IN = MAJORS.flatMap((major) =>
  ["bazel_tools", "platforms", "host_platform"].map((name) => [name, major] as const),
).filter(([name, major]) => name === "bazel_tools" || major === 8);

describe.each(BUILT_IN)("@%s of Bazel %d", (name, major) => {
  const { engine, load, query, analyze } = open({}, major);
  const repository = name === "host_platform" ? "local_config_platform" : name;
  const host = { environment: engine.environment, repository: (each: string) => engine.loader.repositories.get(each) };
  const paths = Object.entries(builtinRepositoryFiles(name, host) ?? {}).flatMap(([path, file]) =>
    needsRuleset(file) ? [] : [path],
  );
  const labelOf = (path: string) => `@${repository}//${path.replace(/\/?([^/]+)$/, ":$1")}`;

  test("every .bzl file loads", () => {
    const files = paths.filter((path) => path.endsWith(".bzl"));
    expect(files).not.toEqual([]);
    for (const path of files) expect(load(labelOf(path)).size).toBeGreaterThan(0);
  });

  test("every target analyses, bar the tools that say they cannot", () => {
    const packages = paths.filter((path) => /(^|\/)BUILD$/.test(path));
    const all = packages.map((path) => labelOf(path).replace(/BUILD$/, "all")).join(" + ");
    const refused = [...query(`kind(unsupported_tool, ${all})`), "@bazel_tools//tools/cpp:link_extra_libs"];
    // In Bazel 9 it is a cc_binary of rules_cc.
    const labels = query(all).filter((label) => major === 8 || !label.endsWith("launcher:launcher_maker"));
    expect(labels).not.toEqual([]);
    for (const label of labels) {
      expect([label, outcome(() => analyze(label))]).toEqual([
        label,
        refused.includes(label) ? expect.stringMatching(/^unsupported: @bazel_tools\/\//) : "ok",
      ]);
    }
  });
});

test.each(["@bazel_tools//tools/nowhere:x", "@bazel_tools//tools/cpp:nothing"])(
  "%s is unsupported, not absent",
  (label) => {
    expect(outcome(() => open().analyze(label))).toMatch(/^unsupported/);
  },
);

test.each([
  [{}, "linux_x86_64"],
  [{ platforms: "//:mac" }, "darwin_arm64"],
])("the conditions follow the platform in %j", (flags, chosen) => {
  const branches = ["linux_x86_64", "linux_aarch64", "darwin_arm64", "windows"].map(
    (name) => `"@bazel_tools//src/conditions:${name}": ["${name}"]`,
  );
  const { analyze } = open({
    BUILD: `platform(name = "mac", constraint_values = ["@platforms//os:osx", "@platforms//cpu:aarch64"])
filegroup(name = "f", srcs = select({${branches.join(", ")}}))`,
  });
  expect(
    analyze("//:f", flags)
      .files.toList()
      .map(({ path }) => path),
  ).toEqual([chosen]);
});

describe("the default toolchains", () => {
  const using = (type: string, expression: string) =>
    open({
      "r.bzl": `TYPE = "@bazel_tools//tools/${type}"
def _impl(ctx):
    found = ctx.toolchains[TYPE]
    print(${expression})
r = rule(_impl, toolchains = [config_common.toolchain_type(TYPE, mandatory = False)])`,
      BUILD: 'load(":r.bzl", "r")\nr(name = "r")',
    });

  test("give the shell's path", () => {
    const { analyze, printed } = using("sh:toolchain_type", "found.path");
    analyze("//:r");
    expect(printed).toEqual(["/bin/bash"]);
  });

  test("have an empty launcher, except for Windows", () => {
    const { analyze } = open({ BUILD: 'platform(name = "windows", constraint_values = ["@platforms//os:windows"])' });
    const launcher = "@bazel_tools//tools/launcher";
    expect(analyze(launcher).actions[0].inputs.toList()[0].basename).toBe("empty.sh");
    expect(outcome(() => analyze(launcher, { platforms: "//:windows" }))).toBe(
      "unsupported: @bazel_tools//src/tools/launcher:launcher",
    );
  });

  test.each([
    ["cpp:toolchain_type", "found.cc.compiler", "Bazel's default C++ toolchain"],
    ["jdk:runtime_toolchain_type", "found.java_runtime.java_home", "Bazel's default Java runtime"],
    ["python:toolchain_type", 'hasattr(found, "py3_runtime")', "Bazel's default Python toolchain"],
  ])("resolve %s, and refuse a look inside", (type, expression, feature) => {
    expect(outcome(() => using(type, expression).analyze("//:r"))).toBe(`unsupported: ${feature}`);
  });
});

describe("repository rules", () => {
  const declaring = (file: string, rule: string, attributes: string, files = {}) => {
    const { query } = open({
      "MODULE.bazel": `r = use_repo_rule("${REPO}:${file}", "${rule}")\nr(name = "x", ${attributes})`,
      ...files,
    });
    return () => query("@x//:all");
  };

  test("local_repository needs a folder with a boundary file", () => {
    const files = { "x/BUILD": 'filegroup(name = "f")' };
    const local = (more: object) => declaring("local.bzl", "local_repository", 'path = "x"', more);
    expect(local({ ...files, "x/REPO.bazel": "" })()).toEqual(["@x//:f"]);
    expect(outcome(local(files))).toContain("No MODULE.bazel, REPO.bazel, or WORKSPACE file found");
    expect(outcome(local({}))).toContain("does not exist or is not a directory");
  });

  test("new_local_repository replaces the BUILD file", () => {
    const files = { "x/BUILD.bazel": 'filegroup(name = "old")', "x.BUILD": 'filegroup(name = "new")' };
    const local = (more: string) => declaring("local.bzl", "new_local_repository", `path = "x", ${more}`, files);
    expect(local('build_file = "//:x.BUILD"')()).toEqual(["@x//:new"]);
    expect(local(`build_file_content = "filegroup(name = 'text')"`)()).toEqual(["@x//:text"]);
    expect(outcome(local(""))).toContain("exactly one of");
  });

  test.each([
    ["http.bzl", "http_archive", 'urls = ["https://example.com/a.zip"], strip_prefix = "a"', /^unsupported/],
    ["http.bzl", "http_file", 'url = "https://example.com/a", executable = True', /^unsupported/],
    ["git.bzl", "git_repository", 'remote = "https://example.com/a.git", tag = "1"', /^unsupported/],
    ["http.bzl", "http_archive", "", /At least one of url and urls/],
    ["http.bzl", "http_jar", 'strip_prefix = "a"', /^error: .*strip_prefix/s],
  ])("%s %s(%s)", (file, rule, attributes, expected) => {
    expect(outcome(declaring(file, rule, attributes))).toMatch(expected);
  });
});

test("a .netrc file is parsed and matched to URLs", () => {
  expect(
    printedBy(`load("${REPO}:utils.bzl", "parse_netrc", "use_netrc")
NETRC = parse_netrc("# note\\nmachine a.example login me\\n\\tpassword one\\nmachine b.example password two")
print(use_netrc(NETRC, ["https://a.example:8/x", "https://b.example/y", "ftp://a.example"], {"b.example": "Bearer <password>"}))`),
  ).toEqual([
    '{"https://a.example:8/x": {"type": "basic", "login": "me", "password": "one"}, ' +
      '"https://b.example/y": {"type": "pattern", "pattern": "Bearer <password>", "password": "two"}}',
  ]);
});

test("the C++ toolchain records check their arguments", () => {
  const library = 'load("@bazel_tools//tools/cpp:cc_toolchain_config_lib.bzl", "feature", "flag_group")\n';
  expect(printedBy(`${library}print(feature("a").enabled, flag_group(["-g"]).flags)`)).toEqual(['False ["-g"]']);
  expect(outcome(() => printedBy(`${library}feature("a", implies = "b")`))).toContain(
    "implies parameter of feature should be a list",
  );
});

test("a copy of @platforms with no //host still gives a host, even as the root module", () => {
  const values = (setting: string, ...names: string[]) => `package(default_visibility = ["//visibility:public"])
constraint_setting(name = "${setting}")
[constraint_value(name = name, constraint_setting = "${setting}") for name in ${JSON.stringify(names)}]`;
  const { analyze } = open({
    "MODULE.bazel": 'module(name = "platforms")',
    "os/BUILD": values("os", "linux", "windows"),
    "cpu/BUILD": values("cpu", "x86_64"),
    BUILD: `sh_binary(name = "tool", srcs = select({"//os:linux": ["tool.sh"]}))
genrule(name = "g", outs = ["out"], cmd = "true", tools = [":tool"])`,
  });
  expect(outcome(() => analyze("//:g"))).toBe("ok");
});
