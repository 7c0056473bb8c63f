import {
  type ExtensionOutcome,
  type FileSystem,
  joinPath,
  type LabelContext,
  type MadeRepository,
  Memo,
  MemoryFileSystem,
  pathWithin,
  type RepoMapping,
  type Repository,
  SourceTree,
  type Trial,
  type TrialHost,
  type TrialModule,
  unsupported,
} from "@rulesim/model";
import { Dict, freeze, RulesimError, type Value } from "@rulesim/starlark";
import { DeclaringScope, type RepositoryCall, repositoryCall } from "../declarations";
import { ModuleExtension, RepositoryRule } from "../definitions";
import { ExtensionUsage, ModuleFile } from "../files/module-file";
import { type Content, type Host, VIRTUAL_EXTERNAL } from "../host";
import { moduleRepoName } from "../names";
import { type Extension, ResolvedModule } from "../resolution";
import { packageOfCalls, runExtension } from "../run-extension";
import { runRepositoryRule } from "../run-repository-rule";
import { GivenAnswers, lookUp } from "./given-answers";

class RuleScope extends DeclaringScope {
  declare(): void {}

  workspaceFunction(): undefined {
    return undefined;
  }
}

/** Runs the code that the workspace's own extensions and rules run through, with a host of the test's making. */
export class GivenTrial implements Trial {
  private readonly host: Host;
  private readonly answers: GivenAnswers;
  private readonly hostFiles: SourceTree;
  /** By canonical name. They hide the workspace's own repositories of the same prefix. */
  private readonly declared = new Map<string, { call: RepositoryCall; labels: LabelContext }>();
  private readonly made: Memo<string, Repository>;
  private prefix: string | undefined;

  constructor(
    private readonly workspace: Host,
    private readonly given: TrialHost,
  ) {
    this.answers = new GivenAnswers(given, (files) => this.treeOf(files));
    const present = [...given.hostFiles].flatMap(([path, text]) => (text === null ? [] : [[path, text] as const]));
    this.hostFiles = this.treeOf(new MemoryFileSystem("/", present));
    this.made = new Memo(
      workspace.environment.tracker,
      (name) => this.make(name),
      (name) => `Circular definition of repositories: repository '@@${name}' is needed to make itself`,
    );
    this.host = {
      ...workspace,
      machine: given,
      options: { ...workspace.options, repoEnv: given.environ, lockfileMode: "off" },
      outside: this.answers,
      repository: (name) => (this.isOwn(name) ? this.made.get(name) : workspace.repository(name)),
      treeHolding: (path) => this.treeHolding(path),
      mount: (tree) => ({ root: tree.root, files: this.treeOf(tree) }),
    };
  }

  runExtension(definition: Value, modules: readonly TrialModule[], labels: LabelContext): ExtensionOutcome {
    if (!(definition instanceof ModuleExtension) || !definition.definedIn) throw notAGlobal("module extension");
    const { definedIn: bzlFile, name } = definition;
    const { repoName } = bzlFile;
    const prefix = (this.prefix = `${repoName}+${name}`);
    const inherited = this.workspace.repository(repoName).mapping;
    const extension: Extension = {
      prefix,
      bzlFile,
      name,
      isRepoRule: false,
      host: moduleOf("", "", repoName, inherited),
      usages: modules.map((module) => useBy(module, bzlFile.toString(), name, labels.mapping)),
      overrides: new Map(),
    };
    const calls = runExtension(this.host, extension);
    const canonicalName = (other: string) => (calls.has(other) ? `${prefix}+${other}` : inherited.canonicalName(other));
    const repositories = [...calls].map(([repo, call]) => {
      const owner = `${prefix}+${repo}`;
      const mapping = { ...inherited, owner, canonicalName };
      this.declared.set(owner, { call, labels: { packageId: packageOfCalls(extension), mapping } });
      return [repo, { kind: call.rule.name, attributes: call.attributes, fetch: () => this.fetch(owner) }] as const;
    });
    return { ...this.answers.requestsOf(undefined), repositories: new Map(repositories) };
  }

