// The adapter runs on the main thread, and the engine on a worker, which can wait at a breakpoint without deafening it.
import type { DebugProtocol } from "@vscode/debugprotocol";
import type { MessagePort } from "node:worker_threads";
import type { Breakpoint } from "../session/breakpoints";
import type { Resumption, Stop } from "../session/debugger";

export interface Launch {
  readonly cwd: string;
  readonly args: readonly string[];
  readonly noDebug: boolean;
  readonly stopOnEntry: boolean;
  /** Carries `Request`s in and `Notice`s out. */
  readonly port: MessagePort;
  /** Its one number is raised for each request, so that running code can see them at the cost of one load. */
  readonly doorbell: Int32Array;
}

/** What can be asked of a stopped run, each with its answer. */
export interface Questions {
  stackTrace(args: DebugProtocol.StackTraceArguments): DebugProtocol.StackTraceResponse["body"];
  scopes(args: DebugProtocol.ScopesArguments): DebugProtocol.ScopesResponse["body"];
  variables(args: DebugProtocol.VariablesArguments): DebugProtocol.VariablesResponse["body"];
  evaluate(args: DebugProtocol.EvaluateArguments): DebugProtocol.EvaluateResponse["body"];
  source(args: DebugProtocol.SourceArguments): DebugProtocol.SourceResponse["body"];
}

export type Request =
  | { readonly kind: "breakpoints"; readonly path: string; readonly breakpoints: readonly Breakpoint[] }
  | { readonly kind: "filters"; readonly filters: readonly string[] }
  | { readonly kind: "pause" }
  | { readonly kind: "resume"; readonly how: Resumption }
  | { readonly kind: "question"; readonly id: number; readonly name: keyof Questions; readonly args: unknown };

export type Notice =
  | { readonly kind: "stopped"; readonly stop: Stop }
  | { readonly kind: "output"; readonly category: "stdout" | "stderr" | "console"; readonly text: string }
  | { readonly kind: "answer"; readonly id: number; readonly body?: object; readonly problem?: string }
  | { readonly kind: "exited"; readonly code: number };
