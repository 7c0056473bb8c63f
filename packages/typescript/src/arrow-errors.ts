export type ParseError = Error & { pos?: number; loc?: { line: number; column: number } };

/** Gives the first syntax error of a text, if it has one. */
type Parse = (text: string) => ParseError | undefined;

/** What stands before an arrow function's body, on a line of its own, to make a file of it. */
const OPENINGS = { block: "async function _()\n", expression: "_ =\n" };

/**
 * sucrase gives up on an arrow function whose body has an error, reads its parameters as an expression, and reports
 * what goes wrong with that. So the body is parsed alone, with all else blanked out, until the error stays put.
 */
export function innermostError(source: string, first: ParseError, parse: Parse): ParseError {
  let [text, error, opening] = [source, first, ""];
  for (;;) {
    const whole = opening + text;
    const arrow = whole.indexOf("=>", error.pos ?? whole.length);
    if (arrow < 0) break;
    const headError = parse(`${whole.slice(0, arrow)}=> {}`);
    if (headError && (headError.pos ?? 0) <= arrow) break;
    const bodyAt = arrow + "=>".length - opening.length;
    const body = text.slice(0, bodyAt).replace(/[^\n]/g, " ") + text.slice(bodyAt);
    const bodyOpening = body.trimStart().startsWith("{") ? OPENINGS.block : OPENINGS.expression;
    const bodyError = parse(bodyOpening + body);
    if (!bodyError?.loc) break;
    [text, error, opening] = [body, bodyError, bodyOpening];
  }
  if (error.loc && opening !== "") error.loc = { line: error.loc.line - 1, column: error.loc.column };
  return error;
}
