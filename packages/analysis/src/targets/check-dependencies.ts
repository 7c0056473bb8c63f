import type { RuleTarget } from "@rulesim/loading";
import {
  type AttributeSchema,
  isTestTool,
  hasFlag,
  type NamedAttribute,
  type PackageId,
  packageSpecificationInfo,
  providerDefinition,
  ToolchainInfo,
} from "@rulesim/model";
import { didYouMean, RulesimError } from "@rulesim/starlark";
import type { Analysis } from "../analysis";
import type { Configuration } from "../configuration/configuration";
import type { ConfiguredTarget, Edge } from "./configured-target";
import { AttributeError } from "./rule-errors";

/** The rule or aspect that the edges belong to. */
export interface EdgeOwner {
  readonly target: RuleTarget;
  readonly configuration: Configuration;
  readonly schema: AttributeSchema;
  /** Where it is defined. Its private attributes may see what that package sees; "anywhere" if that is unknown. */
  readonly definedIn: PackageId | "anywhere" | undefined;
}

/** Everything that is wrong with the targets at the ends of some edges (RuleContext, CommonPrerequisiteValidator). */
export function checkDependencies(analysis: Analysis, owner: EdgeOwner, edges: readonly Edge[]): RulesimError[] {
  const problems: RulesimError[] = [];
  for (let i = 0; i < edges.length; i++) {
    const edge = edges[i];
    const dependency = edge.target;
    if (edge.kind === "toolchain" && !dependency.has(ToolchainInfo)) {
      const label = dependency.label.toString();
      problems.push(new RulesimError(`${label} is used as a toolchain, but does not provide ToolchainInfo`));
    }
    const attribute = edge.kind === "attribute" ? owner.schema.get(edge.attribute ?? "") : undefined;
    // Every test has these, and a flag may choose them.
    if (attribute?.isBuiltin && attribute.isPrivate && isTestTool(attribute.name)) continue;
    const hidden =
      edge.kind === "toolchain"
        ? checkToolchainVisibility(analysis, owner, dependency)
        : checkVisibility(analysis, owner, attribute, dependency);
    const access = hidden ?? checkTestonly(owner, dependency);
    if (access && !(attribute && hasFlag(attribute, "SKIP_PREREQ_VALIDATOR_CHECKS"))) problems.push(access);
    if (!attribute) continue;
    if (attribute.singleFile && edges[i - 1]?.attribute === attribute.name && dependency.configuration) {
      problems.push(new AttributeError(attribute.name, "must contain a single dependency"));
      continue;
    }
    const wrongKind = checkPackageGroup(owner.target, attribute, dependency) ?? checkKind(attribute, dependency);
    if (wrongKind) problems.push(new AttributeError(attribute.name, wrongKind));
    const wrongFiles = checkFiles(owner.target, attribute, dependency);
    if (wrongFiles) problems.push(new AttributeError(attribute.name, wrongFiles));
    if (owner.schema === owner.target.definition.schema) warnIfDeprecated(analysis, owner.target, dependency);
  }
  return problems;
}

function describe({ declared, label }: ConfiguredTarget): string {
  const own = `'${declared.label.toString()}'`;
  return declared.label === label ? own : `${own} (an alias of '${label.toString()}')`;
}

function checkToolchainVisibility(analysis: Analysis, owner: EdgeOwner, toolchain: ConfiguredTarget) {
  if (!owner.configuration.option("incompatible_check_visibility_for_toolchains")) return undefined;
  return checkVisibility(analysis, owner, { name: "$toolchain", isPrivate: true }, toolchain);
}

/** The package whose view a private attribute has. */
function homeOf(name: string, { target, schema, definedIn }: EdgeOwner, looksToAncestors: boolean) {
  const { definition } = target;
  if (!looksToAncestors || !definition.parent || schema !== definition.schema) return definedIn;
  return definition.declarerOf(name).definedIn ?? "anywhere";
}

