import { MAJORS } from "../major";
import { bazelProfile } from "../profile";
import { allBazelFlags, bazelFlag, bazelFlagWithLetter } from "./bazel-flag";

test("a flag is found by its name, a former name or its letter", () => {
  expect(bazelFlag(8, "copt")).toMatchObject({ isRepeated: true, fragment: "Cpp", default: undefined });
  expect(bazelFlag(8, "experimental_strict_action_env")?.name).toBe("incompatible_strict_action_env");
  expect(bazelFlagWithLetter(9, "c")).toMatchObject({ name: "compilation_mode", values: ["fastbuild", "dbg", "opt"] });
  expect(bazelFlag(9, "remote_download_all")?.expansion).toEqual(["--remote_download_outputs=all"]);
});

test("each version has its own flags and defaults", () => {
  expect(MAJORS.map((major) => bazelFlag(major, "incompatible_strict_action_env")?.default)).toEqual(["false", "true"]);
  expect(MAJORS.map((major) => bazelFlag(major, "exec_aspects")?.name)).toEqual([undefined, "exec_aspects"]);
});

test.each(["", "cop", "copt\t8,9", "copt ", "\n", "constructor"])("%j names no flag", (name) => {
  expect(bazelFlag(8, name)).toBeUndefined();
});

test.each(MAJORS)("no name of Bazel %d has two rows", (major) => {
  const names = allBazelFlags(major).map(({ name }) => name);
  expect(names.length).toBeGreaterThan(1000);
  expect(new Set(names).size).toBe(names.length);
});

test.each(MAJORS)("each flag of the profile of Bazel %d has Bazel's default", (major) => {
  const { dialect, analysis, configuration, modules, repositories, languages } = bazelProfile(major);
  const flags = [dialect, analysis, configuration, modules, repositories, languages].flatMap((part) =>
    Object.entries(part.flags),
  );
  // A profile also holds the fixed value of a flag that this version has dropped or ignores.
  const live = flags.filter(([name]) => bazelFlag(major, name)?.isNoOp === false);
  expect(live.length).toBeGreaterThan(0);
  expect(live.map(([name, value]) => `${name}=${value}`)).toEqual(
    live.map(([name]) => `${name}=${bazelFlag(major, name)?.default ?? ""}`),
  );
});
