import type { Configuration } from "@rulesim/analysis";
import { Explainer, type StoryLine, Survey } from "@rulesim/explain";
import { asRulesimError, formatLocation, type Label } from "@rulesim/model";
import { buildOptions } from "@rulesim/workspace";
import type {
  Drawing,
  DrawRequest,
  Findings,
  GraphNode,
  Output,
  PlacedStory,
  RunReport,
  RunRequest,
  Subject,
  View,
} from "../protocol";
import { actionGraph } from "./action-graph";
import { Cast, describeConfiguration } from "./cast";
import { configuredGraph, configuredId, type ConfiguredScene } from "./configured-graph";
import type { Graph, Part } from "./graph";
import { layOut } from "./layout";
import { Recorder } from "./recorder";
import { findingsOf, Run } from "./run";
import { EVERYTHING } from "./run-verb";
import { targetGraph } from "./target-graph";
import { Timeline } from "./timeline";

const MAX_MATCHES = 30;

/** One run of the page's command, and all that the page may then ask about it. */
export class Exploration {
  readonly report: RunReport;
  private readonly run: Run;
  private readonly scene: ConfiguredScene;
  private targets: Graph | undefined;
  private configured: Graph | undefined;
  private explainer: Explainer | undefined;

  /** Throws if the command is wrong. */
  constructor(request: RunRequest) {
    const recorder = new Recorder();
    this.run = new Run(request, {
      trace: (event) => recorder.trace(event),
      onPrint: (text, location) => recorder.print(text, location),
    });
    recorder.stop();
    const { command, engine, errors, findings, hasFile, wantsConsent } = this.run;
    const { verb, options } = command;
    const verdicts = new Map(findings.verdicts.map((each) => [each.label, each]));
    const cast = this.castOf(recorder, request.showsOtherRepositories);
    const { visits, names } = this.survey(recorder, cast);
    const timeline = new Timeline({
      events: recorder.events,
      errors,
      cast,
      verdicts,
      configurations: new Map(names.size > 1 ? [...names].map(([{ id }, name]) => [id, name]) : []),
      showsTestSteps: request.showsTestSteps,
      stopsAfterLoading: verb === "query",
      hasFile,
      displayPath: engine.view.displayPath,
    });
    const describe = (configuration: Configuration) => (names.size > 1 ? names.get(configuration) : undefined);
    this.scene = { cast, timeline, visits, describe, verdicts };
    const { major, release, isChosen } = engine.environment.bazel;
    const chosenBy = options.string("bazel_version") ? "--bazel_version" : isChosen ? ".bazelversion" : "default";
    this.report = {
      ...findings,
      steps: timeline.steps,
      boundary: timeline.boundary,
      output: this.output(),
      verb,
      bazel: { major, release, chosenBy },
      explained: verb === "explain" ? options.positionals[0] : undefined,
      exercise: this.checkExercise(request),
      wantsConsent,
    };
  }

  private output(): Output[] {
    const { engine, outcome } = this.run;
    const { steps, prints } = this.scene.timeline;
    const printed = prints.map(({ event: { name, location }, at }) => ({
      text: `DEBUG: ${location ? formatLocation(location, engine.view) : "<unknown>"}: ${name}`,
      at,
    }));
    return outcome.text ? [...printed, { text: outcome.text, at: steps.length - 1 }] : printed;
  }

  /** The check is a run of its own, so that a lesson's timeline has only what its command does. */
  private checkExercise(request: RunRequest): Findings | undefined {
    const check = request.project.lesson?.exercise?.check;
    if (check === undefined) return undefined;
    if (check === request.command.trim()) return this.run.findings;
    const bazelVersion = this.run.command.options.string("bazel_version");
    return findingsOf({ ...request, project: { ...request.project, bazelVersion }, command: check });
  }

  draw({ view, focus, aspectRatio }: DrawRequest): Drawing {
    return layOut(this.partOf(view, focus), aspectRatio);
  }

