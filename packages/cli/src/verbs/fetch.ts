import { TEST_FLAGS, usageError } from "@rulesim/workspace";
import { ANALYSIS, TARGET_FLAGS } from "../flag-groups";
import type { Verb } from "../verb";

export const FETCH: Verb = {
  name: "fetch",
  operands: "[PATTERN...]",
  summary: "Download what loading and analysing these targets needs, for use offline",
  sections: ["build", "test", "fetch"],
  flagGroups: [
    {
      title: "Refreshing",
      flags: [{ name: "force", type: "bool", help: "Ask again for what has no checksum, such as a registry's files." }],
    },
    TARGET_FLAGS,
    TEST_FLAGS,
    ...ANALYSIS,
  ],
  run: async (command) => (await import("../fetching/fetching")).fetchVerb(command),
};

export const CLEAN: Verb = {
  name: "clean",
  operands: "",
  summary: "Empty the cache: what has been fetched, and what earlier runs found",
  flagGroups: [{ title: "Cleaning", flags: [{ name: "expunge", type: "bool", help: "Accepted, as all is removed." }] }],
  async run(command) {
    if (command.options.positionals.length > 0) throw usageError("'clean' takes no operands");
    return (await import("../fetching/fetching")).cleanVerb(command);
  },
};
