import { ConfiguredTarget, VisitedRuleView } from "@rulesim/analysis";
import { DefaultInfo, type Info, providerDefinition } from "@rulesim/model";
import { defineType, RulesimError, type Value } from "@rulesim/starlark";
import { exportedProvider } from "./target-type";

/** What an aspect sees of a toolchain: only what aspects added (AspectBaseTargetResolvedToolchainContext). */
class ToolchainAspects {
  constructor(readonly toolchain: ConfiguredTarget) {}

  find(key: Value, operation: "index" | "query"): Info | undefined {
    const definition = exportedProvider(this, key, operation);
    if (definition === providerDefinition(DefaultInfo)) return undefined;
    const aspects = this.toolchain.parts.slice(1);
    return aspects.map((aspect) => aspect.returned(definition)).find((info) => info !== undefined);
  }

  toString(): string {
    return `<ToolchainAspectsProviders for toolchain target: ${this.toolchain.label.toString()}>`;
  }
}

/** The toolchains or exec groups of a rule, for an aspect that does not propagate to them. */
class OutOfReach {
  constructor(readonly what: string) {}
}

export const toolchainForAspect = (found: Value): Value =>
  found instanceof ConfiguredTarget ? new ToolchainAspects(found) : found;

export function bindVisitedRuleTypes(): void {
  defineType(VisitedRuleView, {
    name: "rule_attributes",
    repr: (rule) => `<rule collection for ${rule.label.toString()}>`,
    fields: {
      attr: (rule) => rule.live("attr").views.forStarlark("attr"),
      exec_groups: (rule) => (rule.live("exec_groups").hasToolchains ? rule.execGroups : new OutOfReach("exec_groups")),
      executable: (rule) => rule.live("executable").views.forStarlark("executable"),
      file: (rule) => rule.live("file").views.forStarlark("file"),
      files: (rule) => rule.live("files").views.forStarlark("files"),
      kind: (rule) => rule.live("kind").kind,
      toolchains: (rule) => (rule.live("toolchains").hasToolchains ? rule.toolchains : new OutOfReach("Toolchains")),
      var: (rule) => rule.var,
    },
  });

  defineType(ToolchainAspects, {
    name: "ToolchainAspectsProviders",
    repr: (self) => self.toString(),
    contains: (self, key) => self.find(key, "query") !== undefined,
    index(self, key) {
      const found = self.find(key, "index");
      if (found) return found;
      const { displayName } = exportedProvider(self, key, "index");
      throw new RulesimError(`${self.toString()} doesn't contain declared provider '${displayName}'`);
    },
  });

  defineType(OutOfReach, {
    name: "ToolchainContext",
    contains: () => false,
    index({ what }) {
      throw new RulesimError(`${what} are not valid in this context`, {
        hint: "An aspect sees a rule's toolchains only if it has toolchains_aspects.",
      });
    },
  });
}
