import { File, type FileKind, joinPath, normalizePath, parentPath, pathWithin, userLocation } from "@rulesim/model";
import { RulesimError } from "@rulesim/starlark";
import type { Evaluation } from "../context/evaluation";
import { type ActionParts, RegisteredAction } from "./action";
import { conflictError } from "./conflicts";

/** The files that one implementation declares, and the actions that it registers to make them. */
export class Outputs {
  private readonly declared = new Map<string, File>();
  private readonly actions: RegisteredAction[] = [];

  constructor(private readonly evaluation: Evaluation) {}

  get hasActions(): boolean {
    return this.actions.length > 0;
  }

  declare(name: string, kind: FileKind, sibling?: File): File {
    const { label } = this.evaluation.target;
    const home = label.packageId.execPath;
    const path = normalizePath(joinPath(sibling ? parentPath(sibling.rootRelativePath) : home, name));
    if (name.startsWith("/") || path === ".." || path.startsWith("../") || pathWithin(home, path) === undefined) {
      throw new RulesimError(
        `the output artifact '${name.startsWith("/") ? name : path}' is not under package directory '${home}' for target '${label.toString()}'`,
      );
    }
    const known = this.declared.get(path);
    if (known && known.kind !== kind) {
      throw new RulesimError(
        `'${path}' has already been declared as a ${known.kind === "file" ? "regular file" : known.kind}, not a ${kind}.`,
      );
    }
    const file = known ?? new File(this.evaluation.configuration.binDir, path, label, kind);
    this.declared.set(path, file);
    return file;
  }

  owns(file: File): boolean {
    return this.declared.get(file.rootRelativePath) === file;
  }

  register(parts: ActionParts): void {
    const { target, environment, configuration } = this.evaluation;
    for (const output of parts.outputs) {
      if (this.owns(output)) continue;
      throw new RulesimError(`the output ${output.toString()} was not declared by ${target.label.toString()}`, {
        hint: "An action can write only files that its own rule declared, with ctx.actions.declare_file() or as predeclared outputs.",
      });
    }
    this.actions.push(new RegisteredAction(target.label, parts));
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
}
