/** What one step must answer. docs/oracle.md has the format. */
export interface Expectations {
  exit: string[];
  out: string[];
  stdout: string[];
  test: string[];
  error: string[];
}

export interface Step {
  readonly command: string;
  expected: Expectations;
  /** Takes the place of `expected` for Bazel 9. */
  expectedInNine?: Expectations;
}

export interface ConformanceCase {
  readonly about: string;
  readonly steps: readonly Step[];
  readonly files: Readonly<Record<string, string>>;
}

export function parseCase(text: string): ConformanceCase {
  const [head, ...sections] = text.split(/^-- (.+) --\n/m);
  const files: Record<string, string> = {};
  for (let at = 0; at < sections.length; at += 2) files[sections[at]] = sections[at + 1];
  const [about, ...blocks] = head.split(/^\$ /m);
  if (blocks.length === 0) throw new Error("the case has no step");
  return { about: about.trim(), steps: blocks.map(parseStep), files };
}

export function formatCase({ about, steps, files }: ConformanceCase): string {
  const lines = (expected: Expectations) =>
    Object.entries(expected).flatMap(([key, values]) => values.map((value: string) => `${key}: ${value}`));
  const blocks = steps.map(({ command, expected, expectedInNine }) =>
    [`$ ${command}`, ...lines(expected), ...(expectedInNine ? ["in 9:", ...lines(expectedInNine)] : [])].join("\n"),
  );
  const sections = Object.entries(files).map(([name, body]) => `-- ${name} --\n${body}`);
  return `${[about, ...blocks].join("\n\n")}\n\n${sections.join("")}`;
}

/** A case's files, with the two that mark a workspace's root. */
export function workspaceOf({ files }: Pick<ConformanceCase, "files">): Record<string, string> {
  return { WORKSPACE: "", "MODULE.bazel": "", ...files };
}

export function wordsOf({ command }: Pick<Step, "command">): string[] {
  return (command.match(/'[^']*'|\S+/g) ?? []).map((word) => word.replace(/^'(.*)'$/, "$1"));
}

export function expectationsOf(step: Step, major: number | undefined): Expectations {
  return (major === 9 && step.expectedInNine) || step.expected;
}

function parseStep(block: string): Step {
  const [first, nine] = block.trimEnd().split("\nin 9:\n");
  const [command, ...lines] = first.split("\n");
  return { command, expected: parseLines(lines), expectedInNine: nine ? parseLines(nine.split("\n")) : undefined };
}

function parseLines(lines: readonly string[]): Expectations {
  const expected: Expectations = { exit: [], out: [], stdout: [], test: [], error: [] };
  for (const line of lines.filter(Boolean)) {
    const [, key, value] = /^(\w+): ?(.*)$/.exec(line) ?? [];
    if (!Object.hasOwn(expected, key)) throw new Error(`not an expectation: ${line}`);
    expected[key as keyof Expectations].push(value);
  }
  return expected;
}
