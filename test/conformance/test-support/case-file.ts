export interface Expectations {
  exit: string[];
  out: string[];
  stdout: string[];
  test: string[];
  error: string[];
}

export interface ConformanceCase {
  steps: { argv: string[]; expected: Expectations }[];
  files: Record<string, string>;
}

/** Reads the format that ../README.md describes. */
export function parseCase(text: string): ConformanceCase {
  const [head, ...sections] = text.split(/^-- (.+) --\n/m);
  const files: Record<string, string> = { WORKSPACE: "", "MODULE.bazel": "" };
  for (let at = 0; at < sections.length; at += 2) files[sections[at]] = sections[at + 1];
  const steps = head.split(/^\$ /m).slice(1).map(parseStep);
  if (steps.length === 0) throw new Error("the case has no step");
  return { steps, files };
}

function parseStep(block: string): ConformanceCase["steps"][number] {
  const [command, ...lines] = block.trimEnd().split("\n");
  const expected: Expectations = { exit: [], out: [], stdout: [], test: [], error: [] };
  for (const line of lines.filter(Boolean)) {
    const [, key, value] = /^(\w+): ?(.*)$/.exec(line) ?? [];
    if (!Object.hasOwn(expected, key)) throw new Error(`not an expectation: ${line}`);
    expected[key as keyof Expectations].push(value);
  }
  if (expected.exit[0] !== "0" && expected.error.length + expected.test.length === 0) {
    throw new Error(`a failing step needs an error: line: ${command}`);
  }
  const argv = (command.match(/'[^']*'|\S+/g) ?? []).map((word) => word.replace(/^'(.*)'$/, "$1"));
  return { argv, expected };
}
