import type { FlagGroup } from "@rulesim/workspace";
import { ANALYSIS, ASPECT_FLAGS } from "../flag-groups";
import type { Verb } from "../verb";

const EXPLORE_FLAGS: FlagGroup = {
  title: "Exploring",
  flags: [
    {
      name: "output",
      type: "string",
      placeholder: "FILE",
      help: "Write the page as one HTML file, and serve nothing.",
    },
    { name: "port", type: "int", placeholder: "N", help: "Serve on this port (default: any that is free)." },
    ...ASPECT_FLAGS,
  ],
};

const TEACHING_FLAGS: FlagGroup = {
  title: "Teaching",
  flags: [
    { name: "lessons", type: "string", placeholder: "DIR", help: "Make a page of the lessons in DIR, and no others." },
    {
      name: "solutions",
      type: "bool",
      help: "Put the solutions in the page (default). --nosolutions leaves them out.",
    },
    { name: "check", type: "bool", help: "Say whether each exercise fails as given and passes with its solution." },
  ],
};

export const EXPLORE: Verb = {
  name: "explore",
  operands: "[PATTERN...]",
  summary: "Step through both phases in a browser, on this workspace or on lessons",
  sections: ["build", "test"],
  isWorkspaceOptional: true,
  flagGroups: [EXPLORE_FLAGS, TEACHING_FLAGS, ...ANALYSIS],
  run: async (command) => (await import("./explore/explorer")).explore(command),
};
