// Writes a conformance case that reads, sets and hands to a tool every option that a transition can name:
// tsx scripts/flags/write-option-case.ts, and then `npm run oracle -- record` on the file, for Bazel's answers.
import { UNSIMULATED_OPTIONS } from "@rulesim/analysis";
import { allBazelFlags, type BazelFlag, type Major } from "@rulesim/versions";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { PROJECT } from "../oracle/tools";

const CASE = "test/conformance/cases/configuration/every-option.txt";

/** No transition can read these, whatever their value. */
const UNREADABLE = ["apk_signing_method", "test_sharding_strategy", "test_timeout"];
/** In Bazel 9 these stand for settings of rules_python. */
const ALIASED = ["build_python_zip", "python_path"];
/** These need real targets or other options beside them, or make a value that cannot be read. Other cases set them. */
const LEFT_ALONE =
  `allowed_cpu_values default_test_resources define extra_execution_platforms extra_toolchains flag_alias
  host_platform modify_execution_info platforms run_under`.split(/\s+/);

const SAMPLES: Readonly<Record<string, string>> = {
  CommaSeparatedOptionList: "b,a",
  CommaSeparatedOptionSet: "b,a",
  DottedVersion: "1.2",
  EnvVars: "A=1",
  FissionOption: "dbg",
  Integer: "7",
  LabelMap: "Proguard=//:sample",
  OptionalAssignment: "A=1",
  PathFragment: "/bin/sample",
  PerLabelOptions: "a,-b@c",
  PlatformType: "ios",
  RunsPerTest: "2",
  TargetPythonVersion: "PY3",
  TriState: "yes",
};

function sampleOf({ name, converter, values, default: byDefault }: BazelFlag): string | undefined {
  if (LEFT_ALONE.includes(name) || UNSIMULATED_OPTIONS.includes(name) || name.includes(" ")) return undefined;
  if (converter === "Boolean") return String(byDefault !== "true");
  if (/Label(?:List|OrderedSet)?$/.test(converter)) return "//:sample";
  return (
    values?.find((value) => value.toLowerCase() !== byDefault?.toLowerCase()) ??
    SAMPLES[converter] ??
    (/_absolute_|^fdo_optimize|^python_path/.test(name) ? "/sample" : "sample")
  );
}

function isNameable({ name, fragment, isFixed, converter }: BazelFlag, major: Major): boolean {
  if (!fragment || isFixed || converter === "Void" || /^(?:experimental|incompatible)_/.test(name)) return false;
  return !UNREADABLE.includes(name) && !(major === 9 && ALIASED.includes(name));
}

/** Each option with its sample, as the entry of a Starlark dict. */
function entriesOf(major: Major): string[] {
  return allBazelFlags(major)
    .filter((flag) => isNameable(flag, major))
    .map((flag) => {
      const sample = sampleOf(flag);
      return `    "${flag.name}": ${sample === undefined ? "None" : JSON.stringify(flag.isRepeated ? [sample] : sample)},\n`;
    });
}

const [older, newer] = [entriesOf(8), entriesOf(9)];
const only = (entries: string[], others: string[]) => entries.filter((entry) => !others.includes(entry)).join("");

writeFileSync(
  join(PROJECT, CASE),
  `Every option that a transition can name: its default, the value that it takes, what a tool gets, and the folder's name. Written by scripts/flags/write-option-case.ts.

$ build //:all

$ cquery //:sample --output=starlark --starlark:file=options.star

-- options.star --
def format(target):
    options = {name.split(":")[1]: value for name, value in build_options(target).items()}
    # What Bazel keeps in these two is its own bookkeeping.
    return "\\n".join(["%s %s %r" % (name, type(value), value) for name, value in options.items() if name not in ["flag_alias", "target libcTop label"]])
-- defs.bzl --
load(":options.bzl", "OPTIONS")

PREFIX = "//command_line_option:"
READ = [PREFIX + name for name in OPTIONS]

def _read(settings, attr):
    value = settings[PREFIX + attr.option]
    print("OUT", attr.name, type(value), repr(value))
    return {}

def _set(settings, attr):
    return settings | {PREFIX + attr.option: OPTIONS[attr.option]}

ATTRS = {"option": attr.string(), "tool": attr.label(cfg = "exec")}
reader = rule(lambda ctx: [], attrs = ATTRS, cfg = transition(implementation = _read, inputs = READ, outputs = []))
SET = [PREFIX + name for name, sample in OPTIONS.items() if sample != None and name != "runs_per_test"]

setter = rule(
    lambda ctx: print("OUT", ctx.label.name, ctx.bin_dir.path),
    attrs = {"option": attr.string(), "reader": attr.label()},
    cfg = transition(implementation = _set, inputs = SET, outputs = SET),
)

def declare():
    for name in OPTIONS:
        common = {"option": name, "testonly": True}
        reader(name = name.replace(" ", "_"), **common)
        if PREFIX + name in SET:
            reader(name = name + ".tool", tags = ["manual"], **common)
            reader(name = name + ".set", tool = name + ".tool", tags = ["manual"], **common)
            setter(name = name + ".folder", reader = name + ".set", **common)
-- BUILD --
load(":defs.bzl", "declare")

filegroup(name = "sample", testonly = True)

declare()
-- options.bzl --
_COMMON = {
${older.filter((entry) => newer.includes(entry)).join("")}}

_IN_8 = {
${only(older, newer)}}

_IN_9 = {
${only(newer, older)}}

OPTIONS = _COMMON | (_IN_9 if hasattr(attr, "label_list_dict") else _IN_8)
`,
);
