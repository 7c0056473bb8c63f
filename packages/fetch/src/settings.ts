export type Variables = Readonly<Record<string, string | undefined>>;

export interface Progress {
  readonly done: number;
  readonly total: number;
  /** Received since fetching began. */
  readonly bytes: number;
  /** What has been under way longest. */
  readonly oldest: string | undefined;
}

export interface FetchSettings {
  readonly cacheDir: string;
  /** For proxies, .netrc and git. */
  readonly env: Variables;
  /** The workspace's root. A rule's relative `netrc` starts here. */
  readonly root: string;
  /** Registries' URLs as they were given. The engine has them without the credentials that they may hold. */
  readonly registries: readonly string[];
  /** Bazel's repository caches, which are only read. */
  readonly repositoryCaches: readonly string[];
  readonly distdirs: readonly string[];
  /** Only registries may be asked. */
  readonly isDownloadDisabled: boolean;
  readonly parallelism: number;
  /** How many more times a URL is tried after a failure that may pass. */
  readonly retries: number;
  /** The first pause between attempts. Each is twice the one before. */
  readonly backoffMs: number;
  /** How long a server may be silent. */
  readonly timeoutMs: number;
  /** In bytes, of one download and of all that one archive unpacks to. */
  readonly maxSize: number;
  readonly maxEntries: number;
  onProgress?(progress: Progress): void;
}

export const DEFAULT_SETTINGS = {
  registries: [],
  repositoryCaches: [],
  distdirs: [],
  isDownloadDisabled: false,
  parallelism: 8,
  retries: 5,
  backoffMs: 100,
  timeoutMs: 15_000,
  maxSize: 8 * 2 ** 30,
  maxEntries: 1_000_000,
} satisfies Partial<FetchSettings>;
