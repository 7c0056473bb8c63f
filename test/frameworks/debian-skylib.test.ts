import { cpSync, existsSync } from "node:fs";
import { TempFolder, verdicts } from "../cli/test-support/temp-workspace";

const SKYLIB = "/usr/share/bazel/tools/skylib";
const isInstalled = existsSync(SKYLIB);
if (!isInstalled) console.warn(`Skipping skylib's own tests: install Debian's bazel-skylib package to get ${SKYLIB}.`);

/** The package's WORKSPACE downloads rules_cc, and the repository that registers its toolchains. */
async function testSkylib(pattern: string, edit?: readonly [path: string, sound: string, broken: string]) {
  const rulesCc = new TempFolder({ WORKSPACE: "", "cc/BUILD": "", "cc/defs.bzl": "cc_library = native.cc_library" });
  const skylib = new TempFolder();
  cpSync(SKYLIB, skylib.root, { recursive: true, dereference: true });
  if (edit) skylib.write({ [edit[0]]: skylib.read(edit[0]).replace(edit[1], edit[2]) });
  const flags = ["--extra_toolchains=//toolchains/unittest:all", `--override_repository=rules_cc=${rulesCc.root}`];
  const outcome = await skylib.run(["test", "--keep_going", ...flags, pattern]);
  return { ...outcome, statuses: verdicts(outcome) };
}

(isInstalled ? describe : describe.skip)("Debian's bazel-skylib 1.0.3", () => {
  test("passes every test of its own that needs neither a program nor an older Bazel", async () => {
    const { statuses, stderr } = await testSkylib("//tests:all");
    const others = Object.entries(statuses).filter(([, status]) => status !== "PASSED");
    expect(Object.fromEntries(others)).toEqual({
      "//tests:analysis_test_e2e_test": "NOT RUN",
      "//tests:build_test__test": "UNSUPPORTED",
      "//tests:common_settings_e2e_test": "NOT RUN",
      "//tests:shell_spawn_e2e_test": "NOT RUN",
      "//tests:structs_tests_test_0": "FAILED TO BUILD",
      "//tests:unittest_e2e_test": "NOT RUN",
    });
    // Bazel 8 has no struct.to_json, which this version of structs.bzl counts on.
    expect(stderr).toContain('"to_json" not found');
    expect(Object.keys(statuses).length - others.length).toBe(67);
  });

  test.each([
    {
      framework: "unittest",
      label: "//tests:paths_tests_test_0",
      edit: ["lib/paths.bzl", 'p.rpartition("/")[-1]', 'p.rpartition("/")[0]'] as const,
      message: 'Expected "foo", but got "/bar"',
    },
    {
      framework: "analysistest",
      label: "//tests:and_config_setting_group_first_match_fails_test",
      edit: ["lib/selects.bzl", "_and_group(name, match_all", "_or_group(name, match_all"] as const,
      message: 'Expected "False", but got "True"',
    },
  ])("fails a test of $framework when its code is broken", async ({ label, edit, message }) => {
    const { code, statuses, stderr } = await testSkylib(label, edit);
    expect([code, statuses]).toEqual([3, { [label]: "FAILED" }]);
    // The framework also prints the message as it runs, so look only at the report.
    expect(stderr.split("FAIL: ")[1]).toContain(message);
  });
});
