import { FOLDERS } from "../../packages/repositories/starlark/index.cjs";
import { BAZEL_NAMES, type Topic } from "./bazel-names";
import { type Entry, flagEntries, nameEntries } from "./entries";

const INTRODUCTION = `# Compatibility with Bazel 8

Every global, \`ctx\` member, native rule and flag, and how far rulesim simulates it. This page is written from the
code by \`npm run compatibility\`, and a test holds it to the code. The names are
compared with a model-written list of Bazel 8's, in \`scripts/compatibility/bazel-names.ts\`. The flags are those that
rulesim knows, and [the command](command.md) says what becomes of any other.

- **supported**: it is simulated, with no known gap.
- **partial**: it works as far as the note says.
- **unsupported**: the name resolves, so a file that only mentions it loads. Unless the note says otherwise, using it is
  \`UNSUPPORTED\`, which never passes and never satisfies an expected failure.
- **missing**: Bazel has the name and rulesim does not.
- **ignored**: a flag that matters only to execution, or to Bazel's own server and terminal.`;

const TITLES: Partial<Record<Topic, string>> = {
  universe: "Globals of every file",
  bzl: "Globals of .bzl files",
  build: "Globals of BUILD files",
  native: "`native`, apart from its rules",
  rules: "Native rules",
};

const LANGUAGES = `## Language rules

| Subject | Behaviour |
| --- | --- |
| Attributes | A language rule declares its main attributes and implicit outputs. Any other attribute is accepted unchecked and adds no edge. Its implicit dependencies are left out. |
| Providers | A global such as \`JavaInfo\` or \`PyInfo\` is a key of its own, and not the provider of that name that rules_java or rules_python defines. |
| Default toolchains | The shell toolchain is \`/bin/bash\`. The C++, Java and Python toolchains of \`@bazel_tools\` resolve for the host, and reading a field of one is \`UNSUPPORTED\`. |`;

const code = (names: readonly string[]) => names.map((name) => `\`${name}\``).join(", ");

/** Names with the same status and note share a row. */
function section(title: string, entries: readonly Entry[]): string {
  const order = ["supported", "partial", "unsupported", "missing", "ignored"];
  const rows = new Map<string, string[]>();
  for (const { name, status, note } of entries.toSorted((a, b) => order.indexOf(a.status) - order.indexOf(b.status))) {
    const key = `${status} | ${note}`;
    rows.set(key, [...(rows.get(key) ?? []), name]);
  }
  const lines = [...rows].map(([key, names]) => `| ${code(names)} | ${key} |`);
  return [`## ${title}`, "", "| Names | Status | Note |", "| --- | --- | --- |", ...lines].join("\n");
}

function builtinRepositories(): string {
  const paths = Object.keys({ ...FOLDERS.bazel_tools, ...FOLDERS["bazel_tools-8"] })
    .filter((path) => /^(?:src|tools)\//.test(path))
    .sort();
  const rows = paths
    .filter((path) => path.endsWith("/BUILD"))
    .map((path) => {
      const folder = path.slice(0, -"BUILD".length);
      const files = paths.filter((other) => other.startsWith(folder)).map((other) => other.slice(folder.length));
      return `| \`//${folder.slice(0, -1)}\` | ${code(files.filter((file) => /^[^/]+\.bzl$/.test(file)))} |`;
    });
  return `## Built-in repositories

\`@platforms\` has the constraints of version 1.0.0 and \`//host\`, and a real copy on disk takes its place. \`@bazel_tools\` has
the packages below. Any other package, target or symbol of it is \`UNSUPPORTED\`, and so is analysing a tool that Bazel
compiles or downloads. Its scripts are source files with a path and no content.

| Package | Files to load |
| --- | --- |
${rows.join("\n")}`;
}

export function compatibilityPage(): string {
  const topics = (Object.keys(BAZEL_NAMES) as Topic[]).map((topic) =>
    section(TITLES[topic] ?? `\`${topic}\``, nameEntries(topic)),
  );
  const tables = [...topics, section("Flags", flagEntries()), LANGUAGES, builtinRepositories()];
  // Prettier would pad every row to the width of the longest.
  return [INTRODUCTION, "<!-- prettier-ignore-start -->", ...tables, "<!-- prettier-ignore-end -->\n"].join("\n\n");
}
