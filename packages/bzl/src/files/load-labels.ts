import { amend, asRulesimError, type Label, type LabelContext, parseLabel, type RepoMapping } from "@rulesim/model";
import { type Location, type Program, RulesimError } from "@rulesim/starlark";

/** The owner of a loaded file's module: what its label strings are relative to. */
export class ModuleOwner implements LabelContext {
  constructor(
    readonly label: Label,
    readonly mapping: RepoMapping,
  ) {}

  get packageId() {
    return this.label.packageId;
  }

  toString(): string {
    return this.label.toString();
  }
}

export interface Load {
  readonly label: Label;
  readonly location: Location;
}

export type FileLanguage = "bzl" | "scl" | "typescript";

export function languageOf({ name }: Label): FileLanguage {
  if (name.endsWith(".bzl")) return "bzl";
  if (name.endsWith(".scl")) return "scl";
  if (/\.[cm]?ts$/.test(name)) return "typescript";
  throw new RulesimError(`The label must reference a file with extension ".bzl", ".scl" or ".ts", but got '${name}'`);
}

function parseLoadLabel(text: string, context: LabelContext, fromScl: boolean): Label {
  if (fromScl && !text.startsWith("//")) throw new RulesimError('in .scl files, load labels must begin with "//"');
  const label = parseLabel(text, context);
  if (languageOf(label) !== "scl" && fromScl) {
    throw new RulesimError('The label must reference a file with extension ".scl" (.scl files cannot load .bzl files)');
  }
  if (label.repoName === "" && label.package === "external") {
    throw new RulesimError("Starlark files may not be loaded from the //external package");
  }
  return label;
}

/** The files that a program's `load()` statements name, in order. */
export function loadsIn(program: Program, context: LabelContext, fromScl = false): Load[] {
  return program.loads.map(({ module, location }) => {
    try {
      return { label: parseLoadLabel(module, context, fromScl), location };
    } catch (error) {
      throw amend(asRulesimError(error), { prefix: "in load statement: ", location, phase: "loading" });
    }
  });
}
