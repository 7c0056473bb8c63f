import { type Configuration, configurationChanges, type ConfiguredTarget } from "@rulesim/analysis";
import { formatLocation, type Label } from "@rulesim/model";
import { type Engine, usageError } from "@rulesim/workspace";
import { actionDifferences } from "../compare/actions";
import { ValueComparer } from "../compare/values";
import { countOf } from "../report/stories";
import { type Blame, type Instance, surveyRules } from "./survey";

const MAX_SHOWN = 20;

/** What `rulesim config` says of the configurations that some targets need. */
export class ConfigurationReport {
  private readonly rules: ReadonlyMap<Label, readonly Instance[]>;
  private readonly members = new Map<Configuration, Instance[]>();

  constructor(
    private readonly engine: Engine,
    roots: readonly ConfiguredTarget[],
    private readonly topLevel: Configuration,
  ) {
    this.rules = surveyRules(roots, topLevel, (label) => engine.display(label));
    this.members.set(topLevel, []);
    for (const instance of [...this.rules.values()].flat()) {
      const members = this.members.get(instance.configuration) ?? [];
      members.push(instance);
      this.members.set(instance.configuration, members);
    }
  }

  /** Each configuration, and then the targets that are analysed in more than one. */
  overview(isFull: boolean): string[] {
    const listing = [...this.members].map(([configuration, members]) => {
      const origin = configuration === this.topLevel ? "the command line's" : `from ${this.describe(members[0].blame)}`;
      return `  ${nameOf(configuration)}: ${countOf(members.length, "target")}, ${origin}`;
    });
    const repeated = [...this.rules].filter(([, instances]) => instances.length > 1);
    const heading = `${countOf(listing.length, "configuration")}:`;
    if (repeated.length === 0) return [heading, ...listing, "", "No target is analysed more than once."];
    const shown = isFull ? repeated : repeated.slice(0, MAX_SHOWN);
    return [
      heading,
      ...listing,
      "",
      `${countOf(repeated.length, "target")} analysed more than once:`,
      ...shown.flatMap(([label, instances]) => this.describeRepeats(label, instances)),
      ...(shown.length < repeated.length ? [`  and ${repeated.length - shown.length} more; --full shows all`] : []),
    ];
  }

  /** The options in which two configurations differ. One id alone is set against the command line's configuration. */
  contrast(ids: readonly string[]): string[] {
    const named = ids.map((id) => this.find(id));
    const [first, second] = named.length === 1 ? [this.topLevel, named[0]] : named;
    const changes = configurationChanges(first, second);
    const shown = (value: string | undefined) => value ?? "(its default)";
    return [
      `From ${nameOf(first)} to ${nameOf(second)}, ${changes.length === 1 ? "1 option differs" : `${changes.length} options differ`}.`,
      ...changes.map(({ setting, before, after }) => `  --${setting}: ${shown(before)} -> ${shown(after)}`),
    ];
  }

  private describeRepeats(label: Label, instances: readonly Instance[]): string[] {
    const [first, ...others] = instances.map(({ target }) => (target.actual === target ? target.allActions : []));
    const differs = (actions: typeof first) => {
      const values = new ValueComparer();
      values.ignoresOutputFolders = true;
      return actionDifferences(first, actions, values).length > 0;
    };
    const same = first.length === 0 ? "it has no actions" : "its actions are the same but for their output folder";
    return [
      `  ${this.engine.display(label)}, ${instances.length} times: ${others.some(differs) ? "its actions differ" : same}`,
      ...instances.map(({ configuration, blame }) => `    ${configuration.id}: ${this.describe(blame)}`),
    ];
  }

  private describe(blame: Blame | undefined): string {
    if (!blame) return "the command line";
    const { transition, location, place } = blame;
    return `${transition}${location ? ` at ${formatLocation(location, this.engine.view)}` : ""}, on ${place}`;
  }

  private find(prefix: string): Configuration {
    const found = [...this.members.keys()].filter(({ id }) => id.startsWith(prefix));
    if (found.length === 1) return found[0];
    const problem = found.length === 0 ? "No configuration of these targets has" : "More than one configuration has";
    throw usageError(`${problem} an id that begins with '${prefix}'`, undefined, "'rulesim config' lists them.");
  }
}

const nameOf = ({ id, binDir }: Configuration) => `${id} (${binDir.path.split("/")[1]})`;
