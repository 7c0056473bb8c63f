import { formatDiagnostic, formatLocation } from "@rulesim/model";
import type { RulesimError } from "@rulesim/starlark";
import { type BuildResult, type Engine, rootCause } from "@rulesim/workspace";
import type { Reporter } from "../reporter";
import { count, firstFew, groupBy, indent } from "./words";

type Outcome = Pick<BuildResult, "errors" | "failed" | "aborted">;

const isUnsupported = (error: RulesimError) => error.kind === "unsupported";
const featureOf = (error: RulesimError) => error.feature ?? rootCause(error).message;

/** Each root cause once, and then the requested targets that they cost. */
export function reportErrors(reporter: Reporter, engine: Engine, { errors, failed, aborted }: Outcome): void {
  for (const error of errors) if (!isUnsupported(error)) reporter.error(error);
  const labels = [...failed].filter(([, error]) => !isUnsupported(error)).map(([label]) => engine.display(label));
  if (labels.length === 0) return;
  if (aborted) reporter.error(`Analysis of target '${labels[0]}' failed; build aborted (--keep_going goes on)`);
  else reporter.error(`Analysis of ${count(labels.length, "target")} failed:\n${indent(firstFew(labels).join("\n"))}`);
}

/** One entry for each feature: where it was first met, and the targets that it cost. */
export function reportUnsupported(reporter: Reporter, engine: Engine, { errors, failed }: Outcome): void {
  const costs = groupBy(
    [...failed].filter(([, error]) => isUnsupported(error)),
    ([, error]) => featureOf(error),
  );
  const causes = groupBy(errors.filter(isUnsupported), featureOf);
  if (causes.size > 0) reporter.line(`\n${reporter.stderrColors.bold("Unsupported, by cause:")}`);
  for (const [feature, group] of causes) {
    const targets = costs.get(feature) ?? [];
    const place = ({ location }: RulesimError) => (location ? formatLocation(location, engine.view) : "");
    const charged = new Set(targets.map(([, error]) => place(error)));
    const lines = [
      ...targets.map(([label, error]) => `${engine.display(label)}  ${place(error)}`.trimEnd()),
      // Such as a package that could not be loaded, whose targets are not known.
      ...group
        .slice(1)
        .map(place)
        .filter((at) => at !== "" && !charged.has(at)),
    ];
    reporter.line(formatDiagnostic(group[0], engine.view));
    if (lines.length > 0) reporter.line(indent(`affects:\n${indent(firstFew(lines).join("\n"))}`));
  }
}
