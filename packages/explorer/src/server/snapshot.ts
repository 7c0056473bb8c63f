import { type DeclaredTarget, edgesOf } from "@rulesim/loading";
import { asRulesimError, baseName, type FileSystem, joinPath, pathWithin } from "@rulesim/model";
import type { BuildOptions, Engine, EngineSettings, LocatedFlagUse } from "@rulesim/workspace";
import { packSettings, type Pairs, type Project } from "../project";
import { RecordingFileSystem } from "./recording-file-system";

const NEUTRAL_ROOT = "/workspace";

export interface SnapshotRequest {
  readonly disk: FileSystem;
  readonly settings: EngineSettings;
  openEngine(fileSystem: FileSystem): Promise<Engine>;
  readonly patterns: readonly string[];
  readonly options: Pick<BuildOptions, "aspects" | "aspectsParameters">;
  readonly flags: readonly LocatedFlagUse[];
  readonly allowsTypeScript: boolean;
}

/** Runs a workspace once, to learn what the page needs of the disk in order to run it again. */
export async function takeSnapshot(request: SnapshotRequest): Promise<Project> {
  const { settings, patterns, options, flags, allowsTypeScript } = request;
  const recording = new RecordingFileSystem(request.disk);
  const engine = await request.openEngine(recording);
  engine.test(patterns, { ...options, flags, keepGoing: true, buildManualTests: true });
  loadEveryBranch(engine, patterns);
  readOtherModules(recording);

  const project: Project = {
    id: "workspace",
    title: baseName(engine.root),
    root: engine.root,
    workingDirectory: engine.workingDirectory,
    files: sorted(recording.files),
    disk: { folders: sorted(recording.listings()), realPaths: sorted(recording.realPaths) },
    settings: packSettings(settings),
    allowsTypeScript,
    flags: flags.map(({ name, value, origin }) => ({ name, value, origin: origin && { ...origin, file: ".bazelrc" } })),
    command: [
      ...(options.aspects ?? []).map((name) => `--aspects=${name}`),
      ...[...(options.aspectsParameters ?? [])].map(([name, value]) => `--aspects_parameters=${name}=${value}`),
      ...(patterns.some((pattern) => pattern.startsWith("-")) ? ["--"] : []),
      ...patterns,
    ]
      .map(quoted)
      .join(" "),
  };
  return withNeutralRoot(project, settings);
}

const sorted = <Value>(map: ReadonlyMap<string, Value>): Pairs<Value> => [...map].sort(([a], [b]) => (a < b ? -1 : 1));
const quoted = (word: string) => (/[\s"']/.test(word) ? JSON.stringify(word) : word);

function unlessBroken(read: () => unknown): void {
  try {
    read();
  } catch (thrown) {
    asRulesimError(thrown);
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
function withNeutralRoot(project: Project, settings: EngineSettings): Project {
  const { root, files, disk = { folders: [], realPaths: [] } } = project;
  const isInside = (path: string) => pathWithin(root, path) !== undefined;
  const { vendorDir, overrideModule, overrideRepository } = settings;
  const named = [vendorDir ?? root, ...(overrideModule?.values() ?? []), ...(overrideRepository?.values() ?? [])];
  const paths = [...named, ...files.map(([path]) => path), ...disk.realPaths.flat()];
  if (!paths.every(isInside) || files.some(([, text]) => text.includes(root))) return project;

  const move = (path: string) => joinPath(NEUTRAL_ROOT, pathWithin(root, path) ?? "");
  const moveValues = (map?: ReadonlyMap<string, string>) => new Map([...(map ?? [])].map(([k, v]) => [k, move(v)]));
  return {
    ...project,
    root: NEUTRAL_ROOT,
    files: files.map(([path, text]) => [move(path), text]),
    disk: {
      folders: [
        ["/", [{ name: baseName(NEUTRAL_ROOT), kind: "directory", isSymlink: false }]],
        ...disk.folders.filter(([path]) => isInside(path)).map(([path, entries]) => [move(path), entries] as const),
      ],
      realPaths: disk.realPaths.map(([path, real]) => [move(path), move(real)]),
    },
    settings: packSettings({
      ...settings,
      vendorDir: vendorDir && move(vendorDir),
      overrideModule: moveValues(overrideModule),
      overrideRepository: moveValues(overrideRepository),
      externalDirectories: [],
    }),
  };
}
