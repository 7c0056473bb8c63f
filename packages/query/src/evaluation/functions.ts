import { ATTRIBUTE_TYPES, compileJavaRegex } from "@rulesim/model";
import { RulesimError } from "@rulesim/starlark";
import { attributeMatches } from "./attribute-text";
import type { QueryFunction } from "./evaluate";
import { attributeOf, kindOf, ruleOf, type Targets } from "./targets";
import { testsAmong } from "./tests";

/** The functions that `query`, `cquery` and `aquery` share. */
export function commonFunctions<Node>(): [string, QueryFunction<Node, Targets<Node>>][] {
  const functions: Record<string, QueryFunction<Node, Targets<Node>>> = {
    deps: {
      parameters: ["expression", "integer"],
      optional: 1,
      evaluate: ({ graph }, args) => graph.dependencies(args.set(0), args.integer(1)),
    },
    rdeps: {
      parameters: ["expression", "expression", "integer"],
      optional: 1,
      evaluate: ({ graph }, args) => graph.dependents(args.set(0), args.set(1), args.integer(2)),
    },
    allpaths: {
      parameters: ["expression", "expression"],
      evaluate: ({ graph }, args) => graph.dependents(args.set(0), args.set(1)),
    },
    somepath: {
      parameters: ["expression", "expression"],
      evaluate: ({ graph }, args) => graph.path(args.set(0), args.set(1)),
    },
    some: {
      parameters: ["expression", "integer"],
      optional: 1,
      evaluate(_, args) {
        const some = [...args.set(0)].slice(0, Math.max(0, args.integer(1) ?? 1));
        if (some.length === 0) throw new RulesimError("argument set is empty");
        return some;
      },
    },
    kind: textFilter((targets, node) => kindOf(targets.declarationOf(node))),
    filter: textFilter((targets, node) => targets.labelOf(node).toString()),
    attr: {
      parameters: ["word", "word", "expression"],
      evaluate(targets, args) {
        const [name, pattern] = [args.word(0), compileJavaRegex(args.word(1), "attr")];
        return [...args.set(2)].filter((node) => {
          const attribute = attributeOf(targets, node, name);
          if (!attribute)
            return attributeMatches(name, ruleOf(targets, node)?.uncheckedAttributes?.get(name) ?? null, pattern);
          return attributeMatches(
            name,
            targets.attributeValue(node, attribute),
            pattern,
            ATTRIBUTE_TYPES[attribute.type].empty,
          );
        });
      },
    },
    labels: {
      parameters: ["word", "expression"],
      evaluate: (targets, args) =>
        [...args.set(1)].flatMap((node) => {
          const [name, rule] = [args.word(0), ruleOf(targets, node)];
          return rule ? targets.attributeTargets(node, name, `in '${name}' of rule ${rule.label}: `) : [];
        }),
    },
    tests: {
      parameters: ["expression"],
      evaluate: (targets, args) => testsAmong(targets, args.set(0)),
    },
    executables: {
      parameters: ["expression"],
      evaluate: (targets, args) =>
        [...args.set(0)].filter((node) => {
          const definition = ruleOf(targets, node)?.definition;
          return definition?.isExecutable && !definition.isTest;
        }),
    },
  };
  return Object.entries(functions);
}

function textFilter<Node>(textOf: (targets: Targets<Node>, node: Node) => string): QueryFunction<Node, Targets<Node>> {
  return {
    parameters: ["word", "expression"],
    evaluate(targets, args) {
      const pattern = compileJavaRegex(args.word(0), args.call.name);
      return [...args.set(1)].filter((node) => pattern.test(textOf(targets, node)));
    },
  };
}
