import {
  type ConstraintValue,
  type DeclaredToolchain,
  declaredToolchainInfo,
  type ExecGroup,
  hasConstraint,
  type Label,
  type LabelContext,
  Memo,
  type Platform,
  toLabel,
  toolchainTypeInfo,
} from "@rulesim/model";
import { RulesimError } from "@rulesim/starlark";
import type { Analysis } from "../analysis";
import type { Configuration } from "../configuration/configuration";
import { expandRegistrations, type SkippedRegistration } from "./registrations";

export interface ResolvedType {
  readonly type: Label;
  /** The labels that it was asked for by, which may be aliases. */
  readonly requestedAs: readonly Label[];
  /** The `toolchain()` target; undefined for an optional type that nothing matched. */
  readonly chosen: Label | undefined;
  readonly implementation: Label | undefined;
  readonly rejected: readonly { readonly toolchain: Label; readonly reason: string }[];
}

/** The execution platform and toolchains of one exec group of one target. */
export interface ToolchainResolution {
  readonly execGroup: string;
  readonly executionPlatform: Label;
  readonly types: readonly ResolvedType[];
}

export interface ResolutionRequest {
  readonly name: string;
  readonly group: ExecGroup;
  /** The target's own `exec_compatible_with`. */
  readonly constraints: readonly Label[];
  readonly forcedPlatform: Label | undefined;
  readonly labels: LabelContext;
}

interface WantedType {
  readonly type: Label;
  readonly requestedAs: Label[];
  readonly noMatchError: string;
  mandatory: boolean;
}

const listLabels = (items: readonly { label: Label }[]) => items.map(({ label }) => label.toString()).join(", ");

/** Why a toolchain does not fit a pair of platforms, or undefined if it does. */
function mismatch(toolchain: DeclaredToolchain, target: Platform, execution: Platform): string | undefined {
  if (toolchain.unmetSettings.length > 0)
    return `its target_settings do not match: ${toolchain.unmetSettings.join(", ")}`;
  const lacking = (platform: Platform, role: string, wanted: readonly ConstraintValue[]) => {
    const missing = wanted.filter((value) => !hasConstraint(platform, value));
    return missing.length > 0
      ? `the ${role} platform ${platform.label.toString()} lacks ${listLabels(missing)}`
      : undefined;
  };
  if (toolchain.useTargetPlatformConstraints) return lacking(execution, "execution", [...target.constraints.values()]);
  return (
    lacking(target, "target", toolchain.targetConstraints) ?? lacking(execution, "execution", toolchain.execConstraints)
  );
}

export class ToolchainResolver {
  private readonly registered: Memo<Configuration, { found: DeclaredToolchain[]; skipped: SkippedRegistration[] }>;

  constructor(private readonly analysis: Analysis) {
    this.registered = new Memo(
      analysis.environment.tracker,
      (configuration) => this.findRegistered(configuration),
      () => "cycle in dependency graph: a registered toolchain() depends on a rule that needs a toolchain",
    );
  }

  resolve(configuration: Configuration, request: ResolutionRequest): ToolchainResolution {
    const candidates = this.candidatePlatforms(configuration, request);
    const wanted = this.wantedTypes(configuration, request);
    if (wanted.length === 0) return { execGroup: request.name, executionPlatform: candidates[0].label, types: [] };

    const target = this.analysis.platforms.targetPlatform(configuration);
    const { found, skipped } = this.registered.get(configuration);
    const offered = wanted.map(({ type }) => found.filter((toolchain) => toolchain.type === type));
    const outcomes = candidates.map((platform) => {
      const chosen = offered.map((toolchains) =>
        toolchains.find((toolchain) => !mismatch(toolchain, target, platform)),
      );
      return { platform, chosen, count: chosen.filter(Boolean).length };
    });
    // Of the platforms that have every mandatory toolchain, the first with the most optional ones.
    const best = outcomes
      .filter(({ chosen }) => wanted.every(({ mandatory }, i) => !mandatory || chosen[i]))
      .sort((a, b) => b.count - a.count)
      .at(0);
    const rejected = (i: number, platform: Platform, chosen?: DeclaredToolchain) =>
      offered[i]
        .filter((toolchain) => toolchain !== chosen)
        .map((toolchain) => ({
          toolchain: toolchain.label,
          reason: mismatch(toolchain, target, platform) ?? "it fits, but one that was registered before it fits too",
        }));
    if (!best) {
      const missing = wanted.filter(({ mandatory }, i) => mandatory && outcomes.every(({ chosen }) => !chosen[i]));
      const reasons = missing.flatMap((type) => rejected(wanted.indexOf(type), candidates[0]));
      throw noToolchainError(
        missing,
        wanted,
        reasons,
        skipped,
        this.analysis.loader.repositories.missingModules?.() ?? [],
      );
    }
    const types = wanted.map(({ type, requestedAs }, i) => ({
      type,
      requestedAs,
      chosen: best.chosen[i]?.label,
      implementation: best.chosen[i]?.implementation,
      get rejected() {
        return rejected(i, best.platform, best.chosen[i]);
      },
    }));
    return { execGroup: request.name, executionPlatform: best.platform.label, types };
  }

