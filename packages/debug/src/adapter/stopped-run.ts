import { baseName } from "@rulesim/model";
import { type Activation, RulesimError, type Value } from "@rulesim/starlark";
import type { DebugProtocol } from "@vscode/debugprotocol";
import { existsSync } from "node:fs";
import type { Debugger, StackFrame } from "../session/debugger";
import { type Variable, variable } from "../session/variables";
import type { Questions } from "./channel";

type Arguments<Name extends keyof Questions> = Parameters<Questions[Name]>[0];

/** Answers an editor's questions during one stop. The numbers that it hands out end with that stop. */
export class StoppedRun implements Questions {
  private readonly entries: (StackFrame | string)[];
  private readonly openers: (() => DebugProtocol.Variable[])[] = [];

  constructor(
    private readonly session: Debugger,
    /** The text of each file that is not on disk, which outlives the stop. Its place here, from 1, is its number. */
    private readonly sources: string[],
  ) {
    this.entries = session.backtrace();
  }

  stackTrace({ startFrame = 0, levels }: Arguments<"stackTrace">) {
    const all = this.entries.map((entry, index): DebugProtocol.StackFrame => {
      const id = index + 1;
      if (typeof entry === "string") return { id, name: entry, line: 0, column: 0, presentationHint: "label" };
      const { line, column } = entry.activation.location();
      return { id, name: entry.activation.name, line, column, source: this.sourceOf(entry.activation) };
    });
    return { stackFrames: all.slice(startFrame, levels ? startFrame + levels : undefined), totalFrames: all.length };
  }

  scopes({ frameId }: Arguments<"scopes">) {
    const frame = this.entries[frameId - 1];
    if (typeof frame !== "object") return { scopes: [] };
    const scope = (name: string, values: Map<string, Value>) => ({
      name,
      expensive: false,
      variablesReference: this.reference(frame, () => [...values].map(([key, value]) => variable(key, value))),
    });
    return { scopes: [scope("Locals", frame.activation.locals()), scope("Globals", frame.activation.globals())] };
  }

  variables({ variablesReference }: Arguments<"variables">) {
    return { variables: this.openers[variablesReference - 1]?.() ?? [] };
  }

  evaluate({ expression, frameId = 1 }: Arguments<"evaluate">) {
    const frame = this.entries[frameId - 1];
    if (typeof frame !== "object") throw new RulesimError("Choose a frame that has code.");
    const result = this.session.evaluate(expression, frame);
    const { value, type, variablesReference } = this.session.aside(frame, () =>
      this.shown(frame, variable(expression, result)),
    );
    return { result: value, type, variablesReference };
  }

  source({ sourceReference }: Arguments<"source">) {
    return { content: this.sources[sourceReference - 1] ?? "" };
  }

  private sourceOf({ definition: { file }, text }: Activation): DebugProtocol.Source {
    if (existsSync(file)) return { name: baseName(file), path: file };
    if (!this.sources.includes(text)) this.sources.push(text);
    return { name: baseName(file), sourceReference: this.sources.indexOf(text) + 1, origin: "built in or generated" };
  }

  private shown(frame: StackFrame, { name, type, summary, children }: Variable): DebugProtocol.Variable {
    return { name, type, value: summary, variablesReference: children ? this.reference(frame, children) : 0 };
  }

  private reference(frame: StackFrame, children: () => Variable[]): number {
    return this.openers.push(() => this.session.aside(frame, children).map((child) => this.shown(frame, child)));
  }
}