function checkVisibility(
  { loader, environment }: Analysis,
  owner: EdgeOwner,
  attribute: Pick<NamedAttribute, "name" | "isPrivate" | "lateBoundDefault"> | undefined,
  dependency: ConfiguredTarget,
) {
  // An option may name any target (CommonPrerequisiteValidator).
  if (!owner.configuration.checksVisibility || attribute?.lateBoundDefault) return undefined;
  // So may a label_flag.
  const { buildSetting, native } = owner.target.definition;
  if (buildSetting && native?.aliasOf) return undefined;
  // For a condition, Bazel looks through aliases, unless config_settings have the visibility of other rules.
  const { declared } =
    attribute || loader.options.configSettingPrivateDefaultVisibility ? dependency : dependency.actual;
  if (loader.isVisible(declared, owner.target)) return undefined;
  if (declared.kind === "package group") return undefined;
  const definedIn =
    attribute && homeOf(attribute.name, owner, environment.bazel.dialect.inheritedAttributesKeepTheirView);
  if (attribute?.isPrivate && definedIn && (definedIn === "anywhere" || loader.isVisible(declared, definedIn)))
    return undefined;
  const from = owner.target.label;
  if (declared !== dependency.declared) {
    return new RulesimError(
      `Visibility error: target '${declared.label.toString()}' is not visible from target '${from.toString()}'`,
      {
        hint: `It is behind the select() condition ${dependency.declared.label.toString()}. With --incompatible_config_setting_private_default_visibility, the alias's own visibility counts instead.`,
      },
    );
  }
  return new RulesimError(
    `Visibility error: target ${describe(dependency)} is not visible from target '${from.toString()}'`,
    {
      hint:
        declared.kind === "source file"
          ? "To set the visibility of that source file, use exports_files() in its package."
          : `If the dependency is legitimate, add "//${loader.dependentPackage(declared, owner.target).path}:__pkg__" to the visibility of ${declared.label.toString()}.`,
    },
  );
}

/** The rule that a dependency is, or that generates it. */
function ruleBehind({ actual: { declared } }: ConfiguredTarget): RuleTarget | undefined {
  if (declared.kind === "rule") return declared;
  return declared.kind === "generated file" ? declared.rule : undefined;
}

function checkTestonly({ target, configuration }: EdgeOwner, dependency: ConfiguredTarget) {
  const rule = ruleBehind(dependency);
  // Whoever depends on an alias is checked against its actual target instead.
  if (!rule?.testonly || target.testonly || target.definition.native?.aliasOf) return undefined;
  const isFile = rule !== dependency.actual.declared;
  if (isFile && !configuration.option("incompatible_check_testonly_for_output_files")) return undefined;
  const what = isFile
    ? `the output file target ${describe(dependency)} of a testonly rule ${rule.label.toString()}`
    : `testonly target ${describe(dependency)}`;
  return new RulesimError(
    `non-test target '${target.label.toString()}' depends on ${what} and doesn't have testonly attribute set`,
  );
}

function warnIfDeprecated({ environment }: Analysis, target: RuleTarget, dependency: ConfiguredTarget): void {
  const rule = ruleBehind(dependency);
  if (!rule || rule.package === target.package) return;
  const reason = rule.get("deprecation");
  if (typeof reason !== "string" || reason === "" || target.get("deprecation")) return;
  const what =
    rule.label === dependency.label
      ? `deprecated target '${rule.label.toString()}'`
      : `the output file ${dependency.label.toString()} of a deprecated rule ${rule.label.toString()}`;
  const message = `target '${target.label.toString()}' depends on ${what}: ${reason}`;
  environment.warn(new RulesimError(message, { location: target.location }));
}

const hasEnding = (name: string, endings: readonly string[]) => endings.some((ending) => name.endsWith(ending));
const listWithOr = (items: readonly string[]) =>
  items.length > 1 ? `${items.slice(0, -1).join(", ")} or ${items.at(-1)}` : items.join("");

