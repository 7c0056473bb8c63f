import { lazily } from "@rulesim/node";
import { watchMemory } from "@rulesim/starlark";
import { fstatSync, readSync, writeSync } from "node:fs";
import { ExitCode } from "./exit-code";
import { run } from "./run";

/** scripts/build/bundles.mjs puts a digest of the bundles in its place. */
const BUILD = "rulesim:build";
const PIPE_WAIT_MS = 2;
const MAX_HEAP_SHARE = 0.8;
/** V8 counts its young generation in the limit, and gives up when the rest is full. */
const YOUNG_GENERATION_BYTES = 64 << 20;

/** The executable. Ctrl-C keeps its default action, which is the only one that can stop a synchronous run. */
export function main(): void {
  watchMemory(isHeapNearlyFull);
  let outputClosed: AbortController | undefined;
  const onClosed = () => outputClosed?.abort();
  const stderr = writerTo(2, onClosed);
  // Under --watch, a timer that a TypeScript file left behind may fail between two answers.
  process.on("uncaughtException", (error) =>
    stderr(`WARNING: an error was thrown outside any run: ${String(error)}\n`),
  );
  void run(process.argv.slice(2), {
    get cwd() {
      return process.cwd();
    },
    env: process.env,
    build: BUILD,
    stdout: writerTo(1, onClosed),
    stderr,
    readLine,
    // Asking process.stdout first would load Node's streams on every run.
    stdoutIsTerminal: isDevice(1) && process.stdout.isTTY,
    stderrIsTerminal: isDevice(2) && process.stderr.isTTY,
    get signal() {
      return (outputClosed ??= new AbortController()).signal;
    },
  }).then((code) => process.exit(code));
}

function isDevice(descriptor: number): boolean {
  // Without bigint, a pipe's answer stays in a buffer that Node 20's realpath reads, and require() stops following links.
  return fstatSync(descriptor, { bigint: true }).isCharacterDevice();
}

function isHeapNearlyFull(): boolean {
  const heap = lazily.v8().getHeapStatistics();
  return heap.used_heap_size > MAX_HEAP_SHARE * (heap.heap_size_limit - YOUNG_GENERATION_BYTES);
}

function waitForPipe(): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, PIPE_WAIT_MS);
}

/** Reads a byte at a time, so that what follows the line stays in the pipe. */
function readLine(): string | undefined {
  const bytes: number[] = [];
  const byte = Buffer.alloc(1);
  for (;;) {
    try {
      if (readSync(0, byte) === 0) return bytes.length > 0 ? Buffer.from(bytes).toString() : undefined;
      if (byte.toString() === "\n") return Buffer.from(bytes).toString();
      bytes.push(byte[0]);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "EAGAIN") return undefined;
      waitForPipe();
    }
  }
}

/** Writes synchronously, so that progress shows during a run and nothing is left unwritten at exit. */
function writerTo(descriptor: number, onClosed: () => void): (text: string | Uint8Array) => void {
  return (text) => {
    const bytes = Buffer.from(text);
    for (let written = 0; written < bytes.length;) {
      try {
        written += writeSync(descriptor, bytes, written);
      } catch (error) {
        const { code, message } = error as NodeJS.ErrnoException;
        if (code === "EAGAIN") waitForPipe();
        else if (code === "EPIPE" || code === "ECONNRESET" || descriptor === 2) return onClosed();
        else {
          writerTo(2, onClosed)(`ERROR: cannot write to stdout: ${message}\n`);
          process.exit(ExitCode.badCommandLine);
        }
      }
    }
  };
}
