import { baseName, checkedEntries, checkItems, pathWithin, struct } from "@rulesim/model";
import { asSequence, defineType, type Dict, RulesimError, type Value } from "@rulesim/starlark";
import { checksumOf, toIntegrity } from "../outside/checksum";
import { archiveOf } from "../outside/formats";
import { lackError, refusalError } from "../outside/lacks";
import { type Authorization, type Download, isRefusal, type Supplied, type Unpacking } from "../outside/outside";
import { fileNameOf, usableUrls } from "../outside/urls";
import { layOut, type Layout } from "./lay-out";
import { PATH, type PathLike, type Sandbox, type SandboxMethod } from "./sandbox";

/** The arguments of a call by their names in Starlark. Those that were left out are undefined. */
interface Arguments {
  url: Value;
  archive: PathLike;
  output?: PathLike;
  sha256?: string;
  integrity?: string;
  allow_fail?: boolean;
  block?: boolean;
  auth?: Dict<string, Dict<string, string>>;
  headers?: Dict<string>;
  type?: string;
  strip_prefix?: string;
  stripPrefix?: string;
  strip_components?: number;
  rename_files?: Dict<string, string>;
  watch_archive?: string;
}

function method(signature: string, run: (sandbox: Sandbox, args: Arguments) => Value): SandboxMethod {
  const names = signature.split(", ").flatMap((parameter) => /^\w+/.exec(parameter) ?? []);
  const named = (values: Value[]) => Object.fromEntries(names.map((name, index) => [name, values[index]]));
  return [signature, ({ sandbox }, ...values: Value[]) => run(sandbox, named(values) as unknown as Arguments)];
}

const START = `url: string|sequence, output?: ${PATH}, sha256?: string`;
const REQUEST = "allow_fail?: bool, canonical_id?: string, auth?: dict, headers?: dict, *, integrity?: string";
const STRIPPING = "rename_files?: dict, stripPrefix?: string, strip_components?: int";

/** What StarlarkBaseExternalContext has for downloads and archives. */
export const DOWNLOAD_METHODS = {
  download: method(`${START}, executable?: bool, ${REQUEST}, block?: bool`, download),
  download_and_extract: method(
    `${START}, type?: string, strip_prefix?: string, ${REQUEST}, ${STRIPPING}`,
    downloadArchive,
  ),
  extract: method(
    `archive: ${PATH}, output?: ${PATH}, strip_prefix?: string, *, ${STRIPPING}, watch_archive?: string, type?: string`,
    extract,
  ),
};

class PendingDownload {
  constructor(readonly wait: () => Value) {}
}

defineType(PendingDownload, { name: "PendingDownload", methods: { wait: ["", (self) => self.wait()] } });

function download(sandbox: Sandbox, args: Arguments): Value {
  const output = sandbox.resolveOwn(args.output ?? "");
  const wait = start(sandbox, downloadOf(sandbox, args), args, (file) => sandbox.tree.put(output, file));
  return args.block === false ? new PendingDownload(wait) : wait();
}

function downloadArchive(sandbox: Sandbox, args: Arguments): Value {
  const layout = layoutOf(sandbox, args);
  const file = downloadOf(sandbox, args);
  const need = { ...file, unpack: archiveOf(fileNameOf(file.urls[0]), args.type) };
  return start(sandbox, need, args, (folder) => layOut(sandbox.tree, folder, layout))();
}

/** Gives the function that waits. A lack is raised only then, with those of every download begun meanwhile. */
function start(sandbox: Sandbox, need: Download, args: Arguments, place: (supplied: Supplied) => void): () => Value {
  const answer = sandbox.host.outside.supply(need, sandbox.caller);
  if (!answer) sandbox.pending.push(need);
  else if (!isRefusal(answer)) place(answer);
  return () => {
    if (!answer) throw lackError([need, ...sandbox.pending.filter((other) => other !== need)]);
    if (isRefusal(answer)) {
      if (args.allow_fail) return struct({ success: false });
      throw refusalError(need, answer);
    }
    const checksum = need.checksum ?? { algorithm: "sha256", hex: answer.sha256 ?? "" };
    const sha256 = checksum.algorithm === "sha256" ? { sha256: checksum.hex } : {};
    return struct({ success: true, integrity: toIntegrity(checksum), ...sha256 });
  };
}

