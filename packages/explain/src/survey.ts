import type { Configuration, ConfiguredTarget, Edge } from "@rulesim/analysis";
import type { Label } from "@rulesim/model";

/** One edge, with the target or the aspect's result that it leaves. */
export interface Arrival {
  readonly from: ConfiguredTarget;
  readonly edge: Edge;
}

/** One target in one configuration, and how analysis came to it. */
export interface Visit {
  readonly target: ConfiguredTarget;
  /** Nothing had to depend on it for it to be analysed like this. */
  readonly isRoot: boolean;
  readonly arrivals: Arrival[];
  /** The result of each aspect that ran on it. */
  readonly aspects: ConfiguredTarget[];
}

/** Everything that some roots lead to, by label. */
export class Survey {
  private readonly visits = new Map<Label, Visit[]>();
  /** The last step of a shortest way to each result from a root. */
  private readonly lastSteps = new Map<ConfiguredTarget, Arrival | undefined>();

  constructor(roots: readonly ConfiguredTarget[]) {
    for (const root of roots) this.reach(root, undefined);
    // The map is also the queue, so the search is breadth first.
    for (const from of this.lastSteps.keys()) for (const edge of from.edges) this.reach(edge.target, { from, edge });
  }

  visitsOf(label: Label): readonly Visit[] {
    return this.visits.get(label) ?? [];
  }

  allVisits(): Visit[] {
    return [...this.visits.values()].flat();
  }

  /** The edge by which a result was first reached; undefined for a root. */
  arrivalAt(result: ConfiguredTarget): Arrival | undefined {
    return this.lastSteps.get(result);
  }

  /** From a root to a target or to an aspect's result. */
  pathTo(result: ConfiguredTarget): Arrival[] {
    const path: Arrival[] = [];
    for (let step = this.lastSteps.get(result); step; step = this.lastSteps.get(step.from)) path.push(step);
    return path.reverse();
  }

  private reach({ base, parts }: ConfiguredTarget, arrival: Arrival | undefined): void {
    const visit = this.visit(base, arrival === undefined);
    if (arrival) visit.arrivals.push(arrival);
    if (!this.lastSteps.has(base)) this.lastSteps.set(base, arrival);
    for (const part of parts) {
      if (!part.aspect || this.lastSteps.has(part)) continue;
      this.lastSteps.set(part, arrival);
      // Through an alias, an aspect runs on the actual target.
      this.visit(ruleUnder(base, part), false).aspects.push(part);
    }
  }

  private visit(target: ConfiguredTarget, isRoot: boolean): Visit {
    const { label } = target.declared;
    let visits = this.visits.get(label);
    if (!visits) this.visits.set(label, (visits = []));
    let visit = visitIn(visits, target.configuration);
    if (!visit) visits.push((visit = { target, isRoot, arrivals: [], aspects: [] }));
    return visit;
  }
}

function ruleUnder({ actual }: ConfiguredTarget, aspect: ConfiguredTarget): ConfiguredTarget {
  return actual.declared === aspect.declared ? actual : actual.edges[0].target;
}

const visitIn = (visits: readonly Visit[], configuration: Configuration | undefined) =>
  visits.find(({ target }) => target.configuration === configuration);
