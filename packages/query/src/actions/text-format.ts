import { shellQuote } from "@rulesim/analysis";
import type { File } from "@rulesim/model";
import { str } from "@rulesim/starlark";
import type { QueryRun } from "../query-run";
import { configurationName, type OwnedAction, templateText, writtenText } from "./owned-action";

const CONTINUATION = " \\\n    ";

/** Bazel shows nothing but printable ASCII in paths, variables and arguments. */
function escapeUnicode(text: string): string {
  return text.replace(/[^ -~]/gu, (character) => {
    const hex = (character.codePointAt(0) as number).toString(16).toUpperCase();
    return hex.length > 4 ? `\\U${hex.padStart(8, "0")}` : `\\u${hex.padStart(4, "0")}`;
  });
}

const list = (items: readonly string[]) => `[${items.map(escapeUnicode).sort().join(", ")}]`;
const outputName = (file: File) => (file.isDirectory ? `${file.path} (TreeArtifact)` : file.path);
const base64 = (text: string) =>
  btoa(Array.from(new TextEncoder().encode(text), (b) => String.fromCharCode(b)).join(""));

/** `aquery`'s default output. */
export function formatActionsAsText(actions: readonly OwnedAction[], run: QueryRun): string {
  return actions.map((owned) => `${owned.action.description}\n${details(owned, run).join("")}\n`).join("");
}

function details({ action, rule, configuration, aspect, paramFiles }: OwnedAction, run: QueryRun): string[] {
  const { includeArtifacts = true, includeCommandline = true, includeParamFiles } = run.options;
  const { argv, env, inputs } = action.whenRun;
  const lines: string[] = [];
  const add = (name: string, value: string) => lines.push(`  ${name}: ${value}\n`);
  const platform = action.executionPlatform?.toString();

  add("Mnemonic", action.mnemonic);
  add("Target", run.display(rule.label));
  add("Configuration", configurationName(configuration));
  if (platform) add("Execution platform", platform);
  if (aspect) {
    const parameters = [...aspect.parameters].map(([name, value]) => `${name}='${str(value)}'`);
    add("AspectDescriptors", `[${aspect.definition.id}(${parameters.join(", ")})]`);
  }
  if (includeArtifacts) {
    add("Inputs", list(inputs.toList().map(({ path }) => path)));
    add("Outputs", list(action.outputs.toList().map(outputName)));
  }
  if (env.size > 0) add("Environment", list([...env].map(([name, value]) => `${name}=${value}`)));
  const command = includeCommandline || includeParamFiles ? argv : null;
  if (command) {
    add("Command Line", `(exec ${command.map(escapeUnicode).map(shellQuote).join(CONTINUATION)})`);
    lines.push(`# Configuration: ${configuration.id}\n`);
    if (platform) lines.push(`# Execution platform: ${platform}\n`);
  }
  for (const { execPath, arguments: words } of includeParamFiles ? paramFiles() : []) {
    lines.push(`  Params File Content (${execPath}):\n    ${words.join(CONTINUATION)}\n`);
  }
  if (action.executionInfo.size > 0) {
    const entries = [...action.executionInfo].map((entry) => entry.map(shellQuote).join(": "));
    add("ExecutionInfo", `{${entries.sort().join(", ")}}`);
  }
  const written = writtenText(action);
  if (action.substitutions) {
    add("Template", templateText(action, run));
    add(
      "Substitutions",
      `[\n${[...action.substitutions].map(([key, value]) => `    {${key}: ${value}}\n`).join("")}  ]`,
    );
  } else if (written !== undefined) {
    add("IsExecutable", String(action.isExecutable));
    if (run.options.includeFileWriteContents) add("FileWriteContents", `[${base64(written)}]`);
  }
  if (action.targetPath !== undefined) add("UnresolvedSymlinkTarget", action.targetPath);
  return lines;
}

/** `--output=commands`: a line for each action that runs a program. */
export function formatCommands(actions: readonly OwnedAction[], run: QueryRun): string {
  return run.lines(actions.flatMap(({ action }) => action.whenRun.argv?.map(shellQuote).join(" ") ?? []));
}

/** `--output=summary`: how many actions there are of each sort. */
export function formatSummary(actions: readonly OwnedAction[], run: QueryRun): string {
  if (actions.length === 0) return run.lines(["No actions matched."]);
  const section = (title: string, keyOf: (owned: OwnedAction) => string | null) => {
    const counts = new Map<string, number>();
    for (const key of actions.flatMap((owned) => keyOf(owned) ?? [])) counts.set(key, (counts.get(key) ?? 0) + 1);
    const rows = [...counts].sort(([, a], [, b]) => a - b).map(([key, count]) => `  ${key}: ${count}`);
    return rows.length > 0 ? ["", `${title}:`, ...rows] : [];
  };
  return run.lines([
    `${actions.length} total action${actions.length === 1 ? "" : "s"}.`,
    ...section("Mnemonics", ({ action }) => action.mnemonic),
    ...section("Configurations", ({ configuration }) => configurationName(configuration)),
    ...section("Execution Platforms", ({ action }) => action.executionPlatform?.toString() ?? null),
  ]);
}
