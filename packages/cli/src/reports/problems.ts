import type { BuildResult, Engine } from "@rulesim/workspace";
import type { Reporter } from "../reporter";
import { isUnsupported } from "./unsupported";
import { count, firstFew, indent } from "./words";

type Outcome = Pick<BuildResult, "errors" | "failed" | "aborted">;

/** Each root cause once, and then the requested targets that they cost. */
export function reportErrors(reporter: Reporter, engine: Engine, { errors, failed, aborted }: Outcome): void {
  for (const error of errors) if (!isUnsupported(error)) reporter.error(error);
  const labels = [...failed].filter(([, error]) => !isUnsupported(error)).map(([label]) => engine.display(label));
  if (labels.length === 0) return;
  if (aborted) reporter.error(`Analysis of target '${labels[0]}' failed; build aborted (--keep_going goes on)`);
  else reporter.error(`Analysis of ${count(labels.length, "target")} failed:\n${indent(firstFew(labels).join("\n"))}`);
}
