import type { Loader } from "@rulesim/loading";
import { amend, asRulesimError, Label, type LabelContext, parseLabel } from "@rulesim/model";
import { RulesimError, str } from "@rulesim/starlark";
import { findSetting } from "./build-settings";
import { type ConfigurationDraft, optionKey, readOption, setOption, setSetting } from "./configuration";
import { NATIVE_OPTIONS, type SettingValue } from "./native-options";
import { accumulates, parseOption, parseSetting } from "./setting-values";

export type FlagValue = string | boolean | number | Label | readonly string[];

/** One use of a flag. Its name has no dashes, and is a native option or the label of a build setting. */
export interface FlagUse {
  readonly name: string;
  readonly value: FlagValue;
}

export type Flags = Readonly<Record<string, FlagValue>> | readonly FlagUse[];

export function flagUses(flags: Flags): readonly FlagUse[] {
  return Array.isArray(flags) ? flags : Object.entries(flags).map(([name, value]) => ({ name, value }));
}

/** Reads `--name=value`, `--name` or `--noname`, as a platform's `flags` are written. */
export function parseFlagText(text: string): FlagUse {
  const match = /^--([^=]+)(?:=(.*))?$/s.exec(text);
  if (!match) throw new RulesimError(`Invalid options syntax: ${text}`);
  const [, name, value] = match;
  if (value !== undefined) return { name, value };
  const isNegated = name.startsWith("no") && !NATIVE_OPTIONS.has(name);
  return { name: isNegated ? name.slice(2) : name, value: !isNegated };
}

const isSettingName = (name: string) => /^(?:\/\/|@|:)/.test(name);
const textsOf = (value: FlagValue): readonly string[] =>
  Array.isArray(value) ? value : [value instanceof Label ? str(value) : String(value)];

/** Applies flags in order. The first use of a list replaces what the configuration had, and later ones add to it. */
export function applyFlags(
  draft: ConfigurationDraft,
  uses: readonly FlagUse[],
  loader: Loader,
  context: LabelContext,
): void {
  const lists = new Map<string, string[]>();
  /** Each flag is stored once, as storing a long list after every use would take quadratic time. */
  const stores = new Map<string, () => void>();
  const gather = (key: string, parsed: SettingValue[], adds: boolean): SettingValue => {
    if (parsed.length > 0 && !Array.isArray(parsed[0])) return parsed[parsed.length - 1];
    const list = (adds && lists.get(key)) || [];
    for (const item of (parsed as string[][]).flat()) list.push(item);
    lists.set(key, list);
    return list;
  };

  function applySetting({ name, value }: FlagUse): void {
    const declared = findSetting(loader, parseLabel(name, context));
    const { setting, key } = declared;
    if (!setting.options.flag)
      throw new RulesimError(`Unrecognized option: ${name} is a build setting, and not a flag`);
    if (typeof value === "boolean" && setting.type !== "bool") {
      throw new RulesimError(
        value ? `Expected value after --${name}` : `Illegal use of 'no' prefix on non-boolean option: ${name}`,
      );
    }
    const isWholeList = Array.isArray(value) && setting.type === "string_list";
    const parsed = isWholeList ? [value] : textsOf(value).map((text) => parseSetting(setting, text, context));
    const gathered = gather(key, parsed, accumulates(setting));
    stores.set(key, () => setSetting(draft, key, gathered, declared.default));
  }

  function applyOption({ name, value }: FlagUse): void {
    const option = NATIVE_OPTIONS.get(name);
    if (!option) {
      draft.settings[optionKey(name)] = textsOf(value).join(",");
      return;
    }
    const parsed = textsOf(value).map((text) => parseOption(name, option, text, context));
    const gathered = gather(name, parsed, !option.replaces);
    stores.set(name, () => setOption(draft, name, gathered));
  }

  for (const use of uses) {
    try {
      if (isSettingName(use.name)) applySetting(use);
      else applyOption(use);
    } catch (error) {
      throw amend(asRulesimError(error), {
        prefix: `While parsing option --${use.name}=${textsOf(use.value).join(",")}: `,
      });
    }
  }
  for (const store of stores.values()) store();
  normalize(draft);
}

/** Puts options that can say one thing in several ways into one form. */
export function normalize(draft: ConfigurationDraft): void {
  const defines = readOption(draft, "define") as string[];
  const lastByName = new Map(defines.map((define) => [define.slice(0, define.indexOf("=")), define]));
  setOption(draft, "define", [...lastByName.values()].sort());
  const [platform] = readOption(draft, "platforms") as string[];
  setOption(draft, "platforms", [platform ?? (readOption(draft, "host_platform") as string)]);
}
