// Asks each real Bazel for its flags, and writes packages/versions/src/flags/table.ts: tsx scripts/flags/write-table.ts
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { MAJORS } from "../../packages/versions/src/major";
import { PROJECT, withScratchWorkspace } from "../oracle/tools";
import { type ListedFlag, listFlags } from "./flag-list";
import { type ListedOption, listOptions } from "./option-list";

const PROBE = {
  BUILD: 'filegroup(name = "probe", testonly = True)',
};

/** The commands that rulesim shares with Bazel, each with the one whose flags it inherits. */
const PARENTS: Readonly<Record<string, string | undefined>> = {
  startup: undefined,
  build: undefined,
  test: "build",
  coverage: "test",
  cquery: "test",
  aquery: "build",
  query: undefined,
  mod: undefined,
  fetch: "test",
  vendor: "test",
  info: "build",
  run: "build",
};

const ANALYSIS_EFFECTS = ["LOADING_AND_ANALYSIS", "BUILD_FILE_SEMANTICS", "CHANGES_INPUTS"];

/** The sections of an rc file in which a flag first appears. */
function sectionsOf({ commands }: ListedFlag): string {
  if (commands.includes("version")) return "common";
  const first = commands.filter((name) => name in PARENTS && !commands.includes(PARENTS[name] ?? ""));
  return first.join(",") || commands.join(",");
}

function optionMarks(option: ListedOption | undefined): (string | false | undefined)[] {
  if (!option) return [];
  return [`in=${option.fragment}`, option.isKeptInExec && "kept", option.javaClass && `class=${option.javaClass}`];
}

function flagColumns(flag: ListedFlag, option: ListedOption | undefined): string[] {
  const isNoOp = flag.effects.includes("NO_OP");
  const affectsAnalysis =
    flag.category === "STARLARK_SEMANTICS" || flag.effects.some((tag) => ANALYSIS_EFFECTS.includes(tag));
  const marks = [
    flag.isRepeated && "repeated",
    flag.isNegatable && flag.converter !== "Boolean" && "negatable",
    isNoOp && "noop",
    !isNoOp && !option && affectsAnalysis && "analysis",
    flag.metadata.some((tag) => tag === "IMMUTABLE" || tag === "NON_CONFIGURABLE") && "fixed",
    flag.short && `short=${flag.short}`,
    flag.oldName && `old=${flag.oldName}`,
    flag.values.length > 0 && `values=${flag.values.join(",")}`,
    ...optionMarks(option),
  ];
  const value = flag.converter === "Void" ? flag.expansion.join(" ") : (flag.default ?? "null");
  return [flag.converter, sectionsOf(flag), marks.filter(Boolean).join(" "), value];
}

/** Bazel lists no option that only a transition can set, so its type is told from its value. */
function internalColumns(option: ListedOption): string[] {
  const marks = optionMarks(option).filter(Boolean).join(" ");
  if (option.javaClass) return ["Enum", "internal", marks, option.shown];
  if (option.shown === "[]") return ["EmptyList", "internal", marks, ""];
  const isBoolean = option.shown === "true" || option.shown === "false";
  return isBoolean ? ["Boolean", "internal", marks, option.shown] : ["Label", "internal", marks, "null"];
}

function rowsOf(major: number): [name: string, columns: string][] {
  return withScratchWorkspace(major, (workspace) => {
    workspace.layOut(PROBE);
    const flags = listFlags(workspace);
    const options = listOptions(workspace);
    const internal = [...options].filter(([name]) => name.includes(" "));
    return [
      ...flags.map((flag) => [flag.name, flagColumns(flag, options.get(flag.name))] as const),
      ...internal.map(([name, option]) => [name, internalColumns(option)] as const),
    ].map(([name, columns]) => [name, columns.join("\t")]);
  });
}

/** A row that is the same in several versions is written once. */
const majorsByRow = new Map<string, number[]>();
for (const major of MAJORS) {
  for (const [name, columns] of rowsOf(major)) {
    const key = `${name}\t\0\t${columns}`;
    majorsByRow.set(key, [...new Set(majorsByRow.get(key)).add(major)]);
  }
}
const rows = Array.from(majorsByRow, ([key, majors]) => key.replace("\0", majors.join(","))).sort();
const escaped = rows.join("\n").replace(/[\\`]|\$(?=\{)/g, "\\$&");
writeFileSync(
  join(PROJECT, "packages/versions/src/flags/table.ts"),
  `// Written by scripts/flags/write-table.ts from what Bazel says of itself. bazel-flag.ts reads it.
// Columns: name, versions, converter, rc sections, marks, and the default or the expansion.
/* eslint-disable max-lines */
export const FLAG_TABLE: string = \`\n${escaped}\n\`;
`,
);
