import { type Checksum, type Download, pathOfUrl, toIntegrity, withoutCredentials } from "@rulesim/modules";
import { createHash } from "node:crypto";
import { createReadStream, createWriteStream } from "node:fs";
import { pipeline } from "node:stream/promises";
import { setTimeout as pause } from "node:timers/promises";
import { FetchFailure } from "./failure";
import { isRegularFile, localCopies } from "./local-copies";
import type { Body, HttpClient } from "./network/http";
import type { FetchSettings } from "./settings";
import { Allowance } from "./size";

const MAX_METADATA_SIZE = 16 << 20;
const MAX_SILENCES = 3;
const MAX_PAUSE_MS = 30_000;

/** Gets files from wherever they are to be had, and checks them. */
export class Downloader {
  constructor(
    private readonly settings: FetchSettings,
    private readonly client: HttpClient,
    private readonly onReceived: (bytes: number) => void,
  ) {}

  /** Writes the file to `path`, and gives its SHA-256. */
  async save(download: Download, path: string): Promise<string> {
    for (const copy of localCopies(download, this.settings)) {
      const sha256 = await attempt(() => this.write(bodyOf(copy), download, path));
      if (typeof sha256 === "string") return sha256;
    }
    if (this.settings.isDownloadDisabled && !download.isMetadata) throw new FetchFailure("download is disabled");
    return this.fromUrls(download, path);
  }

  /** Every URL gets its turn before any gets another. */
  private async fromUrls(download: Download, path: string): Promise<string> {
    const { retries, backoffMs } = this.settings;
    const failures = new Map<string, FetchFailure[]>(download.urls.map((url) => [url, []]));
    for (let round = 0; round <= retries; round++) {
      const hopeful = [...failures].filter(([, past]) => isWorthTrying(past));
      if (hopeful.length === 0) break;
      if (round > 0) await pause(Math.min(backoffMs * 2 ** (round - 1), MAX_PAUSE_MS));
      for (const [url, past] of hopeful) {
        const outcome = await attempt(() => this.fromUrl(url, download, path));
        if (typeof outcome === "string") return outcome;
        past.push(outcome);
      }
    }
    throw summarize(failures);
  }

  private fromUrl(url: string, download: Download, path: string): Promise<string> {
    const local = pathOfUrl(url);
    if (local === undefined) return this.client.get(url, download, (body) => this.write(body, download, path));
    if (!isRegularFile(local)) throw new FetchFailure("no such file", "absent");
    return this.write(bodyOf(local), download, path);
  }

  private async write({ chunks, size }: Body, { checksum, isMetadata }: Download, path: string): Promise<string> {
    const { maxSize } = this.settings;
    const allowance = new Allowance(isMetadata ? Math.min(MAX_METADATA_SIZE, maxSize) : maxSize, "it is");
    allowance.check(size);
    const sha256 = createHash("sha256");
    const other = checksum && checksum.algorithm !== "sha256" ? createHash(checksum.algorithm) : undefined;
    const { onReceived } = this;
    async function* hashed() {
      for await (const chunk of allowance.counted(chunks)) {
        sha256.update(chunk);
        other?.update(chunk);
        onReceived(chunk.length);
        yield chunk;
      }
    }
    await pipeline(hashed, createWriteStream(path));
    const digest = sha256.digest("hex");
    if (checksum) verify({ algorithm: checksum.algorithm, hex: other?.digest("hex") ?? digest }, checksum);
    return digest;
  }
}

const bodyOf = (path: string): Body => ({ chunks: createReadStream(path), size: 0 });

async function attempt(body: () => Promise<string>): Promise<string | FetchFailure> {
  try {
    return await body();
  } catch (error) {
    if (error instanceof FetchFailure) return error;
    throw error;
  }
}

function isWorthTrying(past: readonly FetchFailure[]): boolean {
  const silences = past.filter(({ kind }) => kind === "silence").length;
  return silences < MAX_SILENCES && past.every(({ kind }) => kind === "passing" || kind === "silence");
}

function verify(found: Checksum, wanted: Checksum): void {
  if (found.hex === wanted.hex) return;
  const show = (checksum: Checksum) => `${toIntegrity(checksum)} (${checksum.hex})`;
  throw new FetchFailure(`Checksum was ${show(found)} but wanted ${show(wanted)}`);
}

function summarize(failures: ReadonlyMap<string, readonly FetchFailure[]>): FetchFailure {
  const lines = [...failures].map(([url, past]) => {
    const reason = `${past.at(-1)?.message}${past.length > 1 ? ` (${past.length} attempts)` : ""}`;
    return failures.size > 1 ? `\n  ${withoutCredentials(url)}: ${reason}` : reason;
  });
  const isAbsent = [...failures.values()].every((past) => past.at(-1)?.kind === "absent");
  return new FetchFailure(
    (failures.size > 1 ? "every URL failed:" : "") + lines.join(""),
    isAbsent ? "absent" : "lasting",
  );
}
