// Where things are in the cache, relative to its folder. The engine reads it, and packages/fetch writes it.
//
//   files/CHECKSUM/          a download:                     `content` is the file, beside its `sha256`
//   trees/KEY/               an unpacked archive or commit:  `content` is the folder
//   urls/KEY                 what a URL without a checksum gave: a SHA-256, or NOT_FOUND
//   workspaces/ROOT/         an empty file, for each workspace whose versions have been selected
//   findings/KEY             what runs in one workspace found out, which packages/cache reads and writes

import { type Checksum, digestOf } from "./checksum";
import type { Archive, Download, Need } from "./outside";
import { withoutCredentials } from "./urls";

/** The cache's own folder, below the user's. It changes with the layout. */
export const CACHE_FOLDER = "rulesim/v1";
export const FINDINGS = "findings";
export const CONTENT = "content";
export const SHA256 = "sha256";
export const NOT_FOUND = "not found";

const archiveKey = ({ format, fileName }: Archive) => (fileName ? `${digestOf(fileName)}.${format}` : format);

/** The folder that holds a download, once its checksum is known. */
export function downloadEntry({ algorithm, hex }: Checksum, unpack: Archive | undefined): string {
  return unpack ? `trees/${algorithm}-${hex}.${archiveKey(unpack)}` : `files/${algorithm}-${hex}`;
}

export function urlRecord({ urls, checksum }: Download): string {
  return `urls/${digestOf([...urls.map(withoutCredentials), checksum?.hex ?? ""].join("\n"))}`;
}

/** The folder that holds what a need asks for. For a download without a checksum, only its URLs' record. */
export function entryOf(need: Need): string {
  if (need.kind === "unpack") return `trees/file-${digestOf(need.identity)}.${archiveKey(need)}`;
  if (need.kind === "download") return need.checksum ? downloadEntry(need.checksum, need.unpack) : urlRecord(need);
  const { remote, revision, submodules, sparsePatterns } = need;
  return `trees/git-${digestOf(JSON.stringify([withoutCredentials(remote), revision, submodules, sparsePatterns]))}`;
}

/** The same for two needs that one attempt settles. */
export function keyOf(need: Need): string {
  return need.kind === "download" ? `${urlRecord(need)} ${need.unpack ? archiveKey(need.unpack) : ""}` : entryOf(need);
}

/** Every run looks for this, so it is found without a digest. */
export function workspaceMarker(root: string, vendorDir: string | undefined): string {
  return `workspaces/${root.replace(/^\/|:/g, "")}/.selected${vendorDir ? `-${digestOf(vendorDir)}` : ""}`;
}
