import { AttributeError } from "@rulesim/analysis";
import { asRulesimError, attr, DefaultInfo, Depset, type Label, nativeRule, unsupported } from "@rulesim/model";
import { engineContext, licenseAttributes } from "@rulesim/rules";
import { RulesimError } from "@rulesim/starlark";
import { LoadedTargets } from "./loaded/loaded-targets";
import { runQuery } from "./loaded/run-query";
import { QUERY_FLAGS, type QueryOptions } from "./options";
import { type QueryHost, QueryRun } from "./query-run";

const FORBIDDEN_OPTIONS = [
  "keep_going",
  "universe_scope",
  "order_results",
  "order_output",
  "experimental_graphless_query",
];
/** Any other format is written in the order of dependencies. */
const UNORDERED_FORMATS = ["graph", "minrank", "maxrank"];

/** Runs a query during analysis, over the transitive closure of `scope`, and writes its result (GenQuery). */
export const createGenquery = () =>
  nativeRule("genquery", {
    attrs: {
      scope: attr.labelList({ mandatory: true, allowFiles: true }).with({ isDependency: false }),
      strict: attr.bool({ default: true }),
      expression: attr.string({ mandatory: true }),
      opts: attr.stringList(),
      compressedOutput: attr.bool(),
      ...licenseAttributes,
    },
    implementation(ctx) {
      const { environment, analysis, outputs } = engineContext(ctx).live("configuration");
      if (ctx.label.repoName !== "") throw unsupported("genquery outside the main repository");
      const { loadsOf, createGraph } = environment;
      const host: QueryHost = { loader: analysis.loader, workingDirectory: "", loadsOf, createGraph };
      const given = parseOptions(ctx.attr.opts);
      const text = answer(host, ctx.attr.expression, {
        nodepDeps: false,
        ...given,
        relativeLocations: true,
        orderOutput: UNORDERED_FORMATS.includes(given.output ?? "") ? "full" : "auto",
        scope: {
          labels: closureOf(host, ctx.attr.scope as readonly unknown[] as readonly Label[]),
          isStrict: ctx.attr.strict,
        },
      });
      const file = ctx.actions.declareFile(ctx.label.name);
      const { compressedOutput } = ctx.attr;
      const content = () => {
        if (compressedOutput) throw unsupported("the compressed output of a genquery");
        return text;
      };
      outputs.register({ mnemonic: "FileWrite", outputs: [file], content, hidesContent: true });
      const files = Depset.of([file]);
      return [DefaultInfo({ files, runfiles: ctx.runfiles({ transitiveFiles: files }) })];
    },
  });

function closureOf(host: QueryHost, scope: readonly Label[]): Set<Label> {
  const targets = new LoadedTargets(new QueryRun(host, { nodepDeps: false }), []);
  return targets.graph.dependencies(targets.remember(scope.map((label) => host.loader.getTarget(label))));
}

function answer(host: QueryHost, expression: string, options: QueryOptions): string {
  try {
    const { text, warnings } = runQuery(host, expression, options);
    warnings.forEach(host.loader.environment.warn);
    return text;
  } catch (thrown) {
    const error = asRulesimError(thrown);
    if (error.kind !== "error" && error.kind !== "usage") throw error;
    throw new RulesimError(
      `query ${error.message.startsWith("Error while parsing") ? "syntax error" : "failed"}: ${error.message}`,
    );
  }
}

function parseOptions(words: readonly string[]): QueryOptions {
  const options: Record<string, unknown> = {};
  const pending = [...words];
  for (let word = pending.shift(); word !== undefined; word = pending.shift()) {
    const [, written = "", value] = /^--([^=]+)(?:=(.*))?$/s.exec(word === "-k" ? "--keep_going" : word) ?? [];
    const isNamed = (name: string) => name === written || `no${name}` === written;
    if (FORBIDDEN_OPTIONS.some(isNamed)) throw new AttributeError("opts", `option --${written} is not allowed`);
    const flag = QUERY_FLAGS.find(({ name, verbs }) => isNamed(name) && verbs.includes("query"));
    if (!flag && written) throw unsupported(`the option ${word} of a genquery`);
    if (!flag) throw new AttributeError("opts", `error while parsing query options: Unrecognized arguments: ${word}`);
    const text = flag.type === "bool" ? value : (value ?? pending.shift() ?? "");
    const converted = {
      bool: flag.name === written && !["0", "false", "no"].includes(text ?? ""),
      int: Number(text),
      string: text,
      commaList: text?.split(","),
    };
    options[flag.key] = converted[flag.type];
  }
  return options;
}
