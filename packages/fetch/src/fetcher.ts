import { cacheLayout, describeNeed, type Need, type Outside, type Refusal, withoutCredentials } from "@rulesim/modules";
import { RulesimError } from "@rulesim/starlark";
import { Cache } from "./cache";
import { Downloader } from "./download";
import { diskTrouble, FetchFailure } from "./failure";
import { HttpClient } from "./network/http";
import type { FetchSettings } from "./settings";
import { canChange, store } from "./store";

const { keyOf, NOT_FOUND, urlRecord } = cacheLayout;

/** Gets what an engine lacks into the cache, each thing at most once. As an `Outside`, it tells the engine what failed. */
export class Fetcher implements Outside {
  /** What has been stored, and how many bytes were read for it. */
  readonly totals = { fetched: 0, bytes: 0 };
  private readonly cache: Cache;
  private readonly attempts = new Map<string, Refusal | undefined>();
  /** The keys of the needs whose refusals the engine is told of. */
  private readonly required = new Set<string>();
  private readonly asked = new Map<string, Need>();
  private readonly running = new Set<Need>();
  private queued = 0;

  constructor(private readonly settings: FetchSettings) {
    this.cache = new Cache(settings.cacheDir);
  }

  supply(need: Need): Refusal | undefined {
    const key = keyOf(need);
    this.asked.set(key, need);
    return this.required.has(key) ? this.attempts.get(key) : undefined;
  }

  /** All that an engine has asked for whose answer in the cache may be out of date. */
  changeable(): Need[] {
    return [...this.asked.values()].filter(
      (need) => canChange(need) || (need.kind === "download" && !this.cache.has(cacheLayout.entryOf(need))),
    );
  }

  /**
   * Gets `required` and `hoped` side by side. A failure among `hoped` is kept from the engine until the same is required.
   * Gives whether an engine would now find anything changed.
   */
  async meet(required: readonly Need[], hoped: readonly Need[] = []): Promise<boolean> {
    const all = new Map([...required, ...hoped].map((need) => [keyOf(need), need]));
    const fresh = [...all].filter(([key]) => !this.attempts.has(key)).map(([, need]) => need);
    const newlyRequired = required.filter((need) => !this.required.has(keyOf(need)));
    await this.onDisk(async () => {
      if (fresh.length > 0) await this.attemptAll(fresh);
      for (const need of newlyRequired) this.require(need);
    });
    return fresh.length > 0 || newlyRequired.length > 0;
  }

  /** Notes that a workspace's versions come from selection, for the runs that do not fetch. */
  markSelected(marker: string): Promise<void> {
    return this.onDisk(async () => (this.cache.has(marker) ? undefined : this.cache.record(marker, "")));
  }

  /** What does not exist, or may be done without, is recorded, so that a run with no network gets the same answer. */
  private require(need: Need): void {
    const key = keyOf(need);
    const refusal = this.attempts.get(key);
    this.required.add(key);
    if (!refusal || need.kind !== "download") return;
    const record = urlRecord(need);
    if (refusal.isAbsent || (need.isOptional && !this.cache.has(record))) this.cache.record(record, NOT_FOUND);
  }

  private async attemptAll(needs: readonly Need[]): Promise<void> {
    const { settings, cache } = this;
    const client = new HttpClient(settings);
    const downloader = new Downloader(settings, client, (bytes) => {
      this.totals.bytes += bytes;
      this.report();
    });
    const queue = [...needs];
    const work = async () => {
      for (let need = queue.shift(); need; need = queue.shift()) await this.attempt(need, downloader);
    };
    const stopListening = onInterrupt(() => cache.discardDrafts());
    this.queued += needs.length;
    try {
      cache.sweep();
      const workers = Array.from({ length: settings.parallelism }, () => work().finally(() => queue.splice(0)));
      const failed = (await Promise.allSettled(workers)).find((outcome) => outcome.status === "rejected");
      if (failed) throw failed.reason;
    } finally {
      stopListening();
      client.close();
    }
  }

  private async attempt(need: Need, downloader: Downloader): Promise<void> {
    let refusal: Refusal | undefined;
    this.running.add(need);
    this.report();
    try {
      await store(need, this.cache, downloader, this.settings);
      this.totals.fetched++;
    } catch (error) {
      if (!(error instanceof FetchFailure)) throw error;
      refusal = { reason: withoutCredentials(error.message), isAbsent: error.kind === "absent" };
    }
    this.running.delete(need);
    this.attempts.set(keyOf(need), refusal);
  }

  private report(): void {
    const [oldest] = this.running;
    const { attempts, queued, totals } = this;
    const progress = { done: attempts.size, total: queued, bytes: totals.bytes };
    this.settings.onProgress?.({ ...progress, oldest: oldest && describeNeed(oldest) });
  }

  /** Trouble with the cache's disk ends the fetch, and says nothing of any download. */
  private async onDisk(body: () => Promise<void>): Promise<void> {
    try {
      await body();
    } catch (error) {
      if ((error as NodeJS.ErrnoException).syscall === undefined) throw error;
      const reason = diskTrouble(error) ?? (error as Error).message;
      throw new RulesimError(`cannot fetch into ${this.cache.folder}: ${reason}`, {
        kind: "limit",
        hint: "`rulesim clean` empties the cache, and XDG_CACHE_HOME moves it.",
      });
    }
  }
}

/** Cleans up before a signal ends the process as it would have. Gives the function that stops listening. */
function onInterrupt(cleanUp: () => void): () => void {
  const signals = ["SIGINT", "SIGTERM", "SIGHUP"] as const;
  const stop = () => signals.forEach((signal) => process.off(signal, handle));
  function handle(signal: NodeJS.Signals): void {
    stop();
    try {
      cleanUp();
    } finally {
      process.kill(process.pid, signal);
    }
  }
  for (const signal of signals) process.on(signal, handle);
  return stop;
}
