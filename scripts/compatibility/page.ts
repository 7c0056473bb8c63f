import { type Major, MAJORS, RELEASES } from "@rulesim/versions";
import { FOLDERS } from "../../packages/repositories/starlark/index.cjs";
import { type Entry, flagEntries, nameEntries } from "./entries";
import { type Topic, TOPICS } from "../../packages/explorer/src/api/topics";

/** Marks off what is written from the code. Prettier would pad every row to the width of the longest. */
const GENERATED = /(?<=<!-- prettier-ignore-start -->).*(?=<!-- prettier-ignore-end -->)/s;

const TITLES: Partial<Record<Topic, string>> = {
  universe: "Globals of every file",
  bzl: "Globals of .bzl files",
  build: "Globals of BUILD files",
  native: "`native`, apart from its rules",
  rules: "Native rules",
};

const STATUSES = ["supported", "partial", "unsupported", "ignored", "absent"];

const code = (names: readonly string[]) => names.map((name) => `\`${name}\``).join(", ");
const row = (cells: readonly string[]) => `| ${cells.join(" | ")} |`;
const VERSION_COLUMNS = MAJORS.map((major) => `Bazel ${RELEASES[major]}`);

function table(title: string, headings: readonly string[], rows: readonly (readonly string[])[]): string {
  return [`### ${title}`, "", row(headings), row(headings.map(() => "---")), ...rows.map(row)].join("\n");
}

/** Names with the same statuses and note share a row. */
function section(title: string, entriesOf: (major: Major) => readonly Entry[]): string {
  const versions = MAJORS.map((major) => new Map(entriesOf(major).map((entry) => [entry.name, entry])));
  const rows = new Map<string, { rank: string; cells: string[]; names: string[] }>();
  for (const name of [...new Set(versions.flatMap((entries) => [...entries.keys()]))].sort()) {
    const entries = versions.map((version) => version.get(name));
    const statuses = entries.map((entry) => entry?.status ?? "absent");
    const cells = [...statuses, entries.find((entry) => entry?.note)?.note ?? ""];
    const group = rows.get(String(cells)) ?? {
      rank: String(statuses.map((status) => STATUSES.indexOf(status))),
      cells,
      names: [],
    };
    group.names.push(name);
    rows.set(String(cells), group);
  }
  const ordered = [...rows.values()].sort((a, b) => a.rank.localeCompare(b.rank));
  return table(
    title,
    ["Names", ...VERSION_COLUMNS, "Note"],
    ordered.map(({ names, cells }) => [code(names), ...cells]),
  );
}

function bazelTools(): string {
  const versions = MAJORS.map((major) =>
    Object.keys({ ...FOLDERS.bazel_tools, ...FOLDERS[`bazel_tools-${major}`] }).filter((path) =>
      /^(?:src|tools)\//.test(path),
    ),
  );
  const packages = new Set(versions.flat().flatMap((path) => /^(.*)\/BUILD$/.exec(path)?.[1] ?? []));
  const contents = (folder: string, paths: readonly string[]) => {
    const files = paths.filter((path) => path.startsWith(`${folder}/`)).map((path) => path.slice(folder.length + 1));
    if (!files.includes("BUILD")) return "absent";
    return code(files.filter((file) => /^[^/]+\.bzl$/.test(file)).sort()) || "targets only";
  };
  const rows = [...packages]
    .sort()
    .map((folder) => [`\`//${folder}\``, ...versions.map((paths) => contents(folder, paths))]);
  return table("Packages of `@bazel_tools`, and their files to load", ["Package", ...VERSION_COLUMNS], rows);
}

/** `page` with its tables written anew. */
export function compatibilityPage(page: string): string {
  const topics = TOPICS.map((topic) => section(TITLES[topic] ?? `\`${topic}\``, (major) => nameEntries(topic, major)));
  return page.replace(
    GENERATED,
    () => `\n\n${[...topics, section("Flags", flagEntries), bazelTools()].join("\n\n")}\n\n`,
  );
}
