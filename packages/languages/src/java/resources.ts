import { AttributeError, type Ctx } from "@rulesim/analysis";
import { Depset, type File, normalizePath, pathWithin } from "@rulesim/model";
import { type Compilation, flagFile, TOOLCHAIN_TYPE } from "./compilation";

const SOURCE_ROOTS = ["java", "javatests", "src", "testsrc"];
const DOMAINS = ["com", "org", "net"];

/** The segment after which a Java package's path begins, or -1 (JavaUtil). */
function sourceRootIndex(segments: readonly string[]): number {
  let root = segments.findIndex((segment) => SOURCE_ROOTS.includes(segment));
  if (root < 0) return root;
  const isSrc = segments[root] === "src";
  let maven = isSrc ? root : -1;
  if (root === 0 || isSrc) {
    const nested = isSrc ? ["src", "java", "javatests"] : ["src"];
    const inner = segments.slice(0, -1).findIndex((segment, i) => i > root && nested.includes(segment));
    if (inner >= 0 && DOMAINS.includes(segments[inner + 1])) root = inner;
    else if (segments[inner] === "src") maven = inner;
  }
  const isMavenLayout =
    ["main", "test"].includes(segments[maven + 1]) && ["java", "resources"].includes(segments[maven + 2]);
  return maven >= 0 && isMavenLayout ? maven + 2 : root;
}

/** Where a resource goes in the jar when no prefix is given (BazelJavaSemantics). */
export function defaultResourcePath(path: string): string {
  const segments = path.split("/");
  const maven = segments.findIndex((segment, i) => segment === "src" && segments[i + 2] === "resources");
  return segments.slice(maven >= 0 ? maven + 3 : sourceRootIndex(segments) + 1).join("/");
}

/** The resources by their paths in the jar (JavaHelper.getJavaResourcePath). */
export function placeResources(ctx: Ctx, resources: readonly File[]): Map<string, File> {
  const evaluation = ctx.live("attr");
  const { target, result } = evaluation;
  const attribute = result.aspect ? undefined : target.definition.schema.get("resource_strip_prefix");
  const isGiven = attribute?.type === "string" && target.isExplicit(attribute.name);
  const prefix = isGiven ? normalizePath(result.values[attribute.index] as string) : undefined;
  const place = ({ rootRelativePath }: File) => {
    const path = pathWithin(`external/${target.label.repoName}`, rootRelativePath) ?? rootRelativePath;
    if (prefix === undefined) return defaultResourcePath(path);
    const stripped = pathWithin(prefix, path);
    if (stripped !== undefined) return stripped;
    const message = `Resource file '${path}' is not under the specified prefix to strip`;
    evaluation.report(new AttributeError("resource_strip_prefix", message));
    return path;
  };
  return new Map(resources.map((file) => [place(file), file]));
}

export interface Resources {
  readonly byPath: ReadonlyMap<string, File>;
  readonly jars: Depset<File>;
  /** These go to the root of the jar. */
  readonly onClasspath: readonly File[];
}

/** Registers the action that joins resources and jars into one (ResourceJarActionBuilder). */
export function packResources(
  { ctx, toolchain, additionalInputs }: Compilation,
  resources: Resources,
  jar: File,
): void {
  const { byPath, jars, onClasspath } = resources;
  const { args, add, addAll } = flagFile(ctx, "shell");
  args.addAll(["--normalize", "--dont_change_compression", "--exclude_build_data", "--no_strip_module_info"]);
  add("--output", jar);
  addAll("--sources", jars);
  addAll(
    "--resources",
    [...byPath].map(([inJar, { path }]) => (path === inJar ? path : `${path}:${inJar}`)),
  );
  addAll("--classpath_resources", onClasspath);
  ctx.actions.run({
    mnemonic: "JavaResourceJar",
    executable: toolchain.singleJar,
    arguments: [args],
    inputs: Depset.of([...byPath.values(), ...onClasspath], [jars, Depset.of(additionalInputs)]),
    outputs: [jar],
    useDefaultShellEnv: true,
    executionRequirements: { "supports-path-mapping": "1" },
    progressMessage: "Building Java resource jar",
    toolchain: TOOLCHAIN_TYPE,
  });
}
