/** Java's predefined character classes, as JavaScript classes under the `v` flag. */
export const ESCAPED_CLASSES: ReadonlyMap<string, string> = new Map([
  ["d", "[0-9]"],
  ["w", "[A-Za-z0-9_]"],
  ["s", "[ \\t-\\r]"],
  ["h", "[ \\t\\xa0\\u1680\\u180e\\u2000-\\u200a\\u202f\\u205f\\u3000]"],
  ["v", "[\\n-\\r\\x85\\u2028\\u2029]"],
]);

const PUNCTUATION = "\\x21-\\x2f\\x3a-\\x40\\x5b-\\x60\\x7b-\\x7e";

const NAMED_CLASSES: ReadonlyMap<string, string> = new Map([
  ["Lower", "[a-z]"],
  ["Upper", "[A-Z]"],
  ["ASCII", "[\\x00-\\x7f]"],
  ["Alpha", "[A-Za-z]"],
  ["Digit", "[0-9]"],
  ["Alnum", "[A-Za-z0-9]"],
  ["Punct", `[${PUNCTUATION}]`],
  ["Graph", "[\\x21-\\x7e]"],
  ["Print", "[\\x20-\\x7e]"],
  ["Blank", "[ \\t]"],
  ["Cntrl", "[\\x00-\\x1f\\x7f]"],
  ["XDigit", "[0-9A-Fa-f]"],
  ["Space", "[ \\t-\\r]"],
  ["javaLowerCase", "\\p{Lowercase}"],
  ["javaUpperCase", "\\p{Uppercase}"],
  ["javaDigit", "\\p{Nd}"],
  ["javaLetter", "\\p{L}"],
  ["javaLetterOrDigit", "[\\p{L}\\p{Nd}]"],
  ["javaAlphabetic", "\\p{Alphabetic}"],
]);

function isValid(source: string): boolean {
  try {
    new RegExp(source, "v");
    return true;
  } catch {
    return false;
  }
}

/** The class for `\p{name}`: a POSIX class, a Unicode category, a property or a script. */
export function namedClass(name: string, ignoresCase: boolean): string | undefined {
  if (ignoresCase && (name === "Lower" || name === "Upper")) return NAMED_CLASSES.get("Alpha");
  const bare = name.replace(/^Is/, "");
  return NAMED_CLASSES.get(name) ?? [`\\p{${bare}}`, `\\p{Script=${bare}}`].find(isValid);
}
