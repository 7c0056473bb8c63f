import { TemplateVariableInfo } from "@rulesim/model";
import { didYouMean, RulesimError } from "@rulesim/starlark";
import type { Configuration } from "../configuration/configuration";
import type { Edge } from "../targets/configured-target";

const MAX_NESTING = 10;

const SUPPLYING_ATTRIBUTES = ["toolchains", "_toolchains", "_cc_toolchain"];

/**
 * `--define` beats what targets supply (ConfigurationMakeVariableContext). Those are the targets of some attributes and
 * then the resolved toolchains, and of them the first counts in an expansion, but the last in `ctx.var`.
 */
export function makeVariables(
  configuration: Configuration,
  edges: readonly Edge[],
  winner: "first" | "last" = "first",
): Map<string, string> {
  const suppliers = [
    ...SUPPLYING_ATTRIBUTES.flatMap((name) =>
      edges.filter(({ kind, attribute }) => kind === "attribute" && attribute === name),
    ),
    ...edges.filter(({ kind }) => kind === "toolchain"),
  ];
  if (winner === "first") suppliers.reverse();
  return new Map([
    ["TARGET_CPU", configuration.targetCpu],
    ["COMPILATION_MODE", String(configuration.option("compilation_mode"))],
    ["BINDIR", configuration.binDir.path],
    ["GENDIR", configuration.binDir.path],
    ...suppliers.flatMap(({ target }) => [...(target.find(TemplateVariableInfo)?.variables ?? [])]),
    ...configuration.assignments("define"),
  ]);
}

export interface VariableSource {
  names: Iterable<string>;
  variable(name: string): string | undefined;
  /** For `$(name argument)`. */
  call?(name: string, argument: string): string | undefined;
}

/** Replaces `$(NAME)`, `$@` and `$$`. A variable's value is expanded in turn. */
export function expandVariables(text: string, source: VariableSource, depth = 0): string {
  if (depth > MAX_NESTING) throw new RulesimError(`potentially unbounded recursion during expansion of '${text}'`);
  return text.replace(/\$(?:\(([^)]*)\)|(\{[^}]*\}?|[A-Za-z_]\w*|[^])|$)/g, (_, bracketed?: string, bare?: string) => {
    if (bare === "$") return "$";
    const name = bracketed ?? checkBareVariable(bare);
    const space = name.indexOf(" ");
    if (space >= 0) {
      const result = source.call?.(name.slice(0, space), name.slice(space + 1).trim());
      if (result === undefined) throw new RulesimError(`$(${name.slice(0, space)}) not defined`);
      return result;
    }
    const value = source.variable(name);
    if (value === undefined) {
      throw new RulesimError(`$(${name}) not defined${didYouMean(name, source.names)}`, {
        hint: "For a shell variable or substitution, write $$ in place of $.",
      });
    }
    return value === name ? value : expandVariables(value, source, depth + 1);
  });
}

function checkBareVariable(bare: string | undefined): string {
  if (bare === undefined) throw new RulesimError("unterminated $");
  if (bare === "(") throw new RulesimError("unterminated variable reference");
  if ("@<^".includes(bare)) return bare;
  const name = bare.replace(/^\{|\}$/g, "");
  throw new RulesimError(
    `'$${bare}' syntax is not supported; use '$(${name})' instead for "Make" variables, ` +
      "or escape the '$' as '$$' if you intended this for the shell",
  );
}
