import { Cell, type Findings, type Question, type SourceTree, type Tracker } from "@rulesim/model";
import { digest } from "./digest";
import type { FindingsFile } from "./findings-file";
import type { Input } from "./format";

/** One engine's view of what is stored. The tracker's record says what each finding rests on. */
export class StoredFindings implements Findings {
  readonly digest = digest;
  /** What the disk says in this run, by the kind of question and its path. */
  private readonly current = new Map<string, Input | undefined>();
  private settingsDigest: string | undefined;

  /** `settings` describes all that the engine was told, apart from its files. */
  constructor(
    private readonly file: FindingsFile,
    private readonly files: SourceTree,
    private readonly tracker: Tracker,
    private readonly settings: () => string,
  ) {}

  recall<T>(key: string): T | undefined {
    const finding = this.file.get(this.underSettings(key));
    return finding?.inputs.every((input) => this.holds(input)) ? (finding.value as T) : undefined;
  }

  record<Result>(key: string, compute: () => Result, summarize: (result: Result) => unknown): Result {
    const cell = new Cell();
    this.tracker.read(cell);
    const [result, value] = this.tracker.within(cell, () => {
      const computed = compute();
      return [computed, summarize(computed)] as const;
    });
    const inputs = value === undefined ? undefined : this.inputsOf(cell);
    if (value !== undefined && inputs) this.file.set(this.underSettings(key), { value, inputs });
    return result;
  }

  recallFact<T>(key: string): T | undefined {
    return this.file.get(key)?.value as T | undefined;
  }

  recordFact(key: string, value: unknown): void {
    this.file.set(key, { value, inputs: [] });
  }

  private underSettings(key: string): string {
    return `${(this.settingsDigest ??= digest(this.settings()))} ${key}`;
  }

  private holds([kind, path, answer]: Input): boolean {
    // Whatever recalls a finding rests on its inputs too.
    this.files.ask({ kind, path });
    return this.inputFor({ kind, path })?.[2] === answer;
  }

  /** Undefined if the disk gave an error. */
  private inputFor({ kind, path }: Question): Input | undefined {
    const key = `${kind} ${path}`;
    if (!this.current.has(key)) {
      const answer = this.files.answerTo({ kind, path });
      this.current.set(key, answer === undefined ? undefined : [kind, path, shortened(answer)]);
    }
    return this.current.get(key);
  }

  /**
   * All that a result read of the disk, in order, so that checking it reads nothing that computing it would not.
   * Undefined if the result is more than a function of those.
   */
  private inputsOf(root: Cell): Input[] | undefined {
    const inputs: Input[] = [];
    const seen = new Set<Cell>();
    const pending = [root];
    for (let cell = pending.pop(); cell; cell = pending.pop()) {
      if (seen.has(cell)) continue;
      seen.add(cell);
      if (cell.hasEffects || !cell.isDone) return undefined;
      const question = this.files.questionOf(cell);
      if (question) {
        const input = this.inputFor(question);
        if (!input) return undefined;
        inputs.push(input);
      }
      for (const read of cell.reads?.toReversed() ?? []) pending.push(read);
    }
    return inputs;
  }
}

/** Most answers, such as that a file exists, are shorter than a digest. */
const shortened = (answer: string) => (answer.length < 20 ? answer : digest(answer));
