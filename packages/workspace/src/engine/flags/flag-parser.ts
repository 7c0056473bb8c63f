import { didYouMean, type Location, RulesimError } from "@rulesim/starlark";
import { type FlagSource, type FlagSpec, isBuildSettingName, type ParsedFlag, type Word } from "./flag";

const TRUE_WORDS = ["true", "1", "yes", "t", "y"];
const FALSE_WORDS = ["false", "0", "no", "f", "n"];

export function usageError(message: string, location?: Location, hint?: string): RulesimError {
  return new RulesimError(message, { kind: "usage", location, hint });
}

/** Reads Bazel's flag forms: `--flag=x`, `--flag x`, `--flag`, `--noflag`, `-c x`, `-k`, `-k-`, `--//pkg:setting=x`, `--`. */
export class FlagParser {
  private readonly specs = new Map<string, FlagSpec>();
  private readonly aliases = new Map<string, string>();

  /**
   * Of two flags with one name, the earlier wins, and `others` come last. `isChecked` says whose values must be of
   * their type.
   */
  constructor(
    specs: Iterable<FlagSpec>,
    private readonly others: FlagSource,
    private readonly isChecked: (spec: FlagSpec, origin: Location | undefined) => boolean,
  ) {
    for (const spec of specs) if (!this.specs.has(spec.name)) this.specs.set(spec.name, spec);
  }

  find(name: string): FlagSpec | undefined {
    const spec = this.specs.get(name) ?? this.others.named(name);
    return spec && (this.specs.get(spec.name) ?? spec);
  }

  /** Lazy, so that a `--flag_alias` from a `--config` holds for the words after it. Unknown flags are the caller's to judge. */
  *parse(words: readonly Word[]): Generator<ParsedFlag | string> {
    for (let at = 0; at < words.length; at++) {
      const { text, origin } = words[at];
      if (text === "--") return yield* words.slice(at + 1).map((word) => word.text);
      if (!text.startsWith("-") || text === "-") {
        yield text;
        continue;
      }
      const { name, value } = text.startsWith("--") ? this.splitLong(text) : this.splitShort(words[at]);
      const spec = this.find(name);
      // A value in a word of its own is on the same line as its flag.
      const next = words[at + 1]?.origin === origin ? words[at + 1]?.text : undefined;
      const takesNext = value === undefined && next !== undefined && takesValue(name, spec, next);
      if (takesNext) at++;
      const given = takesNext ? next : value;
      const converted = spec && this.isChecked(spec, origin) ? convert(spec, given, text, origin) : (given ?? true);
      const flag = { name: spec?.name ?? name, spec, origin, text, value: converted };
      if (name === "flag_alias") this.addAlias(String(flag.value), origin);
      yield flag;
    }
  }

  private splitLong(text: string): { name: string; value: string | false | undefined } {
    const equals = text.indexOf("=");
    const written = equals < 0 ? text.slice(2) : text.slice(2, equals);
    const value = equals < 0 ? undefined : text.slice(equals + 1);
    const isNegated = written.startsWith("no") && !this.aliases.has(written) && !this.find(written);
    const name = isNegated && value === undefined ? written.slice(2) : written;
    return { name: this.aliases.get(name) ?? name, value: name === written ? value : false };
  }

  private splitShort({ text, origin }: Word): { name: string; value: false | undefined } {
    const letter = /^-(\w)-?$/.exec(text)?.[1];
    const spec =
      letter && ([...this.specs.values()].find(({ short }) => short === letter) ?? this.others.withLetter(letter));
    if (spec) return { name: spec.name, value: text.endsWith("-") ? false : undefined };
    if (origin) return { name: text.slice(1), value: undefined };
    const hint = /^-(?:\/\/|@|:)/.test(text)
      ? `Negative target patterns can only appear after the end of options marker ('--'): write -- ${text}`
      : "A flag's full name takes two dashes.";
    throw usageError(`Invalid options syntax: ${text}`, undefined, hint);
  }

  private addAlias(definition: string, origin: Location | undefined): void {
    const [, name, label] = /^(\w+)=([^=]*)$/.exec(definition) ?? [];
    if (label === undefined || !isBuildSettingName(label)) {
      throw usageError(`While parsing option --flag_alias=${definition}: expected NAME=//pkg:setting`, origin);
    }
    // An rc file must not be able to turn --notypescript, or any other of rulesim's own flags, into something else.
    const own = this.specs.get(name) ?? this.specs.get(name.replace(/^no/, ""));
    if (own && !this.others.named(own.name)?.bazel)
      throw usageError(`While parsing option --flag_alias=${definition}: --${name} is a flag already`, origin);
    this.aliases.set(name, label);
  }

  /** `isOffered` says which flags may be suggested in its place. */
  unrecognized(
    { text, name, origin }: ParsedFlag,
    isOffered: (spec: FlagSpec) => boolean,
    hint?: string,
  ): RulesimError {
    const written = text.split("=")[0];
    if (written.startsWith("--no") && text !== written) {
      const positive = written.slice(4);
      if (this.find(positive) || isBuildSettingName(positive)) {
        return usageError(`Unexpected value after boolean option: ${text}`, origin);
      }
    }
    const prefix = written === `--no${name}` ? "--no" : "--";
    const offered = [...this.specs.values(), ...this.others.all()].filter(isOffered).map((spec) => spec.name);
    const candidates = [...offered, ...this.aliases.keys()].map((known) => prefix + known);
    return usageError(`Unrecognized option: ${text}${didYouMean(written, candidates)}`, origin, hint);
  }
}

function takesValue(name: string, spec: FlagSpec | undefined, next: string): boolean {
  if (spec) return spec.type !== "bool" && spec.type !== "optional";
  // An unknown flag: the word after it is its value, unless that is a flag or a target pattern.
  return !isBuildSettingName(name) && !/^(?:-|\/\/|@|:)/.test(next);
}

function convert(
  { name, type, values }: FlagSpec,
  value: string | false | undefined,
  text: string,
  origin: Location | undefined,
): string | boolean {
  const invalid = (problem: string) => usageError(`While parsing option --${name}=${value}: ${problem}`, origin);
  if (type === "optional") return value ?? true;
  if (type === "bool") {
    if (typeof value !== "string") return value ?? true;
    if (TRUE_WORDS.includes(value.toLowerCase())) return true;
    if (FALSE_WORDS.includes(value.toLowerCase())) return false;
    throw invalid(`'${value}' is not a boolean`);
  }
  if (value === undefined) throw usageError(`Expected value after ${text}`, origin);
  if (value === false) throw usageError(`Illegal use of 'no' prefix on non-boolean option: ${text}`, origin);
  if (type === "int" && !/^-?\d+$/.test(value)) throw invalid(`'${value}' is not an int`);
  if (values && !values.includes(value.toLowerCase())) {
    throw invalid(`'${value}' is not one of ${values.join(", ")}${didYouMean(value, values)}`);
  }
  return values ? value.toLowerCase() : value;
}
