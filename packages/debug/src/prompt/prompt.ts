import { formatLocation, resolvePath, type SourceView } from "@rulesim/model";
import { didYouMean, RulesimError } from "@rulesim/starlark";
import { type Breakpoint, placeBreakpoints } from "../session/breakpoints";
import { Debugger, type Frontend, type Resumption, type StackFrame, type Stop } from "../session/debugger";
import { type Variable, variable } from "../session/variables";

export interface Terminal {
  readonly cwd: string;
  readonly view: SourceView;
  write(text: string): void;
  /** Undefined at the end of input. */
  readLine(): string | undefined;
  quit(): void;
}

interface PromptCommand {
  /** Its name, its short form, and what follows it. */
  readonly usage: readonly [name: string, short: string, operands?: string];
  readonly help: string;
  run(operands: string): Resumption | void;
}

const LINES_AROUND = 5;
const PLACE = /^(.+?):(\d+)(?:\s+(.*))?$/;

/** The debugger in a terminal. */
export class Prompt implements Frontend {
  readonly debugger = new Debugger(this);
  private readonly breakpoints = new Map<string, Breakpoint[]>();
  /** Counted from the innermost frame. */
  private selected = 0;
  private lastStep = "";

  private readonly commands: readonly PromptCommand[] = [
    {
      usage: ["break", "b", "FILE:LINE [if CONDITION]"],
      help: "Stop at a line.",
      run: (text) => this.addBreakpoint(text, "condition"),
    },
    {
      usage: ["log", "lg", "FILE:LINE MESSAGE"],
      help: "Print there, filling in each {expression}.",
      run: (text) => this.addBreakpoint(text, "logMessage"),
    },
    {
      usage: ["delete", "d", "[FILE:LINE]"],
      help: "Remove one breakpoint, or all.",
      run: (text) => this.removeBreakpoints(text),
    },
    { usage: ["continue", "c"], help: "Run to the next breakpoint, error or failed assertion.", run: () => "continue" },
    { usage: ["next", "n"], help: "Run one statement.", run: () => "step over" },
    { usage: ["step", "s"], help: "The same, but stop inside a call.", run: () => "step in" },
    { usage: ["finish", "f"], help: "Run until this function returns.", run: () => "step out" },
    { usage: ["backtrace", "bt"], help: "Show the stack.", run: () => this.showStack() },
    { usage: ["frame", "fr", "N"], help: "Choose the frame that expressions see.", run: (text) => this.select(text) },
    { usage: ["list", "l"], help: "Show the lines around.", run: () => this.showSource(LINES_AROUND) },
    { usage: ["locals", "v"], help: "Show the frame's variables.", run: () => this.showLocals() },
    { usage: ["print", "p", "EXPRESSION"], help: "Show a value and its parts.", run: (text) => this.print(text) },
    { usage: ["quit", "q"], help: "End the run.", run: () => this.terminal.quit() },
    { usage: ["help", "h"], help: "Show this list.", run: () => this.showHelp() },
  ];

  constructor(private readonly terminal: Terminal) {}

  /** Takes commands before anything has run. */
  start(): void {
    this.onLog("Set breakpoints with 'break FILE:LINE', then 'continue'. 'help' lists the commands.");
    if (this.converse() !== "continue") this.debugger.stopAtNextStatement("entry");
  }

  onLog(text: string): void {
    this.terminal.write(`${text}\n`);
  }

  onStop({ reason, message }: Stop): Resumption {
    this.selected = 0;
    if (reason !== "step") {
      const place = this.debugger.backtrace().find((entry) => typeof entry === "string");
      this.onLog(`Stopped (${reason}) in ${place}${message ? `\n${message}` : ""}`);
    }
    this.showSource(0);
    return this.converse();
  }

  private converse(): Resumption {
    for (;;) {
      this.terminal.write("(rulesim) ");
      const line = this.terminal.readLine();
      if (line === undefined) return this.detach();
      // As in gdb, an empty line repeats the last step.
      const [, name, operands] = /^(\S*)\s*(.*)$/s.exec(line.trim() || this.lastStep) ?? [];
      if (!name) continue;
      try {
        const resumption = this.find(name).run(operands);
        this.lastStep = resumption ? name : "";
        if (resumption) return resumption;
      } catch (thrown) {
        if (!(thrown instanceof RulesimError)) throw thrown;
        this.onLog(thrown.message);
      }
    }
  }

