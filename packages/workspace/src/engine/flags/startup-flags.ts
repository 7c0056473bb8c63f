import { MAJORS } from "@rulesim/versions";
import { BazelFlags, isStartupFlag } from "./bazel-flags";
import type { FlagSource, FlagSpec } from "./flag";

const versions = MAJORS.map((major) => new BazelFlags(major));

/** They are read before any file that could choose a version, so those of every version are taken. */
export const BAZEL_STARTUP_FLAGS: FlagSource = {
  named: (name) => versions.flatMap((flags): FlagSpec | [] => flags.named(name) ?? []).find(isStartupFlag),
  withLetter: () => undefined,
  all: () => versions.flatMap((flags) => flags.all()).filter(isStartupFlag),
};
