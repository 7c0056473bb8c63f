import {
  DebugSession,
  ExitedEvent,
  InitializedEvent,
  OutputEvent,
  StoppedEvent,
  TerminatedEvent,
  Thread,
} from "@vscode/debugadapter";
import type { DebugProtocol as Protocol } from "@vscode/debugprotocol";
import { statSync } from "node:fs";
import { resolve } from "node:path";
import { MessageChannel, Worker } from "node:worker_threads";
import { placeBreakpoints } from "../session/breakpoints";
import type { Resumption, Stop } from "../session/debugger";
import type { Launch, Notice, Questions, Request } from "./channel";

const THREAD = 1;
const QUESTIONS: readonly string[] = [
  "stackTrace",
  "scopes",
  "variables",
  "evaluate",
  "source",
] satisfies (keyof Questions)[];
const RESUMPTIONS: Readonly<Record<string, Resumption>> = {
  continue: "continue",
  next: "step over",
  stepIn: "step in",
  stepOut: "step out",
};
const BUG_EXIT_CODE = 37;

interface LaunchArguments extends Protocol.LaunchRequestArguments {
  readonly cwd?: unknown;
  readonly args?: unknown;
  readonly stopOnEntry?: unknown;
}

/** Speaks the Debug Adapter Protocol. It ends the process, and with it the run, when the editor leaves. */
export class Adapter extends DebugSession {
  private readonly channel = new MessageChannel();
  private readonly doorbell = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
  private readonly unanswered = new Map<number, Protocol.Response>();
  private launch: Omit<Launch, "port" | "doorbell"> | undefined;
  private worker: Worker | undefined;
  private isConfigured = false;
  private currentStop: Stop | undefined;

  /** `program` is the command's own script, which the worker runs again. */
  constructor(private readonly program: string) {
    super();
    this.setDebuggerLinesStartAt1(true);
    this.setDebuggerColumnsStartAt1(true);
    this.channel.port1.on("message", (notice: Notice) => this.onNotice(notice));
  }

  protected override dispatchRequest(request: Protocol.Request): void {
    const { command, seq } = request;
    const response: Protocol.Response = { type: "response", seq: 0, request_seq: seq, command, success: true };
    if (QUESTIONS.includes(command)) {
      if (!this.currentStop) return this.refuse(response, "The run is not stopped.");
      this.unanswered.set(seq, response);
      this.send({ kind: "question", id: seq, name: command as keyof Questions, args: request.arguments });
    } else if (Object.hasOwn(RESUMPTIONS, command)) {
      this.currentStop = undefined;
      this.sendResponse({ ...response, body: { allThreadsContinued: true } });
      this.send({ kind: "resume", how: RESUMPTIONS[command] });
    } else super.dispatchRequest(request);
  }

  protected override initializeRequest(response: Protocol.InitializeResponse): void {
    response.body = {
      supportsConfigurationDoneRequest: true,
      supportsConditionalBreakpoints: true,
      supportsLogPoints: true,
      supportsExceptionInfoRequest: true,
      exceptionBreakpointFilters: [
        { filter: "error", label: "Errors", default: true },
        { filter: "assertion", label: "Failed assertions", default: true },
      ],
    };
    this.sendResponse(response);
    this.sendEvent(new InitializedEvent());
  }

  protected override launchRequest(
    response: Protocol.LaunchResponse,
    { cwd = ".", args, noDebug, stopOnEntry }: LaunchArguments = {},
  ): void {
    if (!Array.isArray(args) || args.length === 0 || !args.every((word) => typeof word === "string")) {
      return this.refuse(response, 'launch needs "args", a command line such as ["test", "//tests:all"].');
    }
    if (args[0] === "debug" || args.includes("--debug"))
      return this.refuse(response, "The command is debugged already: leave out debug and --debug.");
    if (typeof cwd !== "string" || !statSync(cwd, { throwIfNoEntry: false })?.isDirectory()) {
      return this.refuse(response, `"cwd" must be a folder, and ${JSON.stringify(cwd)} is not one.`);
    }
    this.launch = { cwd: resolve(cwd), args, noDebug: noDebug === true, stopOnEntry: stopOnEntry === true };
    this.sendResponse(response);
    this.startIfReady();
  }

