import { amend, asRulesimError, type File, type Label, parseLabel } from "@rulesim/model";
import { RulesimError } from "@rulesim/starlark";
import { shellQuote } from "../actions/shell";
import type { ConfiguredTarget } from "../targets/configured-target";
import type { Evaluation } from "./evaluation";

const LOCATION_FUNCTION = /^(location|execpath|rootpath|rlocationpath)(s?)$/;
const MAX_FILES_SHOWN = 5;

/** Answers `$(location LABEL)` and its kin for one target. */
export class LocationExpander {
  private readonly files = new Map<Label, Set<File>>();

  /** Beside `targets`, labels may name the rule's outputs, `srcs`, `deps` and `tools`. */
  constructor(
    private readonly evaluation: Evaluation,
    targets: readonly ConfiguredTarget[],
    outputs: ReadonlyMap<Label, File> | undefined,
    /** `$(location)` gives the path in the runfiles, and not the one that an action sees. */
    private readonly usesShortPaths = false,
  ) {
    const executableOf = (target: ConfiguredTarget) => target.defaultInfo.filesToRun.executable;
    for (const target of targets) {
      const files = target.files.toList();
      const executable = files.length === 1 ? null : executableOf(target);
      this.add(target.declared.label, executable ? [executable] : files);
    }
    for (const [label, file] of outputs ?? []) this.add(label, [file]);
    for (const { kind, attribute, target } of evaluation.result.edges) {
      if (kind !== "attribute" || !/^(?:srcs|deps|implementation_deps|tools)$/.test(attribute ?? "")) continue;
      const executable = attribute === "srcs" ? null : executableOf(target);
      this.add(target.declared.label, executable ? [executable] : target.files.toList());
    }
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
    const label = this.parse(name, argument);
    const files = this.files.get(label);
    const subject = `label '${label.toString()}' in $(${name}) expression`;
    if (!files) throw new RulesimError(`${subject} is not a declared prerequisite of this rule`);
    const paths = [...new Set([...files].map((file) => this.pathOf(file, style)))].sort();
    if (paths.length === 0) throw new RulesimError(`${subject} expands to no files`);
    if (paths.length > 1 && !plural) {
      throw new RulesimError(
        `${subject} expands to more than one file, please use $(${name}s ${label.toString()}) instead.  ` +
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
    const path = style === "rootpath" || (style === "location" && this.usesShortPaths) ? shortPath : file.path;
    // A shell would look for a bare name on its PATH.
    return path.includes("/") ? path : `./${path}`;
  }

  private add(label: Label, files: readonly File[]): void {
    this.files.set(label, new Set([...(this.files.get(label) ?? []), ...files]));
  }
}
