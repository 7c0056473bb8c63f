import {
  DEFAULT_EXEC_GROUP,
  type Label,
  type NamedAttribute,
  type SubruleContext,
  type SubruleDefinition,
  toLabel,
} from "@rulesim/model";
import { RulesimError } from "@rulesim/starlark";
import { ActionFactory } from "../actions/action-factory";
import { AttributeViews } from "./attribute-views";
import type { Evaluation } from "./evaluation";
import { ToolchainContext } from "./toolchain-context";

/** The first argument of a subrule's implementation. */
export class SubruleCtx implements Omit<SubruleContext, "fragments"> {
  private readonly actionFactory: ActionFactory;

  constructor(
    private readonly evaluation: Evaluation,
    readonly definition: SubruleDefinition,
  ) {
    this.actionFactory = new ActionFactory(evaluation, this);
  }

  get label(): Label {
    return this.live("label").target.label;
  }

  get actions(): ActionFactory {
    this.live("actions");
    return this.actionFactory;
  }

  get toolchains(): ToolchainContext {
    const { execGroups, result, labels } = this.live("toolchains");
    const own = this.definition.toolchains.map(({ toolchainType }) => toLabel(toolchainType, labels));
    return new ToolchainContext(execGroups, DEFAULT_EXEC_GROUP, result.edges, { only: own });
  }

  /** The subrule's own attributes, as its implementation receives them. */
  attributes(): [string, unknown][] {
    const { definition, result } = this.evaluation;
    const views = new AttributeViews(definition.schema, result.values, result.edges);
    return this.definition.attributes.map(([name]) => {
      const attribute = definition.schema.get(this.definition.hiddenName(name)) as NamedAttribute;
      if (attribute.executable) return [name, views.targetsOf(attribute.name).at(0)?.defaultInfo.filesToRun ?? null];
      return [name, views.facet(attribute.singleFile ? "file" : "attr", attribute)];
    });
  }

  live(member: string): Evaluation {
    if (this.evaluation.activeSubrule === this) return this.evaluation;
    throw new RulesimError(
      `cannot access field or method '${member}' of subrule context outside of its own implementation function`,
    );
  }
}
