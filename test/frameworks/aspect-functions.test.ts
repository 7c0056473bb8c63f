import { aspect, type AspectOptions, attr, rule, workspace } from "rulesim";

const node = rule("node", { attrs: { deps: attr.labelList(), data: attr.labelList() }, implementation() {} });

function BUILD() {
  node({ name: "leaf" });
  node({ name: "asset" });
  node({ name: "middle", deps: [":leaf"], tags: ["opaque"] });
  node({ name: "top", deps: [":middle"], data: [":asset"] });
}

function visitedBy(options: Omit<AspectOptions, "implementation">): string[] {
  const visited: string[] = [];
  const visitor = aspect("visitor", { ...options, implementation: (target) => void visited.push(target.label.name) });
  workspace({ BUILD }).analyze("//:top", { aspects: [visitor] });
  return visited.sort();
}

test("a function chooses the attributes that a TypeScript aspect follows from each target", () => {
  const visited = visitedBy({ attrAspects: (ctx) => (ctx.rule.label.name === "top" ? ["deps"] : []) });
  expect(visited).toEqual(["middle", "top"]);
});

test("a predicate keeps a TypeScript aspect from a target, and from all below it", () => {
  const visited = visitedBy({
    attrAspects: ["*"],
    propagationPredicate: (ctx) => !(ctx.rule.attr.tags.value as string[]).includes("opaque"),
  });
  expect(visited).toEqual(["asset", "top"]);
});
