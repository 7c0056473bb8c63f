/** The modules that rulesim supplies unasked, and that Bazel must be told of. */
const SUPPLIED = [
  { name: "bazel_skylib", version: "1.7.1", isForTests: false },
  { name: "platforms", version: "1.0.0", isForTests: false },
  { name: "rules_testing", version: "0.9.0", isForTests: true },
];

/** MODULE.bazel with a `bazel_dep` for each of those that `code` mentions. */
export function withDependencies(moduleFile: string, code: readonly string[]): string {
  const uncommented = moduleFile.replace(/#.*/g, "");
  const isDeclared = (name: string) => new RegExp(`\\b(?:repo_)?name\\s*=\\s*["']${name}["']`).test(uncommented);
  const missing = SUPPLIED.filter(
    ({ name }) => !isDeclared(name) && [moduleFile, ...code].some((text) => text.includes(`@${name}//`)),
  );
  if (missing.length === 0) return moduleFile;
  const groups = [false, true].map((isForTests) =>
    missing
      .filter((module) => module.isForTests === isForTests)
      .map(
        ({ name, version }) =>
          `bazel_dep(name = "${name}", version = "${version}"${isForTests ? ", dev_dependency = True" : ""})`,
      )
      .join("\n"),
  );
  // They go after module() and the dependencies that are there, since module() must come first.
  const opening = [...moduleFile.matchAll(/^(?:module|bazel_dep)\((?:"[^"]*"|#.*|[^)"#])*\).*$/gm)].at(-1);
  const end = opening ? opening.index + opening[0].length : 0;
  return `${[moduleFile.slice(0, end), ...groups, moduleFile.slice(end)]
    .map((part) => part.trim())
    .filter(Boolean)
    .join("\n\n")}\n`;
}
