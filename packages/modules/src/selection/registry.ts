import { isAbsolutePath, joinPath, resolvePath } from "@rulesim/model";
import { RulesimError } from "@rulesim/starlark";
import { checkoutOf } from "../contexts/checkout";
import type { Host } from "../host";
import { parseIntegrity, parseSha256 } from "../outside/checksum";
import { archiveOf } from "../outside/formats";
import { lackError, refusalError } from "../outside/lacks";
import { type Download, isRefusal } from "../outside/outside";
import { fileNameOf, joinUrl, pathOfUrl, withoutCredentials } from "../outside/urls";
import type { Recipe } from "../sources/assemble";
import { JsonObject } from "./json";

/** A registry's file. `text` is undefined if the registry has no such file. */
export interface RegistryFile {
  readonly url: string;
  readonly text: string | undefined;
  /** What would ask the registry again, if the answer came from the cache. */
  readonly need?: Download;
}

const LOCKED_ABSENT = "not found";

/** One index registry (IndexRegistry). A method throws a lack for a file that has not been fetched. */
export class Registry {
  /** `hashes` is the lockfile's `registryFileHashes`. */
  constructor(
    private readonly host: Host,
    readonly url: string,
    private readonly hashes: ReadonlyMap<string, string>,
  ) {
    if (/^https?:\/\/[^/]/i.test(url) || pathOfUrl(url) !== undefined) return;
    throw new RulesimError(
      `Invalid registry URL: ${withoutCredentials(url)}: it must begin with http://, https:// or file:///`,
    );
  }

  moduleFile(name: string, version: string): RegistryFile {
    return this.read(`modules/${name}/${version}/MODULE.bazel`);
  }

  /** Why a version was yanked, if it was. A registry need not say, nor be reachable. */
  yankedBecause(name: string, version: string): string | undefined {
    try {
      return this.json(`modules/${name}/metadata.json`, false).table("yanked_versions").get(version);
    } catch (error) {
      if (!(error instanceof RulesimError) || error.kind !== "error") throw error;
      const message = `Could not read metadata file for module ${name}: ${error.message}`;
      this.host.environment.warn(new RulesimError(message, { cause: error }));
      return undefined;
    }
  }

  /** Whether the lockfile was written with this version selected. */
  isLocked(name: string, version: string): boolean {
    return this.hashes.has(withoutCredentials(joinUrl(this.url, `modules/${name}/${version}/source.json`)));
  }

  /** How to make a module's sources, or the folder that holds them. */
  source(name: string, version: string): Recipe | string {
    const key = `${name}@${version}`;
    const folder = `modules/${name}/${version}`;
    const file = this.read(`${folder}/source.json`);
    if (file.text === undefined) {
      const reason = `Module ${key}'s source.json not found in registry ${withoutCredentials(this.url)}`;
      throw file.need ? refusalError(file.need, { reason, isAbsent: true }) : new RulesimError(reason);
    }
    const source = parse(file);
    const type = source.text("type") ?? "archive";
    if (type === "local_path") return this.localPath(source.text("path") ?? "", key);
    if (type !== "archive" && type !== "git_repository") {
      throw new RulesimError(`Invalid source type "${type}" for module ${key}`);
    }
    const downloads = (field: string) =>
      [...source.table(field)].map(([path, integrity]): [string, Download] => [
        path,
        { kind: "download", urls: [joinUrl(this.url, folder, field, path)], checksum: parseIntegrity(integrity) },
      ]);
    return {
      base: type === "archive" ? this.archive(source, key) : checkout(source),
      layout: { stripPrefix: source.text("strip_prefix") },
      overlay: new Map(downloads("overlay")),
      remotePatches: downloads("patches").map(([, download]) => download),
      remotePatchStrip: source.integer("patch_strip"),
    };
  }

  private archive(source: JsonObject, key: string): Download {
    const [url, integrity] = [source.text("url"), source.text("integrity")];
    if (!url) throw new RulesimError(`Missing source URL for module ${key}`);
    if (!integrity) throw new RulesimError(`Missing integrity for module ${key}`);
    const mirrors = [...this.givenMirrors(), ...this.json("bazel_registry.json").list("mirrors")];
    const mirrored = mirrors.map((mirror) => joinUrl(mirror, url.replace(/^\w+:\/\//, "")));
    return {
      kind: "download",
      urls: [...mirrored, url, ...source.list("mirror_urls")],
      checksum: parseIntegrity(integrity),
      unpack: archiveOf(fileNameOf(url), source.text("archive_type")),
    };
  }

  /** The last list for this registry counts, or else the last for every registry. */
  private givenMirrors(): string[] {
    const given = this.host.options.moduleMirrors ?? [];
    const own = given.findLast((list) => list.startsWith(`${this.url}=`))?.slice(this.url.length + 1);
    return (own ?? given.findLast((list) => !list.includes("=")) ?? "").split(",").filter(Boolean);
  }

  private localPath(path: string, key: string): string {
    if (isAbsolutePath(path)) return path;
    const base = this.json("bazel_registry.json").text("module_base_path") ?? "";
    const start = isAbsolutePath(base) ? "/" : pathOfUrl(this.url);
    if (start === undefined) throw new RulesimError(`Provided non local registry for module ${key}`);
    return resolvePath(start, joinPath(base, path));
  }

  private json(path: string, isHashed = true): JsonObject {
    return parse(this.read(path, isHashed));
  }

  /** A file that can change, as metadata.json does, has no hash in a lockfile. */
  private read(path: string, isHashed = true): RegistryFile {
    const { files, outside, options } = this.host;
    const fullUrl = joinUrl(this.url, path);
    const url = withoutCredentials(fullUrl);
    const folder = pathOfUrl(this.url);
    if (folder !== undefined) return { url, text: files.readText(resolvePath(folder, path)) };

    const hash = this.hashes.get(url);
    if (hash === LOCKED_ABSENT && options.lockfileMode !== "refresh") return { url, text: undefined };
    if (hash === undefined && isHashed && options.lockfileMode === "error") {
      throw new RulesimError(`Missing checksum for registry file ${url} not permitted with --lockfile_mode=error`, {
        hint: "Run `bazel mod deps --lockfile_mode=update` to update your lockfile.",
      });
    }
    const checksum = hash === undefined || hash === LOCKED_ABSENT ? undefined : parseSha256(hash);
    const need: Download = { kind: "download", urls: [fullUrl], checksum, isMetadata: true, isOptional: !isHashed };
    const answer = outside.supply(need, undefined);
    if (!answer) throw lackError([need], "selecting the versions of modules");
    if (!isRefusal(answer)) return { url, text: answer.files.readText(answer.path) };
    if (answer.isAbsent) return { url, text: undefined, need };
    throw refusalError(need, answer);
  }
}

function parse({ url, text = "" }: RegistryFile): JsonObject {
  return JsonObject.parse(text, (problem) => new RulesimError(`Unable to parse json at url ${url}: ${problem}`));
}

function checkout(source: JsonObject) {
  return checkoutOf({
    remote: source.text("remote") ?? "",
    commit: source.text("commit") ?? "",
    tag: source.text("tag") ?? "",
    branch: "",
    submodules: source.text("init_submodules") === "true",
    recursive: false,
    sparsePatterns: [],
  });
}
