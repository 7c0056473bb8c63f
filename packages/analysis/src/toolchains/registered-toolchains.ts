// Bazel's RegisteredToolchainsFunction.
import { asRulesimError, type DeclaredToolchain, declaredToolchainInfo, type Label, Memo } from "@rulesim/model";
import { RulesimError } from "@rulesim/starlark";
import type { Analysis } from "../analysis";
import type { Configuration } from "../configuration/configuration";
import type { ConfiguredTarget } from "../targets/configured-target";
import {
  attemptRegistration,
  expandRegistrations,
  type Registered,
  type RegistrationKind,
  type SkippedRegistration,
} from "./registrations";

/** The toolchains of one type, in order of priority, and the registrations that might hold more. */
export interface OfferedToolchains {
  readonly found: readonly Registered<DeclaredToolchain>[];
  readonly skipped: readonly SkippedRegistration[];
}

/** What is known of a `toolchain()` in every configuration. */
interface Candidate extends Registered<Label> {
  readonly type: Label | undefined;
  readonly declared: DeclaredToolchain | undefined;
}

interface Catalog {
  readonly candidates: readonly Candidate[];
  readonly skipped: readonly SkippedRegistration[];
}

const TOOLCHAIN: RegistrationKind = {
  name: "toolchain",
  matches: (target) => target.kind === "rule" && target.definition.name === "toolchain",
};

const describeCycle = () =>
  "cycle in dependency graph: a registered toolchain() depends on a rule that needs a toolchain";

/** Whether a label leads to the same target, with the same attributes, in every configuration. */
function isFixed(target: ConfiguredTarget): boolean {
  const { declared, conditions, edges, actual } = target;
  if (conditions.length > 0 || (declared.kind === "rule" && declared.definition.buildSetting)) return false;
  return actual === target || edges.every((edge) => isFixed(edge.target));
}

/**
 * Bazel analyses every registered toolchain in every configuration. Here each is analysed once, in the command
 * line's, and again only where its type is wanted and the configuration can matter to it.
 */
export class RegisteredToolchains {
  /** By the command line's configuration, and then by the lines of --extra_toolchains. */
  private readonly catalogs: Memo<Configuration, Memo<string, Catalog>>;
  private readonly offered: Memo<Configuration, Memo<Label, OfferedToolchains>>;

  constructor(private readonly analysis: Analysis) {
    const { tracker } = analysis.environment;
    this.catalogs = new Memo(
      tracker,
      (baseline) => new Memo(tracker, (extra) => this.findAll(baseline, extra), describeCycle),
    );
    this.offered = new Memo(
      tracker,
      (configuration) => new Memo(tracker, (type) => this.find(configuration, type), describeCycle),
    );
  }

  ofType(configuration: Configuration, type: Label): OfferedToolchains {
    return this.offered.get(configuration).get(type);
  }

  private find(configuration: Configuration, type: Label): OfferedToolchains {
    const catalog = this.catalogs
      .get(configuration.baseline)
      .get(configuration.listOption("extra_toolchains").join("\n"));
    const skipped = [...catalog.skipped];
    const found = catalog.candidates.flatMap((candidate) => {
      if ((candidate.type ?? type) !== type) return [];
      const analyze = () => this.declaration(this.analysis.analyzeNow(candidate.value, configuration));
      const value = candidate.declared ?? attemptRegistration(TOOLCHAIN, candidate, skipped, analyze);
      return value?.type === type ? [{ value, registration: candidate.registration, rank: candidate.rank }] : [];
    });
    return { found, skipped };
  }

  private findAll(baseline: Configuration, extraPatterns: string): Catalog {
    const { loader, environment } = this.analysis;
    const mapping = environment.mainMapping();
    // The last --extra_toolchains has the highest priority.
    const extra = extraPatterns
      .split("\n")
      .filter(Boolean)
      .reverse()
      .map((pattern) => ({ pattern, mapping }));
    const { found, skipped } = expandRegistrations(
      loader,
      [...extra, ...loader.repositories.registeredToolchains()],
      TOOLCHAIN,
    );
    return {
      candidates: found.map((registered) => ({ ...registered, ...this.examine(registered.value, baseline) })),
      skipped,
    };
  }

  private examine(label: Label, baseline: Configuration): Pick<Candidate, "type" | "declared"> {
    try {
      const target = this.analysis.analyzeNow(label, baseline);
      const declared = this.declaration(target);
      const varying = target.actual.edges.filter(
        (edge) => edge.attribute === "target_settings" || !isFixed(edge.target),
      );
      const isTypeFixed =
        (target.actual === target || isFixed(target)) && !varying.some((edge) => edge.attribute === "toolchain_type");
      return {
        type: isTypeFixed ? declared.type : undefined,
        declared: isFixed(target) && varying.length === 0 ? declared : undefined,
      };
    } catch (error) {
      // Each configuration that wants a toolchain then finds out for itself.
      asRulesimError(error);
      return { type: undefined, declared: undefined };
    }
  }

  private declaration(target: ConfiguredTarget): DeclaredToolchain {
    const declared = target.find(declaredToolchainInfo.provider);
    if (declared) return declared;
    throw new RulesimError(
      `target ${target.declared.label.toString()} does not provide the DeclaredToolchainInfo provider`,
    );
  }
}
