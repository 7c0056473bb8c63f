import type { Flags, FlagUse } from "@rulesim/analysis";
import { asRulesimError } from "@rulesim/model";
import { type Location, RulesimError } from "@rulesim/starlark";
import type { Engine } from "../engine";

export interface LocatedFlagUse extends FlagUse {
  /** Its line, if it came from a .bazelrc. */
  readonly origin?: Location | undefined;
}

/**
 * A .bazelrc often sets build settings of modules that are not on disk. Whatever reads such a setting
 * fails on the missing module anyway, so leaving the flag out changes no verdict.
 */
export function withoutAbsentSettings(engine: Engine, flags: Flags): Flags {
  if (!Array.isArray(flags)) return flags;
  const absent = new Set<string>();
  const kept = flags.filter(({ name, origin }: LocatedFlagUse) => {
    if (!origin || !name.startsWith("@") || canLoad(engine, name)) return true;
    absent.add(`--${name}`);
    return false;
  });
  if (absent.size > 0) {
    const message = `ignoring build settings in .bazelrc whose repository cannot be loaded: ${[...absent].join(", ")}`;
    engine.environment.warn(new RulesimError(message));
  }
  return kept;
}

function canLoad(engine: Engine, setting: string): boolean {
  try {
    engine.loader.getTarget(engine.parseLabel(setting));
    return true;
  } catch (thrown) {
    asRulesimError(thrown);
    return false;
  }
}
