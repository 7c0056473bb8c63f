import { RulesimError } from "@rulesim/starlark";
import type { Command } from "../command";
import { FETCHING_FLAGS } from "./flags";

/** Fetches before a verb if `--download` says so, which no rc file can. Gives an exit code if the verb is not to run. */
export async function downloadIfAsked(command: Command): Promise<number | undefined> {
  const { verb, reporter } = command;
  if (!verb.flagGroups.includes(FETCHING_FLAGS) || verb.name === "fetch" || !command.hasWorkspace) return undefined;
  const { options } = command;
  const uses = options.flags.filter(({ name, spec }) => name === "download" && spec);
  const inRc = uses.find(({ origin, value }) => origin && value === true);
  if (inRc) {
    const message = "--download is ignored here: only the command line can let rulesim use the network";
    reporter.warning(new RulesimError(message, { location: inRc.origin }));
  }
  if (uses.findLast(({ origin }) => !origin)?.value !== true) return undefined;
  return (await import("./fetching")).downloadFirst(command);
}
