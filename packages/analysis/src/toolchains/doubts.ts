import { amend, type Label, unsupported } from "@rulesim/model";
import type { RulesimError } from "@rulesim/starlark";
import type { ConfiguredTarget } from "../targets/configured-target";
import type { SkippedRegistration } from "./registrations";

/** Skylib's unittest and Bazel's test runner ask for these. They decide how a test is run, and never what it finds. */
export function isTestFrameworkType(type: Label): boolean {
  if (type.repoName === "bazel_tools") return type.name === "default_test_toolchain_type";
  return type.package === "toolchains/unittest" && type.name === "toolchain_type";
}

/** Of the skipped registrations before `rank`, those whose module can name `type`, and so could hold one. */
export function couldHold(
  skipped: readonly SkippedRegistration[],
  type: Label,
  rank = Infinity,
): SkippedRegistration[] {
  if (isTestFrameworkType(type)) return [];
  const canName = ({ mapping }: SkippedRegistration) =>
    mapping.owner === type.repoName || (mapping.apparentName(type.repoName) ?? "") !== "";
  return skipped.filter((registration) => registration.rank < rank && canName(registration));
}

export const skippedNote = ({ pattern, reason }: SkippedRegistration) => ({
  message: `the registration ${pattern} was skipped: ${reason().message.split("\n")[0]}`,
});

/** Says that Bazel may choose another toolchain of `type`. */
export function doubtAbout(type: Label, skipped: SkippedRegistration): RulesimError {
  const error = unsupported(
    `the registration ${skipped.pattern}, which could hold the toolchain of type ${type.toString()}`,
    "Supply what it lacks, or name the toolchain to use with --extra_toolchains, which comes first.",
  );
  error.notes = [skippedNote(skipped)];
  error.cause = skipped.reason();
  return error;
}

/** Finds the targets that rest on a toolchain which Bazel may not have chosen. */
export class DoubtFinder {
  /** Those from which no doubt can be reached. */
  private readonly certain = new Set<ConfiguredTarget>();

  find(root: ConfiguredTarget): RulesimError | undefined {
    // The loop also visits what it adds.
    const reached = new Set([root]);
    for (const target of reached) {
      const doubt = target.toolchainResolutions.find((resolution) => resolution.doubt)?.doubt;
      if (doubt)
        return Object.assign(amend(doubt, { location: target.declared.location, phase: "analysis" }), { cause: doubt });
      for (const next of [...target.parts, ...target.edges.map((edge) => edge.target)])
        if (!this.certain.has(next)) reached.add(next);
    }
    for (const target of reached) this.certain.add(target);
    return undefined;
  }
}
