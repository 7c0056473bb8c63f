import { buildOptions, type Engine, Explainer } from "@rulesim/workspace";
import { answerWith } from "../answer";
import type { Command } from "../command";
import { ExitCode } from "../exit-code";
import { formatStory } from "../reports/story";

export function explain(command: Command): Promise<number> {
  return answerWith(command, answer);
}

function answer({ options, reporter }: Command, engine: Engine): number {
  const [label] = options.positionals;
  const explainer = new Explainer(engine, {
    ...buildOptions(options),
    scope: options.commaList("universe_scope"),
    full: options.bool("full"),
  });
  const story = explainer.explain(label);
  reporter.result(formatStory(story, engine.view, reporter.stdoutColors));
  return story.hasError ? ExitCode.buildFailed : ExitCode.success;
}
