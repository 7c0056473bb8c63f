import { type DeclaredTarget, edgesOf } from "@rulesim/loading";
import { asRulesimError, baseName, type FileSystem, joinPath, pathWithin } from "@rulesim/model";
import { MAJORS, profileFlagNames } from "@rulesim/versions";
import {
  buildOptions,
  configurationFlags,
  type Engine,
  type EngineOptions,
  type EngineSettings,
  LIMIT_FLAGS,
  type Options,
  STRICTNESS_FLAGS,
} from "@rulesim/workspace";
import { createHash } from "node:crypto";
import { packSettings, type Pairs, type Project, type RepositoryOnDisk, type Snapshot } from "../project";
import { quoted } from "../words";
import { RecordingFileSystem } from "./recording-file-system";

const NEUTRAL_ROOT = "/workspace";

export interface SnapshotRequest {
  readonly disk: FileSystem;
  readonly settings: EngineSettings;
  readonly options: Options;
  openEngine(extra: Pick<EngineOptions, "fileSystem" | "trace">): Promise<Engine>;
}

/** Runs a workspace once, to learn what the page needs of the disk in order to run it again. */
export async function takeSnapshot({ disk, settings, options, openEngine }: SnapshotRequest): Promise<Project> {
  const patterns = options.positionals.length > 0 ? options.positionals : ["//..."];
  const { aspects = [], aspectsParameters = [] } = buildOptions(options);
  const recording = new RecordingFileSystem(disk);
  const loadedFrom = new Set<string>();
  const engine = await openEngine({
    fileSystem: recording,
    trace: ({ kind, label }) => kind === "file loaded" && label?.repoName && loadedFrom.add(label.repoName),
  });
  unlessBroken(() => engine.test(patterns, { ...buildOptions(options), keepGoing: true, buildManualTests: true }));
  unlessBroken(() => loadEveryBranch(engine, patterns));
  readOtherModules(recording);
  recording.readFile(joinPath(engine.root, ".bazelversion"));
  recording.readDirectory(engine.root);

  const flags = configurationFlags(options);
  const snapshot: Snapshot = {
    folders: sorted(recording.listings()),
    realPaths: sorted(recording.realPaths),
    settings: packSettings(settings),
    flags: flags.map(({ name, value, origin }) => ({ name, value, origin: origin && { ...origin, file: ".bazelrc" } })),
    portableFlags: portableFlags(options, settings),
    repositories: repositoriesOnDisk(engine, loadedFrom, recording),
  };
  const project = {
    id: "workspace",
    title: baseName(engine.root),
    storageKey: `workspace:${createHash("sha256").update(engine.root).digest("hex").slice(0, 16)}`,
    root: engine.root,
    workingDirectory: engine.workingDirectory,
    files: sorted(recording.files),
    snapshot,
    typeScript: options.bool("typescript") === false ? "refused" : "runs",
    bazelVersion: options.string("bazel_version") || undefined,
    command: [
      "test",
      ...aspects.map((name) => `--aspects=${name}`),
      ...[...aspectsParameters].map(([name, value]) => `--aspects_parameters=${name}=${value}`),
      ...(patterns.some((pattern) => pattern.startsWith("-")) ? ["--"] : []),
      ...patterns,
    ]
      .map(quoted)
      .join(" "),
  } satisfies Project;
  return withNeutralRoot(project, settings);
}

const sorted = <Value>(map: ReadonlyMap<string, Value>): Pairs<Value> => [...map].sort(([a], [b]) => (a < b ? -1 : 1));

function portableFlags(options: Options, { repoEnv = new Map() }: EngineSettings): string[] {
  const names = new Set([
    ...[...STRICTNESS_FLAGS.flags, ...LIMIT_FLAGS.flags, ...configurationFlags(options)].map(({ name }) => name),
    ...MAJORS.flatMap(profileFlagNames),
    "allow_yanked_versions",
    "check_bazel_compatibility",
    "check_direct_dependencies",
    "ignore_dev_dependency",
    "deleted_packages",
    "builtin_rules_testing",
  ]);
  return [
    ...options.flags
      .filter(({ name }) => names.has(name))
      .map(({ name, value }) => (typeof value === "string" ? `--${name}=${value}` : `--${value ? "" : "no"}${name}`)),
    ...[...repoEnv].map(([name, value]) => `--repo_env=${name}=${value}`),
  ];
}

