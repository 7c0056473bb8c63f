import { type DirectoryEntry, type FileSystem, joinPath, pathWithin } from "@rulesim/model";
import { digestOf, type ModuleSettings, pathOfUrl } from "@rulesim/modules";
import { isUtf8 } from "node:buffer";
import { BUNDLE_ROOT, type BundleContents, type BundledSettings, encodeBundle, KINDS } from "./format";

type Table<Name extends "files" | "folders" | "realPaths"> = Map<string, BundleContents[Name][string]>;

/** A file system that notes what is read of the folders that the settings name outside the workspace. */
export class BundleRecorder implements FileSystem {
  /** The bundle's name for each folder, by the folder's path. */
  private readonly mounts = new Map<string, string>();
  private readonly settings: BundledSettings;
  private readonly files: Table<"files"> = new Map();
  private readonly folders: Table<"folders"> = new Map();
  private readonly realPaths: Table<"realPaths"> = new Map();

  constructor(
    private readonly disk: FileSystem,
    private readonly root: string,
    settings: ModuleSettings & { cacheDir: string },
  ) {
    this.mounts.set(settings.cacheDir, "cache");
    const overrides = (kind: string, table: ReadonlyMap<string, string> = new Map()) =>
      Object.fromEntries(
        [...table].flatMap(([name, path]) => this.mount(path, `${kind}-${name}`).map((at) => [name, at])),
      );
    this.settings = {
      mustSelect: settings.mustSelect ?? false,
      registries: settings.registries?.map((url, index) => this.registry(url, index)),
      allowedYankedVersions: settings.allowedYankedVersions,
      vendorDir: this.mount(settings.vendorDir, "vendor").at(0),
      externalDirectories:
        settings.externalDirectories?.flatMap((path, index) => this.mount(path, `external-${index}`)) ?? [],
      overrideModule: overrides("module", settings.overrideModule),
      overrideRepository: overrides("repository", settings.overrideRepository),
    };
  }

  readFile(path: string): Uint8Array | string | undefined {
    const content = this.disk.readFile(path);
    // Which workspaces have been fetched for is this machine's business.
    const name = this.nameOf(path);
    if (name !== undefined && !name.startsWith("cache/workspaces/")) this.files.set(name, encodeFile(content));
    return content;
  }

  readDirectory(path: string): readonly DirectoryEntry[] | undefined {
    const entries = this.disk.readDirectory(path);
    const name = this.nameOf(path);
    if (name !== undefined) this.folders.set(name, entries?.map(encodeEntry).sort() ?? null);
    return entries;
  }

  realPath(path: string): string | undefined {
    const real = this.disk.realPath(path);
    const name = this.nameOf(path);
    if (name !== undefined) this.realPaths.set(name, real === undefined ? null : this.realNameOf(real));
    return real;
  }

  /** The bundle's bytes. The same reads give the same bytes. */
  finish(bazelVersion: number, moduleFileDigest: string): Uint8Array {
    const sorted = <T>(table: Map<string, T>) => Object.fromEntries([...table].sort(([a], [b]) => (a < b ? -1 : 1)));
    const tables = { files: sorted(this.files), folders: sorted(this.folders), realPaths: sorted(this.realPaths) };
    return encodeBundle({ bazelVersion, moduleFileDigest, settings: this.settings, ...tables });
  }

  /** Gives the folder's name in the bundle, or nothing for one that travels with the workspace. */
  private mount(path: string | undefined, name: string): string[] {
    if (path === undefined || pathWithin(this.root, path) !== undefined) return [];
    if (!this.mounts.has(path)) this.mounts.set(path, name);
    return [this.nameOf(path) ?? name];
  }

  private registry(url: string, index: number): string {
    const path = pathOfUrl(url)?.replace(/(?<=.)\/$/, "");
    const inside = path && pathWithin(this.root, path);
    if (inside !== undefined) return `file://${joinPath("%workspace%", inside)}`;
    const [name] = this.mount(path, `registry-${index}`);
    return name ? `file://${BUNDLE_ROOT}/${name}` : url;
  }

  /** The first folder that holds a path names it, so a folder within another has one name only. */
  private nameOf(path: string, place = (folder: string): string | undefined => folder): string | undefined {
    for (const [folder, name] of this.mounts) {
      const relative = pathWithin(place(folder) ?? folder, path);
      if (relative !== undefined) return joinPath(name, relative);
    }
    return undefined;
  }

  /** A place that a link leads out to matters only for what it is the same as, or is inside of. */
  private realNameOf(real: string): string {
    const disguised = () => ["elsewhere", ...real.split("/").map((part) => digestOf(part).slice(0, 8))].join("/");
    return this.nameOf(real, (folder) => this.disk.realPath(folder)) ?? disguised();
  }
}

function encodeFile(content: Uint8Array | string | undefined): BundleContents["files"][string] {
  if (typeof content !== "object") return content ?? null;
  const bytes = Buffer.from(content);
  return isUtf8(bytes) ? bytes.toString("utf8") : { base64: bytes.toString("base64") };
}

function encodeEntry({ name, kind, isSymlink }: DirectoryEntry): string {
  const [letter] = Object.entries(KINDS).find(([, other]) => other === kind) ?? [""];
  return (isSymlink ? letter.toUpperCase() : letter) + name;
}
