import type { FlagGroup } from "@rulesim/workspace";
import { LOADING } from "../flag-groups";
import type { Verb } from "../verb";

const MOD_FLAGS: FlagGroup = {
  title: "Showing modules",
  flags: [
    { name: "include_builtin", type: "bool", help: "Show @bazel_tools, and what only it depends on." },
    { name: "depth", type: "int", help: "Show this many levels of the graph." },
    { name: "charset", type: "string", values: ["utf8", "ascii"], help: "What the tree is drawn with." },
  ],
};

export const MOD: Verb = {
  name: "mod",
  operands: "graph | explain MODULE...",
  summary: "Show the selected version of each module, or who asked for one",
  sections: ["mod"],
  flagGroups: [MOD_FLAGS, ...LOADING],
  run: async (command) => (await import("../fetching/mod-report")).modVerb(command),
};