function extract(sandbox: Sandbox, args: Arguments): null {
  const { outside, options } = sandbox.host;
  const given = sandbox.resolve(args.archive);
  if (sandbox.kind(given) === undefined) throw new RulesimError(`Archive path '${given}' does not exist.`);
  if (sandbox.kind(given) !== "file") throw new RulesimError(`attempting to extract a directory: ${given}`);
  sandbox.watch(given, args.watch_archive);
  const layout = layoutOf(sandbox, args);
  const path = sandbox.sourceOf(given);
  // What is in the cache never changes, so its place stands for its content.
  const identity = (options.cacheDir && pathWithin(options.cacheDir, path)) || sandbox.read(given);
  const need: Unpacking = { kind: "unpack", path, identity, ...archiveOf(baseName(given), args.type) };
  const answer = outside.supply(need, sandbox.caller);
  if (!answer) throw lackError([need]);
  if (isRefusal(answer)) throw refusalError(need, answer);
  layOut(sandbox.tree, answer, layout);
  return null;
}

function layoutOf(sandbox: Sandbox, args: Arguments): Layout {
  if (args.strip_prefix && args.stripPrefix) {
    throw new RulesimError("got multiple values for parameter 'strip_prefix' (via compatibility alias 'stripPrefix')");
  }
  return {
    output: sandbox.resolveOwn(args.output ?? ""),
    stripPrefix: args.strip_prefix || args.stripPrefix,
    stripComponents: args.strip_components,
    renames: new Map(checkedEntries(args.rename_files, "string", "rename_files")),
  };
}

function downloadOf(
  sandbox: Sandbox,
  { url, sha256 = "", integrity = "", auth, headers, allow_fail }: Arguments,
): Download {
  const checksum = checksumOf(sha256, integrity);
  const authorizations = checkedEntries(auth, "dict", "auth").flatMap(([at, entry]) => {
    const authorization = authorizationOf(sandbox, at, entry);
    return authorization ? [[at, authorization] as const] : [];
  });
  return {
    kind: "download",
    urls: usableUrls(strings(url, "url"), checksum !== undefined),
    checksum,
    isOptional: allow_fail,
    headers: Object.fromEntries([...(headers ?? [])].map(([name, value]) => [name, strings(value, "headers")])),
    authorizations: Object.fromEntries(authorizations),
  };
}

function strings(value: Value, what: string): readonly string[] {
  return checkItems(asSequence(value) ?? [value], "string", what) as readonly string[];
}

/** The type `netrc` is rulesim's own, by which the rules of @bazel_tools leave that file to whoever downloads. */
function authorizationOf(sandbox: Sandbox, url: string, entry: Dict<string, string>): Authorization | undefined {
  const type = entry.get("type");
  const pattern = entry.get("pattern");
  if (type === "netrc" && sandbox.isBuiltin)
    return { netrc: entry.get("file") || undefined, pattern: pattern || undefined };
  if (type === "basic") {
    if (entry.has("login") && entry.has("password")) {
      const bytes = new TextEncoder().encode(`${entry.get("login")}:${entry.get("password")}`);
      return { header: `Basic ${btoa(String.fromCharCode(...bytes))}` };
    }
    throw new RulesimError(`Found request to do basic auth for ${url} without 'login' and 'password' being provided.`);
  }
  if (type !== "pattern") return undefined;
  if (pattern === undefined) {
    throw new RulesimError(`Found request to do pattern auth for ${url} without a pattern being provided`);
  }
  const header = pattern.replace(/<(login|password)>/g, (written, name: string) => {
    const value = entry.get(name);
    if (value === undefined)
      throw new RulesimError(`Auth pattern contains ${written} but it was not provided in auth dict.`);
    return value;
  });
  return { header };
}
