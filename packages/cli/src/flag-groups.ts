import {
  BUILD_FLAGS,
  CONFIGURATION_FLAGS,
  type FlagGroup,
  LIMIT_FLAGS,
  MODULE_FLAGS,
  STRICTNESS_FLAGS,
  WORKSPACE_FLAGS,
} from "@rulesim/workspace";
import { FETCHING_FLAGS } from "./fetching/flags";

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

export const TARGET_FLAGS: FlagGroup = {
  title: BUILD_FLAGS.title,
  flags: [
    ...BUILD_FLAGS.flags,
    { name: "target_pattern_file", type: "string", placeholder: "FILE", help: "Read the patterns, one to a line." },
  ],
};

const CACHE_FLAGS: FlagGroup = {
  title: "Caching",
  flags: [{ name: "loading_cache", type: "bool", help: "Reuse what earlier runs found in unchanged files (default)." }],
};

const TERMINAL_FLAGS: FlagGroup = {
  title: "Terminal",
  flags: [
    { name: "color", type: "string", values: ["auto", "yes", "no"], help: "Colour is for terminals; no turns it off." },
    { name: "show_progress", type: "bool", help: "Show progress on a terminal (default)." },
  ],
};

export const INSPECTION_FLAGS: FlagGroup = {
  title: "Debugging (on the command line only)",
  flags: [
    { name: "debug", type: "bool", help: "Stop in Starlark code, and take commands at a prompt." },
    { name: "profile", type: "string", placeholder: "FILE", help: "Write a Chrome trace, and show the dearest rules." },
  ],
};

export const WATCH_FLAGS: FlagGroup = {
  title: "Watching",
  flags: [{ name: "watch", type: "bool", help: "Answer again after each change, evaluating only what it affects." }],
};

export const REPORT_FLAGS: FlagGroup = {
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

export const ASPECT_FLAGS = BUILD_FLAGS.flags.filter(({ name }) => name.startsWith("aspects"));

export const LOADING = [
  WORKSPACE_FLAGS,
  MODULE_FLAGS,
  FETCHING_FLAGS,
  CACHE_FLAGS,
  STRICTNESS_FLAGS,
  LIMIT_FLAGS,
  TERMINAL_FLAGS,
];
export const ANALYSIS = [...LOADING, CONFIGURATION_FLAGS];
