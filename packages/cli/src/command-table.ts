import { QUERY_FLAGS } from "@rulesim/query";
import {
  BUILD_FLAGS,
  CONFIGURATION_FLAGS,
  type FlagGroup,
  type FlagSpec,
  KEEP_GOING_FLAG,
  LIMIT_FLAGS,
  STRICTNESS_FLAGS,
  TEST_FLAGS,
  WORKSPACE_FLAGS,
} from "@rulesim/workspace";
import type { Command } from "./command";
import { build } from "./verbs/build";
import { coverage } from "./verbs/coverage";
import { explain } from "./verbs/explain";
import { explore } from "./verbs/explore";
import { help } from "./verbs/help";
import { init } from "./verbs/init";
import { aquery, cquery, query } from "./verbs/query";
import { test } from "./verbs/test";
import { version } from "./verbs/version";

/** To add a verb, add a row to VERBS and a file to verbs/. Parsing, .bazelrc and help all follow from the row. */
export interface Verb {
  readonly name: string;
  /** What follows the flags, for the usage line. */
  readonly operands: string;
  readonly summary: string;
  /** The .bazelrc sections that it reads after `common`. Without any, it needs no workspace. */
  readonly sections?: readonly string[];
  /** It has something to do outside a workspace too. */
  readonly isWorkspaceOptional?: boolean;
  readonly flagGroups: readonly FlagGroup[];
  /** Gives the exit code. */
  run(command: Command): number | Promise<number>;
}

export const STARTUP_FLAGS: FlagGroup = {
  title: "Startup (before or after the verb)",
  flags: [
    { name: "bazelrc", type: "list", placeholder: "FILE", help: "Read this file too, after the usual ones." },
    { name: "ignore_all_rc_files", type: "bool", help: "Read no .bazelrc file." },
    { name: "system_rc", type: "bool", help: "Read /etc/bazel.bazelrc (default)." },
    { name: "workspace_rc", type: "bool", help: "Read the workspace's .bazelrc (default)." },
    { name: "home_rc", type: "bool", help: "Read ~/.bazelrc (default)." },
    { name: "output_base", type: "string", placeholder: "DIR", help: "Look for fetched repositories in DIR/external." },
    { name: "output_user_root", type: "string", placeholder: "DIR", help: "Look for Bazel's output base under DIR." },
    { name: "stack_trace", type: "bool", help: "Show the JavaScript stack of a bug in rulesim." },
    { name: "help", short: "h", type: "bool", help: "Show the verb's flags." },
  ],
};

const TARGET_FLAGS: FlagGroup = {
  title: BUILD_FLAGS.title,
  flags: [
    ...BUILD_FLAGS.flags,
    { name: "target_pattern_file", type: "string", placeholder: "FILE", help: "Read the patterns, one to a line." },
  ],
};

const TERMINAL_FLAGS: FlagGroup = {
  title: "Terminal",
  flags: [
    { name: "color", type: "string", values: ["auto", "yes", "no"], help: "Colour is for terminals; no turns it off." },
    { name: "show_progress", type: "bool", help: "Show progress on a terminal (default)." },
  ],
};

const WATCH_FLAGS: FlagGroup = {
  title: "Watching",
  flags: [{ name: "watch", type: "bool", help: "Answer again after each change, evaluating only what it affects." }],
};

const REPORT_FLAGS: FlagGroup = {
  title: "Reports",
  flags: [
    {
      name: "test_output",
      type: "string",
      values: ["summary", "errors", "all", "streamed"],
      help: "Whose details to show: no test's, failed tests' (default), or every test's.",
    },
    { name: "junit_output", type: "string", placeholder: "FILE", help: "Write the results as JUnit XML." },
    { name: "json_output", type: "string", placeholder: "FILE", help: "Write the results as JSON." },
  ],
};

const COVERAGE_FLAGS: FlagGroup = {
  title: "Coverage",
  flags: [
    { name: "coverage_output", type: "string", placeholder: "FILE", help: "Write LCOV here (default coverage.lcov)." },
  ],
};

const ASPECT_FLAGS = BUILD_FLAGS.flags.filter(({ name }) => name.startsWith("aspects"));