function repositoriesOnDisk(
  engine: Engine,
  names: Iterable<string>,
  recording: RecordingFileSystem,
): RepositoryOnDisk[] {
  const read = [...recording.files.keys()];
  return [...names].sort().flatMap((canonicalName) => {
    const { root, module } = engine.repositories.get(canonicalName);
    if (!read.some((path) => pathWithin(root, path))) return [];
    const moduleName = canonicalName.replace(/\+[^+]*$/, "") === module?.name ? module.name : undefined;
    return { name: moduleName ?? canonicalName, isModule: moduleName !== undefined, root };
  });
}

/** The page reports what is wrong with the workspace. What is wrong with the command is for the terminal. */
function unlessBroken(read: () => unknown): void {
  try {
    read();
  } catch (thrown) {
    const { kind, location } = asRulesimError(thrown);
    if (kind === "usage" && !location) throw thrown;
  }
}

/** The graph of targets has every branch of a `select()`, and a flag in the page may choose any. */
function loadEveryBranch({ loader, workingDirectory }: Engine, patterns: readonly string[]): void {
  const { targets } = loader.resolvePatterns(patterns, { workingDirectory, onError: () => undefined });
  const reached = new Set<DeclaredTarget>(targets);
  for (const target of reached) {
    if (target.label.repoName !== "") continue;
    for (const { label } of edgesOf(target)) unlessBroken(() => reached.add(loader.getTarget(label)));
  }
}

/** An edit may add a `load()` of one. */
function readOtherModules(recording: RecordingFileSystem): void {
  for (const [folder, entries] of recording.listings()) {
    for (const { name, kind } of entries) {
      const path = joinPath(folder, name);
      if (kind === "file" && /\.(?:bzl|scl)$/.test(name) && !recording.files.has(path))
        unlessBroken(() => recording.readFile(path));
    }
  }
}

/** A workspace that needs nothing outside itself does not tell its readers where it was kept. */
function withNeutralRoot(project: Project & { snapshot: Snapshot }, settings: EngineSettings): Project {
  const { root, files, snapshot } = project;
  const isInside = (path: string) => pathWithin(root, path) !== undefined;
  const { vendorDir, overrideModule, overrideRepository, injectRepository, registries = [] } = settings;
  const folders = [overrideModule, overrideRepository, injectRepository].flatMap((map) => [...(map?.values() ?? [])]);
  const named = [vendorDir ?? root, ...folders, ...registries.filter((url) => url.startsWith("file:"))];
  const paths = [...named, ...files.map(([path]) => path), ...snapshot.realPaths.flat()];
  if (!paths.every(isInside) || files.some(([, text]) => text.includes(root))) return project;

  const move = (path: string) => joinPath(NEUTRAL_ROOT, pathWithin(root, path) ?? "");
  const moveValues = (map?: ReadonlyMap<string, string>) => new Map([...(map ?? [])].map(([k, v]) => [k, move(v)]));
  return {
    ...project,
    root: NEUTRAL_ROOT,
    files: files.map(([path, text]) => [move(path), text]),
    snapshot: {
      ...snapshot,
      folders: [
        ["/", [{ name: baseName(NEUTRAL_ROOT), kind: "directory", isSymlink: false }]],
        ...snapshot.folders.filter(([path]) => isInside(path)).map(([path, entries]) => [move(path), entries] as const),
      ],
      realPaths: snapshot.realPaths.map(([path, real]) => [move(path), move(real)]),
      repositories: snapshot.repositories.map((each) => ({ ...each, root: move(each.root) })),
      settings: packSettings({
        ...settings,
        vendorDir: vendorDir && move(vendorDir),
        overrideModule: moveValues(overrideModule),
        overrideRepository: moveValues(overrideRepository),
        injectRepository: moveValues(injectRepository),
        externalDirectories: [],
        cacheDir: undefined,
      }),
    },
  };
}
