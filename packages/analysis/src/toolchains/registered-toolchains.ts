// Bazel's RegisteredToolchainsFunction.
import { asRulesimError, type DeclaredToolchain, type Label, Memo } from "@rulesim/model";
import type { Analysis } from "../analysis";
import type { Configuration } from "../configuration/configuration";
import { type Candidate, declarationOf } from "./candidates";
import { CYCLE, Offering, TOOLCHAIN } from "./offerings";
import { attemptRegistration, type Registered, type SkippedRegistration } from "./registrations";

/** A toolchain in one configuration. */
export interface Offer {
  readonly rank: number;
  /** Its type and constraints are right. Its `target_settings` may not have been looked at yet. */
  readonly outline: DeclaredToolchain;
  declared(): DeclaredToolchain;
}

/** The toolchains of one type, in order of priority, and the registrations that might hold more. */
export interface OfferedToolchains {
  readonly found: readonly Offer[];
  readonly skipped: readonly SkippedRegistration[];
}

/** What may be of one type, in every configuration that has the same --extra_toolchains. */
interface Shortlist {
  readonly candidates: readonly Registered<Candidate>[];
  readonly skipped: readonly SkippedRegistration[];
  readonly risks: readonly Label[];
}

/**
 * Bazel analyses every registered toolchain in every configuration. Here each is analysed once, in the command
 * line's, and again only where its type is wanted and the configuration can matter to it.
 */
export class RegisteredToolchains {
  /** These two go first by the command line's configuration. */
  private readonly ofModules: Memo<Configuration, readonly Offering[]>;
  private readonly shortlists: Memo<Configuration, Memo<string, Memo<Label, Shortlist>>>;
  private readonly offered: Memo<Configuration, Memo<Label, OfferedToolchains>>;

  constructor(private readonly analysis: Analysis) {
    const { tracker } = analysis.environment;
    const memo = <K, V>(compute: (key: K) => V) => new Memo(tracker, compute, () => CYCLE);
    this.ofModules = memo((baseline) =>
      analysis.loader.repositories.registeredToolchains().map((each) => new Offering(analysis, baseline, [each])),
    );
    this.shortlists = memo((baseline) =>
      memo((extra) => {
        const offerings = [...this.ofFlags(baseline, extra), ...this.ofModules.get(baseline)];
        return memo((type) => shortlist(offerings, type));
      }),
    );
    this.offered = memo((configuration) => memo((type) => this.find(configuration, type)));
  }

  ofType(configuration: Configuration, type: Label): OfferedToolchains {
    return this.offered.get(configuration).get(type);
  }

  /** The last --extra_toolchains has the highest priority. They go together, as one may take from another. */
  private ofFlags(baseline: Configuration, patterns: string): Offering[] {
    const mapping = this.analysis.environment.mainMapping();
    const registrations = patterns
      .split("\n")
      .filter(Boolean)
      .reverse()
      .map((pattern) => ({ pattern, mapping }));
    return registrations.length > 0 ? [new Offering(this.analysis, baseline, registrations)] : [];
  }

  private find(configuration: Configuration, type: Label): OfferedToolchains {
    const extra = configuration.listOption("extra_toolchains").join("\n");
    const list = this.shortlists.get(configuration.baseline).get(extra).get(type);
    const isSafe =
      configuration !== configuration.baseline && list.risks.every((risk) => this.holds(risk, configuration));
    const skipped = [...list.skipped];
    const found: Offer[] = [];
    for (const candidate of list.candidates) {
      const { rank, value } = candidate;
      const analyze = () => declarationOf(this.analysis.analyzeNow(value.label, configuration));
      // Its analysis cannot fail, so it can wait until the toolchain is the best one left for the platforms.
      if (isSafe && value.outline) found.push({ rank, outline: value.outline, declared: analyze });
      else {
        const declared = value.declared ?? attemptRegistration(TOOLCHAIN, candidate, skipped, analyze);
        if (declared?.type === type) found.push({ rank, outline: declared, declared: () => declared });
      }
    }
    return { found, skipped };
  }

  private holds(risk: Label, configuration: Configuration): boolean {
    try {
      return !this.analysis.analyzeNow(risk, configuration).incompatibility;
    } catch (error) {
      asRulesimError(error);
      return false;
    }
  }
}

function shortlist(offerings: readonly Offering[], type: Label): Shortlist {
  const candidates = new Map<Label, Registered<Candidate>>();
  const skipped: SkippedRegistration[] = [];
  let first = 0;
  for (const offering of offerings) {
    const contents = offering.relevantTo(type);
    for (const each of contents.skipped) skipped.push({ ...each, rank: first + each.rank });
    for (const each of contents.candidates) {
      const { label, type: own = type } = each.value;
      if (own === type && !candidates.has(label)) candidates.set(label, { ...each, rank: first + each.rank });
    }
    first += offering.registrations.length;
  }
  const all = [...candidates.values()];
  return { candidates: all, skipped, risks: [...new Set(all.flatMap(({ value }) => value.risks))] };
}
