// Bazel's ToolchainResolutionFunction and SingleToolchainResolutionFunction.
import { hasConstraint, type Label, Memo, type Platform, toolchainTypeInfo } from "@rulesim/model";
import { RulesimError } from "@rulesim/starlark";
import type { Analysis } from "../analysis";
import type { Configuration } from "../configuration/configuration";
import type { ConfiguredTarget } from "../targets/configured-target";
import { couldHold, doubtAbout, DoubtFinder, isTestFrameworkType, skippedNote } from "./doubts";
import { fitsPlatforms, listLabels, mismatch } from "./fit";
import { CYCLE } from "./offerings";
import { type Offer, type OfferedToolchains, RegisteredToolchains } from "./registered-toolchains";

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
  /** Set if a registration that was skipped could have given another toolchain. */
  readonly doubt?: RulesimError;
}

export interface TypeRequest {
  readonly label: Label;
  /** "if a type" is optional, and is passed over if the label is no toolchain type. */
  readonly need: "mandatory" | "optional" | "if a type";
}

export interface ResolutionRequest {
  readonly name: string;
  readonly types: readonly TypeRequest[];
  readonly constraints: readonly Label[];
  /** Taken if it has the mandatory toolchains. */
  readonly forcedPlatform: Label | undefined;
}

interface WantedType extends OfferedToolchains {
  readonly type: Label;
  readonly requestedAs: Label[];
  readonly noMatchError: string;
  mandatory: boolean;
}

const fits = ({ outline, declared }: Offer, target: Platform, execution: Platform) =>
  fitsPlatforms(outline, target, execution) && declared().unmetSettings.length === 0;

function rejections({ found }: WantedType, target: Platform, execution: Platform, chosen?: Offer) {
  return found
    .filter((offer) => offer !== chosen)
    .map(({ outline, declared }) => ({
      toolchain: outline.label,
      reason:
        mismatch(outline, target, execution) ??
        mismatch(declared(), target, execution) ??
        "it fits, but one that was registered before it fits too",
    }));
}

function keyOf({ name, types, constraints, forcedPlatform }: ResolutionRequest): string {
  let key = `${name} ${forcedPlatform?.toString()} ${constraints.join()}`;
  for (const { label, need } of types) key += ` ${need} ${label.toString()}`;
  return key;
}

export class ToolchainResolver {
  private readonly registered: RegisteredToolchains;
  /** Most targets ask what another has asked. */
  private readonly requests = new Map<string, ResolutionRequest>();
  private readonly resolutions: Memo<Configuration, Memo<ResolutionRequest, ToolchainResolution>>;
  private hasDoubts = false;

  constructor(private readonly analysis: Analysis) {
    const { tracker } = analysis.environment;
    this.registered = new RegisteredToolchains(analysis);
    this.resolutions = new Memo(
      tracker,
      (configuration) =>
        new Memo(
          tracker,
          (request) => this.compute(configuration, request),
          () => CYCLE,
        ),
    );
  }

  resolve(configuration: Configuration, request: ResolutionRequest): ToolchainResolution {
    // A cycle through the execution platforms is reported as theirs.
    this.analysis.platforms.executionPlatforms(configuration);
    const key = keyOf(request);
    const interned = this.requests.get(key) ?? request;
    this.requests.set(key, interned);
    return this.resolutions.get(configuration).get(interned);
  }

  /** Gives a function that says whether a skipped registration could have changed a target, or any that it needs. */
  doubtFinder(): (target: ConfiguredTarget) => RulesimError | undefined {
    const finder = new DoubtFinder();
    return (target) => (this.hasDoubts ? finder.find(target) : undefined);
  }

  private compute(configuration: Configuration, request: ResolutionRequest): ToolchainResolution {
    const candidates = this.candidatePlatforms(configuration, request);
    const wanted = this.wantedTypes(configuration, request);
    const forced = candidates.find(({ label }) => label === request.forcedPlatform);
    if (wanted.length === 0) {
      const platform = forced ?? candidates.find(({ allowedToolchainTypes }) => !allowedToolchainTypes);
      if (!platform) throw this.noPlatformError(configuration, "each is only for some toolchain types");
      return { execGroup: request.name, executionPlatform: platform.label, types: [] };
    }
    const target = this.analysis.platforms.targetPlatform(configuration);
    const outcomes = candidates.map((platform) => {
      const chosen = wanted.map(({ found }) => found.find((offer) => fits(offer, target, platform)));
      return { platform, chosen, count: chosen.filter(Boolean).length };
    });
    const suitable = outcomes.filter(({ chosen }) => wanted.every(({ mandatory }, i) => !mandatory || chosen[i]));
    // Unless one is forced, the first with the most optional toolchains.
    const best =
      suitable.find(({ platform }) => platform === forced) ?? suitable.sort((a, b) => b.count - a.count).at(0);
    if (!best) {
      const missing = wanted.filter(({ mandatory }, i) => mandatory && outcomes.every(({ chosen }) => !chosen[i]));
      throw this.noToolchainError(missing, wanted, target, candidates[0]);
    }
    const types = wanted.map((wantedType, i): ResolvedType => {
      const chosen = best.chosen[i]?.declared();
      return {
        type: wantedType.type,
        requestedAs: wantedType.requestedAs,
        chosen: chosen?.label,
        implementation: chosen?.implementation,
        get rejected() {
          return rejections(wantedType, target, best.platform, best.chosen[i]);
        },
      };
    });
    const [doubtful] = wanted.flatMap(({ skipped, type }, i) =>
      couldHold(skipped, type, best.chosen[i]?.rank).map((registration) => ({ type, registration })),
    );
    const doubt = doubtful && doubtAbout(doubtful.type, doubtful.registration);
    if (doubt) this.hasDoubts = true;
    return { execGroup: request.name, executionPlatform: best.platform.label, types, doubt };
  }

