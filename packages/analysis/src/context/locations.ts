import { amend, asRulesimError, type File, type Label, parseLabel } from "@rulesim/model";
import { RulesimError } from "@rulesim/starlark";
import { shellQuote } from "../actions/shell";
import type { ConfiguredTarget } from "../targets/configured-target";
import type { Evaluation } from "./evaluation";

const LOCATION_FUNCTION = /^(location|execpath|rootpath|rlocationpath)(s?)$/;
const MAX_FILES_SHOWN = 5;

export type KnownFiles = ReadonlyMap<Label, readonly File[]>;

export interface LocationOptions {
  /** `$(location)` gives the path in the runfiles, and not the one that an action sees. */
  readonly usesShortPaths?: boolean;
  /** Labels may name the rule's `data` too. */
  readonly knowsData?: boolean;
}

const FILES_WITH_DATA = new WeakMap<Evaluation, KnownFiles>();
const FILES_WITHOUT_DATA = new WeakMap<Evaluation, KnownFiles>();

const TOOL_ATTRIBUTES = ["deps", "implementation_deps", "tools"];

/** The labels by which a dependency is known: its own, and those of the aliases on the way to it. */
function labelsOf(target: ConfiguredTarget): Label[] {
  const labels = [target.declared.label];
  for (let link = target.base; link.actual !== link; labels.push(link.declared.label))
    link =
      link.edges.find(({ kind, target: next }) => kind === "attribute" && next.actual === link.actual)?.target.base ??
      link.actual;
  return labels;
}

/** What the `targets` of `ctx.expand_location()` stand for (StarlarkRuleContext.makeLabelMap). */
export function filesOfTargets({ environment }: Evaluation, targets: readonly ConfiguredTarget[]): KnownFiles {
  const known = new Map<Label, readonly File[]>();
  for (const { declared, files, defaultInfo } of targets) {
    if (known.has(declared.label))
      throw new RulesimError(`Label "${declared.label.toString()}" is found more than once in 'targets' list.`);
    const { executable } = defaultInfo.filesToRun;
    const prefersExecutable = environment.bazel.analysis.flags.incompatible_locations_prefers_executable;
    known.set(declared.label, executable && prefersExecutable && !files.onlyElement ? [executable] : files.toList());
  }
  return known;
}

/** Answers `$(location LABEL)` and its kin for one target (LocationExpander). */
export class LocationExpander {
  /** Beside what is `known`, labels may name the rule's outputs, `srcs`, `deps` and `tools`. */
  constructor(
    private readonly evaluation: Evaluation,
    private readonly known: KnownFiles,
    private readonly options: LocationOptions = {},
  ) {}

  get labelledFiles(): KnownFiles {
    return new Map([...this.known.keys(), ...this.ownFiles.keys()].map((label) => [label, this.filesOf(label) ?? []]));
  }

  private filesOf(label: Label): readonly File[] | undefined {
    const [known, own] = [this.known.get(label), this.ownFiles.get(label)];
    return known && own ? [...known, ...own] : (known ?? own);
  }

  /** A rule may expand one text for each of its sources, so these are collected once for the whole implementation. */
  private get ownFiles(): KnownFiles {
    const collected = this.options.knowsData ? FILES_WITH_DATA : FILES_WITHOUT_DATA;
    const files = collected.get(this.evaluation) ?? this.collectFiles();
    collected.set(this.evaluation, files);
    return files;
  }

  /** Leaves everything else in the text as it is. */
  expand(text: string): string {
    try {
      return text.replace(/\$\((\w+) ([^)]*)(\)?)/g, (whole, name: string, argument: string, closing: string) => {
        if (!LOCATION_FUNCTION.test(name)) return whole;
        if (closing === "") throw new RulesimError(`unterminated $(${name}) expression`);
        return this.call(name, argument.trim()) as string;
      });
    } catch (error) {
      this.evaluation.report(asRulesimError(error));
      return text;
    }
  }

  /** Undefined if `name` is not one of the location functions. */
  call(name: string, argument: string): string | undefined {
    const [, style, plural] = LOCATION_FUNCTION.exec(name) ?? [];
    if (style === undefined) return undefined;
    // Bazel's messages call every one of these functions `location`.
    const shown = `location${plural}`;
    const label = this.parse(shown, argument);
    const files = this.filesOf(label);
    const subject = `label '${label.toString()}' in $(${shown}) expression`;
    if (!files) throw new RulesimError(`${subject} is not a declared prerequisite of this rule`);
    const paths = [...new Set(files.map((file) => this.pathOf(file, style)))].sort();
    if (paths.length === 0) throw new RulesimError(`${subject} expands to no files`);
    if (paths.length > 1 && !plural) {
      throw new RulesimError(
        `${subject} expands to more than one file, please use $(locations ${label.toString()}) instead.  ` +
          `Files (at most ${MAX_FILES_SHOWN} shown) are: [${paths.slice(0, MAX_FILES_SHOWN).join(", ")}]`,
      );
    }
    return paths.map(shellQuote).join(" ");
  }

  private parse(name: string, argument: string): Label {
    try {
      return parseLabel(argument, this.evaluation.labels);
    } catch (error) {
      throw amend(asRulesimError(error), { prefix: `invalid label in $(${name}) expression: ` });
    }
  }

  private pathOf(file: File, style: string): string {
    const { shortPath } = file;
    if (style === "rlocationpath") {
      return shortPath.startsWith("../")
        ? shortPath.slice(3)
        : `${this.evaluation.analysis.loader.repositories.workspaceName()}/${shortPath}`;
    }
    const isShort = style === "rootpath" || (style === "location" && this.options.usesShortPaths);
    const isLegacy = this.evaluation.configuration.option("legacy_external_runfiles");
    const path = isShort ? (isLegacy ? file.rootRelativePath : shortPath) : file.path;
    // A shell would look for a bare name on its PATH.
    return path.includes("/") ? path : `./${path}`;
  }

  private collectFiles(): Map<Label, readonly File[]> {
    const { target, result, ruleEdges, outputs } = this.evaluation;
    const all = new Map<Label, readonly File[]>();
    const add = (label: Label, files: readonly File[]) => all.set(label, [...(all.get(label) ?? []), ...files]);
    for (const { label } of ruleEdges ? [] : target.outputs) add(label, [outputs.declare(label.name, "file")]);
    for (const { kind, attribute = "", target: dependency } of ruleEdges ?? result.edges) {
      if (kind !== "attribute" || target.definition.schema.get(attribute)?.type !== "label_list") continue;
      const isRun = TOOL_ATTRIBUTES.includes(attribute) || (attribute === "data" && this.options.knowsData);
      if (!isRun && attribute !== "srcs") continue;
      const executable = isRun && dependency.defaultInfo.filesToRun.executable;
      for (const label of labelsOf(dependency)) add(label, executable ? [executable] : dependency.files.toList());
    }
    return all;
  }
}
