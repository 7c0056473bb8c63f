import { formatLocation } from "@rulesim/model";
import type { RulesimError } from "@rulesim/starlark";
import { Explainer } from "@rulesim/explain";
import { buildOptions, type Engine, type FlagGroup, usageError } from "@rulesim/workspace";
import { answerWith } from "../answer";
import type { Command } from "../command";
import { ExitCode } from "../exit-code";
import { formatStory } from "../reports/story";
import { ANALYSIS, ASPECT_FLAGS, WATCH_FLAGS } from "../flag-groups";
import type { Verb } from "../verb";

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

export const EXPLAIN: Verb = {
  name: "explain",
  operands: "LABEL",
  summary: "Tell one target's story, from its BUILD line to its actions",
  sections: ["build"],
  flagGroups: [EXPLAIN_FLAGS, WATCH_FLAGS, ...ANALYSIS],
  run: explain,
};

function explain(command: Command): Promise<number> {
  return answerWith(command, answer);
}

function answer({ options, reporter }: Command, engine: Engine): number {
  const labels = options.positionals;
  if (labels.length === 0) throw usageError("missing label", undefined, "For example: rulesim explain //lib:x");
  const patterns = options.commaList("universe_scope");
  const full = options.bool("full") ?? false;
  const explainer = new Explainer(engine, {
    ...buildOptions(options),
    scope: patterns?.length ? patterns : undefined,
    full,
  });
  const stories = reporter.quietly(() => labels.map((label) => explainer.explain(label)));
  reporter.result(stories.map((story) => formatStory(story, engine.view, reporter.stdoutColors, full)).join("\n"));
  if (explainer.scopeErrors.length > 0) reporter.warning(partialScope(explainer.scopeErrors, engine));
  return stories.some(({ hasError }) => hasError) ? ExitCode.buildFailed : ExitCode.success;
}

function partialScope([{ location, message }, ...others]: readonly RulesimError[], { view }: Engine): string {
  const first = `${location ? `${formatLocation(location, view)}: ` : ""}${message.split("\n")[0]}`;
  const rest = others.length > 0 ? `\n  (and ${others.length} more)` : "";
  return `part of the workspace did not load, so a configuration may be missing from the story\n  ${first}${rest}`;
}