  private candidatePlatforms(configuration: Configuration, request: ResolutionRequest): readonly Platform[] {
    const { platforms } = this.analysis;
    const all = platforms.executionPlatforms(configuration);
    const labels = [
      ...request.group.constraints.map((label) => toLabel(label, request.labels)),
      ...request.constraints,
    ];
    const required = labels.map((label) => platforms.constraint(label, configuration));
    const fitting = all.filter((platform) => required.every((value) => hasConstraint(platform, value)));
    if (fitting.length === 0) {
      throw new RulesimError(
        `Unable to find an execution platform for target platform ${platforms.targetPlatform(configuration).label.toString()} ` +
          `from available execution platforms [${listLabels(all)}]: none has all of ${listLabels(required)}`,
      );
    }
    const forced = fitting.find(({ label }) => label === request.forcedPlatform);
    return forced ? [forced] : fitting;
  }

  private wantedTypes(configuration: Configuration, { group, labels }: ResolutionRequest): WantedType[] {
    const wanted = new Map<Label, WantedType>();
    for (const { toolchainType, mandatory } of group.toolchains) {
      const label = toLabel(toolchainType, labels);
      const info = this.analysis.analyzeNow(label, configuration).find(toolchainTypeInfo.provider);
      if (!info) {
        throw new RulesimError(
          `Target ${label.toString()} was referenced as a toolchain type, but does not provide ToolchainTypeInfo`,
        );
      }
      const type = wanted.get(info.typeLabel) ?? {
        type: info.typeLabel,
        requestedAs: [],
        noMatchError: info.noMatchError,
        mandatory,
      };
      type.requestedAs.push(label);
      type.mandatory ||= mandatory;
      wanted.set(info.typeLabel, type);
    }
    return [...wanted.values()];
  }

  private findRegistered(configuration: Configuration) {
    const { loader, environment } = this.analysis;
    const mapping = environment.mainMapping();
    const extra = configuration.listOption("extra_toolchains").map((pattern) => ({ pattern, mapping }));
    // The last --extra_toolchains has the highest priority.
    return expandRegistrations(
      loader,
      [...extra.reverse(), ...loader.repositories.registeredToolchains()],
      "toolchain",
      (label) => {
        const toolchain = this.analysis.analyzeNow(label, configuration).find(declaredToolchainInfo.provider);
        if (toolchain) return toolchain;
        throw new RulesimError(`target ${label.toString()} does not provide the DeclaredToolchainInfo provider`);
      },
    );
  }
}

function noToolchainError(
  missing: readonly WantedType[],
  wanted: readonly WantedType[],
  rejected: ResolvedType["rejected"],
  skipped: readonly SkippedRegistration[],
  missingModules: readonly string[],
): RulesimError {
  const names = (types: readonly WantedType[]) => types.map(({ type }) => type.toString()).join(", ");
  const message =
    missing.length > 0
      ? [`No matching toolchains found for types ${names(missing)}`, ...missing.map(({ noMatchError }) => noMatchError)]
          .filter(Boolean)
          .join("\n")
      : `Unable to find an execution platform for toolchains [${names(wanted)}]: no one platform has them all`;
  // One of the skipped registrations might have matched, so Bazel's answer is unknown.
  const isUnknown =
    skipped.length > 0 || missingModules.length > 0 || missing.some(({ type }) => type.repoName === "bazel_tools");
  const error = new RulesimError(isUnknown ? `UNSUPPORTED: ${message}` : message, {
    kind: isUnknown ? "unsupported" : "error",
    hint: "Register a toolchain with register_toolchains() in MODULE.bazel, or with --extra_toolchains.",
  });
  if (isUnknown)
    error.feature = `a toolchain of type ${names(missing.length > 0 ? missing : wanted)} that is not available offline`;
  error.notes = [
    ...rejected.map(({ toolchain, reason }) => ({ message: `${toolchain.toString()} was rejected: ${reason}` })),
    ...skipped.map(({ pattern, error }) => ({
      message: `the registration ${pattern} was skipped: ${error.message.split("\n")[0]}`,
    })),
  ];
  if (missingModules.length > 0) {
    error.notes.push({ message: `any toolchains of these missing modules were skipped: ${missingModules.join(", ")}` });
  }
  return error;
}
