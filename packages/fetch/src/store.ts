import { cacheLayout, type Download, type Need } from "@rulesim/modules";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { unpack } from "./archives/unpack";
import type { Cache } from "./cache";
import type { Downloader } from "./download";
import { checkOut } from "./git";
import type { FetchSettings } from "./settings";

const { CONTENT, SHA256, downloadEntry, entryOf, urlRecord } = cacheLayout;

/** Makes the cache's entry for a need. Throws a FetchFailure if that cannot be had. */
export function store(need: Need, cache: Cache, downloader: Downloader, settings: FetchSettings): Promise<void> {
  return cache.withDraft(async (draft) => {
    const entry = join(draft, "entry");
    const content = join(entry, CONTENT);
    const publish = (name: string, sha256 = "") => {
      writeFileSync(join(entry, SHA256), sha256);
      cache.publish(entry, name, { replaces: need.kind === "checkout" && canChange(need) });
    };
    mkdirSync(entry);
    if (need.kind !== "download") {
      await (need.kind === "unpack" ? unpack(need.path, need, content, settings) : checkOut(need, content, settings));
      return publish(entryOf(need));
    }
    const file = need.unpack ? join(draft, "archive") : content;
    const sha256 = await downloader.save(need, file);
    if (need.unpack) await unpack(file, need.unpack, content, settings);
    publish(entryFor(need, sha256), sha256);
    if (!need.checksum) cache.record(urlRecord(need), sha256);
  });
}

const entryFor = ({ checksum, unpack }: Download, sha256: string) =>
  downloadEntry(checksum ?? { algorithm: "sha256", hex: sha256 }, unpack);

/** Whether asking again could give something else. */
export function canChange(need: Need): boolean {
  if (need.kind === "checkout") return !/^[0-9a-f]{7,}$/.test(need.revision);
  return need.kind === "download" && !need.checksum;
}
