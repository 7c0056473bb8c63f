import { amend, unsupported } from "@rulesim/model";
import { RulesimError } from "@rulesim/starlark";
import type { ParsedFlag } from "./flag";
import type { Options } from "./options";

/** They turn on no stricter check, and the first release took them with a warning. */
const TOLERATED = ["enable_bzlmod", "enable_workspace", "experimental_google_legacy_api"];

const isAtDefault = ({ value, spec }: ParsedFlag) =>
  String(value).toLowerCase() === (spec?.bazel?.default ?? "").toLowerCase();

function describe(flags: readonly ParsedFlag[]): string {
  const written = ({ name, value }: ParsedFlag) =>
    typeof value === "string" ? `--${name}=${value}` : `--${value ? "" : "no"}${name}`;
  return flags.map(written).join(", ");
}

/** Throws if a flag that rulesim does not act on ends up at another value than its default. */
export function refuseUnsimulatedFlags(
  options: Options,
  isVersionChosen: boolean,
  warn: (warning: RulesimError) => void,
): void {
  const unsimulated = options.flags.filter(({ spec }) => spec?.role === "unsimulated");
  const lastUses = new Map(unsimulated.map((flag) => [flag.name, flag]));
  const changed = [...lastUses.values()].filter((flag) => !isAtDefault(flag));
  const refused = changed.filter(({ name }) => isVersionChosen || !TOLERATED.includes(name));
  if (refused.length > 0) {
    const hint = "To see Bazel's answer at the default, set the flag back on the command line or in .rulesimrc.";
    throw amend(unsupported(describe(refused), hint), { location: refused[0].origin });
  }
  if (changed.length > 0)
    warn(new RulesimError(`rulesim does not simulate these flags, which could change analysis: ${describe(changed)}`));
}
