import type { Flags, FlagUse } from "@rulesim/analysis";
import { asRulesimError, type Label } from "@rulesim/model";
import { RulesimError } from "@rulesim/starlark";
import type { Engine } from "../engine";
import { isBuildSettingName } from "./flag";
import { configurationUses } from "./library-flags";

/** A use of a flag that may know its line in an rc file. */
export type LocatedFlagUse = FlagUse;

/**
 * A .bazelrc often sets build settings that need a module which is not on disk. Whatever reads such a
 * setting fails to load it too, so leaving the flag out changes no verdict.
 */
export function withoutAbsentSettings(engine: Engine, flags: Flags): Flags {
  const absent = new Set<string>();
  const kept = configurationUses(flags, engine.environment).filter(({ name, origin }) => {
    if (!origin || !isBuildSettingName(name) || !isAbsent(engine, name)) return true;
    absent.add(`--${name}`);
    return false;
  });
  if (absent.size > 0) {
    const message = `ignoring build settings in .bazelrc that cannot be loaded here: ${[...absent].join(", ")}`;
    engine.environment.warn(new RulesimError(message));
  }
  return kept;
}

/** A plain mistake in the workspace's own setting is no absence: analysis goes on to report it. */
function isAbsent(engine: Engine, setting: string): boolean {
  let label: Label | undefined;
  try {
    engine.loader.getTarget((label = engine.parseLabel(setting)));
    return false;
  } catch (thrown) {
    return asRulesimError(thrown).kind === "unsupported" || (label !== undefined && label.repoName !== "");
  }
}
