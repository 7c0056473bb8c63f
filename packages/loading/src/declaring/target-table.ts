import { formatLocation, type LazyStack, parentPath, pathWithin } from "@rulesim/model";
import { RulesimError } from "@rulesim/starlark";
import type { MacroInstance } from "../targets/macro-instance";
import { type DeclaredTarget, isTest, OutputFileTarget, type RuleTarget, targetKind } from "../targets/targets";

const MACRO_NAMING_RULES =
  "Name must be the same as the macro's name, or the macro's name followed by '_' (recommended), '-', or '.', and a non-empty string.";

/** A target that a symbolic macro named outside its namespace loads, but cannot be analysed. */
export function macroNamingProblem({ label, macro }: DeclaredTarget): RulesimError | undefined {
  if (!macro || macro.ownsName(label.name)) return undefined;
  return new RulesimError(
    `Target ${label.toString()} declared in symbolic macro '${macro.name}' violates macro naming rules and cannot be built. ${MACRO_NAMING_RULES}`,
    { location: macro.stack.frames()[0]?.location },
  );
}

function withEarlierPlace(error: RulesimError, name: string, earlier: LazyStack): RulesimError {
  error.notes = earlier.frames().map(({ location, name: caller }, depth) => ({
    message: depth === 0 ? `'${name}' was first declared here` : `through ${caller}`,
    location,
  }));
  return error;
}

function conflict(added: DeclaredTarget, existing: DeclaredTarget): RulesimError {
  const { name } = added.label;
  const subject = `${targetKind(added)} '${name}'${added.kind === "generated file" ? ` in rule '${added.rule.label.name}'` : ""}`;
  const object =
    existing.kind === "generated file"
      ? `generated file from rule '${existing.rule.label.name}'`
      : targetKind(existing);
  const { location } = existing;
  const file = pathWithin(existing.package.repository.root, location.file) ?? location.file;
  const error = new RulesimError(
    `${subject} conflicts with existing ${object}, defined at ${formatLocation({ ...location, file })}`,
  );
  if (isTest(added) && isTest(existing)) {
    error.hint = "Test names are shared by a whole package. Rename one test, or give each suite a package of its own.";
  }
  return withEarlierPlace(error, name, existing.stack);
}

function overlap(added: OutputFileTarget, existing: OutputFileTarget): RulesimError {
  const [addedRule, existingRule] = [added.rule.label.name, existing.rule.label.name];
  return new RulesimError(
    added.rule === existing.rule
      ? `rule '${addedRule}' has conflicting output files '${added.label.name}' and '${existing.label.name}'`
      : `output file '${added.label.name}' of rule '${addedRule}' conflicts with output file '${existing.label.name}' of rule '${existingRule}'`,
  );
}

/** The one namespace that a package's targets and symbolic macros share. */
export class TargetTable {
  readonly targets: Map<string, DeclaredTarget>;
  /** The innermost macro of each name: a macro may hand its own name on to one submacro. */
  readonly macros: Map<string, MacroInstance>;
  /** Each folder that holds an output, with one such output. */
  private readonly outputFolders: Map<string, OutputFileTarget>;

  constructor(original?: TargetTable) {
    this.targets = new Map(original?.targets);
    this.macros = new Map(original?.macros);
    this.outputFolders = new Map(original?.outputFolders);
  }

  add(target: DeclaredTarget): void {
    this.checkName(target);
    this.targets.set(target.label.name, target);
  }

  addRule(rule: RuleTarget): void {
    if (rule.outputs.length === 0) return this.add(rule);
    this.checkName(rule);
    const outputs = new Map<string, OutputFileTarget>();
    for (const { label } of rule.outputs) {
      if (outputs.has(label.name)) {
        throw new RulesimError(`rule '${rule.label.name}' has more than one generated file named '${label.name}'`);
      }
      const output = new OutputFileTarget(label, rule);
      this.checkName(output);
      this.claimFolders(output, outputs);
      outputs.set(label.name, output);
    }
    for (const [name, output] of outputs) this.targets.set(name, output);
    // An output may have its own rule's name, and the name then means the rule.
    this.targets.set(rule.label.name, rule);
  }

  addMacro(macro: MacroInstance): void {
    const { name, parent } = macro;
    const existing = this.targets.get(name);
    if (existing) {
      throw withEarlierPlace(
        new RulesimError(`macro '${name}' conflicts with an existing target.`),
        name,
        existing.stack,
      );
    }
    this.checkMacroName("macro", name, parent);
    if (parent && !parent.ownsName(name)) {
      throw new RulesimError(`macro '${parent.name}' cannot declare submacro named '${name}'. ${MACRO_NAMING_RULES}`);
    }
    this.macros.set(name, macro);
  }

  private checkName(target: DeclaredTarget): void {
    const existing = this.targets.get(target.label.name);
    if (existing) throw conflict(target, existing);
    this.checkMacroName("target", target.label.name, target.macro);
  }

  private checkMacroName(what: string, name: string, declarer: MacroInstance | undefined): void {
    const owner = this.macros.get(name);
    if (owner === undefined || owner === declarer) return;
    const message = `${what} '${name}' conflicts with an existing macro (and was not created by it)`;
    throw withEarlierPlace(new RulesimError(message), name, owner.stack);
  }

  /** No output may be a folder of another. */
  private claimFolders(output: OutputFileTarget, siblings: ReadonlyMap<string, OutputFileTarget>): void {
    const inside = this.outputFolders.get(output.label.name);
    if (inside) throw overlap(output, inside);
    for (let folder = parentPath(output.label.name); folder !== ""; folder = parentPath(folder)) {
      const existing = siblings.get(folder) ?? this.targets.get(folder);
      if (existing?.kind === "generated file") throw overlap(output, existing);
      if (!this.outputFolders.has(folder)) this.outputFolders.set(folder, output);
    }
  }
}
