import { digestOf } from "@rulesim/modules";
import { RulesimError } from "@rulesim/starlark";
import { gunzipSync, gzipSync } from "node:zlib";

const FORMAT = "rulesim bundle";
const VERSION = 1;
const MAX_SIZE = 2 ** 29 - 2 ** 10;

/** Where a bundle's folders appear to the engine. Each is named for what it stands for, never for where it was. */
export const BUNDLE_ROOT = "/.rulesim/bundle";

/** What flags and the environment said when the bundle was made. Paths are from BUNDLE_ROOT. */
export interface BundledSettings {
  readonly mustSelect: boolean;
  readonly registries?: readonly string[];
  readonly allowedYankedVersions?: readonly string[];
  readonly vendorDir?: string;
  readonly externalDirectories: readonly string[];
  readonly overrideModule: Readonly<Record<string, string>>;
  readonly overrideRepository: Readonly<Record<string, string>>;
}

/** A bundle is this, as gzipped JSON. Its tables are by path from BUNDLE_ROOT, and null is for what did not exist. */
export interface BundleContents {
  readonly bazelVersion: number;
  readonly moduleFileDigest: string;
  readonly settings: BundledSettings;
  /** Bytes that are not UTF-8 are in Base64. */
  readonly files: Readonly<Record<string, string | { readonly base64: string } | null>>;
  /** Each name has one letter before it, for its kind: see KINDS. A capital is for a link. */
  readonly folders: Readonly<Record<string, readonly string[] | null>>;
  readonly realPaths: Readonly<Record<string, string | null>>;
}

export const KINDS = { f: "file", d: "directory", n: "dangling", l: "loop" } as const;

/** Stands for what a MODULE.bazel says, whatever its comments and its layout. */
export function moduleFileDigest(text: string): string {
  const words = text.match(/"[^"\n]*"|'[^'\n]*'|#.*|[^\s,]/g) ?? [];
  return digestOf(words.filter((word) => !word.startsWith("#")).join(""));
}

export function encodeBundle(contents: BundleContents): Uint8Array {
  return gzipSync(JSON.stringify({ format: FORMAT, version: VERSION, ...contents }), { level: 9 });
}

/** `name` is the file's, for messages. */
export function decodeBundle(bytes: Uint8Array, name: string): BundleContents {
  const refuse = (problem: string) =>
    new RulesimError(`${name} ${problem}`, {
      kind: "usage",
      hint: "`rulesim fetch --bundle=FILE PATTERN...` makes one.",
    });
  let value: unknown;
  try {
    value = JSON.parse(gunzipSync(bytes, { maxOutputLength: MAX_SIZE }).toString("utf8"));
  } catch {
    throw refuse("is not a bundle, or is damaged");
  }
  if (!isTable(value) || value.format !== FORMAT) throw refuse("is not a bundle");
  if (value.version !== VERSION) {
    throw refuse(`is a bundle of version ${JSON.stringify(value.version)}, and this rulesim reads version ${VERSION}`);
  }
  if (!isWellFormed(value)) throw refuse("is a damaged bundle");
  return value as unknown as BundleContents;
}

type Check = (value: unknown) => boolean;

const isTable = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);
const isText: Check = (value) => typeof value === "string";
const isTexts: Check = (value) => Array.isArray(value) && value.every(isText);
const isListing: Check = (value) => isTexts(value) && (value as string[]).every((name) => /^[fdnl][^/]+$/i.test(name));
const tableOf = (value: unknown, check: Check) => isTable(value) && Object.values(value).every(check);

function isWellFormed({ settings, files, folders, realPaths }: Record<string, unknown>): boolean {
  return (
    isTable(settings) &&
    [settings.registries ?? [], settings.allowedYankedVersions ?? [], settings.externalDirectories].every(isTexts) &&
    isText(settings.vendorDir ?? "") &&
    [settings.overrideModule, settings.overrideRepository].every((table) => tableOf(table, isText)) &&
    tableOf(files, (file) => file === null || isText(file) || (isTable(file) && isText(file.base64))) &&
    tableOf(folders, (listing) => listing === null || isListing(listing)) &&
    tableOf(realPaths, (path) => path === null || isText(path))
  );
}
