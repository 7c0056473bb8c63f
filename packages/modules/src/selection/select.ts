import { asRulesimError } from "@rulesim/model";
import { RulesimError } from "@rulesim/starlark";
import { compareVersions } from "../version";
import type { Candidate, Edge } from "./discovery";

/** Each ambiguous edge doubles the number of ways, and real graphs have a few. */
const MAX_WAYS = 100_000;

/** The modules that stay in the graph, by name, breadth first from the root. */
export type Selected = ReadonlyMap<string, Candidate>;

/**
 * Takes the highest version that is asked for of each module, and drops what is then out of reach (Bazel's Selection).
 * With `hasLevels`, a version replaces only those of its own compatibility level, or of a lower one where
 * `max_compatibility_level` allows that.
 */
export function select(root: Candidate, candidates: readonly Candidate[], hasLevels: boolean): Selected {
  const levelOf = ({ file }: Candidate) => (hasLevels ? file.compatibilityLevel : 0);
  const highest = new Map<string, Map<number, Candidate>>();
  for (const candidate of candidates) {
    const byLevel = highest.get(candidate.name) ?? new Map<number, Candidate>();
    const rival = byLevel.get(levelOf(candidate));
    if (!rival || compareVersions(candidate.version, rival.version) > 0) byLevel.set(levelOf(candidate), candidate);
    highest.set(candidate.name, byLevel);
  }

  const choicesFor = ({ to, dependency }: Edge): Candidate[] => {
    const limit = Math.max(levelOf(to), dependency.maxLevel);
    const all = [...(highest.get(to.name)?.values() ?? [])];
    const fitting = all.filter((other) => levelOf(other) >= levelOf(to) && levelOf(other) <= limit);
    return fitting.sort((a, b) => levelOf(a) - levelOf(b));
  };
  const choices = new Map(candidates.flatMap(({ edges }) => edges).map((edge) => [askOf(edge), choicesFor(edge)]));

  let firstFailure: RulesimError | undefined;
  let tried = 0;
  for (const way of waysToChoose([...choices].filter(([, options]) => options.length > 1))) {
    const resolve = (edge: Edge) => way.get(askOf(edge)) ?? choices.get(askOf(edge))?.[0] ?? edge.to;
    try {
      walk(root, resolve, true);
      return walk(root, resolve, false);
    } catch (error) {
      firstFailure ??= asRulesimError(error);
    }
    if (++tried === MAX_WAYS) {
      throw new RulesimError("too many ways to choose among compatibility levels", { kind: "limit" });
    }
  }
  throw firstFailure;
}

/** Edges that ask for the same are resolved alike. */
const askOf = ({ to, dependency }: Edge) => `${to.key} ${dependency.maxLevel}`;

/** Every way to take one option of each, the last changing fastest. */
function* waysToChoose(choices: readonly (readonly [string, Candidate[]])[]): Generator<Map<string, Candidate>> {
  if (choices.length === 0) return yield new Map();
  const [[ask, options], ...rest] = choices;
  for (const option of options) for (const way of waysToChoose(rest)) yield way.set(ask, option);
}

function walk(root: Candidate, resolve: (edge: Edge) => Candidate, followsMinimums: boolean): Selected {
  const reached = new Map([[root.name, root]]);
  const dependents = new Map<Candidate, Candidate>();
  // A Map's iterator also visits what is added on the way.
  for (const from of reached.values()) {
    for (const edge of from.edges) {
      if (edge.isMinimum && !followsMinimums) continue;
      const to = resolve(edge);
      const rival = reached.get(to.name);
      if (rival && rival !== to) {
        const level = ({ key, file }: Candidate) => `${key} with compatibility level ${file.compatibilityLevel}`;
        throw new RulesimError(
          `${from.key} depends on ${level(to)}, but ${dependents.get(rival)?.key} depends on ${level(rival)} which is different`,
          { location: edge.dependency.location },
        );
      }
      if (!rival) dependents.set(to, from);
      reached.set(to.name, to);
    }
  }
  return reached;
}
