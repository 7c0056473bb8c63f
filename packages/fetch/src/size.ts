import { FetchFailure } from "./failure";

const UNITS = ["bytes", "KiB", "MiB", "GiB"];

export function formatSize(bytes: number): string {
  const unit = Math.min(UNITS.length - 1, Math.floor(Math.log2(Math.max(bytes, 1)) / 10));
  return `${Number((bytes / 2 ** (10 * unit)).toFixed(1))} ${UNITS[unit]}`;
}

/** Counts bytes, and refuses those past a limit. */
export class Allowance {
  private used = 0;

  /** `excess` says what went past the limit, as in "it unpacks to". */
  constructor(
    private readonly limit: number,
    private readonly excess: string,
  ) {}

  take(bytes: number): void {
    this.check(bytes);
    this.used += bytes;
  }

  /** For bytes that are announced before they come. */
  check(bytes: number): void {
    if (this.used + bytes <= this.limit) return;
    throw new FetchFailure(`${this.excess} more than the limit of ${formatSize(this.limit)} (--max_fetch_size)`);
  }

  async *counted(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
    for await (const chunk of chunks) {
      this.take(chunk.length);
      yield chunk;
    }
  }
}
