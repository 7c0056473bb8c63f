import type { DeclaredTarget, Loader, RuleTarget } from "@rulesim/loading";
import { asRulesimError, displayLabel, type Label, type NamedAttribute, vocabularyOf } from "@rulesim/model";
import { RulesimError } from "@rulesim/starlark";
import type { DirectedGraph } from "graphology";
import type { QueryOptions } from "./options";

/** Bazel shows these first, and the rest as the rule declares them. */
const LEADING_ATTRIBUTES = [
  "name",
  "visibility",
  "transitive_configs",
  "deprecation",
  "tags",
  "generator_name",
  "generator_function",
  "generator_location",
  "testonly",
];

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
  /** In place of `text`, for a binary format. */
  bytes?: Uint8Array;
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
    if (this.options.scope && /(?:^|\/)\.\.\.(?::|$)/.test(pattern)) {
      throw new RulesimError(`recursive target patterns are not permitted: '${pattern}'`);
    }
    const { targets } = loader.matchPattern(pattern, { workingDirectory, onError: this.fail, includeBroken: true });
    return targets.filter(({ label }) => this.isInScope(label));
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

  /** `output` is the whole text, its lines, or bytes. */
  result(output: string | readonly string[] | Uint8Array, labels: readonly Label[]): QueryResult {
    const content = ArrayBuffer.isView(output)
      ? { text: "", bytes: output }
      : { text: typeof output === "string" ? output : this.lines(output) };
    return { ...content, labels: labels.map(this.display), errors: [...this.errors.values()], warnings: this.warnings };
  }

  /** Whether a target exists for this query, which only a `genquery` limits. */
  isInScope(label: Label): boolean {
    const { scope } = this.options;
    if (!scope || scope.labels.has(label)) return true;
    const problem = new RulesimError(`target '${this.display(label)}' is not within the scope of the query`);
    if (scope.isStrict) throw problem;
    this.warnings.push(problem);
    return false;
  }

  /** The attributes that a rule has in this version of Bazel, in Bazel's order. */
  attributesOf({ definition }: RuleTarget): NamedAttribute[] {
    const { schema } = definition;
    const vocabulary = vocabularyOf(this.host.loader.environment);
    const ordered = [...new Set([...LEADING_ATTRIBUTES, ...schema.names()])].flatMap((name) => schema.get(name) ?? []);
    return ordered.filter((attribute) => !vocabulary.absentAttribute(definition.kind, attribute));
  }
}
