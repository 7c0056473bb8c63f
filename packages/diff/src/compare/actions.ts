import type { CommandLine, RegisteredAction } from "@rulesim/analysis";
import { asRulesimError } from "@rulesim/model";
import type { Difference, DifferenceLine } from "../change";
import { listDifference, replaced, setDifference } from "./lines";
import type { ValueComparer } from "./values";

const pairs = (map: Iterable<readonly [string, string]> | null | undefined) =>
  [...(map ?? [])].map(([key, value]) => `${key}=${value}`);

interface Field {
  readonly name: string;
  readonly read: (action: RegisteredAction) => readonly string[];
  readonly isUnordered?: boolean;
}

const ARGUMENTS: Field = { name: "arguments", read: ({ whenRun }) => whenRun.argv ?? [] };

const PARAM_FILES: Field = {
  name: "param files",
  read: ({ paramFiles }) =>
    paramFiles.flatMap(({ argument, always, content }) => [`${argument}, always: ${always}`, ...content.split("\n")]),
};

const OTHER_FIELDS: readonly Field[] = [
  { name: "mnemonic", read: ({ mnemonic }) => [mnemonic] },
  {
    name: "outputs",
    read: ({ outputFiles }) => outputFiles.map(({ path, kind }) => (kind === "file" ? path : `${path} (${kind})`)),
    isUnordered: true,
  },
  { name: "environment", read: ({ parts }) => pairs(parts.whenRun?.().env ?? parts.env), isUnordered: true },
  { name: "execution requirements", read: ({ parts }) => pairs(parts.executionRequirements), isUnordered: true },
  { name: "execution platform", read: ({ executionPlatform }) => [String(executionPlatform)] },
  { name: "content", read: ({ content }) => content?.split("\n") ?? [] },
  { name: "substitutions", read: ({ substitutions }) => pairs(substitutions) },
  { name: "link target", read: ({ targetPath }) => (targetPath === undefined ? [] : [targetPath]) },
  { name: "executable", read: ({ isExecutable }) => [String(isExecutable)] },
];

const inputsOf = (action: RegisteredAction) => action.parts.whenRun?.().inputs ?? action.inputs;
const keyOf = ({ outputFiles }: RegisteredAction) => outputFiles[0].rootRelativePath;
const titleOf = (action: RegisteredAction) => `${action.mnemonic} ${keyOf(action)}`;

/** Pairs the actions of one target by their first outputs, and says how they differ. */
export function actionDifferences(
  before: readonly RegisteredAction[],
  after: readonly RegisteredAction[],
  values: ValueComparer,
): Difference[] {
  const [had, has] = [before, after].map((actions) => new Map(actions.map((action) => [keyOf(action), action])));
  const only = (own: typeof had, other: typeof had) =>
    [...own.values()].filter((action) => !other.has(keyOf(action))).map(titleOf);
  const differences: Difference[] = [];
  const add = (subject: string, lines: readonly DifferenceLine[]) =>
    lines.length > 0 && differences.push({ part: "action", subject, lines });
  add("", replaced(only(had, has), only(has, had)));
  for (const [key, old] of had) {
    const current = has.get(key);
    if (!current) continue;
    const expanded = mayDifferInArguments(old, current, values) ? [ARGUMENTS, PARAM_FILES] : [];
    for (const field of [...expanded, ...OTHER_FIELDS]) {
      const lines = fieldDifference(field, old, current, values);
      if (lines.length > 0) add(`${titleOf(current)}: ${field.name}`, lines);
    }
    add(`${titleOf(current)}: inputs`, values.fileDifference(inputsOf(old), inputsOf(current)));
  }
  return differences;
}

/** Expanding an `Args` flattens its depsets, which for every action of a deep graph would take quadratic time. */
function mayDifferInArguments(before: RegisteredAction, after: RegisteredAction, values: ValueComparer): boolean {
  const [had, has] = [before, after].map(({ parts }) =>
    parts.whenRun ? [undefined] : (parts.commandLine?.map(recipeOf) ?? []),
  );
  return [...had, ...has].includes(undefined) || !values.isSame(had, has);
}

const recipeOf = (part: string | CommandLine) => (typeof part === "string" ? part : part.recipe);

function fieldDifference(field: Field, before: RegisteredAction, after: RegisteredAction, values: ValueComparer) {
  const read = (action: RegisteredAction) => {
    try {
      return field.read(action).map(values.normalise);
    } catch (thrown) {
      // As in Bazel, a `map_each` that fails is no error until its action runs.
      return [`cannot be expanded: ${asRulesimError(thrown).message}`];
    }
  };
  const [had, has] = [read(before), read(after)];
  const lines = listDifference(had, has);
  return field.isUnordered && lines.length > 0 ? setDifference(had, has) : lines;
}
