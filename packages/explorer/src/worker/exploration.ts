import type { Configuration } from "@rulesim/analysis";
import { asRulesimError } from "@rulesim/model";
import type { RulesimError } from "@rulesim/starlark";
import { Explainer, type StoryLine, Survey } from "@rulesim/explain";
import { type Engine, type TestOptions, type TestRun } from "@rulesim/workspace";
import type { Drawing, DrawRequest, GraphNode, PlacedStory, RunReport, RunRequest, Subject, View } from "../protocol";
import { actionGraph } from "./action-graph";
import { browserEngine } from "./browser-engine";
import { Cast, describeConfiguration } from "./cast";
import { configuredGraph, configuredId, type ConfiguredScene } from "./configured-graph";
import type { Graph, Part } from "./graph";
import { layOut } from "./layout";
import { EVERYTHING, parseCommand } from "./parse-command";
import { ProblemWriter } from "./problems";
import { Recorder } from "./recorder";
import { targetGraph } from "./target-graph";
import { Timeline } from "./timeline";

const MAX_MATCHES = 30;

/** One run of `rulesim test --keep_going`, and all that the page may then ask about it. */
export class Exploration {
  readonly report: RunReport;
  private readonly engine: Engine;
  private readonly patterns: readonly string[];
  private readonly options: TestOptions;
  private readonly scene: ConfiguredScene;
  private targets: Graph | undefined;
  private configured: Graph | undefined;
  private explainer: Explainer | undefined;

  /** Throws if the command is wrong. */
  constructor(request: RunRequest) {
    const recorder = new Recorder();
    const warnings: RulesimError[] = [];
    const onWarning = (warning: RulesimError) => void warnings.push(warning);
    ({ patterns: this.patterns, options: this.options } = parseCommand(request, onWarning));
    const engine = (this.engine = browserEngine(request, {
      trace: (event) => recorder.trace(event),
      onPrint: (text, location) => recorder.print(text, location),
      onWarning,
    }));
    const run = engine.test(this.patterns, this.options);
    recorder.stop();

    const files = new Set(request.project.files.map(([path]) => path));
    const hasFile = (path: string) => files.has(path);
    const writer = new ProblemWriter(engine.view, hasFile);
    const errorsOf = (isAnalysis: boolean) =>
      run.errors.filter(({ phase }) => (phase === "analysis") === isAnalysis).map((e) => writer.problem(e, "error"));
    const errors = { loading: errorsOf(false), analysis: errorsOf(true) };
    const warned = new Map(warnings.map((each) => writer.problem(each, "warning")).map((each) => [each.details, each]));
    const verdicts = run.results.map((result) => writer.verdict(result));

    const byLabel = new Map(verdicts.map((each) => [each.label, each]));

    const cast = this.castOf(recorder, request.showsOtherRepositories);
    const { visits, names } = this.survey(run, cast);
    const timeline = new Timeline({
      events: recorder.events,
      errors,
      cast,
      verdicts: byLabel,
      configurations: new Map(names.size > 1 ? [...names].map(([{ id }, name]) => [id, name]) : []),
      hasFile,
      displayPath: engine.view.displayPath,
    });
    const describe = (configuration: Configuration) => names.get(configuration) ?? configuration.id;
    this.scene = { cast, timeline, visits, describe, verdicts: byLabel };
    const { steps, boundary } = timeline;
    this.report = { steps, boundary, verdicts, problems: [...errors.loading, ...errors.analysis, ...warned.values()] };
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
    const { engine, patterns, options } = this;
    // A scope that is named must load, and the default one need not.
    const isUsable = this.report.problems.every(({ severity }) => severity !== "error");
    const scope = patterns.join() === EVERYTHING ? undefined : isUsable ? patterns : [label];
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
    const { loader, workingDirectory } = this.engine;
    const declared = events.loading.flatMap(({ kind, label }) => (kind === "target declared" && label ? label : []));
    const { targets } = loader.resolvePatterns(this.patterns, { workingDirectory, onError: () => undefined });
    return new Cast(this.engine, declared, targets, showsOtherRepositories);
  }

  /** The configured targets of a run, those that failed included, and a name for each of their configurations. */
  private survey({ analysed, failed }: TestRun, cast: Cast) {
    const { engine } = this;
    const names = new Map<Configuration, string>();
    try {
      const top = engine.configure(this.options.flags);
      const broken = [...failed.keys()].map((label) => engine.analyzer.attempt(engine.loader.getTarget(label), top));
      const visits = new Survey([...analysed, ...broken]).allVisits();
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
