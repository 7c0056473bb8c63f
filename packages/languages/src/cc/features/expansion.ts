import type { FlagGroup } from "./definitions";
import type { Variables } from "./variables";

function applies({ ifAvailable, ifNotAvailable, ifTrue, ifFalse, ifEqual }: FlagGroup, variables: Variables): boolean {
  if (ifAvailable !== null && !variables.has(ifAvailable)) return false;
  if (ifNotAvailable !== null && variables.has(ifNotAvailable)) return false;
  if (ifTrue !== null && !(variables.has(ifTrue) && variables.isTrue(ifTrue))) return false;
  if (ifFalse !== null && !(variables.has(ifFalse) && !variables.isTrue(ifFalse))) return false;
  return ifEqual === null || (variables.has(ifEqual.name) && variables.text(ifEqual.name) === ifEqual.value);
}

/** Adds a group's flags to `flags`: CcToolchainFeatures.FlagGroup. Its conditions are tested once, before it iterates. */
export function expandGroup(group: FlagGroup, variables: Variables, flags: string[]): void {
  if (!applies(group, variables)) return;
  const { iterateOver } = group;
  const rounds =
    iterateOver === null
      ? [variables]
      : variables.sequence(iterateOver).map((item) => variables.with(iterateOver, item));
  for (const round of rounds) {
    for (const flag of group.flags) flags.push(round.expand(flag));
    for (const inner of group.groups) expandGroup(inner, round, flags);
  }
}
