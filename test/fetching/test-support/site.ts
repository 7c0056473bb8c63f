import { existsSync, readdirSync } from "node:fs";
import { type Files, type Outcome, TempFolder, tempWorkspace } from "../../cli/test-support/temp-workspace";
import { type Entry, integrity, sha256, tarGz } from "./archives";
import { TestServer } from "./server";

export const dep = (name: string, version: string, more = ""): string =>
  `bazel_dep(name = "${name}", version = "${version}"${more && `, ${more}`})\n`;

/** A call of one of Bazel's rules in a MODULE.bazel. */
export function repo(rule: string, attributes: Record<string, unknown>): string {
  const file = rule.startsWith("git") ? "git" : "http";
  const written = Object.entries(attributes).map(
    ([name, value]) => `${name} = ${JSON.stringify(value).replace(/^true$/, "True")}`,
  );
  return `use_repo_rule("@bazel_tools//tools/build_defs/repo:${file}.bzl", "${rule}")(${written.join(", ")})\n`;
}

interface Listing {
  /** What follows `module()` in its MODULE.bazel, and further arguments of that call. */
  text?: string;
  arguments?: string;
  files?: Record<string, Entry>;
  /** More fields of its source.json. */
  source?: Record<string, unknown>;
}

/** A server that is a registry too, a home with an empty cache, and workspaces that know of no other registry. */
export class Site {
  readonly home = new TempFolder();
  readonly env: Record<string, string | undefined> = { HOME: this.home.root, USER: "ann", PATH: process.env.PATH };

  private constructor(readonly server: TestServer) {}

  static async start(): Promise<Site> {
    return new Site(await TestServer.start());
  }

  /** By default a module has one target, which is named for its version. */
  publish(name: string, version: string, listing: Listing = {}, server = this.server): void {
    const folder = `/modules/${name}/${version}`;
    const files = listing.files ?? { BUILD: `filegroup(name = "v${version}", visibility = ["//visibility:public"])` };
    const archive = tarGz(Object.fromEntries(Object.entries(files).map(([path, entry]) => [`top/${path}`, entry])));
    const url = server.serve(`/archives/${name}-${version}.tar.gz`, archive);
    const call = `module(name = "${name}", version = "${version}", ${listing.arguments ?? ""})\n`;
    server.serve(`${folder}/MODULE.bazel`, call + (listing.text ?? ""));
    const source = { url, integrity: integrity(archive), strip_prefix: "top", ...listing.source };
    server.serve(`${folder}/source.json`, JSON.stringify(source));
  }

  /** A MODULE.bazel line that makes `@name` from an archive that is served under `fileName`. */
  archive(name: string, fileName: string, bytes: Uint8Array, more: Record<string, unknown> = {}): string {
    return repo("http_archive", {
      name,
      url: this.server.serve(`/${fileName}`, bytes),
      sha256: sha256(bytes),
      ...more,
    });
  }

  workspace(moduleFile: string, files: Files = {}): Workspace {
    const flags = `common --registry=${this.server.url} --experimental_repository_downloader_retries=0`;
    return new Workspace(this, tempWorkspace({ "MODULE.bazel": moduleFile, BUILD: "", ".bazelrc": flags, ...files }));
  }

  /** Everything in one folder of the cache. */
  cached(folder: "files" | "trees" | "drafts"): string[] {
    const path = this.home.path(`.cache/rulesim/v1/${folder}`);
    return existsSync(path) ? readdirSync(path) : [];
  }
}

export class Workspace {
  constructor(
    readonly site: Site,
    readonly folder: TempFolder,
  ) {}

  run(command: string | readonly string[], env: Record<string, string> = {}): Promise<Outcome> {
    return this.folder.run(command, { env: { ...this.site.env, ...env } });
  }

  /** The lines that a command prints. It must succeed. */
  async lines(command: string | readonly string[], env: Record<string, string> = {}): Promise<string[]> {
    const { code, stdout, stderr } = await this.run(command, env);
    if (code !== 0) throw new Error(`${String(command)} exited with ${code}\n${stderr}`);
    return stdout.split("\n").flatMap((line) => line.trimEnd() || []);
  }

  /** What a command says. It must exit with `code`. */
  async failure(command: string | readonly string[], code = 1, env: Record<string, string> = {}): Promise<string> {
    const outcome = await this.run(command, env);
    if (outcome.code !== code) throw new Error(`${String(command)} exited with ${outcome.code}\n${outcome.stderr}`);
    return outcome.stderr;
  }
}
