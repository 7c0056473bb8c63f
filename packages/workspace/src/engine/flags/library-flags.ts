import { type Flags, type FlagUse, flagUses } from "@rulesim/analysis";
import { type Environment, unsupported } from "@rulesim/model";
import { didYouMean, RulesimError } from "@rulesim/starlark";
import { BazelFlags } from "./bazel-flags";

/** The library's `flags` set a configuration, so any other flag of Bazel's there must be one that changes nothing. */
export function configurationUses(flags: Flags, { bazel, warn }: Environment): FlagUse[] {
  const known = new BazelFlags(bazel.major);
  return flagUses(flags).filter(({ name, value, origin }) => {
    if (origin || /^(?:\/\/|@|:)/.test(name)) return true;
    const spec = known.named(name);
    if (!spec) {
      const options = known.all().filter(({ role }) => role === "configuration");
      const suggestion = didYouMean(
        name,
        options.map((option) => option.name),
      );
      warn(new RulesimError(`Bazel ${bazel.major} has no flag --${name}${suggestion}`));
    } else if (spec.role !== "configuration" && spec.role !== "ignored" && String(value) !== spec.bazel?.default) {
      throw unsupported(
        `--${name} among the flags of a configuration`,
        "A flag for the whole run belongs in .bazelrc.",
      );
    }
    return !spec || spec.role === "configuration";
  });
}
