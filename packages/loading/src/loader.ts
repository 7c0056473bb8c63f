import {
  amend,
  asRulesimError,
  baseName,
  type Environment,
  joinPath,
  type Label,
  labelIn,
  Memo,
  type PackageId,
  pathWithin,
  type RepoMapping,
  type Repositories,
  unsupported,
} from "@rulesim/model";
import { didYouMean, RulesimError } from "@rulesim/starlark";
import { type BuildFile, type BuildFileEvaluator, buildPackage } from "./declaring/build-package";
import { PackageBuilder } from "./declaring/package-builder";
import { repositoryDefaults } from "./declaring/package-defaults";
import { PackageLocator } from "./files/package-locator";
import type { LoadingOptions } from "./options";
import { parsePattern, type TargetPattern } from "./patterns/parse-pattern";
import { expandSuites, type Expansion } from "./patterns/test-suites";
import { Package } from "./targets/package";
import type { DeclaredTarget, PackageGroupTarget, RuleTarget } from "./targets/targets";
import { checkDeclaration, declarationProblems } from "./targets/declaration-checks";
import { dependentMacro, groupContains, groupsNamedBy, isVisible } from "./visibility/visibility";

export interface MatchOptions {
  /** What relative patterns start from, relative to the main repository. */
  workingDirectory?: string;
  /** That of the repository that wrote the pattern; by default the main one. */
  mapping?: RepoMapping;
  /** Without it, the first error is thrown. `skipped` is a package that a wildcard could not look into. */
  onError?(error: RulesimError, skipped?: PackageId): void;
  /** After reporting a package's error, match the targets that it did declare, as `query --keep_going` does. */
  includeBroken?: boolean;
}

/** In a built-in package, it declares the targets that would make every user of the package load a ruleset. */
const DEFERRED_FILE = "BUILD.deferred";

const byName = ({ label: a }: DeclaredTarget, { label: b }: DeclaredTarget) => (a.name < b.name ? -1 : 1);

/** The loading phase: packages on demand, and the targets that labels and patterns name. */
export class Loader {
  readonly locator: PackageLocator;
  private readonly packages: Memo<PackageId, Package>;
  private readonly deferredParts: Memo<PackageId, Package>;
  private readonly find = (label: Label) => this.getTarget(label);

  constructor(
    readonly environment: Environment,
    readonly repositories: Repositories,
    private readonly evaluator: BuildFileEvaluator,
    readonly options: LoadingOptions = {},
  ) {
    this.locator = new PackageLocator(environment, (name) => repositories.get(name), options.deletedPackages);
    this.packages = new Memo(environment.tracker, (id) => this.loadPackage(id, this.buildLabelOf(id).name));
    this.deferredParts = new Memo(environment.tracker, (id) => this.loadPackage(id, DEFERRED_FILE));
  }

  getPackage(id: PackageId): Package {
    const pkg = this.packages.get(id);
    if (pkg.error) throw pkg.error;
    return pkg;
  }

  /** The label of a package's BUILD file, without loading it. */
  buildLabelOf(id: PackageId): Label {
    const name = this.locator.buildFileName(id);
    if (name === undefined) throw amend(this.locator.noSuchPackage(id), { phase: "loading" });
    return id.label(name);
  }

  /** With `onBroken`, a target that a broken package did declare is returned, after the package's error is reported. */
  getTarget(label: Label, onBroken?: (error: RulesimError) => void): DeclaredTarget {
    const pkg = this.packages.get(label.packageId);
    const target = pkg.targets.get(label.name) ?? this.deferredPart(pkg)?.targets.get(label.name);
    if (pkg.error) {
      if (!target || !onBroken) throw pkg.error;
      onBroken(pkg.error);
    }
    if (!target) throw this.noSuchTarget(label, pkg);
    return target;
  }

  /** `from` may be a bare package: a rule's definition, for its private attributes. */
  isVisible(target: DeclaredTarget, from: RuleTarget | PackageId): boolean {
    return isVisible(this.find, target, from);
  }

  groupContains(group: PackageGroupTarget, id: PackageId): boolean {
    return groupContains(this.find, group, id);
  }

  /** The package that a target must be visible to, for a rule to depend on it. */
  dependentPackage(target: DeclaredTarget, from: RuleTarget): PackageId {
    return dependentMacro(target, from)?.home ?? from.package.id;
  }

  /** Throws for the faults of a declaration that loading lets pass, and that no test can expect. */
  checkDeclaration(target: DeclaredTarget, allowsFailures: boolean): void {
    checkDeclaration(this.find, target, allowsFailures);
  }

  /** The other such faults, which are failures of the rule's analysis. */
  declarationProblems(rule: RuleTarget): RulesimError[] {
    return declarationProblems(this.find, rule);
  }

  /** The package groups that a target's visibility, or a group's `includes`, names. Anything else there is an error. */
  groupsNamedBy(target: DeclaredTarget): PackageGroupTarget[] {
    return groupsNamedBy(this.find, target);
  }

  /** The targets of one pattern, sorted by label. */
  matchPattern(text: string, options: MatchOptions = {}): { targets: DeclaredTarget[]; isWildcard: boolean } {
    const { workingDirectory = "", onError, includeBroken } = options;
    try {
      const pattern = parsePattern(text, workingDirectory, options.mapping ?? this.environment.mainMapping());
      const label = this.singleLabel(pattern, text);
      if (label) return { targets: [this.getTarget(label, includeBroken ? onError : undefined)], isWildcard: false };
      return { targets: this.matchWildcard(pattern as Wildcard, options), isWildcard: true };
    } catch (error) {
      if (!onError) throw error;
      onError(asRulesimError(error));
      return { targets: [], isWildcard: false };
    }
  }

