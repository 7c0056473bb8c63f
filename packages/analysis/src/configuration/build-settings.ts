import type { Loader, RuleTarget } from "@rulesim/loading";
import { type BuildSetting, Label } from "@rulesim/model";
import { freeze, RulesimError, StarlarkSet, type Value } from "@rulesim/starlark";
import type { Configuration } from "./configuration";
import type { SettingValue } from "./converters";
import { storedLabel } from "./setting-values";

/** A build setting's target, as a configuration needs it. */
export interface DeclaredSetting {
  readonly label: Label;
  readonly key: string;
  readonly setting: BuildSetting;
  readonly default: SettingValue;
  /** Which configurations its value reaches, where the target says so and this Bazel heeds it. */
  readonly scope?: string;
}

export const SCOPES = ["universal", "target", "project"];

export function declaredSetting(target: RuleTarget): DeclaredSetting | undefined {
  const setting = target.definition.buildSetting;
  if (!setting) return undefined;
  const given = target.get("build_setting_default");
  const stored = given instanceof Label ? given.toString() : given instanceof StarlarkSet ? [...given] : given;
  const fallback = setting.options.allowMultiple ? [stored] : stored;
  return { label: target.label, key: target.label.toString(), setting, default: fallback as SettingValue };
}

function scopeOf({ environment }: Loader, target: RuleTarget): string | undefined {
  const scope = environment.bazel.configuration.readsSettingScopes && target.isExplicit("scope") && target.get("scope");
  return typeof scope === "string" ? scope.toLowerCase() : undefined;
}

/** The build setting that a label names, through any aliases. */
export function findSetting(loader: Loader, label: Label): DeclaredSetting {
  const visited = new Set<Label>();
  for (let current = label; !visited.has(current);) {
    visited.add(current);
    const target = loader.getTarget(current);
    const found = target.kind === "rule" ? declaredSetting(target) : undefined;
    if (found && target.kind === "rule") return { ...found, scope: scopeOf(loader, target) };
    const actual = target.kind === "rule" && target.definition.native?.aliasOf ? target.get("actual") : undefined;
    if (actual instanceof Label) current = actual;
    else if (actual === undefined) throw new RulesimError(`${label.toString()} is not a build setting`);
    else
      throw new RulesimError(
        `${label.toString()} is an alias that uses select(), so it cannot stand for a build setting`,
      );
  }
  throw new RulesimError(`Dependency cycle involving '${label.toString()}' detected in aliased build settings`);
}

export function storedSetting(configuration: Configuration, declared: DeclaredSetting): SettingValue {
  const value = configuration.state.settings[declared.key];
  return value === undefined ? declared.default : value;
}

export function settingForStarlark(configuration: Configuration, declared: DeclaredSetting): Value {
  const value = storedSetting(configuration, declared);
  if (declared.setting.type === "string_set") return freeze(new StarlarkSet(value as readonly string[]));
  return declared.setting.type === "label" && typeof value === "string" ? storedLabel(value) : value;
}
