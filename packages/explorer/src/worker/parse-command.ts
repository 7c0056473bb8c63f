import type { RulesimError } from "@rulesim/starlark";
import {
  BUILD_FLAGS,
  CONFIGURATION_FLAGS,
  configurationFlags,
  resolveOptions,
  TEST_FLAGS,
  testOptions,
  type TestOptions,
} from "@rulesim/workspace";
import type { RunRequest } from "../protocol";

export const EVERYTHING = "//...";

const WORD = /(?:"(?:\\.|[^"\\])*"|'[^']*'|\S)+/g;
const QUOTED = /"((?:\\.|[^"\\])*)"|'([^']*)'/g;

/** What follows `rulesim test` in the page's command box. Throws an error of kind "usage". */
export function parseCommand(
  { project, command }: RunRequest,
  warn: (warning: RulesimError) => void,
): { patterns: readonly string[]; options: TestOptions } {
  const unquote = (_: string, double?: string, single?: string) => single ?? double?.replace(/\\(.)/g, "$1") ?? "";
  const parsed = resolveOptions({
    rc: new Map(),
    sections: [],
    flags: [BUILD_FLAGS, TEST_FLAGS, CONFIGURATION_FLAGS].flatMap((group) => group.flags),
    words: (command.match(WORD) ?? []).map((word) => word.replace(QUOTED, unquote)),
    hintForUnknown: () => "The page takes target patterns, and flags that choose targets or set the configuration.",
    warn,
  });
  return {
    patterns: parsed.positionals.length > 0 ? parsed.positionals : [EVERYTHING],
    options: { ...testOptions(parsed), flags: [...project.flags, ...configurationFlags(parsed)], keepGoing: true },
  };
}