  /** A command line's patterns, from left to right. One that starts with `-` subtracts. */
  resolvePatterns(
    patterns: readonly string[],
    options: MatchOptions & { skipManual?: boolean } = {},
  ): { targets: DeclaredTarget[]; explicit: ReadonlySet<Label> } {
    const targets = new Set<DeclaredTarget>();
    const explicit = new Set<Label>();
    for (const pattern of patterns) {
      const isNegative = pattern.startsWith("-");
      const { targets: matched, isWildcard } = this.matchPattern(isNegative ? pattern.slice(1) : pattern, options);
      for (const target of matched) {
        if (isNegative) {
          targets.delete(target);
          explicit.delete(target.label);
        } else if (!isWildcard) {
          targets.add(target);
          explicit.add(target.label);
        } else if (!(options.skipManual && target.kind === "rule" && target.tags.includes("manual"))) {
          targets.add(target);
        }
      }
    }
    return { targets: [...targets], explicit };
  }

  /** The tests among `targets`, with test suites expanded. */
  expandTests(targets: readonly DeclaredTarget[]): RuleTarget[] {
    return this.expandSuites(targets).tests;
  }

  /** The same, without going into the suites of `passedOver`. */
  expandSuites(targets: readonly DeclaredTarget[], passedOver?: ReadonlySet<RuleTarget>): Expansion {
    return expandSuites(targets, this.find, passedOver);
  }

  private deferredPart({ id, repository, directory }: Package): Package | undefined {
    if (!repository.isBuiltin || !repository.files.isFile(joinPath(directory, DEFERRED_FILE))) return undefined;
    const part = this.deferredParts.get(id);
    if (part.error) throw part.error;
    return part;
  }

  private loadPackage(id: PackageId, fileName: string): Package {
    const repository = this.repositories.get(id.repo);
    const pkg = new Package(id, repository, fileName, repositoryDefaults(repository));
    let buildFile: BuildFile;
    try {
      buildFile = this.evaluator.prepareBuildFile(pkg);
    } catch (error) {
      const note = { message: `error loading package '${id.toString()}'` };
      throw amend(asRulesimError(error), { location: pkg.location, phase: "loading", note });
    }
    this.environment.trace?.({
      kind: "file loaded",
      name: pkg.buildFile,
      location: pkg.location,
      label: pkg.buildLabel,
    });
    buildPackage(new PackageBuilder(this.environment, this.locator, this.options, pkg), buildFile);
    return pkg;
  }

  private noSuchTarget(label: Label, pkg: Package): RulesimError {
    const { files, isBuiltin } = pkg.repository;
    if (isBuiltin) return unsupported(`the target '${label.toString()}' (no such target in its built-in copy)`);
    const { name } = label;
    const buildFile = joinPath(pkg.id.path, pkg.buildLabel.name);
    const onDisk = files.entry(joinPath(pkg.directory, name))?.kind;
    const advice =
      onDisk === "file" || onDisk === "directory"
        ? `; however, a source ${onDisk} of this name exists. (Perhaps add 'exports_files(["${name}"])' to ${buildFile}?)`
        : didYouMean(name, pkg.targets.keys());
    const error = new RulesimError(
      `no such target '${label.toString()}': target '${name}' not declared in package '${pkg.id.path}' defined by ${buildFile}${advice}`,
      { hint: this.locator.boundaryProblem(label) },
    );
    error.phase = "loading";
    return error;
  }

  /** The one target that a pattern names, or undefined for a wildcard. */
  private singleLabel(pattern: TargetPattern, text: string): Label | undefined {
    if (pattern.kind === "target") return pattern.label;
    if (pattern.kind === "path") {
      const owner = this.locator.enclosingPackage("", pattern.path);
      if (!owner) throw new RulesimError(`couldn't determine target from filename '${pattern.path}'`);
      return labelIn(owner, pathWithin(owner.path, pattern.path) || baseName(owner.path));
    }
    if (pattern.kind === "tree" || pattern.shadow === undefined) return undefined;
    const shadow = this.packages.get(pattern.id).targets.get(pattern.shadow);
    if (!shadow) return undefined;
    this.environment.warn(
      new RulesimError(
        `The target pattern '${text}' is ambiguous: ':${pattern.shadow}' is both a wildcard, and the name of an existing ${shadow.kind}; using the latter interpretation`,
        { location: shadow.location },
      ),
    );
    return shadow.label;
  }

  private matchWildcard({ kind, id, rulesOnly }: Wildcard, { onError, includeBroken }: MatchOptions): DeclaredTarget[] {
    const ids = kind === "package" ? [id] : this.locator.packagesBeneath(id);
    if (ids.length === 0) throw new RulesimError(`no targets found beneath '${id.path}'`);
    return ids.flatMap((each) => {
      let pkg: Package | undefined;
      try {
        pkg = this.packages.get(each);
        if (pkg.error) throw pkg.error;
      } catch (error) {
        if (!onError) throw error;
        onError(asRulesimError(error), each);
        if (!pkg || !includeBroken) return [];
      }
      return [...pkg.targets.values()].filter((target) => !rulesOnly || target.kind === "rule").sort(byName);
    });
  }
}

type Wildcard = Extract<TargetPattern, { rulesOnly: boolean }>;
