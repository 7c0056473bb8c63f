import { type Configuration, type ConfiguredTarget, type TopLevelAspects, UnfinishedTarget } from "@rulesim/analysis";
import { type DeclaredTarget, isTest, isTestSuite, type RuleTarget, targetKind } from "@rulesim/loading";
import { asRulesimError } from "@rulesim/model";
import type { RulesimError } from "@rulesim/starlark";
import { type BuildOptions, type Engine, loadAspect, usageError } from "@rulesim/workspace";
import { aspectStory, isAspectName } from "./aspect-story";
import { analysisSections } from "./analysis-chapter";
import { loadingChapter, macroNames } from "./loading-chapter";
import { Narrator, section, times } from "./narrator";
import type { Story, StoryChapter, StorySection } from "./story";
import { Survey, type Visit } from "./survey";
import { suiteLines, testsOf, verdictLine } from "./tests";

const DEFAULT_LIMIT = 10;

export interface ExplainOptions extends Pick<BuildOptions, "flags" | "aspects" | "aspectsParameters"> {
  /** Patterns for the targets that may reach the one explained. By default the whole workspace, and the target itself. */
  scope?: readonly string[];
  /** Cuts no list short. */
  full?: boolean;
}

/** Tells the stories of a workspace's targets. The scope is analysed once, so make a new one after `refresh`. */
export class Explainer {
  /** What kept parts of the default scope from loading. */
  readonly scopeErrors: RulesimError[] = [];
  private readonly tell: Narrator;
  private readonly top: Configuration;
  private readonly aspects: TopLevelAspects;
  private readonly aspectErrors = new Map<DeclaredTarget, RulesimError>();
  private surveyed: { targets: readonly DeclaredTarget[]; survey: Survey } | undefined;

  /** Throws if a flag or an aspect is wrong. */
  constructor(
    private readonly engine: Engine,
    private readonly options: ExplainOptions = {},
  ) {
    this.tell = new Narrator(engine, options.full ? Infinity : DEFAULT_LIMIT);
    this.top = engine.configure(options.flags);
    const aspects = [...new Set(options.aspects)].map((name) => loadAspect(engine, name));
    this.aspects = { aspects, parameters: options.aspectsParameters };
  }

  /** With a configuration's id, the story has no other configuration. Throws if the target cannot be loaded. */
  explain(label: string, configuration?: string): Story {
    const { engine, tell } = this;
    if (isAspectName(label)) {
      const aspect = loadAspect(engine, label);
      return aspectStory(tell, this.scope.survey, label, aspect);
    }
    const target = this.find(label);
    if (target.package.error) return this.brokenPackageStory(target, target.package.error);
    const { survey, visits, isOutsideScope } = this.visitsOf(target);
    const told = visits.filter(
      (visit) => !configuration || (visit.target.configuration?.id ?? configuration) === configuration,
    );
    const chapters = told.slice(0, tell.limit).map((visit): StoryChapter => ({
      phase: "analysis",
      title: this.titleOf(visit, visits),
      configuration: visit.target.configuration?.id,
      sections: [...analysisSections(tell, survey, visit, this.top), ...this.topLevelSections(visit)],
    }));
    const summary = [
      origin(target),
      analysed(visits),
      told.length > chapters.length && `The first ${chapters.length} are shown.`,
      isOutsideScope && "Nothing in the scope needs it, so it is shown on its own.",
    ];
    return {
      label: tell.name(target.label),
      kind: targetKind(target),
      summary: summary.filter(Boolean).join(" "),
      chapters: [loadingChapter(tell, target, this.suiteSections(target)), ...chapters],
      hasError: chapters.some(({ sections }) => sections.some(({ title }) => title.startsWith("Error"))),
    };
  }

  /** Takes what a command line does, such as a file's path. */
  private find(label: string): DeclaredTarget {
    const { loader, workingDirectory } = this.engine;
    const errors: RulesimError[] = [];
    const onError = (error: RulesimError) => void errors.push(error);
    const { targets, isWildcard } = loader.matchPattern(label, { workingDirectory, onError, includeBroken: true });
    if (!isWildcard && targets.length === 0) throw errors[0];
    if (!isWildcard) return targets[0];
    throw usageError(
      `explain takes a label, and '${label}' is a pattern`,
      undefined,
      `'rulesim query ${label}' lists its targets.`,
    );
  }

