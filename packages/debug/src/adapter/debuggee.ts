import { inspectWith, RulesimError } from "@rulesim/starlark";
import { receiveMessageOnPort } from "node:worker_threads";
import { Debugger, type Frontend, type Resumption, type Stop } from "../session/debugger";
import type { Launch, Notice, Request } from "./channel";
import { StoppedRun } from "./stopped-run";

/** Runs one command line, and gives its exit code. */
export type RunCommand = (
  argv: readonly string[],
  io: { cwd: string; env: NodeJS.ProcessEnv; stdout(text: string | Uint8Array): void; stderr(text: string): void },
) => Promise<number>;

/** The worker's side: it runs the command, and serves the adapter between statements. */
export class Debuggee implements Frontend {
  private readonly debugger = new Debugger(this);
  private readonly sources: string[] = [];
  private rings = -1;

  constructor(private readonly launch: Launch) {}

  async run(runCommand: RunCommand): Promise<void> {
    const { cwd, args, noDebug, stopOnEntry } = this.launch;
    const writer = (category: "stdout" | "stderr") => (text: string | Uint8Array) =>
      this.tell({ kind: "output", category, text: Buffer.from(text).toString() });
    if (stopOnEntry) this.debugger.stopAtNextStatement("entry");
    if (!noDebug) inspectWith(this.debugger);
    const code = await runCommand(args, { cwd, env: process.env, stdout: writer("stdout"), stderr: writer("stderr") });
    this.tell({ kind: "exited", code });
  }

  onLog(text: string): void {
    this.tell({ kind: "output", category: "console", text: `${text}\n` });
  }

  poll(): void {
    if (Atomics.load(this.launch.doorbell, 0) !== this.rings) this.serve(undefined);
  }

  onStop(stop: Stop): Resumption {
    const stopped = new StoppedRun(this.debugger, this.sources);
    this.tell({ kind: "stopped", stop });
    for (;;) {
      const resumption = this.serve(stopped);
      if (resumption) return resumption;
      Atomics.wait(this.launch.doorbell, 0, this.rings);
    }
  }

  /** Takes the waiting requests, up to one that ends the stop. */
  private serve(stopped: StoppedRun | undefined): Resumption | undefined {
    const { port, doorbell } = this.launch;
    this.rings = Atomics.load(doorbell, 0);
    for (let received = receiveMessageOnPort(port); received; received = receiveMessageOnPort(port)) {
      const request = received.message as Request;
      if (request.kind !== "resume") this.take(request, stopped);
      else if (stopped) {
        // More may be waiting behind it.
        this.rings = -1;
        return request.how;
      }
    }
    return undefined;
  }

  private take(request: Exclude<Request, { kind: "resume" }>, stopped: StoppedRun | undefined): void {
    switch (request.kind) {
      case "breakpoints":
        return this.debugger.setBreakpoints(request.path, request.breakpoints);
      case "pause":
        return this.debugger.stopAtNextStatement("pause");
      case "filters":
        this.debugger.stopsOnErrors = request.filters.includes("error");
        this.debugger.stopsOnAssertions = request.filters.includes("assertion");
        return;
      case "question":
        try {
          if (!stopped) throw new RulesimError("The run is not stopped.");
          this.tell({ kind: "answer", id: request.id, body: stopped[request.name](request.args as never) });
        } catch (thrown) {
          this.tell({
            kind: "answer",
            id: request.id,
            problem: thrown instanceof RulesimError ? thrown.message : String(thrown),
          });
        }
    }
  }

  private tell(notice: Notice): void {
    this.launch.port.postMessage(notice);
  }
}
