import { type ConfiguredTarget, type RegisteredAction, shellQuote } from "@rulesim/analysis";
import {
  asRulesimError,
  DefaultInfo,
  type Info,
  providerDefinition,
  providerOf,
  type StoredDefaultInfo,
} from "@rulesim/model";
import { fieldsOf } from "./format-value";
import { aside, type Narrator } from "./narrator";
import type { StoryLine } from "./story";

const CHARACTERS_PER_ITEM = 100;

export function providerLines(tell: Narrator, { providers }: ConfiguredTarget): StoryLine[] {
  return providers.map((info) => ({
    text: providerOf(info)?.displayName ?? "struct",
    children: tell.list(shownFields(info), ([name, value]) => tell.assignment(name, value), tell.limit * 3),
  }));
}

/** Of DefaultInfo, what the rule had a say in. */
function shownFields(info: Info): [string, unknown][] {
  if (providerOf(info) !== providerDefinition(DefaultInfo)) return fieldsOf(info);
  const { files, defaultRunfiles, dataRunfiles, filesToRun } = info as StoredDefaultInfo;
  // A lone output counts as the executable too, which says nothing new.
  const executable = filesToRun?.runfilesManifest ? filesToRun.executable : undefined;
  const fields: [string, unknown][] = [
    ["files", files],
    ["executable", executable],
    ["default_runfiles", defaultRunfiles?.isEmpty ? undefined : defaultRunfiles],
    ["data_runfiles", dataRunfiles?.isEmpty || dataRunfiles === defaultRunfiles ? undefined : dataRunfiles],
  ];
  return fields.filter(([, value]) => value);
}

export function actionLines(tell: Narrator, actions: readonly RegisteredAction[]): StoryLine[] {
  return tell.list(actions, (action) => ({
    text: action.mnemonic,
    children: [
      ...(action.inputs.isEmpty ? [] : [tell.assignment("inputs", action.inputs.toList())]),
      tell.assignment("outputs", action.outputFiles),
      ...whatItDoes(tell, action),
    ],
  }));
}

function whatItDoes(tell: Narrator, action: RegisteredAction): StoryLine[] {
  try {
    const { argv, substitutions, env, targetPath } = action;
    // What a template expands to would need its file, which analysis does not read.
    const content = substitutions ? null : action.content;
    return [
      ...(argv ? [commandLine(tell, argv)] : []),
      ...(env.size > 0 ? [tell.assignment("env", env)] : []),
      ...(substitutions ? [tell.assignment("substitutions", substitutions)] : []),
      ...(content === null ? [] : [tell.assignment("content", content)]),
      ...(targetPath === undefined ? [] : [tell.assignment("target_path", targetPath)]),
    ];
  } catch (thrown) {
    // A map_each function runs only now.
    return [aside("Its arguments cannot be expanded:"), tell.error(asRulesimError(thrown))];
  }
}

function commandLine({ limit }: Narrator, argv: readonly string[]): StoryLine {
  const text = argv.map((word) => shellQuote(word)).join(" ");
  const max = limit * CHARACTERS_PER_ITEM;
  return {
    text: `$ ${text.length > max ? `${text.slice(0, max)}... (${text.length - max} more characters)` : text}`,
    isCode: true,
  };
}
