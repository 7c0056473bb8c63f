import type { RulesimError } from "@rulesim/starlark";

/** The ways in which the language's errors name the type of a value. */
const NAMES_THE_TYPE = [
  /'select'|\(select\)|: select is not/,
  /\b(?:got|not|type|with|operand:|operation:|comparison:|encode) select\b(?!\(| concatenation)/,
  /(?:[-+*/%|<=>]|\bin) select$/,
];

/** For an error that comes of treating a `select()` as the value that it will have. */
export function hintOnSelect({ message, builtin }: RulesimError): string | undefined {
  if (builtin === "fail" || !NAMES_THE_TYPE.some((pattern) => pattern.test(message))) return undefined;
  return (
    "A macro runs in the loading phase, before any configuration is known, so it cannot see which branch a select() " +
    "takes. Hand the select() to a rule as it is, and use the value in the rule's implementation, in the analysis phase."
  );
}