  protected override configurationDoneRequest(response: Protocol.ConfigurationDoneResponse): void {
    this.isConfigured = true;
    this.sendResponse(response);
    this.startIfReady();
  }

  protected override setBreakPointsRequest(
    response: Protocol.SetBreakpointsResponse,
    { source, breakpoints = [] }: Protocol.SetBreakpointsArguments,
  ): void {
    const path = this.convertClientPathToDebugger(source.path ?? "");
    const wanted = breakpoints.map(({ line, condition, logMessage }) => ({
      line: this.convertClientLineToDebugger(line),
      condition,
      logMessage,
    }));
    const placed = placeBreakpoints(path, wanted);
    this.send({ kind: "breakpoints", path, breakpoints: placed.filter(({ problem }) => !problem) });
    response.body = {
      breakpoints: placed.map(({ line, problem }) => ({
        verified: !problem,
        line: this.convertDebuggerLineToClient(line),
        message: problem,
      })),
    };
    this.sendResponse(response);
  }

  protected override setExceptionBreakPointsRequest(
    response: Protocol.SetExceptionBreakpointsResponse,
    { filters }: Protocol.SetExceptionBreakpointsArguments,
  ): void {
    this.send({ kind: "filters", filters });
    this.sendResponse(response);
  }

  protected override exceptionInfoRequest(response: Protocol.ExceptionInfoResponse): void {
    response.body = {
      exceptionId: this.currentStop?.reason ?? "",
      description: this.currentStop?.message,
      breakMode: "always",
    };
    this.sendResponse(response);
  }

  protected override threadsRequest(response: Protocol.ThreadsResponse): void {
    response.body = { threads: [new Thread(THREAD, "rulesim")] };
    this.sendResponse(response);
  }

  protected override pauseRequest(response: Protocol.PauseResponse): void {
    this.sendResponse(response);
    this.send({ kind: "pause" });
  }

  private startIfReady(): void {
    if (!this.launch || !this.isConfigured || this.worker) return;
    const { port2: port } = this.channel;
    const workerData: Launch = { ...this.launch, port, doorbell: this.doorbell };
    // What a TypeScript file logs would otherwise land in the middle of the protocol.
    this.worker = new Worker(this.program, {
      argv: ["debug"],
      workerData,
      transferList: [port],
      stdout: true,
      stderr: true,
    });
    for (const category of ["stdout", "stderr"] as const) {
      this.worker[category].on("data", (text: Buffer) => this.sendEvent(new OutputEvent(text.toString(), category)));
    }
    this.worker.on("error", (error) => {
      this.onNotice({ kind: "output", category: "stderr", text: `${String(error)}\n` });
      this.onNotice({ kind: "exited", code: BUG_EXIT_CODE });
    });
  }

  private send(request: Request): void {
    this.channel.port1.postMessage(request);
    Atomics.add(this.doorbell, 0, 1);
    Atomics.notify(this.doorbell, 0);
  }

  private refuse(response: Protocol.Response, message: string): void {
    this.sendResponse({ ...response, success: false, message });
  }

  private onNotice(notice: Notice): void {
    switch (notice.kind) {
      case "output":
        return this.sendEvent(new OutputEvent(notice.text, notice.category));
      case "stopped": {
        const { reason, message } = notice.stop;
        this.currentStop = notice.stop;
        return this.sendEvent(
          new StoppedEvent(reason === "error" || reason === "assertion" ? "exception" : reason, THREAD, message),
        );
      }
      case "answer":
        return this.answer(notice);
      case "exited":
        this.sendEvent(new ExitedEvent(notice.code));
        return this.sendEvent(new TerminatedEvent());
    }
  }

  private answer({ id, body, problem }: Extract<Notice, { kind: "answer" }>): void {
    const response = this.unanswered.get(id);
    this.unanswered.delete(id);
    if (!response) return;
    if (problem !== undefined) return this.refuse(response, problem);
    const { stackFrames = [] } = body as Partial<Protocol.StackTraceResponse["body"]>;
    for (const frame of stackFrames.filter(({ source }) => source)) {
      frame.line = this.convertDebuggerLineToClient(frame.line);
      frame.column = this.convertDebuggerColumnToClient(frame.column);
    }
    this.sendResponse({ ...response, body });
  }
}
