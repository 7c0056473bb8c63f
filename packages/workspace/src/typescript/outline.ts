const GAP = /\s+|\/\/.*/y;
const IMPORT = /import \{([\w$\s,]*)\} from ("[^"\\\n]*"|'[^'\\\n]*');?(?=\r?\n)/y;
export const OPENING = "export default () => {";

export interface Import {
  /** The space and comments before it. */
  readonly gap: string;
  /** The text between its braces. */
  readonly bindings: string;
  /** With its quotes. */
  readonly specifier: string;
}

/** The usual shape of a BUILD.ts: imports by name, and then a default export with no type in its head. */
export interface Outline {
  readonly imports: readonly Import[];
  /** The space and comments before the export. */
  readonly gap: string;
  /** Just after the function's opening brace. */
  readonly bodyStart: number;
}

/** Undefined for a file of any other shape. */
export function outlineOf(text: string): Outline | undefined {
  const imports: Import[] = [];
  let at = 0;
  const take = (pattern: RegExp) => {
    pattern.lastIndex = at;
    const match = pattern.exec(text);
    if (match) at = pattern.lastIndex;
    return match;
  };
  for (;;) {
    let gap = "";
    for (let match = take(GAP); match; match = take(GAP)) gap += match[0];
    const match = take(IMPORT);
    if (!match) return text.startsWith(OPENING, at) ? { imports, gap, bodyStart: at + OPENING.length } : undefined;
    imports.push({ gap, bindings: match[1], specifier: match[2] });
  }
}

/** Each as written, such as `a` or `a as b`. */
export function bindingsOf({ bindings }: Import): string[] {
  return bindings
    .replace(/,\s*$/, "")
    .split(",")
    .map((binding) => binding.trim());
}

export const moduleOf = ({ specifier }: Import): string => specifier.slice(1, -1);
