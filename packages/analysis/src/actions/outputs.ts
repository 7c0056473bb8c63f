import {
  File,
  type FileKind,
  joinPath,
  normalizePath,
  parentPath,
  pathWithin,
  type Root,
  userLocation,
} from "@rulesim/model";
import { RulesimError } from "@rulesim/starlark";
import type { Evaluation } from "../context/evaluation";
import { UnexpectableError } from "../targets/rule-errors";
import { type ActionParts, RegisteredAction } from "./action";
import { conflictError } from "./conflicts";

/** The files that one implementation declares, and the actions that it registers to make them. */
export class Outputs {
  private readonly declared = new Map<string, File>();
  private readonly actions: RegisteredAction[] = [];

  constructor(private readonly evaluation: Evaluation) {}

  /** The actions so far, unchecked. */
  get registered(): readonly RegisteredAction[] {
    return this.actions;
  }

  declare(name: string, kind: FileKind, sibling?: File): File {
    const { label } = this.evaluation.target;
    const home = label.packageId.execPath;
    const path = normalizePath(joinPath(sibling ? parentPath(sibling.rootRelativePath) : home, name));
    if (name.startsWith("/") || path === ".." || path.startsWith("../") || pathWithin(home, path) === undefined) {
      const what = `${kind === "directory" ? "directory" : "artifact"} '${name.startsWith("/") ? name : path}'`;
      throw new RulesimError(
        `the output ${what} is not under package directory '${home}' for target '${label.toString()}'`,
      );
    }
    return this.declareAt(path, kind);
  }

  /** Declares a file anywhere under a root, as only Bazel and a few rulesets may. */
  declareAt(rootRelativePath: string, kind: FileKind, root: Root = this.evaluation.configuration.binDir): File {
    const key = this.keyOf(root, rootRelativePath);
    const known = this.declared.get(key);
    if (known && known.kind !== kind) throw new RulesimError(describeRedeclaration(known, kind));
    const file = known ?? new File(root, rootRelativePath, this.evaluation.target.label, kind);
    this.declared.set(key, file);
    return file;
  }

  owns(file: File): boolean {
    return this.declared.get(this.keyOf(file.root, file.rootRelativePath)) === file;
  }

  /** Registers an action that the implementation asks for. */
  register(parts: ActionParts): void {
    if (this.evaluation.target.definition.isAnalysisTest) {
      throw new RulesimError(
        "implementation function of a rule with analysis_test=true may not register actions. " +
          "Analysis test rules may only return success/failure information via AnalysisTestResultInfo.",
      );
    }
    this.add(parts);
  }

  /** Registers an action of Bazel's own, which even an analysis test may have. */
  add(parts: ActionParts): void {
    const { target, environment, configuration, result } = this.evaluation;
    for (const output of parts.outputs) {
      if (this.owns(output)) continue;
      throw new UnexpectableError(`the output ${output.toString()} was not declared by ${target.label.toString()}`, {
        hint: "An action can write only files that its own rule declared, with ctx.actions.declare_file() or as predeclared outputs.",
      });
    }
    this.actions.push(new RegisteredAction(target.label, parts, result));
    environment.trace?.({
      kind: "action registered",
      name: parts.mnemonic,
      location: userLocation() ?? target.location,
      label: target.label,
      configuration: configuration.id,
      output: parts.outputs[0]?.path,
    });
  }

  /** The actions so far, by the files that they make. */
  byFile(): Map<File, RegisteredAction> {
    const generating = new Map<File, RegisteredAction>();
    for (const action of this.actions) {
      for (const file of action.outputFiles) {
        const other = generating.get(file);
        if (other && !other.isSameAs(action)) throw conflictError(file, other, action);
        generating.set(file, action);
      }
    }
    return generating;
  }

  /** Checks that each declared file is made by exactly one action. */
  finish(): readonly RegisteredAction[] {
    const { actions, declared } = this;
    // No file and no action, or one action for the one file: `register` has checked all that there is to check.
    if (declared.size < 2 && actions.length === declared.size && (actions[0]?.outputFiles.length ?? 1) === 1)
      return actions;
    const generating = this.byFile();
    if (generating.size === declared.size) return actions;
    const orphans = [...declared.values()].filter((file) => !generating.has(file));
    throw new RulesimError(
      `The following files have no generating action:\n${orphans.map((file) => file.rootRelativePath).join("\n")}`,
    );
  }

  private keyOf(root: Root, rootRelativePath: string): string {
    return root.path === this.evaluation.configuration.binDir.path
      ? rootRelativePath
      : `/${root.path}/${rootRelativePath}`;
  }
}

function describeRedeclaration({ rootRelativePath, kind: known }: File, kind: FileKind): string {
  const start = `'${rootRelativePath}' has already been declared as`;
  if (kind === "symlink") return `${start} something other than a symlink.`;
  return `${start} a ${known === "file" ? "regular file" : known}, not ${kind}.`;
}
