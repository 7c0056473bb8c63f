import { type Label, memoize, type Registration } from "@rulesim/model";
import type { RulesimError } from "@rulesim/starlark";
import type { Analysis } from "../analysis";
import type { Configuration } from "../configuration/configuration";
import { type Candidate, examine } from "./candidates";
import { expandRegistrations, type Registered, type RegistrationKind, type SkippedRegistration } from "./registrations";

export const TOOLCHAIN: RegistrationKind = {
  name: "toolchain",
  matches: (target) => target.kind === "rule" && target.definition.name === "toolchain",
};

export const CYCLE = "cycle in dependency graph: a registered toolchain() depends on a rule that needs a toolchain";

/** Ranks count from the first of its own registrations. */
export interface Contents {
  readonly candidates: readonly Registered<Candidate>[];
  readonly skipped: readonly SkippedRegistration[];
}

/** The types that a registration has toolchains for, or that rulesim cannot evaluate it. */
type Summary = readonly string[] | "skipped";

const NOTHING: Contents = { candidates: [], skipped: [] };

/** What some registrations offer. Their packages are not loaded if an earlier run found nothing of the type in them. */
export class Offering {
  private readonly summary: () => Summary | undefined;
  private readonly contents: () => Contents;

  constructor(
    private readonly analysis: Analysis,
    private readonly baseline: Configuration,
    readonly registrations: readonly Registration[],
  ) {
    const { tracker, findings } = analysis.environment;
    const patterns = registrations.map(({ pattern, mapping }) => [mapping.owner, pattern]);
    const key = `toolchains ${JSON.stringify([patterns, baseline.describe()])}`;
    const load = () => this.load();
    const summarize = (contents: Contents) => this.summarize(contents);
    this.summary = memoize(tracker, "the toolchains", () => findings?.recall<Summary>(key));
    this.contents = memoize(
      tracker,
      "the toolchains",
      () => (findings && !this.summary() ? findings.record(key, load, summarize) : load()),
      () => CYCLE,
    );
  }

  /** It holds at least all that may be of this type. */
  relevantTo(type: Label): Contents {
    const summary = this.summary();
    if (summary === "skipped") return { candidates: [], skipped: [this.skippedUnseen()] };
    return summary && !summary.includes(type.toString()) ? NOTHING : this.contents();
  }

  private load(): Contents {
    const { found, skipped } = expandRegistrations(this.analysis.loader, this.registrations, TOOLCHAIN);
    const examined = (label: Label) => examine(this.analysis, label, this.baseline);
    return { candidates: found.map((registered) => ({ ...registered, value: examined(registered.value) })), skipped };
  }

  private summarize({ candidates, skipped }: Contents): Summary | undefined {
    if (skipped.length > 0) return this.registrations.length === 1 ? "skipped" : undefined;
    const types = new Set(candidates.map(({ value }) => value.type));
    return types.has(undefined) ? undefined : Array.from(types, String);
  }

  /** The reason is seldom asked for, and finding it may mean running an extension. */
  private skippedUnseen(): SkippedRegistration {
    const reason = (): RulesimError => this.contents().skipped[0].reason();
    return { ...this.registrations[0], rank: 0, reason };
  }
}
