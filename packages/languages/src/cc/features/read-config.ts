import { type File, isAbsolutePath, normalizePath, providerOf, resolvePath } from "@rulesim/model";
import { getField, isRecord, RulesimError, typeName, type Value } from "@rulesim/starlark";
import { listField, optionalField, requiredField, stringsField } from "../../support/records";
import { ARTIFACT_CATEGORIES, type NamePattern } from "./artifact-categories";
import type {
  ActionConfig,
  EnvEntry,
  EnvSet,
  Feature,
  FeatureCondition,
  FlagGroup,
  FlagSet,
  Tool,
} from "./definitions";
import { parseTemplate } from "./template";

// Reads the structs of cc_toolchain_config_lib.bzl, and refuses what Bazel does: CcToolchainFeaturesLib.

/** One struct, known to be of the wanted kind. */
class ConfigStruct {
  constructor(
    private readonly record: Value,
    private readonly type: string,
  ) {
    if (!isRecord(record)) throw new RulesimError(`got element of type ${typeName(record)}, want ${type}`);
    const found = getField(record, "type_name") ?? this.providerName;
    if (found !== type) throw this.error(`Expected object of type '${type}', received '${String(found)}'.`);
  }

  private get providerName(): string {
    return providerOf(this.record)?.displayName ?? "struct";
  }

  error(problem: string): RulesimError {
    return new RulesimError(`in ${this.providerName}: ${problem}`);
  }

  optional<T = string>(name: string, type = "string"): T | null {
    return optionalField(this.record, name, type);
  }

  /** The field must exist, though it may be `None`. */
  mandatory<T = string>(name: string, type = "string"): T | null {
    if (getField(this.record, name) === undefined) throw this.error(`Missing mandatory field '${name}'`);
    return this.optional(name, type);
  }

  nonEmpty(name: string): string {
    const text = this.mandatory(name);
    if (!text) throw this.error(`'${name}' parameter of ${this.type} must be a nonempty string.`);
    return text;
  }

  strings(name: string): readonly string[] {
    return [...stringsField(this.record, name)];
  }

  structs(name: string, type: string): ConfigStruct[] {
    return listField(this.record, name).map((item) => new ConfigStruct(item, type));
  }
}

const NAME = /^[_a-z0-9+\-.]*$/;
const NAME_RULE = "name must consist solely of lowercase ASCII letters, digits, '.', '_', '+', and '-'";

function conditionsOf(owner: ConfigStruct): FeatureCondition[] {
  return owner
    .structs("with_features", "with_feature_set")
    .map((set) => ({ features: set.strings("features"), notFeatures: set.strings("not_features") }));
}

function readFlagGroup(group: ConfigStruct): FlagGroup {
  const flags = group.strings("flags").map(parseTemplate);
  const groups = group.structs("flag_groups", "flag_group").map(readFlagGroup);
  if (flags.length > 0 && groups.length > 0) {
    throw group.error("flag_group must contain either a list of flags or a list of flag_groups.");
  }
  if (flags.length + groups.length === 0) throw group.error("Both 'flags' and 'flag_groups' are empty.");
  const equality = group.mandatory<Value>("expand_if_equal", "struct");
  const pair = equality && new ConfigStruct(equality, "variable_with_value");
  return {
    flags,
    groups,
    iterateOver: group.mandatory("iterate_over"),
    ifAvailable: group.mandatory("expand_if_available"),
    ifNotAvailable: group.mandatory("expand_if_not_available"),
    ifTrue: group.mandatory("expand_if_true"),
    ifFalse: group.mandatory("expand_if_false"),
    ifEqual: pair ? { name: pair.nonEmpty("name"), value: pair.nonEmpty("value") } : null,
  };
}

/** `action` is set for the flag set of an action config. */
function readFlagSet(set: ConfigStruct, action?: string): FlagSet {
  const actions = set.strings("actions");
  if (action !== undefined && actions.length > 0) {
    throw new RulesimError(
      `action_config ${action} specifies actions.  An action_config's flag sets automatically apply to the ` +
        "configured action.  Thus, you must not specify action lists in an action_config's flag set.",
    );
  }
  const groups = set.structs("flag_groups", "flag_group").map(readFlagGroup);
  if (action === undefined && actions.length === 0) {
    throw set.error("A flag_set that belongs to a feature must have nonempty 'actions' parameter.");
  }
  return { actions: action === undefined ? actions : [action], groups, withFeatures: conditionsOf(set) };
}

function readEnvEntry(entry: ConfigStruct): EnvEntry {
  return {
    key: entry.nonEmpty("key"),
    value: parseTemplate(entry.nonEmpty("value")),
    ifAvailable: entry.optional("expand_if_available"),
  };
}