function checkPackageGroup(
  target: RuleTarget,
  { name, providers, isBuiltin }: NamedAttribute,
  dependency: ConfiguredTarget,
): string | undefined {
  if (dependency.actual.declared.kind !== "package group" || target.definition.native?.aliasOf) return undefined;
  const wantsGroup = providers.flat().includes(providerDefinition(packageSpecificationInfo.provider));
  if (
    wantsGroup ||
    /^_(?:allow|white)list_function_transition$/.test(name) ||
    (isBuiltin && name.startsWith("_allowlist_"))
  )
    return undefined;
  return `package group ${describe(dependency)} is misplaced here (they are only allowed in the visibility attribute)`;
}

function checkKind(attribute: NamedAttribute, dependency: ConfiguredTarget): string | undefined {
  const { allowFiles, allowRules, providers } = attribute;
  const { declared } = dependency.actual;
  if (declared.kind === "source file" || declared.kind === "generated file") {
    if (typeof allowFiles === "boolean" ? allowFiles : hasEnding(declared.label.name, allowFiles)) return undefined;
    const expected = typeof allowFiles === "boolean" || allowFiles.length === 0 ? "no files" : listWithOr(allowFiles);
    const misplaced = `${declared.kind} ${describe(dependency)} is misplaced here (expected ${expected})`;
    const isMissing = declared.kind === "source file" && !declared.package.repository.files.entry(declared.path);
    // A name that no rule has is taken for a source file, so this is most often a misspelt rule.
    if (!isMissing) return misplaced;
    const rules = [...declared.package.targets.values()]
      .filter(({ kind }) => kind === "rule")
      .map(({ label }) => label.name);
    const noun = expected === "no files" && !declared.label.name.includes(".") ? "rule" : "target";
    return `${noun} '${declared.label.toString()}' does not exist${didYouMean(declared.label.name, rules)}`;
  }
  const kind = declared.kind === "rule" ? declared.definition.kind : "package_group";
  if (
    hasFlag(attribute, "FOR_DEPENDENCY_RESOLUTION") &&
    declared.kind === "rule" &&
    !declared.definition.isForDependencyResolution
  ) {
    return `attribute marked as available in materializers but prerequisite ${kind} rule ${describe(dependency)} isn't`;
  }
  if (allowRules?.includes(kind) || (!allowRules && providers.length === 0)) return undefined;
  for (const all of providers) if (dependency.hasAll(all)) return undefined;
  const misplaced =
    allowRules && `${kind} rule ${describe(dependency)} is misplaced here (expected ${listWithOr(allowRules)})`;
  if (providers.length === 0) return misplaced;
  const alternatives = providers.map((all) => {
    const missing = all.filter((provider) => !dependency.lookUp(provider)).map(({ displayName }) => `'${displayName}'`);
    return missing.length > 1 ? `[${missing.join(", ")}]` : missing[0];
  });
  const lacking = `'${dependency.label.toString()}' does not have mandatory providers: ${alternatives.join(" or ")}`;
  return misplaced ? `${misplaced} and ${lacking}` : lacking;
}

function checkFiles(target: RuleTarget, attribute: NamedAttribute, dependency: ConfiguredTarget): string | undefined {
  const { allowFiles, singleFile, allowEmpty } = attribute;
  if (hasFlag(attribute, "SKIP_ANALYSIS_TIME_FILETYPE_CHECK")) return undefined;
  if (!singleFile && (allowFiles === false || (allowFiles === true && allowEmpty))) return undefined;
  const files = dependency.files.toList();
  const name = `'${dependency.label.toString()}'`;
  if (singleFile && files.length !== 1) return `${name} must produce a single file`;
  if (allowFiles === false) return undefined;
  if (files.some((file) => allowFiles === true || file.isDirectory || hasEnding(file.basename, allowFiles)))
    return undefined;
  const expected = allowFiles === true ? "any files" : listWithOr(allowFiles);
  return `${name} does not produce any ${target.definition.kind} ${attribute.name} files (expected ${expected})`;
}
