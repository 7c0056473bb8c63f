import type { SourceTree } from "@rulesim/model";
import { didYouMean, RulesimError } from "@rulesim/starlark";
import { DEFAULT_MAJOR, describeOtherVersion, MAJORS } from "@rulesim/versions";
import { BazelFlags, isExecutionFamily, releasedFlag } from "./bazel-flags";
import { type RcSections, sectionsFor } from "./bazelrc";
import { chooseVersion, type VersionChoice } from "./choose-version";
import { expandFlags, type FlagInput } from "./expand-flags";
import { type FlagSource, type FlagSpec, isBuildSettingName, type ParsedFlag } from "./flag";
import { FlagParser } from "./flag-parser";
import { Options } from "./options";
import { refuseUnsimulatedFlags } from "./unsimulated-flags";

const BAZEL_SECTIONS = `always analyze-profile aquery build canonicalize-flags clean common config coverage cquery dump fetch
  help info license mobile-install mod print_action query run shutdown startup sync test vendor version`;

export interface OptionsRequest extends FlagInput {
  readonly flags: readonly FlagSpec[];
  /** The flags of other verbs. An rc file may hold them, and they then count for nothing. */
  readonly otherFlags?: readonly FlagSpec[];
  /** `flags` and `otherFlags` are all that rulesim has, so a flag in an rc file can be told to be a mistake. */
  readonly listsEveryFlag?: boolean;
  /** Where .bazelversion is. */
  readonly workspace?: { readonly files: SourceTree; readonly root: string };
  /** What to tell someone who wrote this flag on the command line, where the verb does not take it. */
  hintForUnknown?(name: string): string;
  warn(warning: RulesimError): void;
}

/**
 * Applies the rc files and then the command line, and judges each flag as the chosen Bazel does. Throws an error of
 * kind "usage" or "unsupported".
 */
export function resolveOptions(request: OptionsRequest): Options {
  const version = chooseVersion(versionFlag(request), request.workspace);
  const rc = sectionsFor(version.major ?? DEFAULT_MAJOR, request.rc);
  const judge = new FlagJudge(request, version);
  const options = expandFlags({ ...request, rc }, judge.parser, (flag, isShared) => judge.admits(flag, isShared));
  warnOfUnknownSections(rc, request.sections, request.warn);
  warnOfUnknownFlags(options.flags, request.warn);
  refuseUnsimulatedFlags(options, version.major !== undefined, request.warn);
  return withTrustOfCommandLine(options);
}

/** The command line's --notypescript holds even against a `--config` that comes after it. */
function withTrustOfCommandLine(options: Options): Options {
  const { flags, positionals } = options;
  if (!flags.some(({ name, origin }) => name === "typescript" && !origin)) return options;
  return new Options(
    flags.filter(({ name, origin }) => name !== "typescript" || !origin),
    positionals,
  );
}

/** `--bazel_version` may stand anywhere, even in a `--config`, so the flags are first read with no judgement. */
function versionFlag(request: OptionsRequest): ParsedFlag | undefined {
  const { rc, words, flags } = request;
  const texts = [...words, ...[...rc.values()].flat().map(({ text }) => text)];
  if (!texts.some((text) => text.startsWith("--bazel_version"))) return undefined;
  const versions = MAJORS.map((major) => new BazelFlags(major));
  const anyVersion: FlagSource = {
    named: (name) => versions.flatMap((source) => source.named(name) ?? []).at(0),
    withLetter: (letter) => versions[0].withLetter(letter),
    all: () => [],
  };
  const parser = new FlagParser(flags, anyVersion, (spec) => !spec.bazel);
  return expandFlags(request, parser, () => true).last("bazel_version");
}

class FlagJudge {
  readonly parser: FlagParser;
  private readonly own: ReadonlySet<FlagSpec>;
  private readonly bazel: BazelFlags;
  /** An rc file that is written for another release of Bazel may have flags, and forms of them, that this lacks. */
  private readonly isRcStrict: boolean;

