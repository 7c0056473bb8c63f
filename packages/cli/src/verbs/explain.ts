import { formatLocation } from "@rulesim/model";
import type { RulesimError } from "@rulesim/starlark";
import { buildOptions, type Engine, Explainer, usageError } from "@rulesim/workspace";
import { answerWith } from "../answer";
import type { Command } from "../command";
import { ExitCode } from "../exit-code";
import { formatStory } from "../reports/story";

export function explain(command: Command): Promise<number> {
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