function readEnvSet(set: ConfigStruct): EnvSet {
  const actions = set.strings("actions");
  if (actions.length === 0) throw set.error("actions parameter of env_set must be a nonempty list.");
  const entries = set.structs("env_entries", "env_entry").map(readEnvEntry);
  return { actions, entries, withFeatures: conditionsOf(set) };
}

function readFeature(feature: ConfigStruct): Feature {
  const name = feature.mandatory("name");
  const isDefault = feature.mandatory<boolean>("enabled", "bool") === true;
  if (name === null || (name === "" && !isDefault)) {
    throw feature.error("A feature must either have a nonempty 'name' field or be enabled.");
  }
  if (!NAME.test(name)) throw feature.error(`A feature's ${NAME_RULE}, got '${name}'`);
  return {
    name,
    isDefault,
    flagSets: feature.structs("flag_sets", "flag_set").map((set) => readFlagSet(set)),
    envSets: feature.structs("env_sets", "env_set").map(readEnvSet),
    requires: feature.structs("requires", "feature_set").map((set) => set.strings("features")),
    implies: feature.strings("implies"),
    provides: feature.strings("provides"),
  };
}

/** Where the paths of tools start from, and how the execution platform writes them. */
interface ToolHome {
  readonly directory: string;
  readonly isWindows: boolean;
}

function toolPath(tool: ConfigStruct, { directory, isWindows }: ToolHome): string {
  const written = tool.optional("path");
  const file = tool.optional<File>("tool", "File");
  if (written !== null && file) throw tool.error('"tool" and "path" cannot be set at the same time.');
  if (file) return file.path;
  if (written === null) throw new RulesimError('Exactly one of "tool" and "path" must be set.');
  const path = normalizePath(isWindows ? written.replaceAll("\\", "/") : written);
  if (path === "") throw tool.error("The 'path' field of tool must be a nonempty string.");
  if (isWindows ? isAbsolutePath(path) : path.startsWith("/")) return path;
  return resolvePath(directory, `./${path}`) || ".";
}

function readTool(tool: ConfigStruct, home: ToolHome): Tool {
  return {
    path: toolPath(tool, home),
    withFeatures: conditionsOf(tool),
    executionRequirements: [...new Set(tool.strings("execution_requirements"))],
  };
}

function readActionConfig(config: ConfigStruct, home: ToolHome): ActionConfig {
  const name = config.mandatory("action_name");
  if (!name) throw config.error("The 'action_name' field of action_config must be a nonempty string.");
  if (!NAME.test(name)) throw config.error(`An action_config's ${NAME_RULE}, got '${name}'`);
  return {
    name,
    isDefault: config.mandatory<boolean>("enabled", "bool") === true,
    tools: config.structs("tools", "tool").map((tool) => readTool(tool, home)),
    flagSets: config.structs("flag_sets", "flag_set").map((set) => readFlagSet(set, name)),
    implies: config.strings("implies"),
    requires: [],
    provides: [],
  };
}

function readNamePattern(pattern: ConfigStruct): [category: string, NamePattern] {
  const name = pattern.mandatory("category_name");
  if (!name) throw pattern.error("The 'category_name' field of artifact_name_pattern must be a nonempty string.");
  const category = name === name.toLowerCase() ? ARTIFACT_CATEGORIES.get(name.toUpperCase()) : undefined;
  if (!category) throw pattern.error(`Artifact category ${name} not recognized.`);
  const extension = pattern.mandatory("extension") ?? "";
  const allowed = [category.extension, ...category.otherExtensions];
  if (!allowed.includes(extension)) {
    const choices = new Intl.ListFormat("en", { type: "disjunction" }).format(allowed.map((text) => `'${text}'`));
    throw pattern.error(
      `Unrecognized file extension '${extension}', allowed extensions are ${choices}, ` +
        `please check artifact_name_pattern configuration for ${name} in your rule.`,
    );
  }
  return [name.toUpperCase(), { prefix: pattern.mandatory("prefix") ?? "", extension }];
}

export interface ToolchainConfig {
  readonly features: readonly Feature[];
  readonly actionConfigs: readonly ActionConfig[];
  readonly namePatterns: ReadonlyMap<string, NamePattern>;
}

/** Reads rules_cc's `CcToolchainConfigInfo`. A tool's relative path starts from `toolsDirectory`. */
export function readToolchainConfig(info: Value, toolsDirectory: string): ToolchainConfig {
  const home = { directory: toolsDirectory, isWindows: requiredField(info, "_exec_os_DO_NOT_USE") === "WINDOWS" };
  const structs = (type: string) => listField(info, `_${type}s_DO_NOT_USE`).map((item) => new ConfigStruct(item, type));
  return {
    features: structs("feature").map(readFeature),
    actionConfigs: structs("action_config").map((config) => readActionConfig(config, home)),
    namePatterns: new Map(structs("artifact_name_pattern").map(readNamePattern)),
  };
}
