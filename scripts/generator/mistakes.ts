import type { Random } from "./random";

type Mistake = readonly [file: string, found: RegExp, replacement: string];

/** Edits that Bazel should refuse, at least where the edited line comes to matter. Each pattern is global. */
const MISTAKES: readonly Mistake[] = [
  ["BUILD", /deps = \[/g, 'deps = [":missing", '],
  ["BUILD", /deps = \[/g, 'deps = [":t0", ":t0", '],
  ["BUILD", /deps = \[/g, 'deps = [":t1", '],
  ["BUILD", /deps = \[/g, 'deps = [":mode", '],
  ["BUILD", /srcs = \[/g, 'srcs = ["b.cc", '],
  ["BUILD", /value = "\w"/g, 'value = "z"'],
  ["BUILD", /value = "\w"/g, "value = 1"],
  ["BUILD", /, "\/\/conditions:default"/g, ', "//common:blue"'],
  ["BUILD", /select\(\{"[^"]+"/g, 'select({":make"'],
  ["BUILD", /":is_fast":/g, '"//common:plain":'],
  ["BUILD", /name = "t\d",/g, "$&\n    testonly = True,"],
  ["BUILD", /name = "t\d",/g, '$&\n    colour = "red",'],
  ["BUILD", /name = "t1"/g, 'name = "t0"'],
  ["BUILD", /name = "t\d",/g, '$&\n    exec_properties = {"nowhere.key": "1"},'],
  ["BUILD", /name = "t\d",/g, '$&\n    toolchains = [":make"],'],
  ["BUILD", /cmd = "/g, 'cmd = "$(UNDEFINED) '],
  ["BUILD", /"true"/g, '"perhaps"'],
  ["BUILD", /name = "check",/g, "$&\n    shard_count = 51,"],
  ["lib/BUILD", /visibility = .*/g, 'visibility = ["//common:__pkg__"],'],
  ["lib/BUILD", /name = "lib",/g, "$&\n    testonly = True,"],
  ["defs.bzl", /return result/g, 'fail("planted")'],
  ["defs.bzl", /return result/g, "return result[1:]"],
  ["defs.bzl", /return result/g, "return result + result[:1]"],
  ["defs.bzl", /return result/g, 'ctx.actions.declare_file("orphan")\n    $&'],
  ["defs.bzl", /return result/g, 'ctx.actions.write(out, "again")\n    $&'],
  ["defs.bzl", /return result/g, "ctx.attr.flags.append(1)\n    $&"],
  ["defs.bzl", /return \[Seen.*/g, "return None"],
  ["defs.bzl", /return \[Other.*/g, "return []"],
  ["defs.bzl", /return \[Seen/g, "return [Info(), Seen"],
  ["defs.bzl", /outputs = \["/g, 'outputs = ["//command_line_option:cpu", "'],
  ["defs.bzl", /inputs = \["/g, 'inputs = ["//command_line_option:nonesuch", "'],
  ["defs.bzl", /: (?:True|False)\b/g, ": [1]"],
  ["defs.bzl", /cfg = change,/g, "cfg = split,"],
  ["defs.bzl", /toolchains = \["\/\/common:compiler_type"/g, '$&, "//common:absent_type"'],
  ["defs.bzl", /exec_group = "link"/g, 'exec_group = "other"'],
  ["defs.bzl", /mnemonic = "Make"/g, 'mnemonic = "Ma ke"'],
  ["defs.bzl", /subrules = \[note\]/g, "subrules = []"],
  ["defs.bzl", /name = name \+ "_part"/g, 'name = "part_of_" + name'],
  ["defs.bzl", /, visibility = visibility/g, ", visibility = 1"],
  ["defs.bzl", /has_failed = /g, 'ctx.actions.write(ctx.actions.declare_file("x"), "")\n    $&'],
];

/** Makes one mistake in one place. */
export function plantMistake(random: Random, files: Readonly<Record<string, string>>): Record<string, string> {
  const [file, found, replacement] = random.pick(MISTAKES.filter(([name, pattern]) => files[name].match(pattern)));
  const place = random.pick([...files[file].matchAll(found)]).index;
  const planted = (text: string, index: number) => (index === place ? replacement.replace("$&", () => text) : text);
  return { ...files, [file]: files[file].replace(found, planted) };
}
