import type { Major } from "@rulesim/versions";
import * as portable from "@rulesim/workspace/public";
import type { ApiHelp, HelpEntry } from "../protocol";
import { camelCase } from "../words";
import { BZL, describeLanguageName, PACKAGE_FUNCTIONS, RULES, TYPESCRIPT_ONLY, UNIVERSE } from "./describe-globals";
import { MEMBERS } from "./describe-members";
import type { Limit } from "./limits";
import { ApiNames } from "./names";
import { type Topic, TOPICS } from "./topics";

const GLOBALS = new Map(Object.entries({ ...UNIVERSE, ...BZL, ...PACKAGE_FUNCTIONS, ...RULES }));

/** Where to look for what one of TypeScript's exports is in Starlark. */
const EXPORTED_TOPICS: readonly Topic[] = ["bzl", "build", "universe", "platform_common", "config_common", "testing"];

/** The types whose members TypeScript has too, and the members that it lacks. */
const SHARED_TYPES: Readonly<Partial<Record<Topic, readonly string[]>>> = {
  ctx: ["check_placeholders", "created_actions", "resolve_command", "resolve_tools"],
  "ctx.actions": ["declare_shareable_artifact", "map_directory", "transform_info_file", "transform_version_file"],
  "ctx.configuration": [
    "bin_dir",
    "genfiles_dir",
    "has_separate_genfiles_directory",
    "is_sibling_repository_layout",
    "is_tool_configuration",
    "runfiles_enabled",
    "stamp_binaries",
  ],
  "ctx.rule": [],
  Args: [],
  File: ["tree_relative_path"],
  Label: ["relative", "same_package_label", "workspace_name"],
  runfiles: [],
};

function describe(topic: Topic, name: string): string | undefined {
  const members = MEMBERS[topic];
  if (members) return Object.hasOwn(members, name) ? members[name] : undefined;
  return GLOBALS.get(name) ?? describeLanguageName(name, topic === "rules");
}

/** The note is Markdown, and its links lead to pages that the explorer lacks. */
function describeLimit([status, note]: Limit): string {
  return `In rulesim it is ${status}. ${note.replace(/See \[.*/, "").replaceAll("`", "")}`.trim();
}

/** What the editor offers when rulesim is this version. */
export function apiHelp(major: Major): ApiHelp {
  const names = new ApiNames(major);
  const entriesOf = (...topics: readonly Topic[]) =>
    topics.flatMap((topic) =>
      names.of(topic).map(({ name, keywords, limit }): HelpEntry => ({
        name,
        keywords,
        description: describe(topic, name),
        limit: limit && describeLimit(limit),
      })),
    );
  const starlark = new Map<string, readonly HelpEntry[]>(TOPICS.map((topic) => [topic, entriesOf(topic)]));
  starlark.set("bzl", entriesOf("bzl", "universe"));
  starlark.set("build", entriesOf("build", "rules", "universe"));
  starlark.set("native", entriesOf("native", "rules"));

  const respelled = (entry: HelpEntry) => ({
    ...entry,
    name: camelCase(entry.name),
    keywords: entry.keywords?.map(camelCase),
  });
  const exported = (values: object, topics: readonly Topic[]) => {
    const known = entriesOf(...topics).map(respelled);
    return Object.keys(values).map((name): HelpEntry => {
      if (values === portable && name in TYPESCRIPT_ONLY) return { name, description: TYPESCRIPT_ONLY[name] };
      // TypeScript keeps its names in every version.
      const inStarlark = name.replace(/(?<=[a-z])[A-Z]/g, (capital) => `_${capital.toLowerCase()}`);
      return known.find((entry) => entry.name === name) ?? { name, description: describe(topics[0], inStarlark) };
    });
  };
  const typeScript = new Map<string, readonly HelpEntry[]>([
    ["exports", exported(portable, EXPORTED_TOPICS)],
    ["attr", exported(portable.attr, ["attr"])],
    ["config", exported(portable.config, ["config"])],
    ["native", exported(portable.native, ["native", "rules"])],
    ["platform_common", exported(portable.platformCommon, ["platform_common"])],
  ]);
  for (const topic of TOPICS) {
    const lacking = SHARED_TYPES[topic];
    if (lacking)
      typeScript.set(
        topic,
        entriesOf(topic)
          .filter(({ name }) => !lacking.includes(name))
          .map(respelled),
      );
  }
  return { starlark, typeScript };
}
