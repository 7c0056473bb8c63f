import { parse } from "acorn";
import { analyze } from "eslint-scope";

const ECMA_VERSION = 2023;

/**
 * esbuild turns each top-level `const` and `class` into a `var`, which V8 must read anew at every use. Turning them
 * back takes about a twentieth off a long run. `text` is one call, whose argument is the function that holds the code.
 */
export function restoreConstants(text) {
  const program = parse(text, { ecmaVersion: ECMA_VERSION, ranges: true });
  const scopes = analyze(program, { ecmaVersion: ECMA_VERSION });
  const isConstant = ({ defs, references }) =>
    defs.length === 1 && defs[0].node.init && references.every((each) => each.init || !each.isWrite());
  const [{ body }] = program.body[0].expression.arguments;
  let restored = "";
  let copied = 0;
  for (const statement of body.body) {
    if (statement.kind !== "var" || !scopes.getDeclaredVariables(statement).every(isConstant)) continue;
    restored += `${text.slice(copied, statement.start)}const`;
    copied = statement.start + "var".length;
  }
  return restored + text.slice(copied);
}
