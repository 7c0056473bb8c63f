import { type Configuration, declaredSetting } from "@rulesim/analysis";
import type { Narrator } from "./narrator";

/** The value of a native option or a build setting, in the words that a flag would give it. */
export function settingText({ engine }: Narrator, configuration: Configuration, setting: string): string | undefined {
  let value: Configuration["state"]["settings"][string] | undefined = configuration.hasOption(setting)
    ? configuration.option(setting)
    : configuration.state.settings[`--${setting}`];
  if (/^[@/]/.test(setting)) {
    const flag = engine.loader.getTarget(engine.parseLabel(setting));
    const declared = flag.kind === "rule" ? declaredSetting(flag) : undefined;
    value = configuration.state.settings[setting] ?? declared?.default;
  }
  if (value === undefined) return undefined;
  return Array.isArray(value) ? `[${value.join(", ")}]` : value === "" ? '""' : String(value);
}