  private find(name: string): PromptCommand {
    const command = this.commands.find(({ usage }) => usage[0] === name || usage[1] === name);
    if (command) return command;
    throw new RulesimError(
      `There is no command '${name}'${didYouMean(
        name,
        this.commands.map(({ usage }) => usage[0]),
      )}. Try 'help'.`,
    );
  }

  /** With nobody left to ask, the run goes on to its end. */
  private detach(): Resumption {
    this.onLog("");
    this.removeBreakpoints("");
    this.debugger.stopsOnErrors = false;
    this.debugger.stopsOnAssertions = false;
    return "continue";
  }

  private get frame(): StackFrame {
    const frame = this.debugger.stack.at(-1 - this.selected);
    if (!frame) throw new RulesimError("Nothing is running yet.");
    return frame;
  }

  private parsePlace(text: string): { path: string; line: number; rest: string | undefined } {
    const match = PLACE.exec(text);
    if (!match) throw new RulesimError("Name a place as FILE:LINE, such as defs.bzl:12.");
    return { path: resolvePath(this.terminal.cwd, match[1]), line: Number(match[2]), rest: match[3] };
  }

  private addBreakpoint(text: string, restIs: "condition" | "logMessage"): void {
    const { path, line, rest } = this.parsePlace(text);
    const detail = restIs === "condition" ? rest?.replace(/^if\s+/, "") : (rest ?? "");
    const [placed] = placeBreakpoints(path, [{ line, [restIs]: detail }]);
    if (placed.problem) throw new RulesimError(placed.problem);
    this.replaceBreakpoints(path, [...(this.breakpoints.get(path) ?? []), placed]);
    this.onLog(`Set at ${this.terminal.view.displayPath(path)}:${placed.line}.`);
  }

  private removeBreakpoints(text: string): void {
    if (text === "") return this.breakpoints.forEach((_, path) => this.replaceBreakpoints(path, []));
    const { path, line } = this.parsePlace(text);
    const present = this.breakpoints.get(path) ?? [];
    if (!present.some((breakpoint) => breakpoint.line === line)) throw new RulesimError("No breakpoint is there.");
    this.replaceBreakpoints(
      path,
      present.filter((breakpoint) => breakpoint.line !== line),
    );
  }

  private replaceBreakpoints(path: string, breakpoints: Breakpoint[]): void {
    this.breakpoints.set(path, breakpoints);
    this.debugger.setBreakpoints(path, breakpoints);
  }

  private select(text: string): void {
    const { length } = this.debugger.stack;
    if (!/^\d+$/.test(text) || Number(text) >= length)
      throw new RulesimError("Give the number of a frame that 'backtrace' shows.");
    this.selected = Number(text);
    this.showSource(0);
  }

  private placeOf({ activation }: StackFrame): string {
    return `${formatLocation(activation.location(), this.terminal.view)} in ${activation.name}`;
  }

  private showStack(): void {
    const frames = this.debugger.stack.toReversed();
    for (const entry of this.debugger.backtrace()) {
      if (typeof entry === "string") this.onLog(`     ${entry}`);
      else this.onLog(`${entry === this.frame ? ">" : " "} ${frames.indexOf(entry)}  ${this.placeOf(entry)}`);
    }
  }

  private showSource(around: number): void {
    const { activation } = this.frame;
    const { line: current } = activation.location();
    this.onLog(this.placeOf(this.frame));
    activation.text.split("\n").forEach((text, index) => {
      const line = index + 1;
      if (Math.abs(line - current) <= around)
        this.onLog(`${line === current ? ">" : " "}${String(line).padStart(4)} | ${text}`);
    });
  }

  private showVariables(variables: readonly Variable[]): void {
    for (const { name, summary } of variables) this.onLog(`  ${name} = ${summary}`);
  }

  private showLocals(): void {
    const { activation } = this.frame;
    const values =
      activation.name === "<toplevel>" ? [...activation.globals(), ...activation.locals()] : [...activation.locals()];
    this.showVariables(this.debugger.aside(this.frame, () => values.map(([name, value]) => variable(name, value))));
  }

  private print(expression: string): void {
    const value = this.debugger.evaluate(expression, this.frame);
    this.debugger.aside(this.frame, () => {
      const { summary, children } = variable(expression, value);
      this.onLog(summary);
      this.showVariables(children?.() ?? []);
    });
  }

  private showHelp(): void {
    for (const {
      usage: [name, short, operands = ""],
      help,
    } of this.commands)
      this.onLog(`  ${`${name} (${short}) ${operands}`.padEnd(40)}${help}`);
  }
}
