// Finds what the name at a place in a file may be, from the text around it. Neither language is type-checked here.
import type { ApiHelp, HelpEntry } from "../protocol";

export interface Source {
  readonly help: ApiHelp;
  readonly path: string;
  readonly text: string;
}

const LOOK_BEHIND = 4000;
/** Strings and comments, whose brackets do not count. */
const INERT = /"""[^]*?"""|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|`[^`]*`|(?:#|\/\/ ).*/g;

/** The topic of what stands before a dot, by how it is written, in lower case and with no underscores. */
const RECEIVERS: readonly [RegExp, string][] = [
  [/^(?:repository|repo|r)ctx$/, "repository_ctx"],
  [/^(?:module|m)ctx$/, "module_ctx"],
  [/^ctx$/, "ctx"],
  [/^(?:ctx\.)?actions$/, "ctx.actions"],
  [/^ctx\.configuration$/, "ctx.configuration"],
  [/^ctx\.rule$/, "ctx.rule"],
  [/^ctx\.(?:rule\.)?(?:file|executable|outputs)\.\w+$|^ctx\.(?:info|version)file$/, "File"],
  [/^(?!attr\.)[\w.]+\.(?:label|owner)$/, "Label"],
  [/^action$/, "Action"],
];

/** The topic of what a call gives, by the same spelling. */
const RESULTS: readonly [RegExp, string][] = [
  [/\.declare(?:file|directory|symlink)$/, "File"],
  [/actions\.args$/, "Args"],
  [/\.(?:runfiles|merge|mergeall)$/, "runfiles"],
  [/^label$/, "Label"],
];

const NAMESPACES = [
  "attr",
  "config",
  "config_common",
  "coverage_common",
  "platform_common",
  "testing",
  "json",
  "proto",
  "native",
];

export const isScript = (path: string): boolean => /\.[cm]?[jt]s$/.test(path);

const plain = (chain: string) => chain.toLowerCase().replaceAll("_", "");

/** All that a name which starts at `start` could be. */
export function namesAt(source: Source, start: number): readonly HelpEntry[] {
  const before = source.text.slice(Math.max(0, start - LOOK_BEHIND), start);
  if (!before.endsWith(".")) return topic(source, globalsOf(source.path));
  const receiver = chainEnding(before.slice(0, -1));
  if (/^ctx\.(?:attr|files?|executable)$/.test(receiver)) return declaredAttributes(source.text);
  return topic(source, topicOf(receiver, source.text));
}

/** The function whose keyword could start at `start`. */
export function calleeAt(source: Source, start: number): HelpEntry | undefined {
  const from = Math.max(0, start - LOOK_BEHIND);
  const before = source.text.slice(from, start).replace(INERT, (text) => " ".repeat(text.length));
  if (!/[({,]$/.test(before.trimEnd())) return undefined;
  const open: number[] = [];
  for (const { 0: bracket, index } of before.matchAll(/[()[\]{}]/g)) {
    if ("([{".includes(bracket)) open.push(index);
    else open.pop();
  }
  // In TypeScript the keywords are those of an object.
  const brackets = open.slice(isScript(source.path) ? -2 : -1);
  if (brackets.map((index) => before[index]).join("") !== (isScript(source.path) ? "({" : "(")) return undefined;
  const name = chainEnding(before.slice(0, brackets[0])).split(".").at(-1) ?? "";
  return namesAt(source, from + brackets[0] - name.length).find((entry) => entry.name === name);
}

function chainEnding(text: string): string {
  let start = text.length;
  while (start > 0 && /[\w.]/.test(text[start - 1])) start--;
  return text.slice(start);
}

function topic({ help, path }: Source, name: string | undefined): readonly HelpEntry[] {
  return (isScript(path) ? help.typeScript : help.starlark).get(name ?? "") ?? [];
}

function globalsOf(path: string): string | undefined {
  if (isScript(path)) return "exports";
  if (path.endsWith(".bzl")) return "bzl";
  return /(?:^|\/)BUILD(?:\.bazel)?$/.test(path) ? "build" : undefined;
}

function topicOf(receiver: string, text: string): string | undefined {
  const matching = (table: typeof RECEIVERS, chain: string) =>
    table.find(([pattern]) => pattern.test(plain(chain)))?.[1];
  const direct = NAMESPACES.find((name) => plain(name) === plain(receiver)) ?? matching(RECEIVERS, receiver);
  if (direct || !/^\w+$/.test(receiver)) return direct;
  const [, assigned = "", call] = new RegExp(`\\b${receiver} = ([\\w.]+)(\\()?`).exec(text) ?? [];
  return matching(call ? RESULTS : RECEIVERS, assigned);
}

function declaredAttributes(text: string): HelpEntry[] {
  const declared = [...text.matchAll(/\b(\w+)["']?: attr\.(\w+)/g)];
  const kinds = new Map(declared.map(([, name, kind]) => [name, kind]));
  return [...kinds].map(([name, kind]) => ({
    name,
    description: `An attribute that this file declares with attr.${kind}.`,
  }));
}
