import type * as Diff from "@rulesim/diff";
import { asRulesimError, type FileSystem } from "@rulesim/model";
import { diskFileSystem } from "@rulesim/node";
import { didYouMean } from "@rulesim/starlark";
import { type FlagGroup, splitFlagText, testOptions, usageError } from "@rulesim/workspace";
import type { Command } from "../command";
import { ExitCode } from "../exit-code";
import { ANALYSIS, TARGET_FLAGS } from "../flag-groups";
import { openEngine } from "../open-engine";
import { writeWhole } from "../reports/write-whole";
import type { Verb } from "../verb";
import { targetPatterns } from "./analysis-request";

const DIFF_FLAGS: FlagGroup = {
  title: "Comparing",
  flags: [
    { name: "output", type: "string", placeholder: "text|label|json|markdown", help: "The form of the report." },
    { name: "output_file", type: "string", placeholder: "FILE", help: "Write the report to a file, not to stdout." },
    { name: "exit_code", type: "bool", help: "Exit with 1 if any target is affected." },
    { name: "full", type: "bool", help: "Cut no list short." },
    { name: "flags_before", type: "list", placeholder: "FLAGS", help: "Flags for the first side only." },
    { name: "flags_after", type: "list", placeholder: "FLAGS", help: "Flags for the second side only." },
  ],
};

export const DIFF: Verb = {
  name: "diff",
  operands: "[REV [REV2]] PATTERN...",
  summary: "Show what a change of files or of flags does to the build",
  sections: ["build", "test"],
  flagGroups: [DIFF_FLAGS, TARGET_FLAGS, ...ANALYSIS],
  run: diff,
};

/** Git takes some of these for names too, but nobody means them so. */
const PATTERN = /^-?(?:\/\/|@[^{]*\/\/|:\w|\.\.\.)|\/\.\.\.(?::|$)/;
const MAX_PROBLEMS_SHOWN = 10;

interface Revision {
  readonly name: string;
  readonly git: Diff.Git;
  readonly files: Diff.RevisionFileSystem;
}

async function diff(command: Command): Promise<number> {
  const library = await import("@rulesim/diff");
  const { options, reporter } = command;
  const output = options.string("output") ?? "text";
  if (!Object.hasOwn(library.DIFF_FORMATS, output)) {
    const names = Object.keys(library.DIFF_FORMATS);
    throw usageError(
      `Invalid output format '${output}'${didYouMean(output, names)}. Valid values are: ${names.join(", ")}`,
    );
  }
  const revisions = leadingRevisions(command, library);
  const [first, second] = [revisions.at(0), revisions.at(1)];
  const after = await openSide(command, library, "flags_after", second, first?.git);
  const before = await openSide(command, library, "flags_before", first, first?.git).catch((thrown) => {
    // Flags on the command line are the user's to mend. An old revision's are not.
    const error = asRulesimError(thrown);
    if (!first || !error.location) throw error;
    return { name: first.name, error };
  });
  const patterns = targetPatterns(command, after.engine, options.positionals.slice(revisions.length));
  if (patterns.length === 0)
    throw usageError("no targets were named", undefined, "For example: rulesim diff HEAD //...");

  const result = library.diffBuilds(before, after, patterns);
  for (const { side, error } of result.problems.slice(0, MAX_PROBLEMS_SHOWN)) {
    reporter.view = side === before.name && "engine" in before ? before.engine.view : after.engine.view;
    reporter.warning(`what this stops counts as affected. In ${side}: ${reporter.describe(error)}`);
  }
  const unshown = result.problems.length - MAX_PROBLEMS_SHOWN;
  if (unshown > 0) reporter.warning(`there are ${unshown} more such problems, which --output=json lists`);
  const report = library.DIFF_FORMATS[output](result, options.bool("full") ?? false);
  if (options.string("output_file")) writeWhole(command.reportPath("output_file"), report);
  else reporter.result(report);
  const isAffected = result.changes.length > 0 || result.problems.length > 0;
  return options.bool("exit_code") && isAffected ? ExitCode.differs : ExitCode.success;
}

/** The one or two words before the patterns. There may be none where flags are compared. */
function leadingRevisions({ options, root, io }: Command, { Git, RevisionFileSystem }: typeof Diff): Revision[] {
  const { positionals } = options;
  const comparesFlags = options.last("flags_before") !== undefined || options.last("flags_after") !== undefined;
  // The last word is a pattern whatever it looks like.
  const words = positionals.slice(0, options.string("target_pattern_file") ? 2 : Math.min(2, positionals.length - 1));
  const patternAt = words.findIndex((word) => PATTERN.test(word));
  const names = patternAt < 0 ? words : words.slice(0, patternAt);
  if (names.length === 0) {
    if (comparesFlags) return [];
    throw usageError(
      "diff needs a revision and then target patterns",
      undefined,
      "For example: rulesim diff HEAD //...",
    );
  }
  const git = Git.around(root, io.env);
  return names.map((name) => {
    const tree = git.treeOf(name);
    if (!tree)
      throw usageError(`git knows no revision '${name}'`, undefined, "If it is a target pattern, begin it with //.");
    return { name, git, files: new RevisionFileSystem(git, tree, diskFileSystem, root) };
  });
}

async function openSide(
  command: Command,
  { fingerprinter }: typeof Diff,
  flag: "flags_before" | "flags_after",
  revision: Revision | undefined,
  git: Diff.Git | undefined,
): Promise<Diff.Side> {
  const fileSystem: FileSystem = revision?.files ?? diskFileSystem;
  const own = command.variant({ fileSystem, flags: command.options.list(flag).flatMap(splitFlagText) });
  const stray = own.options.positionals.find((word) => !command.options.positionals.includes(word));
  if (stray !== undefined) throw usageError(`--${flag} takes flags only, and '${stray}' is not one`);
  // What the workspace prints would come twice, and says nothing of the change.
  const engine = await openEngine(own, { fileSystem, onPrint: undefined });
  const name = revision?.name ?? (git ? "the working tree" : `the build with --${flag}`);
  return {
    name,
    engine,
    options: testOptions(own.options),
    fingerprints: fingerprinter(engine.files, git, revision?.files),
  };
}
