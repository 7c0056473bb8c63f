import { DebugClient } from "@vscode/debugadapter-testsupport";
import type { DebugProtocol } from "@vscode/debugprotocol";
import { type ChildProcess, spawn } from "node:child_process";
import { join } from "node:path";

const THREAD = { threadId: 1 };
const WAIT_MS = 40_000;

/** The protocol's own test client, on an adapter whose process the test can watch. */
export class Editor extends DebugClient {
  readonly adapter: ChildProcess;
  output = "";

  constructor(
    program: string,
    private readonly root: string,
  ) {
    super("", "", "rulesim");
    this.defaultTimeout = WAIT_MS;
    const adapter = spawn(process.execPath, [program, "debug"], { env: { HOME: root, PATH: process.env.PATH } });
    this.adapter = adapter;
    this.connect(adapter.stdout, adapter.stdin);
    this.on("output", ({ body }) => (this.output += body.output));
  }

  /** Launches a command, and waits for an event. */
  async begin(command: string, breakpoints: Record<string, DebugProtocol.SourceBreakpoint[]> = {}, until = "stopped") {
    await this.initializeRequest();
    await this.launchRequest({ cwd: this.root, args: command.split(" ") } as object);
    for (const [file, list] of Object.entries(breakpoints)) await this.place(file, list);
    return this.after(() => this.configurationDoneRequest(), until);
  }

  async place(file: string, breakpoints: DebugProtocol.SourceBreakpoint[]) {
    return (await this.setBreakpointsRequest({ source: { path: join(this.root, file) }, breakpoints })).body
      .breakpoints;
  }

  go(how: "continue" | "next" | "stepIn" | "stepOut" | "pause", until = "stopped") {
    return this.after(() => this[`${how}Request`](THREAD), until);
  }

  async frames() {
    return (await this.stackTraceRequest(THREAD)).body.stackFrames;
  }

  /** Such as "_node defs.bzl:20". */
  async stack(): Promise<string[]> {
    return (await this.frames()).map(({ name, source, line }) => (source ? `${name} ${source.name}:${line}` : name));
  }

  async value(expression: string, frame = 0): Promise<string> {
    return (await this.evaluateRequest({ expression, frameId: (await this.frames())[frame].id })).body.result;
  }

  /** Opens the innermost frame's locals along a path, and gives what is there by name. */
  async open(...path: string[]): Promise<Record<string, string>> {
    const { scopes } = (await this.scopesRequest({ frameId: (await this.frames())[0].id })).body;
    let { variables } = (await this.variablesRequest(scopes[0])).body;
    for (const step of path)
      ({ variables } = (await this.variablesRequest(variables.find(({ name }) => name === step)!)).body);
    return Object.fromEntries(variables.map(({ name, value }) => [name, value]));
  }

  private async after(request: () => Promise<unknown>, event: string) {
    const [{ body }] = await Promise.all([
      new Promise<DebugProtocol.Event>((resolve) => this.once(event, resolve)),
      request(),
    ]);
    return body;
  }
}
