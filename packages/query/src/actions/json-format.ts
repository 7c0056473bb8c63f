import type { AppliedAspect, Configuration } from "@rulesim/analysis";
import type { RuleTarget } from "@rulesim/loading";
import type { Depset, File } from "@rulesim/model";
import { str } from "@rulesim/starlark";
import { postorder } from "../evaluation/walks";
import type { QueryRun } from "../query-run";
import { configurationName, type OwnedAction, templateText, writtenText } from "./owned-action";

/** Rows that others refer to by id. Ids start at 1. */
class Table<Key> {
  readonly rows: object[] = [];
  private readonly ids = new Map<Key, number>();

  idOf(key: Key, describe: () => object): number {
    let id = this.ids.get(key);
    if (id === undefined) {
      const row = describe();
      this.ids.set(key, (id = this.rows.length + 1));
      this.rows.push({ id, ...row });
    }
    return id;
  }
}

const pairs = (map: ReadonlyMap<string, string> | null) => [...(map ?? [])].map(([key, value]) => ({ key, value }));

/** Protocol buffers leave out a field that has its default value. The items of a list all stay. */
function omitDefaults(this: unknown, _: string, value: unknown): unknown {
  const isDefault = !value || (Array.isArray(value) && value.length === 0);
  return isDefault && !Array.isArray(this) ? undefined : value;
}

/** Bazel's `ActionGraphContainer` message. */
class ActionGraph {
  private readonly artifacts = new Table<string>();
  private readonly targets = new Table<RuleTarget>();
  private readonly depsets = new Table<Depset<File>>();
  private readonly configurations = new Table<string>();
  private readonly aspects = new Table<AppliedAspect>();
  private readonly ruleClasses = new Table<string>();
  private readonly pathFragments = new Table<string>();
  private readonly seenDepsets = new Set<Depset<File>>();

  constructor(private readonly run: QueryRun) {}

  describe(owned: readonly OwnedAction[]): object {
    const actions = owned.map((each) => this.describeAction(each));
    return {
      artifacts: this.artifacts.rows,
      actions,
      targets: this.targets.rows,
      depSetOfFiles: this.depsets.rows,
      configuration: this.configurations.rows,
      aspectDescriptors: this.aspects.rows,
      ruleClasses: this.ruleClasses.rows,
      pathFragments: this.pathFragments.rows,
    };
  }

  private describeAction({ action, rule, configuration, aspect, paramFiles }: OwnedAction): object {
    const { includeArtifacts = true, includeCommandline = true, includeParamFiles } = this.run.options;
    const { argv, env, inputs } = action.whenRun;
    const inputDepSetIds = includeArtifacts && !inputs.isEmpty ? [this.depsetId(inputs)] : [];
    const outputIds = includeArtifacts ? action.outputs.toList().map((file) => this.artifactId(file)) : [];
    return {
      targetId: this.targetId(rule),
      aspectDescriptorIds: aspect && [this.aspectId(aspect)],
      mnemonic: action.mnemonic,
      configurationId: this.configurationId(configuration),
      arguments: (includeCommandline || includeParamFiles) && argv,
      environmentVariables: argv && pairs(env),
      inputDepSetIds,
      outputIds,
      executionInfo: pairs(action.executionInfo),
      paramFiles: includeParamFiles && paramFiles(),
      primaryOutputId: outputIds[0],
      executionPlatform: action.executionPlatform?.toString(),
      templateContent: action.template && templateText(action, this.run),
      substitutions: pairs(action.substitutions),
      fileContents: this.run.options.includeFileWriteContents && writtenText(action),
      unresolvedSymlinkTarget: action.targetPath,
      isExecutable: writtenText(action) !== undefined && action.isExecutable,
    };
  }

  private targetId(rule: RuleTarget): number {
    const name = rule.definition.kind;
    return this.targets.idOf(rule, () => ({
      label: this.run.display(rule.label),
      ruleClassId: this.ruleClasses.idOf(name, () => ({ name })),
    }));
  }

  private aspectId(aspect: AppliedAspect): number {
    return this.aspects.idOf(aspect, () => ({
      name: aspect.definition.id,
      parameters: [...aspect.parameters].map(([key, value]) => ({ key, value: str(value) })),
    }));
  }

  private configurationId(configuration: Configuration): number {
    return this.configurations.idOf(configuration.id, () => configurationMessage(configuration));
  }

  /** Depsets keep their sharing: flattened, the inputs of a deep graph would take quadratic space. */
  private depsetId(root: Depset<File>): number {
    const idOf = (depset: Depset<File>): number =>
      this.depsets.idOf(depset, () => ({
        transitiveDepSetIds: depset.transitive.map(idOf),
        directArtifactIds: [...new Set(depset.direct.map((file) => this.artifactId(file)))],
      }));
    // Numbering the parts first keeps `idOf` from going deep.
    postorder([root], ({ transitive }) => transitive, this.seenDepsets).forEach(idOf);
    return idOf(root);
  }

  private artifactId({ path, isDirectory }: File): number {
    return this.artifacts.idOf(path, () => ({
      pathFragmentId: path
        .split("/")
        .reduce((parentId, label) => this.pathFragments.idOf(`${parentId}/${label}`, () => ({ label, parentId })), 0),
      isTreeArtifact: isDirectory,
    }));
  }
}

export function configurationMessage(configuration: Configuration): Record<string, unknown> {
  return {
    mnemonic: configurationName(configuration),
    platformName: configuration.option("cpu"),
    checksum: configuration.id,
    isTool: configuration.isExec || undefined,
  };
}

/** As `formatActionsAsJson` writes it. */
export function actionGraphMessage(actions: readonly OwnedAction[], run: QueryRun): Record<string, unknown> {
  return JSON.parse(formatActionsAsJson(actions, run));
}

/** `--output=jsonproto`. */
export function formatActionsAsJson(actions: readonly OwnedAction[], run: QueryRun): string {
  return `${JSON.stringify(new ActionGraph(run).describe(actions), omitDefaults, 2)}\n`;
}
