import { Runfiles } from "@rulesim/model";
import { compareStrings, RulesimError, truth } from "@rulesim/starlark";
import type { Ordered } from "../assertions/checks";
import type { Matcher } from "../assertions/matching";
import type { ExpectMeta } from "../assertions/meta";
import { runfilesPaths } from "../assertions/runfiles-paths";
import { type Collection, iterated, listed, read, spelled } from "../assertions/values";
import { CollectionSubject } from "./collection";
import { Subject } from "./subject";

export interface AbsenceOptions {
  /** A path outside the workspace's folder is absent from nearly all runfiles, so by default it is an error. */
  requireWorkspacePrefix?: boolean;
}

/** Paths start at the runfiles root, as in `{workspace}/{package}/data.txt`. */
export class RunfilesSubject extends Subject<Runfiles> {
  private readonly workspace: string;
  private readonly sortedPaths: readonly string[];
  private readonly containerName: string;

  /** `kind` says which runfiles these are, such as "default". */
  constructor(actual: Runfiles, meta: ExpectMeta, { kind }: { kind?: string } = {}) {
    super(actual, meta);
    this.workspace = read(meta.ctx, "workspaceName");
    this.sortedPaths = runfilesPaths(this.workspace, actual).sort(compareStrings);
    this.containerName = kind ? `${kind} runfiles` : "runfiles";
  }

  contains(path: string): void {
    this.collection().contains(this.meta.formatStr(path));
  }

  containsAtLeast(paths: Collection<string> | Runfiles): void {
    const expected = paths instanceof Runfiles ? runfilesPaths(this.workspace, paths) : listed(paths);
    this.collection().containsAtLeast(expected.map((path) => this.meta.formatStr(path)));
  }

  containsExactly(paths: Collection<string>): void {
    this.collection().containsExactly(listed(paths).map((path) => this.meta.formatStr(path)));
  }

  notContains(path: string, options?: AbsenceOptions): void {
    this.collection().notContains(this.unwanted(path, options));
  }

  containsNoneOf(paths: Collection<string>, options?: AbsenceOptions): void {
    this.collection().containsNoneOf(iterated(paths).map((path) => this.unwanted(path, options)));
  }

  containsPredicate(matcher: Matcher<string>): void {
    this.collection().containsPredicate(matcher);
  }

  notContainsPredicate(matcher: Matcher<string>): void {
    this.collection().notContainsPredicate(matcher);
  }

  containsAtLeastPredicates(matchers: Collection<Matcher<string>>): Ordered {
    return this.collection().containsAtLeastPredicates(matchers);
  }

  containsExactlyPredicates(matchers: Collection<Matcher<string>>): Ordered {
    return this.collection().containsExactlyPredicates(matchers);
  }

  /** The paths, sorted. */
  paths(): CollectionSubject<string> {
    return this.collection(this.meta.via("paths"));
  }

  private collection(meta = this.meta): CollectionSubject<string> {
    const nouns = { containerName: this.containerName, elementPluralName: "paths" };
    return new CollectionSubject(this.sortedPaths, meta, nouns);
  }

  private unwanted(template: string, { requireWorkspacePrefix = true }: AbsenceOptions = {}): string {
    const path = this.meta.formatStr(template);
    if (!truth(requireWorkspacePrefix) || path.startsWith(`${this.workspace}/`)) return path;
    throw new RulesimError(`Rejecting path lacking workspace prefix: ${path}`, {
      hint: `Start it with {workspace}/, or turn ${spelled("requireWorkspacePrefix")} off for a path at the runfiles root.`,
    });
  }
}
