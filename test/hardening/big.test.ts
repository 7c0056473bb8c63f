import { tempWorkspace } from "../cli/test-support/temp-workspace";
import { spawnIn } from "./test-support/command";
import { inRule, SHAPES } from "./test-support/shapes";

describe("big is fine", () => {
  test.each<[keyof typeof SHAPES, number, string]>([
    ["list", 200_000, "200000"],
    ["sum", 5000, "5000"],
    ["elif", 1000, "last"],
    ["targetChain", 50_000, "count 50002"],
    ["loadChain", 2000, "2000"],
    ["glob", 50_000, "deps 50000"],
    ["depsetDiamonds", 1000, "2001"],
    ["targetDiamonds", 2000, "seen 2001"],
    ["packageChain", 2000, "count 2002"],
    ["aliasChain", 10_000, "seen 1"],
    ["aspectChain", 10_000, "seen 10001"],
    ["groupChain", 10_000, "count 2"],
    ["selectSum", 5000, "count 1"],
    ["conditionAliasChain", 5000, "count 1"],
    ["platformChain", 5000, "count 1"],
    ["locals", 20_000, "100000"],
    ["keywords", 20_000, "20000"],
    ["moduleChain", 500, "deps 1"],
  ])("%s of %d", (shape, size, printed) => {
    const outcome = spawnIn(tempWorkspace(SHAPES[shape](size)), "build //:top");
    expect(outcome).toEqual({ code: 0, stdout: "Analyzed 1 target.\n", stderr: expect.stringContaining(printed) });
  });

  test("a chain of 5,000 suites leads to its test", () => {
    expect(spawnIn(tempWorkspace(SHAPES.suiteChain(5000)), "test //:top").stdout).toMatch(/^\/\/:s0 +PASSED/);
  });

  test("of 50,000 --define lines, each name keeps its last value", () => {
    const lines = Array.from({ length: 50_000 }, (_, i) => `build --define=n${i % 49_999}=${i}\n`);
    const folder = tempWorkspace({ ...inRule('print(ctx.var["n0"], ctx.var["n1"])'), ".bazelrc": lines.join("") });
    expect(spawnIn(folder, "build //:top")).toMatchObject({ code: 0, stderr: expect.stringContaining("49999 1\n") });
  });

  test("values that contain themselves print, compare and freeze", () => {
    const before = 'a = []\na.append(a)\nb = []\nb.append(b)\nd = {}\nd["d"] = d';
    const { code, stderr } = spawnIn(tempWorkspace(inRule("print(a, d, a == a, a == b)", before)), "build //:top");
    expect([code, stderr]).toEqual([0, expect.stringContaining('[...] {"d": ...} True True')]);
  });
});

describe("too big is refused, at its line", () => {
  const doubling = (start: string) => `x = ${start}\nfor i in range(100): x = x + x`;
  test.each([
    ["nested brackets", `x = ${"[".repeat(100_000)}${"]".repeat(100_000)}`, /nest/],
    ["a huge file", `# ${"x".repeat(1 << 24)}`, /too large.*--max_source_size/s],
    ["a repeated string", '"x" * (1 << 40)', /32-bit/],
    ["a doubling list", doubling("[1]"), /--max_value_size/],
    ["a doubling string", doubling('"x"'), /--max_value_size/],
    ["a shift", "1 << (1 << 30)", /shift count too large/],
    ["a range", "for i in range(1 << 60): pass", /32-bit/],
    ["a loop", "for i in range((1 << 31) - 1): pass", /--max_computation_steps/],
    [
      "a deep depset",
      "d = depset([0])\nfor i in range(4000): d = depset([i], transitive = [d])",
      /depth 3501 exceeds limit \(3500\).*--nested_set_depth_limit/s,
    ],
  ])("%s", (_, body, message) => {
    const { code, stderr } = spawnIn(tempWorkspace(inRule(body)), "build //:top");
    expect([code, stderr]).toEqual([1, expect.stringMatching(/^ERROR: defs\.bzl:\d+:\d+: /)]);
    expect(stderr).toMatch(message);
    expect(stderr).not.toMatch(/engine\.js|RangeError/);
  });

  test.each([
    ["in one rule", "x = []\nfor i in range(100000): x.append([i] * 100000)"],
    ["across targets", "x = 100000\nreturn [platform_common.ToolchainInfo(x = [1] * x)]"],
  ])("values that are each within the limit, and %s fill the heap", (_, body) => {
    const folder = tempWorkspace({
      ...inRule(body),
      BUILD: 'load(":defs.bzl", "r")\n[r(name = str(i)) for i in range(2000)]',
    });
    const { code, stderr } = spawnIn(folder, "build //:all", ["--max-old-space-size=256"]);
    expect([code, stderr]).toEqual([1, expect.stringMatching(/^ERROR: defs\.bzl:[34]:\d+: .*memory/)]);
  });
});