  constructor(
    private readonly request: OptionsRequest,
    private readonly version: VersionChoice,
  ) {
    const { flags, otherFlags = [], listsEveryFlag = false } = request;
    const bazel = new BazelFlags(version.major ?? DEFAULT_MAJOR);
    const others: FlagSource = {
      named: (name) => this.notOwn(name),
      withLetter: (letter) => bazel.withLetter(letter),
      all: () => [...bazel.all(), ...otherFlags],
    };
    this.own = new Set(flags);
    this.bazel = bazel;
    this.isRcStrict = version.isExact && listsEveryFlag;
    this.parser = new FlagParser(
      flags,
      others,
      (spec, origin) => !origin || version.isExact || spec.role !== "ignored",
    );
  }

  /** Whether a flag counts. `isShared` is for one in a `common` section, which a verb may pass over. */
  admits(flag: ParsedFlag, isShared: boolean): boolean {
    const { name, spec, origin } = flag;
    // Bazel has no --no form of an alias.
    const isNegatedAlias = this.version.isExact && flag.value === false && !/^--no(?:\/\/|@)/.test(flag.text);
    if (spec ? this.takes(spec) : isBuildSettingName(name) && !isNegatedAlias) return true;
    if (origin && !spec && !this.isRcStrict) return true;
    if (origin && spec && (isShared || !spec.bazel || !this.isRcStrict)) return false;
    throw this.parser.unrecognized(flag, (other) => this.takes(other), this.hintFor(flag));
  }

  private notOwn(name: string): FlagSpec | undefined {
    const ofOtherVerb = this.request.otherFlags?.find((spec) => spec.name === name);
    const ofBazel = (this.version.isExact ? undefined : releasedFlag(name)) ?? this.bazel.named(name);
    if (!ofBazel || !ofOtherVerb) return ofBazel ?? ofOtherVerb;
    // Bazel's verb takes it, and ours has no use for it.
    return ofBazel.role === "unsimulated" ? { ...ofBazel, role: "ignored" } : ofBazel;
  }

  private takes(spec: FlagSpec): boolean {
    if (this.own.has(spec)) return true;
    if (!spec.bazel) return spec.role === "ignored";
    // As in the first release, every verb takes what only matters to the execution of a build.
    const sections = ["common", ...this.request.sections, ...(spec.role === "ignored" ? ["build", "test"] : [])];
    return spec.bazel.sections.some((section) => sections.includes(section));
  }

  private hintFor({ name, spec, origin }: ParsedFlag): string | undefined {
    const major = this.version.major ?? DEFAULT_MAJOR;
    const other = spec ? undefined : MAJORS.find((candidate) => new BazelFlags(candidate).named(name));
    if (other) return describeOtherVersion(`--${name}`, other, major);
    return origin ? undefined : this.request.hintForUnknown?.(name);
  }
}

function warnOfUnknownSections(rc: RcSections, own: readonly string[], warn: (warning: RulesimError) => void): void {
  for (const [section, words] of rc) {
    const known = [...BAZEL_SECTIONS.split(/\s+/), ...own];
    const [command] = section.split(":");
    if (known.includes(command)) continue;
    const message = `invalid command name '${command}'${didYouMean(command, known)}; its flags are ignored`;
    warn(new RulesimError(message, { location: words[0]?.origin }));
  }
}

function warnOfUnknownFlags(flags: readonly ParsedFlag[], warn: (warning: RulesimError) => void): void {
  const unknown = flags.filter(({ name, spec }) => !spec && !isBuildSettingName(name) && !isExecutionFamily(name));
  if (unknown.length === 0) return;
  const names = new Set(unknown.map(({ text }) => text.split("=")[0]));
  warn(
    new RulesimError(`the simulated Bazel lacks these flags, which could change analysis: ${[...names].join(", ")}`),
  );
}
