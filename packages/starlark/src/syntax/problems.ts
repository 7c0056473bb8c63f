import { RulesimError } from "../runtime/error";
import type { Source } from "../runtime/location";
import type { Call, Statement } from "./ast";
import { isDocstring } from "./ast";
import type { DialectRules } from "./dialect";

const MAX_PROBLEMS = 10;

/** A file's static errors. The first is thrown, with the others as its notes. */
export class Problems {
  private readonly found: { offset: number; message: string; hint: string | undefined }[] = [];

  constructor(readonly source: Source) {}

  add(offset: number, message: string, hint?: string): void {
    if (this.found.push({ offset, message, hint }) >= MAX_PROBLEMS) this.throwIfAny();
  }

  throwIfAny(): void {
    const [first, ...notes] = this.found.map(({ offset, message }) => ({
      message,
      location: this.source.locate(offset),
    }));
    if (!first) return;
    const error = new RulesimError(first.message, { location: first.location, hint: this.found[0].hint });
    error.notes = notes;
    throw error;
  }
}

/** Why a declarative file, such as a BUILD file, cannot have a function, an `if` or a `for`. */
export function describeForbidden(construct: "function" | "if" | "for", { declarative, loads }: DialectRules): string {
  const canLoad = loads !== "never";
  if (construct === "function") {
    return `functions may not be defined in ${declarative}.${canLoad ? " You may move the function to a .bzl file and load it." : ""}`;
  }
  const advice =
    construct === "for"
      ? `inline the loop${canLoad ? ", move it to a function definition (in a .bzl file)," : ""} or as a last resort use a list comprehension`
      : `${canLoad ? "move conditional logic to a function definition (in a .bzl file), or " : ""}use an \`if\` expression for simple cases`;
  return `\`${construct}\` statements are not allowed in ${declarative}. You may ${advice}.`;
}

export function describeTopLevel(construct: "if" | "for"): string {
  const [what, alternative] =
    construct === "for"
      ? ["for loops", "a comprehension, [f(x) for x in sequence]"]
      : ["if statements", "an if expression (x if condition else y)"];
  return `${what} are not allowed at the top level. You may move it inside a function or use ${alternative}`;
}

export function checkSpreads({ star, starStar }: Call, rules: DialectRules, problems: Problems): void {
  const { declarative } = rules;
  if (!declarative) return;
  const forbid = (what: string) =>
    `${what} arguments are not allowed in ${declarative}. Pass the arguments in explicitly.`;
  if (star) problems.add(star.offset, forbid("*args"));
  if (!starStar) return;
  if (!rules.literalKwargs) problems.add(starStar.offset, forbid("**kwargs"));
  else if (starStar.value.kind !== "dict")
    problems.add(starStar.offset, `**kwargs arguments must be a literal dict in ${declarative}.`);
}

export function checkLoads(statements: readonly Statement[], rules: DialectRules, problems: Problems): void {
  let firstOther: Statement | undefined;
  for (const statement of statements) {
    if (statement.kind !== "load") {
      if (!isDocstring(statement)) firstOther ??= statement;
      continue;
    }
    if (rules.loads === "never")
      problems.add(statement.offset, `\`load\` statements may not be used in ${rules.declarative}`);
    if (rules.loads === "first" && firstOther) {
      problems.add(statement.offset, "load statements must appear before any other statement");
      problems.add(firstOther.offset, "first non-load statement appears here");
    }
    const names = new Set<string>();
    for (const { offset, original, local } of statement.symbols) {
      if (original.startsWith("_")) problems.add(offset, `symbol '${original}' is private and cannot be imported`);
      if (names.has(local.name)) problems.add(local.offset, `load statement defines '${local.name}' more than once`);
      names.add(local.name);
    }
  }
}
