import type { Io } from "./io";

export type Colors = Record<"red" | "green" | "yellow" | "magenta" | "bold" | "dim", (text: string) => string>;

export const NO_COLORS: Colors = {
  red: String,
  green: String,
  yellow: String,
  magenta: String,
  bold: String,
  dim: String,
};

/** The library looks at `process.stdout` as it loads, which loads Node's streams. A run without a terminal is spared that. */
export async function terminalColors({ env, stdoutIsTerminal, stderrIsTerminal }: Io): Promise<Colors> {
  if (!(stdoutIsTerminal || stderrIsTerminal) || env.NO_COLOR || env.TERM === "dumb") return NO_COLORS;
  return (await import("picocolors")).createColors(true);
}
