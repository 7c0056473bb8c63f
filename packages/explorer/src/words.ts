export const number = (amount: number): string => amount.toLocaleString("en");

export const count = (amount: number, noun: string): string => `${number(amount)} ${noun}${amount === 1 ? "" : "s"}`;

/** A word as the command box and an rc file both read it. */
export const quoted = (word: string): string => (/[\s"'\\#]/.test(word) ? `"${word.replace(/["\\]/g, "\\$&")}"` : word);

/** The verbs that the command box takes. */
export const VERBS = ["test", "build", "query", "cquery", "aquery", "explain"] as const;

export type Verb = (typeof VERBS)[number];

export type Tone = "good" | "bad" | "quiet";

/** How a test's status, or "ERROR", is shown. */
export const toneOf = (status: string): Tone =>
  status === "PASSED" ? "good" : /FAILED|ERROR/.test(status) ? "bad" : "quiet";

/** Colour is never the only sign. */
export const MARKS: Readonly<Record<Tone, string>> = { good: "✓", bad: "✗", quiet: "–" };

/** A name of Starlark's as TypeScript spells it. */
export const camelCase = (name: string): string =>
  name.replace(/_([a-z])/g, (_, letter: string) => letter.toUpperCase());
