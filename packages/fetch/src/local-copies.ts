import { type Download, fileNameOf } from "@rulesim/modules";
import { statSync } from "node:fs";
import { join } from "node:path";
import type { FetchSettings } from "./settings";

export function isRegularFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** Files on this machine that may be a download. Only its checksum can tell, so without one there are none. */
export function localCopies({ checksum, urls }: Download, { repositoryCaches, distdirs }: FetchSettings): string[] {
  if (!checksum) return [];
  const names = [...new Set(urls.map(fileNameOf))];
  return [
    ...repositoryCaches.map((cache) => join(cache, "content_addressable", checksum.algorithm, checksum.hex, "file")),
    ...distdirs.flatMap((folder) => names.map((name) => join(folder, name))),
  ].filter(isRegularFile);
}
