import { formatDiagnostic, formatLocation, type SourceView } from "@rulesim/model";
import { failedModulePart } from "@rulesim/modules";
import type { Location, RulesimError } from "@rulesim/starlark";
import { type Colors, NO_COLORS } from "./colors";
import { ExitCode } from "./exit-code";
import type { Io } from "./io";

const BUFFER_SIZE = 1 << 16;
const PROGRESS_INTERVAL_MS = 100;
const ERASE_LINE = "\r\x1b[K";

/** The command's two streams: results on stdout, all else on stderr, in order and in few writes. */
export class Reporter {
  /** How to show the files that diagnostics point into. */
  view: SourceView = { displayPath: (file) => file, sourceLine: () => undefined };
  stdoutColors = NO_COLORS;
  stderrColors = NO_COLORS;
  showsProgress = false;

  private buffer = "";
  private bufferedFor: "stdout" | "stderr" = "stderr";
  private isProgressVisible = false;
  private nextProgressAt = 0;
  private isQuiet = false;
  private readonly warned = new Set<string>();

  constructor(
    private readonly io: Io,
    private readonly colors: Colors,
  ) {
    this.configure({ color: true, progress: false });
  }

  configure({ color, progress }: { color: boolean; progress: boolean }): void {
    const { env, stdoutIsTerminal = false, stderrIsTerminal = false } = this.io;
    this.stdoutColors = color && stdoutIsTerminal ? this.colors : NO_COLORS;
    this.stderrColors = color && stderrIsTerminal ? this.colors : NO_COLORS;
    this.showsProgress = progress && stderrIsTerminal && env.TERM !== "dumb";
  }

  /** Writes to stdout, as it is. */
  result(output: string | Uint8Array): void {
    if (typeof output === "string") return this.write("stdout", output);
    this.flush();
    this.io.stdout(output);
  }

  /** Writes a line to stderr. */
  line(text: string): void {
    this.write("stderr", `${text}\n`);
  }

  info(message: string): void {
    this.line(`${this.stderrColors.green("INFO:")} ${message}`);
  }

  debug(text: string, location: Location | undefined): void {
    if (this.isQuiet) return;
    const place = location ? formatLocation(location, this.view) : "<unknown>";
    this.line(`${this.stderrColors.yellow("DEBUG:")} ${place}: ${text}`);
    if (this.io.stderrIsTerminal) this.flush();
  }

  /** Says each thing once in a run. */
  warning(problem: RulesimError | string): void {
    if (this.isQuiet) return;
    const text = this.describe(problem);
    if (this.warned.has(text)) return;
    this.warned.add(text);
    this.line(`${this.stderrColors.magenta("WARNING:")} ${text}`);
  }

  error(problem: RulesimError | string): void {
    this.line(`${this.stderrColors.red(this.stderrColors.bold("ERROR:"))} ${this.describe(problem)}`);
  }

  /** Reports an error that ended a run, and gives the exit code for it. */
  fatal(error: RulesimError): number {
    this.error(error);
    if (failedModulePart(error) === "graph") return ExitCode.externalDependencyFailed;
    return error.kind === "usage" ? ExitCode.badCommandLine : ExitCode.buildFailed;
  }

  /** Replaces the progress line, at most ten times a second. A quick run never shows one. */
  progress(text: string): void {
    if (!this.showsProgress) return;
    const now = Date.now();
    this.nextProgressAt ||= now + PROGRESS_INTERVAL_MS;
    if (now < this.nextProgressAt) return;
    this.nextProgressAt = now + PROGRESS_INTERVAL_MS;
    if (this.buffer !== "") this.flush();
    this.io.stderr(ERASE_LINE + text);
    this.isProgressVisible = true;
  }

  /** Drops the `print()` output and the warnings of work that the user did not ask to hear of. */
  quietly<T>(body: () => T): T {
    this.isQuiet = true;
    try {
      return body();
    } finally {
      this.isQuiet = false;
    }
  }

  /** Starts another run of a watched command. */
  restart(): void {
    this.warned.clear();
    this.nextProgressAt = 0;
  }

  flush(): void {
    if (this.isProgressVisible) this.io.stderr(ERASE_LINE);
    this.isProgressVisible = false;
    if (this.buffer !== "") this.io[this.bufferedFor](this.buffer);
    this.buffer = "";
  }

  describe(problem: RulesimError | string): string {
    return typeof problem === "string" ? problem : formatDiagnostic(problem, this.view);
  }

  private write(stream: "stdout" | "stderr", text: string): void {
    if (stream !== this.bufferedFor || this.buffer.length > BUFFER_SIZE) this.flush();
    this.bufferedFor = stream;
    this.buffer += text;
  }
}
