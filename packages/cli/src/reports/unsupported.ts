import { amend, formatDiagnostic, formatLocation } from "@rulesim/model";
import type { RulesimError } from "@rulesim/starlark";
import { type BuildResult, type Engine, rootCause } from "@rulesim/workspace";
import type { Reporter } from "../reporter";
import { count, firstFew, groupBy, indent } from "./words";

type Outcome = Pick<BuildResult, "errors" | "failed" | "unloaded">;

/** A target, or a package that did not load. */
interface Casualty {
  readonly name: string;
  readonly error: RulesimError;
}

const MAX_LISTED = 5;

export const isUnsupported = (error: RulesimError): boolean => error.kind === "unsupported";
const featureOf = (error: RulesimError) => error.feature ?? rootCause(error).message;

/** One entry for each feature: where it was first met, and what it cost. */
export function reportUnsupported(reporter: Reporter, engine: Engine, { errors, failed, unloaded }: Outcome): void {
  const causes = groupBy(errors.filter(isUnsupported), featureOf);
  if (causes.size === 0) return;
  const packages = [...unloaded]
    .filter(([, error]) => isUnsupported(error))
    .map(([id, error]) => ({ name: `${id.repo === "" ? "//" : ""}${id.toString()} (the whole package)`, error }));
  const targets = [...failed]
    .filter(([, error]) => isUnsupported(error))
    .map(([label, error]) => ({ name: engine.display(label), error }));
  const costs = groupBy<Casualty, string>([...packages, ...targets], ({ error }) => featureOf(error));
  const place = ({ location }: RulesimError) => (location ? formatLocation(location, engine.view) : "");

  reporter.line(`\n${reporter.stderrColors.bold("Unsupported, by cause:")}`);
  for (const [feature, group] of causes) {
    const casualties = costs.get(feature) ?? [];
    const isAlone = causes.size === 1 && casualties.length <= 1;
    reporter.line(formatDiagnostic(isAlone ? group[0] : shortened(group[0]), engine.view));
    const repositories = new Set(
      [...group, ...casualties.map(({ error }) => error)].flatMap((e) => e.repository ?? []),
    );
    if (repositories.size > 1)
      reporter.line(
        list(
          "repositories to supply",
          [...repositories].map((name) => `@@${name}`),
        ),
      );
    const charged = new Set(casualties.map(({ error }) => place(error)));
    const lines = [
      ...casualties.map(({ name, error }) => `${name}  ${place(error)}`.trimEnd()),
      // Such as a pattern that names a target in a package that did not load.
      ...group
        .slice(1)
        .map(place)
        .filter((at) => at !== "" && !charged.has(at)),
    ];
    if (lines.length > 0) reporter.line(list("affects", lines));
  }
  if (packages.length > 0) {
    reporter.info(`${count(packages.length, "package")} did not load, so the totals leave out whatever is there.`);
  }
  adviseOnSources(reporter, engine, errors);
}

/** One missing module often hides the next, so the rest are named too. */
function adviseOnSources(reporter: Reporter, engine: Engine, errors: readonly RulesimError[]): void {
  const needed = new Set(errors.flatMap(({ repository }) => repository ?? []));
  if (needed.size === 0) return;
  const missing = engine.repositories.missingModules();
  const others = missing.filter((name) => !needed.has(`${name}+`));
  if (others.length > 0 && others.length < missing.length) {
    reporter.info(`Also not on disk, though nothing has needed them yet: ${firstFew(others).join(", ")}.`);
  }
}

const list = (title: string, lines: readonly string[]) =>
  indent(`${title}:\n${indent(firstFew(lines, MAX_LISTED).join("\n"))}`);

/** Without the traceback, and with only the two ends of the chain that led there. Naming one target shows it all. */
function shortened(error: RulesimError): RulesimError {
  const chain = error.notes.filter(({ location }) => location);
  const middle = chain.length > 3 ? chain.slice(1, -1) : [];
  const notes = error.notes.flatMap((note) => {
    if (note === middle[0]) return { message: `(${middle.length} more steps)` };
    return middle.includes(note) ? [] : note;
  });
  return Object.assign(amend(error, {}), { traceback: [], notes });
}
