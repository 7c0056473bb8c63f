/** What earlier runs found out about files that have not changed since. Each value must survive JSON. */
export interface Findings {
  /** Stands for a text in a key. */
  digest(text: string): string;
  /** What was recorded under `key`, if the settings and all that it read are as they were. */
  recall<T>(key: string): T | undefined;
  /**
   * Runs `compute`, and keeps the summary of its result for later runs. Nothing is kept if there is no summary,
   * or if the work printed, warned or ran TypeScript, which skipping it would lose.
   */
  record<Result>(key: string, compute: () => Result, summarize: (result: Result) => unknown): Result;
  /** For what follows from the key alone, and so holds under any settings. */
  recallFact<T>(key: string): T | undefined;
  recordFact(key: string, value: unknown): void;
}
