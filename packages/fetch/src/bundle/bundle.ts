import { baseName, type DirectoryEntry, type FileSystem, joinPath, parentPath, pathWithin } from "@rulesim/model";
import type { ModuleSettings } from "@rulesim/modules";
import { RulesimError } from "@rulesim/starlark";
import { BUNDLE_ROOT, type BundleContents, decodeBundle, KINDS } from "./format";

const own = <T>(table: Readonly<Record<string, T>>, key: string) =>
  Object.hasOwn(table, key) ? table[key] : undefined;

/** A bundle that has been read. It stands in for the cache, and for every other folder that it was made from. */
export class Bundle {
  private readonly contents: BundleContents;
  /** The bundle's folders, and the cache's entries, of which something was read. */
  private readonly known: ReadonlySet<string>;

  /** `name` is the file's, for messages. Throws an error of kind "usage" if it is not a bundle. */
  constructor(
    bytes: Uint8Array,
    readonly name: string,
  ) {
    this.contents = decodeBundle(bytes, name);
    const paths = [...Object.keys(this.contents.files), ...Object.keys(this.contents.folders)];
    this.known = new Set(paths.map(unitOf));
  }

  get bazelVersion(): number {
    return this.contents.bazelVersion;
  }

  get moduleFileDigest(): string {
    return this.contents.moduleFileDigest;
  }

  /** The settings that it was made with. An override that is given now wins. */
  settings(given: ModuleSettings): ModuleSettings {
    const { settings } = this.contents;
    const at = (name: string) => joinPath(BUNDLE_ROOT, name);
    const overrides = (kind: "overrideModule" | "overrideRepository") =>
      new Map([
        ...Object.entries(settings[kind]).map(([name, path]) => [name, at(path)] as const),
        ...(given[kind] ?? []),
      ]);
    return {
      cacheDir: at("cache"),
      mustSelect: settings.mustSelect,
      registries: settings.registries,
      allowedYankedVersions: [...(settings.allowedYankedVersions ?? []), ...(given.allowedYankedVersions ?? [])],
      vendorDir: settings.vendorDir === undefined ? given.vendorDir : at(settings.vendorDir),
      externalDirectories: settings.externalDirectories.map(at),
      overrideModule: overrides("overrideModule"),
      overrideRepository: overrides("overrideRepository"),
    };
  }

  /** `disk`, with the bundle's folders added. `advice` is the hint for a read that the bundle cannot answer. */
  over(disk: FileSystem, advice: string): FileSystem {
    const { files, folders, realPaths } = this.contents;
    const answer = <T>(table: Readonly<Record<string, T | null>>, name: string): T | undefined => {
      const recorded = own(table, name);
      if (recorded !== undefined || this.isAbsent(name)) return recorded ?? undefined;
      throw this.lacks(name, advice);
    };
    const within = (path: string) => pathWithin(BUNDLE_ROOT, path);
    return {
      readFile(path) {
        const name = within(path);
        if (name === undefined) return disk.readFile(path);
        const file = answer(files, name);
        return typeof file === "object" ? Buffer.from(file.base64, "base64") : file;
      },
      readDirectory: (path) => {
        const name = within(path);
        if (name === undefined) return disk.readDirectory(path);
        return (name === "" ? this.topFolders() : answer(folders, name))?.map(decodeEntry);
      },
      realPath(path) {
        const name = within(path);
        if (name === undefined) return disk.realPath(path);
        // Watching asks where every file that was read really is.
        if (own(realPaths, name) === undefined && own(files, name) !== undefined) return path;
        const real = answer(realPaths, name);
        return real === undefined ? undefined : joinPath(BUNDLE_ROOT, real);
      },
      readModule: (path) => disk.readModule?.(path),
    };
  }

  private topFolders(): string[] {
    return [...new Set([...this.known].map((unit) => `d${unit.split("/")[0]}`))];
  }

  /** An entry that the cache lacks is absent, and the engine then says what it would have been. */
  private isAbsent(name: string): boolean {
    if (name.startsWith("cache/") && !this.known.has(unitOf(name))) return true;
    for (let path = name; path.includes("/"); path = parentPath(path)) {
      const listing = own(this.contents.folders, parentPath(path));
      if (listing !== undefined) return !listing?.some((entry) => entry.slice(1) === baseName(path));
    }
    return false;
  }

  private lacks(name: string, hint: string): RulesimError {
    const shown = name.replace(/^cache\/[^/]+\/[^/]+\/content\//, "");
    const error = new RulesimError(`UNSUPPORTED: the bundle ${this.name} does not hold ${shown}`, {
      kind: "unsupported",
      hint,
    });
    error.feature = "what the bundle does not hold";
    return error;
  }
}

/** The entry of the cache, or else the folder of the bundle, that a path is in. */
const unitOf = (name: string) => name.split("/", name.startsWith("cache/") ? 3 : 1).join("/");

function decodeEntry(entry: string): DirectoryEntry {
  const letter = entry[0].toLowerCase() as keyof typeof KINDS;
  return { name: entry.slice(1), kind: KINDS[letter], isSymlink: letter !== entry[0] };
}
