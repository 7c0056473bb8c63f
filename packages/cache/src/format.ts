// The stored form of a workspace's findings: a line of `rulesim findings VERSION DIGEST`, and then JSON with that digest.
import type { Question } from "@rulesim/model";
import { digest } from "./digest";

/** Something that was asked of the disk, and the digest of the answer. */
export type Input = readonly [kind: Question["kind"], path: string, answer: string];

export interface Finding {
  readonly value: unknown;
  /** In the order in which they were first read. */
  readonly inputs: readonly Input[];
}

/** Findings share most of their inputs, so each names them by their place in one list. */
interface Stored {
  readonly inputs: readonly Input[];
  readonly findings: readonly (readonly [key: string, value: unknown, inputs: readonly number[]])[];
}

const FORMAT_VERSION = 1;

const headerOf = (body: string) => `rulesim findings ${FORMAT_VERSION} ${digest(body)}\n`;

/** Takes findings in order for as long as they fit in `maxLength` characters. */
export function encode(findings: Iterable<readonly [string, Finding]>, maxLength: number): string {
  const places = new Map<Input, number>();
  const inputs: string[] = [];
  const rows: string[] = [];
  let length = 0;
  for (const [key, finding] of findings) {
    const fresh = finding.inputs.filter((input) => !places.has(input));
    for (const input of fresh) places.set(input, places.size);
    const added = fresh.map((input) => JSON.stringify(input));
    const row = JSON.stringify([key, finding.value, finding.inputs.map((input) => places.get(input))]);
    const size = added.reduce((sum, text) => sum + text.length + 1, row.length + 1);
    if (length + size > maxLength) {
      for (const input of fresh) places.delete(input);
      continue;
    }
    length += size;
    for (const text of added) inputs.push(text);
    rows.push(row);
  }
  const body = `{"inputs":[${inputs.join()}],"findings":[${rows.join()}]}`;
  return headerOf(body) + body;
}

/** A text that is damaged, or of another version, holds nothing. */
export function decode(text: string): Map<string, Finding> {
  const body = text.slice(text.indexOf("\n") + 1);
  if (!text.startsWith(headerOf(body))) return new Map();
  const { inputs, findings } = JSON.parse(body) as Stored;
  return new Map(findings.map(([key, value, places]) => [key, { value, inputs: places.map((at) => inputs[at]) }]));
}
