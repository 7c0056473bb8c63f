import type { ActionParts, ArgsPiece, RegisteredAction } from "@rulesim/analysis";
import { asRulesimError } from "@rulesim/model";
import type { Difference, DifferenceLine } from "../change";
import { listDifference, replaced, setDifference } from "./lines";
import type { ValueComparer } from "./values";

const pairs = (map: Iterable<readonly [string, string]> | null | undefined) =>
  [...(map ?? [])].map(([key, value]) => `${key}=${value}`);

interface Field {
  readonly name: string;
  readonly read: (action: RegisteredAction) => readonly string[];
  /** What it follows from. Where those are the same it need not be read, unless one is a function. */
  readonly sources?: readonly (keyof ActionParts)[];
  readonly isUnordered?: boolean;
}

const ARGUMENTS: Field = { name: "arguments", read: ({ whenRun }) => whenRun.argv ?? [] };

const PARAM_FILES: Field = {
  name: "param files",
  read: ({ paramFiles }) =>
    paramFiles.flatMap(({ argument, always, content }) => [`${argument}, always: ${always}`, ...content.split("\n")]),
};

const OTHER_FIELDS: readonly Field[] = [
  { name: "mnemonic", read: ({ mnemonic }) => [mnemonic], sources: ["mnemonic"] },
  {
    name: "outputs",
    read: ({ outputFiles }) => outputFiles.map(({ path, kind }) => (kind === "file" ? path : `${path} (${kind})`)),
    sources: ["outputs"],
    isUnordered: true,
  },
  {
    name: "environment",
    read: ({ parts }) => pairs(parts.whenRun?.().env ?? parts.env),
    sources: ["env", "whenRun"],
    isUnordered: true,
  },
  {
    name: "execution requirements",
    read: ({ parts }) => pairs(parts.executionRequirements),
    sources: ["executionRequirements"],
    isUnordered: true,
  },
  { name: "execution platform", read: ({ executionPlatform }) => [String(executionPlatform)] },
  { name: "content", read: ({ content }) => content?.split("\n") ?? [], sources: ["content"] },
  { name: "substitutions", read: ({ substitutions }) => pairs(substitutions), sources: ["substitutions"] },
  {
    name: "link target",
    read: ({ targetPath }) => (targetPath === undefined ? [] : [targetPath]),
    sources: ["targetPath"],
  },
  { name: "executable", read: ({ isExecutable }) => [String(isExecutable)], sources: ["isExecutable"] },
];

const inputsOf = (action: RegisteredAction) => action.parts.whenRun?.().inputs ?? action.inputs;
const keyOf = ({ outputFiles }: RegisteredAction) => outputFiles[0].rootRelativePath;
const titleOf = (action: RegisteredAction) => `${action.mnemonic} ${keyOf(action)}`;

type Add = (subject: string, lines: readonly DifferenceLine[]) => void;

/** Pairs the actions of one target by their first outputs, and says how they differ. */
export function actionDifferences(
  before: readonly RegisteredAction[],
  after: readonly RegisteredAction[],
  values: ValueComparer,
): Difference[] {
  const differences: Difference[] = [];
  const add: Add = (subject, lines) => {
    if (lines.length > 0) differences.push({ part: "action", subject, lines });
  };
  const partners = partnersOf(before, after, add);
  before.forEach((old, at) => {
    const current = partners[at];
    if (current) compareAction(old, current, values, (name, lines) => add(`${titleOf(current)}: ${name}`, lines));
  });
  return differences;
}

/** For each action from before, the one that it became. Those that only one side has are reported. */
function partnersOf(before: readonly RegisteredAction[], after: readonly RegisteredAction[], add: Add) {
  if (before.length === after.length && before.every((old, at) => keyOf(old) === keyOf(after[at]))) return after;
  const [had, has] = [before, after].map((actions) => new Map(actions.map((action) => [keyOf(action), action])));
  const only = (own: typeof had, other: typeof had) =>
    [...own.values()].filter((action) => !other.has(keyOf(action))).map(titleOf);
  add("", replaced(only(had, has), only(has, had)));
  return before.map((old) => has.get(keyOf(old)));
}

function compareAction(before: RegisteredAction, after: RegisteredAction, values: ValueComparer, add: Add): void {
  const compare = ({ name, read, isUnordered }: Field) => {
    const had = readWords(() => read(before), values);
    const has = readWords(() => read(after), values);
    const lines = listDifference(had, has);
    if (lines.length > 0) add(name, isUnordered ? setDifference(had, has) : lines);
  };
  if (before.parts.whenRun || after.parts.whenRun) compare(ARGUMENTS);
  else add(ARGUMENTS.name, argumentDifference(piecesOf(before), piecesOf(after), values));
  if (hasParamFile(before) || hasParamFile(after)) compare(PARAM_FILES);
  const isSame = (source: keyof ActionParts) => {
    const had = before.parts[source] ?? null;
    const has = after.parts[source] ?? null;
    // A substitution holds a function too.
    const isLazy = typeof had === "function" || source === "substitutions";
    return had === has || (!isLazy && values.isSame(had, has));
  };
  for (const field of OTHER_FIELDS) if (!field.sources?.every(isSame)) compare(field);
  add("inputs", values.fileDifference(inputsOf(before), inputsOf(after)));
}

const hasParamFile = ({ parts }: RegisteredAction) =>
  parts.commandLine?.some((part) => typeof part !== "string" && part.paramFile);

function piecesOf({ parts }: RegisteredAction): ArgsPiece[] {
  const pieces: ArgsPiece[] = [];
  for (const part of parts.commandLine ?? []) {
    if (typeof part === "string") pieces.push({ recipe: part, words: () => [part] });
    else for (const piece of part.pieces) pieces.push(piece);
  }
  return pieces;
}

/** Expanding a piece flattens its depset, which for every action of a deep graph would take quadratic time. */
function argumentDifference(had: readonly ArgsPiece[], has: readonly ArgsPiece[], values: ValueComparer) {
  const isSame = ({ recipe: old }: ArgsPiece, { recipe }: ArgsPiece) =>
    old !== undefined && recipe !== undefined && values.isSame(old, recipe);
  const shorter = Math.min(had.length, has.length);
  let head = 0;
  let tail = 0;
  while (head < shorter && isSame(had[head], has[head])) head++;
  while (head + tail < shorter && isSame(had[had.length - 1 - tail], has[has.length - 1 - tail])) tail++;
  const wordsOf = (pieces: readonly ArgsPiece[]) =>
    readWords(() => {
      const words: string[] = [];
      for (const piece of pieces.slice(head, pieces.length - tail)) for (const word of piece.words()) words.push(word);
      return words;
    }, values);
  return values.wordDifference(wordsOf(had), wordsOf(has));
}

function readWords(read: () => readonly string[], values: ValueComparer): readonly string[] {
  try {
    return values.ignoresOutputFolders ? read().map(values.normalise) : read();
  } catch (thrown) {
    // As in Bazel, a `map_each` that fails is no error until its action runs.
    return [`cannot be expanded: ${asRulesimError(thrown).message}`];
  }
}
