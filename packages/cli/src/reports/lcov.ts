import type { Coverage } from "@rulesim/starlark";
import { groupBy } from "./words";

export type FileCoverage = ReturnType<Coverage["files"]>[number];

export function hitCount(items: readonly { hits: number | undefined }[]): number {
  return items.filter(({ hits }) => hits).length;
}

export function lcovReport(files: readonly FileCoverage[]): string {
  return files.map((file) => `${record(file).join("\n")}\n`).join("");
}

function record({ file, lines, functions, branches }: FileCoverage): string[] {
  const named = withDistinctNames(functions);
  return [
    "TN:",
    `SF:${file}`,
    ...named.map(({ name, line }) => `FN:${line},${name}`),
    ...named.map(({ name, hits }) => `FNDA:${hits},${name}`),
    `FNF:${functions.length}`,
    `FNH:${hitCount(functions)}`,
    ...branches.map(({ line, block, branch, hits }) => `BRDA:${line},${block},${branch},${hits ?? "-"}`),
    `BRF:${branches.length}`,
    `BRH:${hitCount(branches)}`,
    ...lines.map(({ line, hits }) => `DA:${line},${hits}`),
    `LF:${lines.length}`,
    `LH:${hitCount(lines)}`,
    "end_of_record",
  ];
}

/** LCOV knows a function by its name alone, and lambdas and nested functions share names. */
function withDistinctNames(functions: FileCoverage["functions"]): FileCoverage["functions"] {
  const namesakes = groupBy(functions, ({ name }) => name);
  const seen = new Map<string, number>();
  return functions.map((counted) => {
    if (namesakes.get(counted.name)?.length === 1) return counted;
    const ordinal = (seen.get(counted.name) ?? 0) + 1;
    seen.set(counted.name, ordinal);
    return { ...counted, name: `${counted.name}#${ordinal}` };
  });
}
