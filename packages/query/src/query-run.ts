import type { DeclaredTarget, Loader } from "@rulesim/loading";
import { asRulesimError, displayLabel, type Label } from "@rulesim/model";
import type { RulesimError } from "@rulesim/starlark";
import type { DirectedGraph } from "graphology";
import type { QueryOptions } from "./options";

/** What a query needs of a workspace. */
export interface QueryHost {
  readonly loader: Loader;
  /** Every file that a .bzl or .ts file loads, directly or not. */
  loadsOf(label: Label): readonly Label[];
  readonly workingDirectory: string;
  /** Called only by a query that follows edges, so that no other loads graphology. */
  createGraph(): DirectedGraph;
}

export interface QueryResult {
  /** What the command prints. */
  text: string;
  labels: string[];
  /** What `keepGoing` went past. If there are any, the result is partial. */
  errors: RulesimError[];
  warnings: RulesimError[];
}

/** One query's settings, and what has gone wrong so far. */
export class QueryRun {
  /** By their text, as one fault can be met by several routes. */
  private readonly errors = new Map<string, RulesimError>();
  readonly warnings: RulesimError[] = [];

  constructor(
    readonly host: QueryHost,
    readonly options: QueryOptions,
  ) {}

  /** Ends the query, unless it is to keep going. */
  readonly fail = (error: RulesimError): void => {
    if (!this.options.keepGoing) throw error;
    this.errors.set(JSON.stringify([error.location, error.message]), error);
  };

  /** The result of `body`, or undefined if it fails and the query is to keep going. */
  attempt<T>(body: () => T, explain = (error: RulesimError) => error): T | undefined {
    try {
      return body();
    } catch (thrown) {
      this.fail(explain(asRulesimError(thrown)));
      return undefined;
    }
  }

  match(pattern: string): DeclaredTarget[] {
    const { loader, workingDirectory } = this.host;
    return loader.matchPattern(pattern, { workingDirectory, onError: this.fail, includeBroken: true }).targets;
  }

  /** A list of patterns, in which one that starts with `-` subtracts. */
  matchAll(patterns: readonly string[], skipManual = false): DeclaredTarget[] {
    const { loader, workingDirectory } = this.host;
    return loader.resolvePatterns(patterns, { workingDirectory, skipManual, onError: this.fail }).targets;
  }

  readonly display = (label: Label): string =>
    this.options.consistentLabels
      ? `@@${label.repoName}//${label.package}:${label.name}`
      : displayLabel(label, this.host.loader.environment.mainMapping());

  lines(lines: readonly string[]): string {
    const end = this.options.lineTerminatorNull ? "\0" : "\n";
    return lines.map((line) => line + end).join("");
  }

  result(text: string, labels: readonly Label[]): QueryResult {
    return { text, labels: labels.map(this.display), errors: [...this.errors.values()], warnings: this.warnings };
  }
}
