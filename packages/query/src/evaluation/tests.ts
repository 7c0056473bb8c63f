import { isTestSuite, type RuleTarget } from "@rulesim/loading";
import { RulesimError } from "@rulesim/starlark";
import { ruleOf, type Targets } from "./targets";

const isSuite = (rule: RuleTarget | undefined) => rule !== undefined && isTestSuite(rule);

function passesTags(test: RuleTarget, suite: RuleTarget): boolean {
  const has = (tag: string) => test.tags.includes(tag) || test.get("size") === tag;
  return suite.tags.every(
    (tag) => tag === "manual" || (tag.startsWith("-") ? !has(tag.slice(1)) : has(tag.replace(/^\+/, ""))),
  );
}

/** `tests()`. Unlike `test`, it ignores a suite's non-tests unless it is strict, and a cycle of suites is no error. */
export function testsAmong<Node>(targets: Targets<Node>, nodes: ReadonlySet<Node>): Node[] {
  const tests = [...nodes].filter((node) => ruleOf(targets, node)?.definition.isTest);
  const suites = new Set([...nodes].filter((node) => isSuite(ruleOf(targets, node))));
  for (const node of suites) {
    const suite = ruleOf(targets, node) as RuleTarget;
    const members = ["tests", "$implicit_tests"].flatMap((name) =>
      targets.attributeTargets(node, name, `couldn't expand '${name}' attribute of test_suite ${suite.label}: `),
    );
    for (const member of members) {
      const rule = ruleOf(targets, member);
      if (isSuite(rule)) {
        suites.add(member);
      } else if (rule?.definition.isTest) {
        if (passesTags(rule, suite)) tests.push(member);
      } else if (targets.run.options.strictTestSuite) {
        const message =
          `The label '${targets.labelOf(member)}' in the test_suite '${suite.label}' ` +
          "does not refer to a test or test_suite rule!";
        targets.run.fail(new RulesimError(message, { location: suite.location }));
      }
    }
  }
  return tests;
}
