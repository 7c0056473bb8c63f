import { callerModule, defineType, inStarlark, repr, RulesimError } from "@rulesim/starlark";
import { baseName } from "../files/paths";
import { currentScope } from "../runtime/scope";
import { compareLabels, Label, PackageId } from "./label";
import { labelIn, parseLabel } from "./parse-label";
import { displayLabel, type LabelContext, MAIN_ONLY_MAPPING, parseUnknownRepoName } from "./repo-mapping";

export type LabelLike = string | Label;

/**
 * What labels in the running Starlark file are relative to. Undefined in TypeScript, whose
 * definitions may be made outside any workspace: their labels are resolved where they are used.
 */
export function definitionContext(): LabelContext | undefined {
  return inStarlark() ? (callerModule()?.owner as LabelContext | undefined) : undefined;
}

/** What a label string means to the code that is running now. */
export function callerContext(): LabelContext {
  return (
    definitionContext() ?? currentScope()?.labels ?? { packageId: PackageId.of("", ""), mapping: MAIN_ONLY_MAPPING }
  );
}

export function toLabel(label: LabelLike, context: LabelContext): Label {
  return typeof label === "string" ? parseLabel(label, context) : label;
}

/** Resolves a label in a Starlark definition now, and leaves one in a TypeScript definition for later. */
export function pinLabel(label: LabelLike): LabelLike {
  const context = definitionContext();
  return context ? toLabel(label, context) : label;
}

function visibleRepoName(label: Label): string {
  if (parseUnknownRepoName(label.repoName)) throw new RulesimError(`invalid Label: ${label.toString()}`);
  return label.repoName;
}

/** As the main repository would write it, in the shortest way (Label.getShorthandDisplayForm). */
function shorthand(label: Label): string {
  const text = displayLabel(label, currentScope()?.environment.mainMapping() ?? MAIN_ONLY_MAPPING);
  const withoutName = text.slice(0, -label.name.length - 1);
  if (label.package !== "") return baseName(label.package) === label.name ? withoutName : text;
  return withoutName.replace(/^@@?/, "") === `${label.name}//` ? withoutName.slice(0, -2) : text;
}

defineType(Label, {
  name: "Label",
  str: (label) => `@@${label.repoName}//${label.package}:${label.name}`,
  repr: (label) => `Label(${repr(label.toString())})`,
  debug: shorthand,
  compare: compareLabels,
  fields: {
    name: (label) => label.name,
    package: (label) => label.package,
    repo_name: visibleRepoName,
    workspace_name: visibleRepoName,
    workspace_root: (label) => visibleRepoName(label) && label.workspaceRoot,
  },
  methods: {
    same_package_label: ["target_name: string, /", (label, name: string) => labelIn(label.packageId, name)],
    relative: [
      "relName: string, /",
      (label, text: string) => parseLabel(text, { packageId: label.packageId, mapping: callerContext().mapping }),
    ],
  },
});
