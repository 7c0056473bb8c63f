import {
  checkedEntries,
  Depset,
  type DictLike,
  entriesOf,
  type File,
  Parameters,
  type SpawnOptions,
} from "@rulesim/model";
import { RulesimError, typeName } from "@rulesim/starlark";
import type { Evaluation } from "../context/evaluation";
import type { ActionParts } from "./action";
import { execGroupOf } from "./action-exec-group";
import { checkGlobalFunction } from "./argument-vector";
import { executionRequirementsOf } from "./execution-info";
import { toolFiles } from "./spawn";

export interface MapDirectoryOptions extends Omit<SpawnOptions, "outputs" | "tools"> {
  inputDirectories: DictLike<File>;
  additionalInputs?: DictLike<unknown>;
  outputDirectories: DictLike<File>;
  tools: DictLike<unknown>;
  additionalParams?: DictLike<unknown>;
  implementation: unknown;
}

export const MAP_DIRECTORY_PARAMETERS = new Parameters<MapDirectoryOptions>(
  "map_directory",
  "*, input_directories: dict, additional_inputs?: dict, output_directories: dict, tools: dict, " +
    "additional_params?: dict, execution_requirements?: dict|NoneType, exec_group?: string|NoneType, " +
    "toolchain?: Label|string|NoneType, use_default_shell_env?: bool, env?: dict|NoneType, " +
    "mnemonic?: string|NoneType, implementation: function",
);

function directories(given: DictLike<File>, parameter: string): File[] {
  return checkedEntries(given, "File", parameter).map(([key, file]) => {
    if (file.isDirectory) return file;
    throw new RulesimError(`Expected directory artifacts for ${parameter} but got a file in ${parameter}['${key}'].`);
  });
}

/** `ctx.actions.map_directory()`. Its implementation sees the directories' contents, so only execution calls it. */
export function mapDirectoryParts(evaluation: Evaluation, options: MapDirectoryOptions): ActionParts {
  if (evaluation.configuration.option("experimental_allow_map_directory") === false) {
    throw new RulesimError(
      "actions.map_directory() is an experimental API and is subjected to change. " +
        "Please set the flag --experimental_allow_map_directory to enable it.",
    );
  }
  const inputs = directories(options.inputDirectories, "input_directories");
  if (inputs.length === 0) throw new RulesimError("actions.map_directory() requires at least one input.");
  const outputs = directories(options.outputDirectories, "output_directories");
  if (outputs.length === 0) throw new RulesimError("actions.map_directory() requires at least one output.");
  executionRequirementsOf(evaluation, options.mnemonic ?? "ExpandedTemplateAction", options.executionRequirements);
  checkedEntries(options.env, "string", "env");
  checkGlobalFunction("implementation", options.implementation);
  for (const [key, value] of entriesOf(options.additionalParams)) {
    if (["string", "int", "bool"].includes(typeName(value))) continue;
    throw new RulesimError(
      `Expected one of [int, bool, string]; but got ${typeName(value)} in additional_params['${key}'].`,
    );
  }
  const others = [...entriesOf(options.additionalInputs), ...entriesOf(options.tools)];
  return {
    mnemonic: "StarlarkMapActionTemplate",
    inputs: Depset.of(
      inputs,
      others.map(([, files]) => toolFiles(evaluation, files)),
    ),
    outputs,
    description: `StarlarkMapActionTemplate with output TreeArtifacts: [${outputs.map(({ path }) => path).join(", ")}]`,
    execGroup: execGroupOf(evaluation, { execGroup: options.execGroup, toolchain: options.toolchain }),
    isTemplate: true,
  };
}
