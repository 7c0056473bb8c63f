import { binary } from "@rulesim/starlark";

export interface ScriptOutcome {
  exitCode: number;
  output: string;
}

const SHEBANG = /#!(?:\/bin\/|\/usr\/bin\/env )(?:ba)?sh\n/y;
const BLANK_OR_COMMENT = /[ \t]*(?:#[^\n]*)?\n/y;
const EXIT = /exit (0|[1-9]\d{0,2})\n*$/y;
const HERE_DOCUMENT = /cat <<'(\w+)'\n/y;
const ECHO = /echo(?: |(?=\n))/y;
// An escaped character, a quoted run, or characters that mean nothing to a shell.
const LITERAL = /\\([^\n])|'([^']*)'|"([^"$`\\]*)"|([\w .,:/=+@%-]+)/y;
const END_OF_LINE = /\n/y;

/**
 * What a shell script would do, if all it does is print fixed text and then exit with a fixed code.
 * Any other script gives undefined: only running it could tell.
 */
export function readScript(text: string): ScriptOutcome | undefined {
  let position = 0;
  const take = (pattern: RegExp) => {
    pattern.lastIndex = position;
    const match = pattern.exec(text);
    if (match) position = pattern.lastIndex;
    return match;
  };

  function echo(): string | undefined {
    let line = "";
    for (let piece = take(LITERAL); piece; piece = take(LITERAL)) {
      // skylib escapes byte by byte, and Starlark's `+` makes characters of the bytes again.
      line = binary("+", line, piece[1] ?? piece[2] ?? piece[3] ?? piece[4]) as string;
    }
    return take(END_OF_LINE) ? line : undefined;
  }

  function hereDocument(delimiter: string): string | undefined {
    const end = text.indexOf(`\n${delimiter}\n`, position - 1);
    if (end < 0) return undefined;
    const body = text.slice(position, end);
    position = end + delimiter.length + 2;
    return body;
  }

  if (!take(SHEBANG)) return undefined;
  const printed: string[] = [];
  for (;;) {
    if (take(BLANK_OR_COMMENT)) continue;
    const exit = take(EXIT);
    if (exit) return { exitCode: Number(exit[1]) % 256, output: printed.join("\n") };
    const opening = take(HERE_DOCUMENT);
    const output = opening ? hereDocument(opening[1]) : take(ECHO) ? echo() : undefined;
    if (output === undefined) return undefined;
    printed.push(output);
  }
}

/** skylib's script for a failure, around a message that is pasted in as it is. */
export const failingScript = (message: string): string => `#!/bin/sh\necho ${message}\nexit 1\n`;

/** A script that `readScript` understands, which prints the failures and fails if there are any. */
export function resultScript(failures: readonly string[]): string {
  if (failures.length === 0) return "#!/bin/sh\nexit 0";
  return failingScript(`'${failures.join("\n").replaceAll("'", "'\\''")}'`);
}