  private brokenPackageStory(target: DeclaredTarget, error: RulesimError): Story {
    const { tell } = this;
    return {
      label: tell.name(target.label),
      kind: targetKind(target),
      summary: `${origin(target)} Its package fails to load, so it is never analysed.`,
      chapters: [loadingChapter(tell, target, section("Error", [tell.error(error)]))],
      hasError: true,
    };
  }

  private get scope() {
    if (this.surveyed) return this.surveyed;
    const { loader, workingDirectory } = this.engine;
    // What the user did not name must not stand in the way.
    const onError = this.options.scope ? undefined : (error: RulesimError) => void this.scopeErrors.push(error);
    const { targets } = loader.resolvePatterns(this.options.scope ?? ["//..."], { workingDirectory, onError });
    return (this.surveyed = { targets, survey: new Survey(targets.map((target) => this.analyze(target))) });
  }

  private analyze(target: DeclaredTarget): ConfiguredTarget {
    const plain = this.engine.analyzer.attempt(target, this.top);
    if (this.aspects.aspects.length === 0 || plain instanceof UnfinishedTarget) return plain;
    try {
      return this.engine.analyzer.analyze(target.label, this.top, this.aspects);
    } catch (thrown) {
      this.aspectErrors.set(target, asRulesimError(thrown));
      return plain;
    }
  }

  private visitsOf(target: DeclaredTarget): { survey: Survey; visits: readonly Visit[]; isOutsideScope: boolean } {
    const { targets } = this.scope;
    let { survey } = this.scope;
    const visits = survey.visitsOf(target.label);
    const isOutsideScope = this.options.scope !== undefined && visits.length === 0;
    // A generated file, or a target of another repository, is no part of //...
    if (this.options.scope ? isOutsideScope : !visits.some((visit) => visit.isRoot || !visit.target.configuration)) {
      survey = new Survey([target, ...(isOutsideScope ? [] : targets)].map((root) => this.analyze(root)));
    }
    return { survey, visits: survey.visitsOf(target.label), isOutsideScope };
  }

  private titleOf(visit: Visit, visits: readonly Visit[]): string {
    const { configuration } = visit.target;
    if (!configuration) return "Analysis, without a configuration";
    const position = visits.length > 1 ? ` ${visits.indexOf(visit) + 1} of ${visits.length},` : "";
    if (configuration.state.isNone) return `Analysis${position || ","} the same for every configuration`;
    const role =
      configuration === this.top ? "the command line's" : configuration.isExec ? "for tools" : "after a transition";
    return `Analysis${position} in configuration ${configuration.id} (${role})`;
  }

  private suiteSections(target: DeclaredTarget): StorySection[] {
    if (target.kind !== "rule" || !isTest(target)) return [];
    return section(
      "Suites",
      suiteLines(this.tell, target, [...target.package.targets.values(), ...this.scope.targets]),
    );
  }

  /** What holds only where the command line names the target. */
  private topLevelSections({ target, isRoot }: Visit): StorySection[] {
    if (!isRoot) return [];
    const { declared } = target;
    const conflicts = target instanceof UnfinishedTarget ? [] : this.engine.analyzer.findConflicts([target]);
    const { tell } = this;
    const error = this.aspectErrors.get(declared);
    const tests = isTestSuite(declared) ? testsOf(tell, declared as RuleTarget) : [];
    const verdicts = tell.list(
      tests,
      (test) => {
        const { text, tone } = verdictLine(this.engine.analyzer.attempt(test, this.top));
        return { ...tell.about(test, `${tell.name(test.label)} ${text}`), tone };
      },
      tell.limit * 5,
    );
    return [
      ...section("Error in an aspect", error ? [tell.error(error)] : []),
      ...section(
        "Error in its actions",
        tell.list(conflicts, (conflict) => tell.error(conflict.error)),
      ),
      ...section("Tests", verdicts),
    ];
  }
}

function origin(target: DeclaredTarget): string {
  const [macro] = macroNames(target);
  return macro ? `Declared by the macro ${macro}.` : `Declared in ${target.package.buildLabel.name}.`;
}

function analysed(visits: readonly Visit[]): string {
  if (!visits[0].target.configuration) return "It is the same in every configuration.";
  const failures = visits.filter(({ target }) => target instanceof UnfinishedTarget).length;
  if (visits.length === 1) return failures > 0 ? "Its analysis fails." : "Analysed once.";
  return `Analysed ${times(visits.length)}, once for each configuration that needs it${failures > 0 ? `, and fails in ${failures} of them` : ""}.`;
}
