import type { RuleTarget } from "@rulesim/loading";
import {
  type AttributeSchema,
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

/** Everything that is wrong with the targets at the ends of some edges. */
export function checkDependencies(analysis: Analysis, owner: EdgeOwner, edges: readonly Edge[]): RulesimError[] {
  const problems: RulesimError[] = [];
  for (const edge of edges) {
    const dependency = edge.target;
    if (edge.kind === "toolchain") {
      if (!dependency.has(ToolchainInfo)) {
        const label = dependency.label.toString();
        problems.push(new RulesimError(`${label} is used as a toolchain, but does not provide ToolchainInfo`));
      }
      continue;
    }
    const attribute = edge.attribute === undefined ? undefined : owner.schema.get(edge.attribute);
    const access =
      checkVisibility(analysis, owner, attribute, dependency) ?? checkTestonly(owner, attribute, dependency);
    if (access) problems.push(access);
    if (!attribute) continue;
    const wrongKind = checkPackageGroup(owner.target, attribute, dependency) ?? checkKind(attribute, dependency);
    if (wrongKind) problems.push(new AttributeError(attribute.name, wrongKind));
    const wrongFiles = checkFiles(owner.target, attribute, dependency);
    if (wrongFiles) problems.push(new AttributeError(attribute.name, wrongFiles));
    warnIfDeprecated(analysis, owner.target, dependency);
  }
  return problems;
}

function describe({ declared, label }: ConfiguredTarget): string {
  const own = `'${declared.label.toString()}'`;
  return declared.label === label ? own : `${own} (an alias of '${label.toString()}')`;
}

function checkVisibility(
  { loader, environment }: Analysis,
  owner: EdgeOwner,
  attribute: NamedAttribute | undefined,
  dependency: ConfiguredTarget,
) {
  // An option may name any target (CommonPrerequisiteValidator).
  if (!owner.configuration.checksVisibility || attribute?.lateBoundDefault) return undefined;
  // For a condition, Bazel looks through aliases, unless config_settings have the visibility of other rules.
  const { declared } =
    attribute || loader.options.configSettingPrivateDefaultVisibility ? dependency : dependency.actual;
  if (loader.isVisible(declared, owner.target)) return undefined;
  if (declared.kind === "package group") return undefined;
  if (declared !== dependency.declared && loader.isVisible(dependency.declared, owner.target)) {
    // Skylib's always-true config_setting_group is such an alias, so refusing it would stop skylib's own suite.
    const message =
      `the select() condition ${describe(dependency)} is visible only as an alias; ` +
      "Bazel accepts that only with --incompatible_config_setting_private_default_visibility";
    environment.warn(new RulesimError(message, { location: owner.target.location }));
    return undefined;
  }
  const { definedIn } = owner;
  if (attribute?.isPrivate && definedIn && (definedIn === "anywhere" || loader.isVisible(declared, definedIn)))
    return undefined;
  const from = owner.target.label;
  return new RulesimError(
    `Visibility error: target ${describe(dependency)} is not visible from target '${from.toString()}'`,
    {
      hint:
        declared.kind === "source file"
          ? "To set the visibility of that source file, use exports_files() in its package."
          : `If the dependency is legitimate, add "//${from.package}:__pkg__" to the visibility of ${declared.label.toString()}.`,
    },
  );
}

function checkTestonly(
  { target, schema }: EdgeOwner,
  attribute: NamedAttribute | undefined,
  dependency: ConfiguredTarget,
) {
  const { declared } = dependency.actual;
  // Whoever depends on an alias is checked against its actual target instead.
  const isOwnEdge =
    attribute !== undefined && schema === target.definition.schema && !target.definition.native?.aliasOf;
  if (!isOwnEdge || declared.kind !== "rule" || !declared.testonly || target.testonly) return undefined;
  return new RulesimError(
    `non-test target '${target.label.toString()}' depends on testonly target ${describe(dependency)} and doesn't have testonly attribute set`,
  );
}

function warnIfDeprecated(
  { environment }: Analysis,
  target: RuleTarget,
  { actual: { declared } }: ConfiguredTarget,
): void {
  if (declared.kind !== "rule" || declared.package === target.package) return;
  const reason = declared.get("deprecation");
  if (typeof reason !== "string" || reason === "" || target.get("deprecation")) return;
  const message = `target '${target.label.toString()}' depends on deprecated target '${declared.label.toString()}': ${reason}`;
  environment.warn(new RulesimError(message, { location: target.location }));
}

const hasEnding = (name: string, endings: readonly string[]) => endings.some((ending) => name.endsWith(ending));
const listWithOr = (items: readonly string[]) =>
  items.length > 1 ? `${items.slice(0, -1).join(", ")} or ${items.at(-1)}` : items.join("");

function checkPackageGroup(
  target: RuleTarget,
  { name, providers }: NamedAttribute,
  dependency: ConfiguredTarget,
): string | undefined {
  if (dependency.actual.declared.kind !== "package group" || target.definition.native?.aliasOf) return undefined;
  const wantsGroup = providers.flat().includes(providerDefinition(packageSpecificationInfo.provider));
  if (wantsGroup || /^_(?:allow|white)list_/.test(name)) return undefined;
  return `package group ${describe(dependency)} is misplaced here (they are only allowed in the visibility attribute)`;
}

function checkKind(
  { allowFiles, allowRules, providers }: NamedAttribute,
  dependency: ConfiguredTarget,
): string | undefined {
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
    return `rule '${declared.label.toString()}' does not exist${didYouMean(declared.label.name, rules)}`;
  }
  const kind = declared.kind === "rule" ? declared.definition.kind : "package_group";
  if (allowRules?.includes(kind) || (!allowRules && providers.length === 0)) return undefined;
  for (const all of providers) if (dependency.hasAll(all)) return undefined;
  if (providers.length === 0)
    return `${kind} rule ${describe(dependency)} is misplaced here (expected ${listWithOr(allowRules ?? [])})`;
  const alternatives = providers.map((all) => {
    const missing = all.filter((provider) => !dependency.lookUp(provider)).map(({ displayName }) => `'${displayName}'`);
    return missing.length > 1 ? `[${missing.join(", ")}]` : missing[0];
  });
  return `${describe(dependency)} does not have mandatory providers: ${alternatives.join(" or ")}`;
}

function checkFiles(target: RuleTarget, attribute: NamedAttribute, dependency: ConfiguredTarget): string | undefined {
  const { allowFiles, singleFile } = attribute;
  if (attribute.skipsFileTypeCheck || allowFiles === false || (allowFiles === true && !singleFile)) return undefined;
  const files = dependency.files.toList();
  if (singleFile && files.length !== 1) return `${describe(dependency)} must produce a single file`;
  if (allowFiles === true || files.some((file) => file.isDirectory || hasEnding(file.basename, allowFiles)))
    return undefined;
  return `${describe(dependency)} does not produce any ${target.definition.kind} ${attribute.name} files (expected ${listWithOr(allowFiles)})`;
}
