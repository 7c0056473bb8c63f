import {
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
import type { ActionParts } from "./action";
import { CommandLine } from "./args";

const FILES_TO_RUN = providerDefinition(filesToRun.provider);
export const isFilesToRun = (value: unknown): value is FilesToRun => providerOf(value) === FILES_TO_RUN;

/** The tags and keys that Bazel passes on to whatever runs an action. */
const REQUIREMENT =
  /^(?:(?:block|requires|no|supports|disable)-|cpu:|resources:|timeout$|local$|worker-key-mnemonic$|internal-)/;

export function checkMnemonic(mnemonic: string): string {
  if (/^[A-Za-z\d]+$/.test(mnemonic) || /^[\p{L}\p{N}]+$/u.test(mnemonic)) return mnemonic;
  throw new RulesimError(
    `mnemonic must only contain letters and/or digits, and have non-zero length, was: "${mnemonic}"`,
  );
}

export function defaultShellEnv(configuration: Configuration): Map<string, string> {
  const isStrict = configuration.option("incompatible_strict_action_env");
  return new Map([
    ...(isStrict ? [["PATH", "/bin:/usr/bin:/usr/local/bin"] as const] : []),
    ...configuration.assignments("action_env"),
  ]);
}

export function executionRequirementsOf({ target }: Evaluation, given: SpawnOptions["executionRequirements"]) {
  if (!given && target.tags.length === 0) return undefined;
  const all = new Map([
    ...target.tags.map((tag) => [tag, ""] as const),
    ...checkedEntries(given, "string", "execution_requirements"),
  ]);
  return [...all].filter(([key]) => REQUIREMENT.test(key)).sort(([a], [b]) => (a < b ? -1 : 1));
}

/** A tool brings its runfiles if it is the executable of one of the rule's attributes. */
function toolFiles(evaluation: Evaluation, tool: unknown): Depset<File> {
  if (tool instanceof File) return evaluation.filesToRunOf(tool)?.inputs ?? Depset.of([tool]);
  if (isFilesToRun(tool)) return tool.inputs;
  if (tool instanceof Depset) return checkDepset(tool as Depset<File>, "File", "tools");
  throw new RulesimError(
    `expected value of type 'File, FilesToRunProvider or Depset of Files' for a member of parameter 'tools' but got ${typeName(tool)} instead`,
  );
}

function allToolFiles(evaluation: Evaluation, executable: unknown, tools: SpawnOptions["tools"] = []): Depset<File> {
  const all = [...(executable ? [executable] : []), ...(tools instanceof Depset ? tools.toList() : tools)];
  return Depset.of(
    [],
    all.map((tool) => toolFiles(evaluation, tool)),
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

/** What `run` and `run_shell` share. `program` starts the command line, and `executable` is a tool if it is a file. */
export function spawnParts(
  evaluation: Evaluation,
  options: SpawnOptions,
  program: readonly string[],
  executable?: unknown,
): ActionParts {
  const { outputs, tools, env, execGroup } = options;
  if (outputs.length === 0) throw new RulesimError("param 'outputs' may not be empty");
  if (execGroup !== undefined && !evaluation.execGroups.has(execGroup)) {
    throw new RulesimError(`Action declared for non-existent exec group '${execGroup}'.`);
  }

  const ownEnv = env && checkedEntries(env, "string", "env");
  return {
    mnemonic: options.mnemonic === undefined ? "Action" : checkMnemonic(options.mnemonic),
    outputs: checkItems(outputs, "File", "outputs").length === 1 ? [outputs[0]] : [...new Set(outputs)],
    inputs: toDepset(options.inputs, "File", "inputs"),
    tools: executable || tools ? allToolFiles(evaluation, executable, tools) : undefined,
    commandLine: commandLineOf(program, options.arguments),
    env: options.useDefaultShellEnv
      ? [...new Map([...defaultShellEnv(evaluation.configuration), ...(ownEnv ?? [])])]
      : ownEnv,
    executionRequirements: executionRequirementsOf(evaluation, options.executionRequirements),
    progressMessage: options.progressMessage,
    execGroups: evaluation.execGroups,
    execGroup,
  };
}