const EXPLAIN_FLAGS: FlagGroup = {
  title: "Explaining",
  flags: [
    {
      name: "universe_scope",
      type: "string",
      placeholder: "PATTERNS",
      help: "Show only the configurations that these targets need it in (default //...).",
    },
    { name: "full", type: "bool", help: "Cut no list short." },
    ...ASPECT_FLAGS,
  ],
};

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

function queryFlags(verb: "query" | "cquery" | "aquery"): FlagGroup {
  const own = QUERY_FLAGS.filter(({ name, verbs }) => verbs.includes(verb) && name !== KEEP_GOING_FLAG.name);
  return {
    title: "Query",
    flags: [
      ...own.map(({ name, type, help }) => ({ name, type, help })),
      KEEP_GOING_FLAG,
      { name: "query_file", type: "string", placeholder: "FILE", help: "Read the expression from a file." },
      { name: "output_file", type: "string", placeholder: "FILE", help: "Write the result to a file, not to stdout." },
    ],
  };
}

const LOADING = [WORKSPACE_FLAGS, STRICTNESS_FLAGS, LIMIT_FLAGS, TERMINAL_FLAGS];
const ANALYSIS = [...LOADING, CONFIGURATION_FLAGS];

export const VERBS: readonly Verb[] = [
  {
    name: "test",
    operands: "PATTERN...",
    summary: "Load, analyse and report each test's verdict",
    sections: ["build", "test"],
    flagGroups: [TEST_FLAGS, REPORT_FLAGS, WATCH_FLAGS, TARGET_FLAGS, ...ANALYSIS],
    run: test,
  },
  {
    name: "coverage",
    operands: "PATTERN...",
    summary: "Test, and write the coverage of the workspace's .bzl files as LCOV",
    sections: ["build", "test", "coverage"],
    flagGroups: [COVERAGE_FLAGS, TEST_FLAGS, REPORT_FLAGS, TARGET_FLAGS, ...ANALYSIS],
    run: coverage,
  },
  {
    name: "build",
    operands: "PATTERN...",
    summary: "Load and analyse, like bazel build --nobuild",
    sections: ["build"],
    flagGroups: [TARGET_FLAGS, WATCH_FLAGS, ...ANALYSIS],
    run: build,
  },
  {
    name: "query",
    operands: "EXPRESSION",
    summary: "Query the loaded graph",
    sections: ["query"],
    flagGroups: [queryFlags("query"), WATCH_FLAGS, ...LOADING],
    run: query,
  },
  {
    name: "cquery",
    operands: "EXPRESSION",
    summary: "Query the configured graph",
    sections: ["build", "test", "cquery"],
    flagGroups: [queryFlags("cquery"), WATCH_FLAGS, ...ANALYSIS],
    run: cquery,
  },
  {
    name: "aquery",
    operands: "EXPRESSION",
    summary: "Query the actions",
    sections: ["build", "aquery"],
    flagGroups: [queryFlags("aquery"), WATCH_FLAGS, ...ANALYSIS],
    run: aquery,
  },
  {
    name: "explain",
    operands: "LABEL",
    summary: "Tell one target's story, from its BUILD line to its actions",
    sections: ["build"],
    flagGroups: [EXPLAIN_FLAGS, WATCH_FLAGS, ...ANALYSIS],
    run: explain,
  },
  {
    name: "explore",
    operands: "[PATTERN...]",
    summary: "Step through both phases in a browser, on this workspace or on the lessons",
    sections: ["build", "test"],
    isWorkspaceOptional: true,
    flagGroups: [EXPLORE_FLAGS, ...ANALYSIS],
    run: explore,
  },
  {
    name: "init",
    operands: "[FOLDER]",
    summary: "Write a starter workspace, overwriting nothing",
    flagGroups: [],
    run: init,
  },
  {
    name: "help",
    operands: "[VERB]",
    summary: "Show the verbs, or one verb's flags",
    flagGroups: [],
    run: help,
  },
  {
    name: "version",
    operands: "",
    summary: "Show the version",
    flagGroups: [],
    run: version,
  },
];

/** The flags that a verb acts on. It also accepts the workspace package's `inertFlags()`. */
export function flagsOf(verb: Verb): FlagSpec[] {
  return [...verb.flagGroups, STARTUP_FLAGS].flatMap((group) => group.flags);
}