  runRule(rule: Value, name: string, attributes: ReadonlyMap<string, Value>, labels: LabelContext): MadeRepository {
    if (!(rule instanceof RepositoryRule) || !rule.definedIn) throw notAGlobal("repository rule");
    const { environment } = this.workspace;
    const stem = environment.bazel.modules.namesRepositoriesByRule ? rule.name : "_repo_rules";
    const canonicalName = `${labels.packageId.repo}+${stem}+${name}`;
    const call = repositoryCall(new RuleScope(environment, labels), rule, name, attributes, undefined);
    this.declared.set(canonicalName, { call, labels });
    return this.fetch(canonicalName);
  }

  private isOwn(name: string): boolean {
    return this.declared.has(name) || (this.prefix !== undefined && name.startsWith(`${this.prefix}+`));
  }

  private make(name: string): Repository {
    const declared = this.declared.get(name);
    if (!declared) throw new RulesimError(`The repository '@@${name}' is needed, but the extension has not made it`);
    const { call, labels } = declared;
    const content = runRepositoryRule(this.host, name, call, labels);
    return { ...this.workspace.repository(""), ...content, name, mapping: labels.mapping, module: undefined };
  }

  private fetch(name: string): MadeRepository {
    const content = this.made.get(name);
    const { root, files } = content;
    const read = (path: string) =>
      files.isFile(joinPath(root, path)) ? files.readText(joinPath(root, path)) : undefined;
    // Bazel adds an empty REPO.bazel to a repository that has no such file.
    const isWritten = (path: string) => path !== "REPO.bazel" || read(path) !== "";
    return { ...this.answers.requestsOf(name), paths: () => pathsIn(content, "").filter(isWritten).sort(), read };
  }

  private treeHolding(path: string): SourceTree | undefined {
    const name = pathWithin(VIRTUAL_EXTERNAL, path)?.split("/")[0];
    if (name && this.isOwn(name)) return this.made.get(name).files;
    const isGiven = this.given.hostFiles.has(path) || lookUp(this.given.hostFiles, path) === null;
    return this.workspace.treeHolding(path) ?? (isGiven ? this.hostFiles : undefined);
  }

  private treeOf(files: FileSystem): SourceTree {
    const { environment } = this.workspace;
    return new SourceTree(files, environment.tracker, (warning) => environment.warn(warning));
  }
}

const notAGlobal = (kind: string) => unsupported(`testing a ${kind} that is not a global of a .bzl file`);

/** A link to a folder that it is itself in is not followed. */
function pathsIn(content: Content, folder: string, above: readonly (string | undefined)[] = []): string[] {
  const path = joinPath(content.root, folder);
  const real = content.files.realPath(path);
  if (above.includes(real)) return [];
  return [...(content.files.list(path)?.values() ?? [])].flatMap(({ name, kind }) =>
    kind === "directory" ? pathsIn(content, joinPath(folder, name), [...above, real]) : joinPath(folder, name),
  );
}

function moduleOf(name: string, version: string, repo: string, mapping: RepoMapping): ResolvedModule {
  const file = Object.assign(new ModuleFile(), { name, version });
  const open = () => {
    throw unsupported("the files of a module that a test describes");
  };
  return Object.assign(new ResolvedModule(name, repo, { origin: "override", file, open }), { mapping });
}

function useBy({ name, version, isRoot, tags }: TrialModule, file: string, extension: string, mapping: RepoMapping) {
  const usage = new ExtensionUsage(file, extension, "shared", undefined);
  usage.tags.push(
    ...tags.map((tag) => ({ ...tag, attributes: freeze(new Dict(tag.attributes)), location: undefined })),
  );
  usage.hasDevUse = tags.some(({ isDev }) => isDev);
  usage.hasNonDevUse = !usage.hasDevUse || tags.some(({ isDev }) => !isDev);
  return { module: moduleOf(name, version, isRoot ? "" : moduleRepoName(name), mapping), usage };
}
