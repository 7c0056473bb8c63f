import { attr, attributeEntries, AttributeSchema, unsupported } from "@rulesim/model";
import { type Dict, RulesimError, type Value } from "@rulesim/starlark";
import { checkoutOf } from "../contexts/checkout";
import type { ModuleFile } from "../files/module-file";
import { pathInRoot } from "../files/override-directives";
import type { Host } from "../host";
import { checksumOf } from "../outside/checksum";
import { archiveOf } from "../outside/formats";
import type { Download } from "../outside/outside";
import { fileNameOf, usableUrls } from "../outside/urls";
import { checkAttributes } from "../schema";
import { readInRoot, type Recipe } from "./assemble";

// Bazel hands an override's arguments to http_archive or git_repository. Those cannot be loaded before the module
// graph is known, so their attributes are read here. A label is taken as a string, and must be in the main repository.

const STRINGS = {
  both: "strip_prefix build_file build_file_content workspace_file workspace_file_content patch_tool remote_module_file_integrity",
  archive: "url sha256 integrity netrc canonical_id add_prefix type",
  git: "remote commit tag branch shallow_since sparse_checkout_file",
};
const LISTS = {
  both: "patches patch_args patch_cmds patch_cmds_win remote_module_file_urls",
  archive: "urls",
  git: "sparse_checkout_patterns",
};

function schemaOf(kind: "archive" | "git"): AttributeSchema {
  const each = (names: typeof STRINGS, make: () => unknown) =>
    Object.fromEntries(`${names.both} ${names[kind]}`.split(" ").map((name) => [name, make()]));
  const own =
    kind === "git"
      ? { init_submodules: attr.bool(), recursive_init_submodules: attr.bool(), verbose: attr.bool() }
      : {
          auth_patterns: attr.stringDict(),
          files: attr.stringDict(),
          remote_file_urls: attr.stringListDict(),
          remote_file_integrity: attr.stringDict(),
          remote_patches: attr.stringDict(),
          remote_patch_strip: attr.int(),
          strip_components: attr.int(),
        };
  const all = { ...each(STRINGS, attr.string), ...each(LISTS, attr.stringList), patch_strip: attr.int(), ...own };
  return new AttributeSchema(attributeEntries(all as never));
}

class Arguments {
  constructor(private readonly values: ReadonlyMap<string, Value>) {}

  text = (name: string) => (this.values.get(name) ?? "") as string;
  list = (name: string) => (this.values.get(name) ?? []) as string[];
  number = (name: string) => (this.values.get(name) ?? 0) as number;
  isOn = (name: string) => this.values.get(name) === true;
  dict = <V = string>(name: string) => new Map(this.values.get(name) as Dict<string, V> | undefined);
}

/** What `archive_override` or `git_override` asks for. */
export function overrideRecipe(host: Host, root: ModuleFile, kind: "archive" | "git", given: Dict<string>): Recipe {
  const listed = [...given].map(([name, value]): [string, Value] => [
    name,
    name === "urls" && typeof value === "string" ? [value] : value,
  ]);
  const args = new Arguments(checkAttributes(schemaOf(kind), listed, `${kind}_override()`));
  const read = (name: string) => readInRoot(host, pathInRoot(args.text(name), root, name)).text;
  if (args.dict("files").size > 0) throw unsupported("the files attribute of archive_override");
  if (args.text("build_file") && args.text("build_file_content")) {
    throw new RulesimError("Only one of build_file and build_file_content can be provided.");
  }
  const buildFile = args.text("build_file") ? read("build_file") : args.text("build_file_content");
  const patchArguments = args.list("patch_args");
  const needsPatchProgram = args.text("patch_tool") !== "" || patchArguments.some((word) => !/^-p\d+$/.test(word));
  const base =
    kind === "archive"
      ? archiveDownload(args)
      : checkoutOf({
          remote: args.text("remote"),
          commit: args.text("commit"),
          tag: args.text("tag"),
          branch: args.text("branch"),
          submodules: args.isOn("init_submodules"),
          recursive: args.isOn("recursive_init_submodules"),
          sparsePatterns: args.text("sparse_checkout_file")
            ? read("sparse_checkout_file").split("\n")
            : args.list("sparse_checkout_patterns"),
        });
  return {
    base,
    layout: {
      output: args.text("add_prefix"),
      stripPrefix: args.text("strip_prefix"),
      stripComponents: args.number("strip_components"),
    },
    overlay: overlayOf(args),
    remotePatches: [...args.dict("remote_patches")].map(([url, integrity]) => download(args, [url], "", integrity)),
    remotePatchStrip: args.number("remote_patch_strip"),
    written: new Map(buildFile ? [["BUILD.bazel", buildFile]] : []),
    patches: args.list("patches").map((label) => pathInRoot(label, root, "patches")),
    patchStrip: Number(patchArguments.at(-1)?.slice(2) ?? args.number("patch_strip")),
    runsPrograms: args.list("patch_cmds").length > 0 || (needsPatchProgram && args.list("patches").length > 0),
  };
}

function archiveDownload(args: Arguments): Download {
  const urls = [args.text("url"), ...args.list("urls")].filter(Boolean);
  if (urls.length === 0) throw new RulesimError("At least one of url and urls must be provided");
  const file = download(args, urls, args.text("sha256"), args.text("integrity"));
  return { ...file, unpack: archiveOf(fileNameOf(file.urls[0]), args.text("type")) };
}

function overlayOf(args: Arguments): Map<string, Download> {
  const integrities = args.dict("remote_file_integrity");
  const overlay = new Map<string, Download>();
  for (const [path, urls] of args.dict<string[]>("remote_file_urls")) {
    overlay.set(path, download(args, urls, "", integrities.get(path) ?? ""));
  }
  const moduleFile = args.list("remote_module_file_urls");
  if (moduleFile.length === 0) return overlay;
  return overlay.set("MODULE.bazel", download(args, moduleFile, "", args.text("remote_module_file_integrity")));
}

function download(args: Arguments, given: readonly string[], sha256: string, integrity: string): Download {
  const checksum = checksumOf(sha256, integrity);
  const urls = usableUrls(given, checksum !== undefined);
  const patterns = args.dict("auth_patterns");
  const authorizations = urls.map((url) => {
    const hostName = /^\w+:\/\/(?:[^/]*@)?([^/:]*)/.exec(url)?.[1] ?? "";
    return [url, { netrc: args.text("netrc") || undefined, pattern: patterns.get(hostName) }];
  });
  return { kind: "download", urls, checksum, authorizations: Object.fromEntries(authorizations) };
}
