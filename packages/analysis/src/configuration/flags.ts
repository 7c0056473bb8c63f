import type { Loader } from "@rulesim/loading";
import { amend, asRulesimError, Label, type LabelContext, parseLabel } from "@rulesim/model";
import { type Location, RulesimError, str } from "@rulesim/starlark";
import type { Major } from "@rulesim/versions";
import { findSetting, SCOPES } from "./build-settings";
import type { SettingValue } from "./converters";
import { moduleAlias } from "./flag-aliases";
import { otherVersionHint, similarOption } from "./match-setting";
import { optionByAnyName, parseOption } from "./native-options";
import { normalize } from "./normalize";
import { accumulates, flagLabelsIn, parseSetting } from "./setting-values";
import { type ConfigurationDraft, optionKey, setSetting } from "./state";

export type FlagValue = string | boolean | number | Label | readonly string[];

/** One use of a flag. Its name has no dashes, and is a native option or the label of a build setting. */
export interface FlagUse {
  readonly name: string;
  readonly value: FlagValue;
  /** @internal Its line, if it came from a file. */
  readonly origin?: Location | undefined;
}

export type Flags = Readonly<Record<string, FlagValue>> | readonly FlagUse[];

/** The final value of one flag, under its key in a configuration's state. */
export interface Assignment {
  readonly value: SettingValue;
  readonly default: SettingValue | undefined;
}

export type Assignments = ReadonlyMap<string, Assignment>;

export function flagUses(flags: Flags): readonly FlagUse[] {
  return Array.isArray(flags) ? flags : Object.entries(flags).map(([name, value]) => ({ name, value }));
}

/** The only options with `implicitRequirements`, which Bazel does not list with its flags. */
const REQUIRE_NO_ERRORS = ["fdo_instrument", "cs_fdo_instrument"];

const isSettingName = (name: string) => /^(?:\/\/|@|:)/.test(name);

/** Reads options and build settings as a platform's `flags` or a platform mapping write them (ParsedFlagsFunction). */
export function readFlagTexts(major: Major, texts: readonly string[]): FlagUse[] {
  const uses: FlagUse[] = [];
  for (let at = 0; at < texts.length; at++) {
    const text = texts[at].replace(/^-c$/, "--compilation_mode");
    const [, written, value] = /^--([^=]+)(?:=(.*))?$/s.exec(text) ?? [];
    if (written === undefined) throw new RulesimError(`Invalid options syntax: ${text}`);
    const isNegated = value === undefined && written.startsWith("no") && !optionByAnyName(major, written);
    const name = isNegated ? written.slice(2) : written;
    const option = optionByAnyName(major, name);
    if (option ? option.sections.includes("internal") : !/^(?:\/\/|@)/.test(name)) {
      throw new RulesimError(`Unrecognized option: ${text}${similarOption(major, name)}`, {
        hint: otherVersionHint(major, name),
      });
    }
    if (!option || option.isNegatable || value !== undefined) uses.push({ name, value: value ?? !isNegated });
    else if (isNegated) throw new RulesimError(`Illegal use of 'no' prefix on non-boolean option: ${text}`);
    else if (++at < texts.length) uses.push({ name, value: texts[at] });
    else throw new RulesimError(`Expected value after ${text}`);
  }
  return uses;
}

const textsOf = (value: FlagValue): readonly string[] =>
  Array.isArray(value) ? value : [value instanceof Label ? str(value) : String(value)];

/** What flags come to, in order. A repeated flag adds to a list that starts empty. */
export function evaluateFlags(uses: readonly FlagUse[], loader: Loader, context: LabelContext): Assignments {
  const { major } = loader.environment.bazel;
  const readLabel = flagLabelsIn(context);
  const assignments = new Map<string, Assignment>();

  function assign(key: string, parsed: SettingValue[], adds: boolean, byDefault: SettingValue | undefined): void {
    if (parsed.length > 0 && !Array.isArray(parsed[0])) {
      assignments.set(key, { value: parsed[parsed.length - 1], default: byDefault });
      return;
    }
    // The list grows in place, as a copy after every use would take quadratic time.
    const list = (adds && (assignments.get(key)?.value as string[] | undefined)) || [];
    for (const item of (parsed as string[][]).flat()) list.push(item);
    assignments.set(key, { value: list, default: byDefault });
  }

  function assignSetting({ name, value }: FlagUse): void {
    const declared = findSetting(loader, parseLabel(name, context));
    const { setting, key, scope } = declared;
    if (!setting.options.flag)
      throw new RulesimError(`Unrecognized option: ${name} is a build setting, and not a flag`);
    if (typeof value === "boolean" && setting.type !== "bool") {
      throw new RulesimError(
        value ? `Expected value after --${name}` : `Illegal use of 'no' prefix on non-boolean option: ${name}`,
      );
    }
    if (scope !== undefined && !SCOPES.includes(scope))
      throw new RulesimError(`Invalid "scope" attribute value "${scope}". Allowed values: ${SCOPES.join(", ")}`);
    const isWholeList = Array.isArray(value) && setting.type === "string_list";
    const parsed = isWholeList ? [value] : textsOf(value).map((text) => parseSetting(setting, text, readLabel));
    const known = setting.type === "string_set" && accumulates(setting) ? assignments.get(key)?.value : undefined;
    if (Array.isArray(known) && known.includes(value)) return;
    assign(key, parsed, accumulates(setting), declared.default);
  }

  function assignOption({ name, value }: FlagUse): void {
    const alias = moduleAlias(loader, name);
    if (alias) return assignSetting({ name: str(alias), value });
    const option = optionByAnyName(major, name);
    // One that this Bazel lacks is kept as text, for a config_setting that was written for another.
    if (!option) return assign(optionKey(name), [textsOf(value).join(",")], false, undefined);
    if (REQUIRE_NO_ERRORS.includes(option.name)) assignOption({ name: "copt", value: "-Wno-error" });
    const parsed = textsOf(value).map((text) => parseOption(option, text, readLabel));
    assign(optionKey(option.name), parsed, option.isRepeated, option.default);
  }

  for (const use of uses) {
    try {
      if (isSettingName(use.name)) assignSetting(use);
      else assignOption(use);
    } catch (error) {
      throw amend(asRulesimError(error), {
        prefix: `While parsing option --${use.name}=${textsOf(use.value).join(",")}: `,
        location: use.origin,
      });
    }
  }
  return assignments;
}

/** A list replaces what the configuration had. */
export function assignAll(draft: ConfigurationDraft, assignments: Assignments): void {
  for (const [key, assignment] of assignments) setSetting(draft, key, assignment.value, assignment.default);
  normalize(draft);
}