  private candidatePlatforms(configuration: Configuration, { constraints }: ResolutionRequest): readonly Platform[] {
    const { platforms } = this.analysis;
    const all = platforms.executionPlatforms(configuration);
    const required = constraints.map((label) => platforms.constraint(label, configuration));
    const fitting = all.filter((platform) => required.every((value) => hasConstraint(platform, value)));
    if (fitting.length === 0) throw this.noPlatformError(configuration, `none has all of ${listLabels(required)}`);
    return fitting;
  }

  private wantedTypes(configuration: Configuration, { types }: ResolutionRequest): WantedType[] {
    const wanted = new Map<Label, WantedType>();
    for (const { label, need } of types) {
      const info = this.analysis.analyzeNow(label, configuration).find(toolchainTypeInfo.provider);
      if (!info && need === "if a type") continue;
      if (!info) {
        throw new RulesimError(
          `Target ${label.toString()} was referenced as a toolchain type, but does not provide ToolchainTypeInfo`,
          { hint: "A rule's `toolchains` are toolchain_type targets, and not toolchain() targets." },
        );
      }
      const type = wanted.get(info.typeLabel) ?? {
        ...this.registered.ofType(configuration, info.typeLabel),
        type: info.typeLabel,
        requestedAs: [],
        noMatchError: info.noMatchError,
        mandatory: false,
      };
      type.requestedAs.push(label);
      type.mandatory ||= need === "mandatory";
      wanted.set(info.typeLabel, type);
    }
    return [...wanted.values()];
  }

  private noPlatformError(configuration: Configuration, reason: string): RulesimError {
    const { platforms } = this.analysis;
    return new RulesimError(
      `Unable to find an execution platform for target platform ${platforms.targetPlatform(configuration).label.toString()} ` +
        `from available execution platforms [${listLabels(platforms.executionPlatforms(configuration))}]: ${reason}`,
    );
  }

  private noToolchainError(
    missing: readonly WantedType[],
    wanted: readonly WantedType[],
    target: Platform,
    execution: Platform,
  ): RulesimError {
    const culprits = missing.length > 0 ? missing : wanted;
    const names = culprits.map(({ type }) => type.toString()).join(", ");
    const lines = [
      `No matching toolchains found for types ${names}`,
      ...missing.map(({ noMatchError }) => noMatchError),
      target.missingToolchainError,
    ];
    const message =
      missing.length > 0
        ? lines.filter(Boolean).join("\n")
        : `Unable to find an execution platform for toolchains [${names}]: no one platform has them all`;
    const skipped = [...new Set(culprits.flatMap(({ skipped, type }) => couldHold(skipped, type)))];
    const isForTests = ({ type }: WantedType) => type.repoName === "bazel_tools" && isTestFrameworkType(type);
    const others = culprits.filter((type) => !isForTests(type));
    const missingModules = others.length > 0 ? (this.analysis.loader.repositories.missingModules?.() ?? []) : [];
    // The modules that come with Bazel register toolchains for the types of @bazel_tools.
    const isUnknown =
      skipped.length > 0 || missingModules.length > 0 || others.some(({ type }) => type.repoName === "bazel_tools");
    const error = new RulesimError(isUnknown ? `UNSUPPORTED: ${message}` : message, {
      kind: isUnknown ? "unsupported" : "error",
      hint: "Register a toolchain with register_toolchains() in MODULE.bazel, or with --extra_toolchains.",
    });
    if (isUnknown) error.feature = `a toolchain of type ${names} that is not available offline`;
    if (skipped.length > 0) error.cause = skipped[0].reason();
    error.notes = [
      ...missing
        .flatMap((type) => rejections(type, target, execution))
        .map(({ toolchain, reason }) => ({ message: `${toolchain.toString()} was rejected: ${reason}` })),
      ...skipped.map(skippedNote),
    ];
    if (missingModules.length > 0)
      error.notes.push({
        message: `any toolchains of these missing modules were skipped: ${missingModules.join(", ")}`,
      });
    return error;
  }
}