  private partOf(view: View, focus: Subject | undefined): Part {
    const isTarget = ({ subject }: GraphNode) => subject.label === focus?.label;
    const isConfigured = (node: GraphNode) => isTarget(node) && node.subject.configuration === focus?.configuration;
    const isAction = (node: GraphNode) => node.shape === "action" && node.subject.output === focus?.output;
    if (view === "targets") return (this.targets ??= targetGraph(this.scene)).partAround(isTarget);
    const configured = (this.configured ??= configuredGraph(this.scene)).partAround(isConfigured, isTarget);
    if (view === "configured") return configured;

    // Only these targets' inputs are flattened, as all of a large graph's could take quadratic time.
    const ids = new Set(configured.nodes.map(({ id }) => id));
    const visits = this.scene.visits.filter(({ target }) => ids.has(configuredId(this.scene, target)));
    const isCentre = ({ subject }: GraphNode) => subject.label === configured.centre?.subject.label;
    const actions = actionGraph(this.scene, visits).partAround(isAction, isConfigured, isTarget, isCentre);
    return { ...actions, centre: actions.centre ?? configured.centre };
  }

  explain({ label, configuration }: Subject): PlacedStory {
    const { engine, command, outcome } = this.run;
    const { patterns } = outcome;
    const options = { ...buildOptions(command.options), flags: command.flags };
    // A scope that is named must load, and the default one need not.
    const isDefault = command.verb === "explain" || patterns.length === 0 || patterns.join() === EVERYTHING;
    const scope = isDefault ? undefined : outcome.errors.length === 0 ? patterns : [label];
    const explainer =
      scope?.[0] === label ? undefined : (this.explainer ??= new Explainer(engine, { ...options, scope }));
    const story = (explainer ?? new Explainer(engine, { ...options, scope })).explain(label, configuration);

    const paths = new Map<string, string>();
    const notePaths = ({ location, children = [] }: StoryLine) => {
      if (location) paths.set(location.file, engine.view.displayPath(location.file));
      children.forEach(notePaths);
    };
    for (const { sections } of story.chapters) for (const { lines } of sections) lines.forEach(notePaths);
    return { story, paths };
  }

  /** Labels that hold `text`, the shortest first. */
  search(text: string): string[] {
    const { cast } = this.scene;
    const matches = [...cast.targets.keys()].map((label) => cast.name(label)).filter((name) => name.includes(text));
    return matches.sort((a, b) => a.length - b.length).slice(0, MAX_MATCHES);
  }

  private castOf({ events }: Recorder, showsOtherRepositories: boolean): Cast {
    const { engine, outcome } = this.run;
    const { loader, workingDirectory } = engine;
    const declared = events.loading.flatMap(({ kind, label }) => (kind === "target declared" && label ? label : []));
    const { targets } = loader.resolvePatterns(outcome.patterns, { workingDirectory, onError: () => undefined });
    return new Cast(engine, declared, targets, showsOtherRepositories);
  }

  /** The configured targets of a run, those that failed included, and a name for each of their configurations. */
  private survey({ events }: Recorder, cast: Cast) {
    const { engine, command, outcome } = this.run;
    const names = new Map<Configuration, string>();
    if (command.verb === "query") return { visits: [], names };
    try {
      const top = engine.configure(command.flags);
      // A query does not say which targets it started from.
      const configured =
        outcome.patterns.length > 0 ? [] : events.analysis.filter((each) => each.configuration === top.id);
      const others = new Set<Label>([...outcome.failed, ...configured.flatMap(({ label }) => label ?? [])]);
      const roots = [...others].map((label) => engine.analyzer.attempt(engine.loader.getTarget(label), top));
      const visits = new Survey([...outcome.analysed, ...roots]).allVisits();
      for (const { target } of visits) {
        const { configuration, declared } = target;
        if (!configuration || names.has(configuration) || !cast.targets.has(declared.label)) continue;
        const name = describeConfiguration(configuration, top);
        names.set(configuration, [...names.values()].includes(name) ? `${name} (${configuration.id})` : name);
      }
      return { visits, names };
    } catch (thrown) {
      // The run has reported why there is no configuration.
      asRulesimError(thrown);
      return { visits: [], names };
    }
  }
}
