import {
  type Action,
  checkDepset,
  checkedEntries,
  checkItems,
  Depset,
  File,
  filesToRun,
  type FilesToRun,
  providerDefinition,
  providerOf,
  type SpawnOptions,
  toDepset,
} from "@rulesim/model";
import { RulesimError, typeName } from "@rulesim/starlark";
import type { Configuration } from "../configuration/configuration";
import type { Evaluation } from "../context/evaluation";
import type { ActionParts, Pairs } from "./action";
import { execGroupOf } from "./action-exec-group";
import { CommandLine } from "./args";
import { checkGlobalFunction } from "./argument-vector";
import { executionRequirementsOf } from "./execution-info";

const FILES_TO_RUN = providerDefinition(filesToRun.provider);
export const isFilesToRun = (value: unknown): value is FilesToRun => providerOf(value) === FILES_TO_RUN;

export function checkMnemonic(mnemonic: string): string {
  if (/^[A-Za-z\d]+$/.test(mnemonic) || /^[\p{L}\p{N}]+$/u.test(mnemonic)) return mnemonic;
  throw new RulesimError(
    `mnemonic must only contain letters and/or digits, and have non-zero length, was: "${mnemonic}"`,
  );
}

export function defaultShellEnv(configuration: Configuration): Map<string, string> {
  const isStrict = configuration.option("incompatible_strict_action_env");
  const variables = new Map([
    ...(isStrict ? [["PATH", "/bin:/usr/bin:/usr/local/bin"] as const] : []),
    ...configuration.assignments("action_env"),
  ]);
  // A bare name is inherited, and so has no fixed value.
  const last = configuration.listOption("action_env").findLast((item) => /^=?PATH(?:=|$)/.test(item));
  if (last === "PATH" || last === "=PATH") variables.delete("PATH");
  return new Map([...variables].sort(([a], [b]) => (a < b ? -1 : 1)));
}

function environmentOf({ configuration, environment }: Evaluation, options: SpawnOptions): Pairs | undefined {
  const own = options.env && checkedEntries(options.env, "string", "env");
  if (!options.useDefaultShellEnv) return own;
  const { incompatible_merge_fixed_and_default_shell_env: merges = true } = environment.bazel.analysis.flags;
  return [...new Map([...defaultShellEnv(configuration), ...(merges && own ? own : [])])];
}

/** A tool brings its runfiles if it is the executable of one of the rule's attributes. */
export function toolFiles(evaluation: Evaluation, tool: unknown): Depset<File> {
  if (tool instanceof File) return evaluation.filesToRunOf(tool)?.inputs ?? Depset.of([tool]);
  if (isFilesToRun(tool)) return tool.inputs;
  if (tool instanceof Depset) return checkDepset(tool as Depset<File>, "File", "tools");
  throw new RulesimError(
    `expected value of type 'File, FilesToRunProvider or Depset of Files' for a member of parameter 'tools' but got ${typeName(tool)} instead`,
  );
}

/** With automatic exec groups, Bazel must be told which toolchain a tool is from, unless an attribute brought it. */
function checkToolOrigins(
  evaluation: Evaluation,
  { execGroup, toolchain, tools }: SpawnOptions,
  executable: unknown,
): void {
  const { execGroups, activeSubrule } = evaluation;
  if (execGroup !== undefined || toolchain !== undefined || activeSubrule || !execGroups.isAutomatic) return;
  const isFromAttribute = (tool: unknown) => {
    if (!isFilesToRun(tool)) return tool instanceof File && evaluation.filesToRunOf(tool) !== undefined;
    return tool.executable !== null && evaluation.filesToRunOf(tool.executable) === tool;
  };
  if (execGroups.names().length === 0 || toolsOf(executable, tools).every(isFromAttribute)) return;
  throw new RulesimError(
    "Couldn't identify if tools are from implicit dependencies or a toolchain. " +
      "Please set the toolchain parameter. If you're not using a toolchain, set it to 'None'.",
  );
}

function toolsOf(executable: unknown, tools: SpawnOptions["tools"] = []): unknown[] {
  return [...(executable ? [executable] : []), ...(tools instanceof Depset ? tools.toList() : tools)];
}

function allToolFiles(evaluation: Evaluation, executable: unknown, tools: SpawnOptions["tools"]): Depset<File> {
  return Depset.of(
    [],
    toolsOf(executable, tools).map((tool) => toolFiles(evaluation, tool)),
  );
}

function commandLinePart(argument: unknown): string | CommandLine {
  if (typeof argument === "string") return argument;
  if (argument instanceof CommandLine) return argument.snapshot();
  throw new RulesimError(
    `expected list of strings or ctx.actions.args() for arguments instead of ${typeName(argument)}`,
  );
}

function commandLineOf(program: readonly string[], args: readonly unknown[] = []): (string | CommandLine)[] {
  const parts = new Array<string | CommandLine>(program.length + args.length);
  for (let i = 0; i < parts.length; i++)
    parts[i] = i < program.length ? program[i] : commandLinePart(args[i - program.length]);
  return parts;
}

/** The options that only Starlark can give. */
export interface StarlarkSpawnOptions extends SpawnOptions {
  resourceSet?: unknown;
  unusedInputsList?: File;
}

/** What `run` and `run_shell` share. `program` starts the command line, and `executable` is a tool if it is a file. */
export function spawnParts(
  evaluation: Evaluation,
  options: StarlarkSpawnOptions,
  program: readonly string[],
  executable?: unknown,
): ActionParts {
  const { outputs, tools } = options;
  const execGroup = execGroupOf(evaluation, options);
  if (outputs.length === 0) throw new RulesimError("param 'outputs' may not be empty");
  if ((executable || tools) && !evaluation.target.definition.native) checkToolOrigins(evaluation, options, executable);
  if (options.resourceSet) checkGlobalFunction("resource_set", options.resourceSet);
  const mnemonic = options.mnemonic === undefined ? "Action" : checkMnemonic(options.mnemonic);
  const parts: ActionParts = {
    mnemonic,
    outputs: checkItems(outputs, "File", "outputs").length === 1 ? [outputs[0]] : [...new Set(outputs)],
    inputs: toDepset(options.inputs, "File", "inputs"),
    shadowed: options.shadowedAction,
    tools: executable || tools ? allToolFiles(evaluation, executable, tools) : undefined,
    commandLine: commandLineOf(program, options.arguments),
    programLength: program.length,
    env: environmentOf(evaluation, options),
    executionRequirements: executionRequirementsOf(evaluation, mnemonic, options.executionRequirements),
    progressMessage: options.progressMessage,
    execGroup,
    isShareable: options.unusedInputsList === undefined,
  };
  return parts.shadowed ? withShadow(parts, parts.shadowed) : parts;
}

/** `aquery` leaves out the inputs that come from a shadowed action, and shows its environment under the action's own. */
function withShadow(parts: ActionParts, shadowed: Action): ActionParts {
  const own = [parts.inputs, parts.tools].filter((files) => files !== undefined);
  const env = new Map([...(shadowed.env ?? []), ...(parts.env ?? [])]);
  return { ...parts, whenRun: () => ({ inputs: Depset.of([], own), env }) };
}
