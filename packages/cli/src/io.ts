/** All that the command knows of the process that it runs in. */
export interface Io {
  readonly cwd: string;
  readonly env: Readonly<Record<string, string | undefined>>;
  stdout(text: string | Uint8Array): void;
  stderr(text: string): void;
  /** Waits for a line of input. Undefined at its end. */
  readLine?(): string | undefined;
  readonly stdoutIsTerminal?: boolean;
  readonly stderrIsTerminal?: boolean;
  /** Tells this build of rulesim from any other. Without it, nothing is kept between runs. */
  readonly build?: string;
  /** Ends a verb that would otherwise go on for ever. */
  readonly signal?: AbortSignal;
}
