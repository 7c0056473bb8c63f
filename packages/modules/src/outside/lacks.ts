import { amend, asRulesimError } from "@rulesim/model";
import { RulesimError } from "@rulesim/starlark";
import type { Need, Refusal } from "./outside";
import { withoutCredentials } from "./urls";

/** The `cause` of an error that fetching could mend. Copies of an error keep their cause. */
class Lack {
  constructor(readonly needs: readonly Need[]) {}
}

export function describeNeed(need: Need): string {
  if (need.kind === "unpack") return need.path;
  return withoutCredentials(need.kind === "download" ? need.urls[0] : `${need.remote} at ${need.revision}`);
}

/** The error for needs that nothing has answered. Bazel would fetch them, so no verdict can rest on it. */
export function lackError(needs: readonly Need[], feature?: string): RulesimError {
  const [first] = needs;
  const more = needs.length > 1 ? ` and ${needs.length - 1} more` : "";
  const done = first.kind === "unpack" ? "extracted" : "fetched";
  const error = new RulesimError(`UNSUPPORTED: ${describeNeed(first)}${more} must first be ${done}`, {
    kind: "unsupported",
    cause: new Lack(needs),
  });
  error.feature = feature ?? (first.kind === "unpack" ? "extracting archives" : "downloads");
  return error;
}

/** The error for a need that was refused. A file may have been published since, so a new fetch asks again. */
export function refusalError(need: Need, { reason }: Refusal): RulesimError {
  const doing = { download: "downloading", unpack: "extracting", checkout: "cloning" }[need.kind];
  return new RulesimError(`Error ${doing} ${describeNeed(need)}: ${reason}`, { cause: new Lack([need]) });
}

/** The `cause` of an error for a module that is not on disk, and whose version only selection can tell. */
export const UNSELECTED = Symbol("unselected");

export const needsSelection = (error: RulesimError): boolean => causesOf(error).includes(UNSELECTED);

export const asCause = (needs: readonly Need[]): unknown => new Lack(needs);

/** An error, and then each cause behind it. */
export function causesOf(error: unknown): unknown[] {
  const causes = [];
  for (let cause = error; cause !== undefined; cause = (cause as { cause?: unknown } | null)?.cause) causes.push(cause);
  return causes;
}

/** What to fetch so that an error may go away. */
export function needsOf(error: RulesimError): readonly Need[] {
  return causesOf(error).flatMap((cause) => (cause instanceof Lack ? cause.needs : []));
}

/** Visits every item even if some lack what they need, and then throws one error that names all that is lacking. */
export function gatherLacks<T>(items: Iterable<T>, visit: (item: T) => void): void {
  const lacks: RulesimError[] = [];
  for (const item of items) {
    try {
      visit(item);
    } catch (thrown) {
      const error = asRulesimError(thrown);
      if (error.kind !== "unsupported" || needsOf(error).length === 0) throw error;
      lacks.push(error);
    }
  }
  if (lacks.length > 0) throw Object.assign(amend(lacks[0], {}), { cause: new Lack(lacks.flatMap(needsOf)) });
}
