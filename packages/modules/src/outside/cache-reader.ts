import { joinPath, type SourceTree } from "@rulesim/model";
import { CONTENT, downloadEntry, entryOf, NOT_FOUND, SHA256, urlRecord } from "./cache-layout";
import type { Download, Need, Outside, Refusal, Supplied } from "./outside";

/**
 * Meets needs from what `rulesim fetch` has stored. It reads through the engine's own files, so that watching and
 * recording cover the cache too, and never lists a folder that entries share.
 */
export class CacheReader implements Outside {
  constructor(
    private readonly files: SourceTree,
    private readonly folder: string,
  ) {}

  supply(need: Need): Supplied | Refusal | undefined {
    if (need.kind !== "download") return this.entry(entryOf(need));
    return (need.checksum && this.entry(entryOf(need))) ?? this.recorded(need);
  }

  private recorded(download: Download): Supplied | Refusal | undefined {
    const record = this.files.readText(joinPath(this.folder, urlRecord(download)));
    if (record === NOT_FOUND) {
      return { reason: "it was not found when last asked for. `rulesim fetch` asks again.", isAbsent: true };
    }
    if (record === undefined || download.checksum) return undefined;
    return this.entry(downloadEntry({ algorithm: "sha256", hex: record }, download.unpack));
  }

  private entry(relative: string): Supplied | undefined {
    const { files } = this;
    const folder = joinPath(this.folder, relative);
    const sha256 = files.readText(joinPath(folder, SHA256));
    return sha256 === undefined ? undefined : { files, path: joinPath(folder, CONTENT), sha256 };
  }
}
