import { RulesimError } from "@rulesim/starlark";
import { type Label, PackageId } from "./label";
import { type LabelContext, unknownRepoName } from "./repo-mapping";

const PLAIN_NAME = /^[\w-][\w.+-]*(?:\/[\w-][\w.+-]*)*$/;
// eslint-disable-next-line no-control-regex
const CONTROL_CHARACTER = /[\x00-\x1f\x7f]/;

/** Why `name` cannot name a target, or undefined if it can. */
export function targetNameProblem(name: string): string | undefined {
  if (PLAIN_NAME.test(name)) return undefined;
  if (name === "") return "empty target name";
  if (name.startsWith("/")) return "target names may not start with '/'";
  if (name.endsWith("\r")) {
    return "target names may not end with carriage returns (perhaps the input source is CRLF-terminated)";
  }
  if (CONTROL_CHARACTER.test(name)) return "target names may not contain non-printable characters";
  const forbidden = /[:\\]/.exec(name);
  if (forbidden) return `target names may not contain '${forbidden[0]}'`;
  if (name.includes("//")) return "target names may not contain '//' path separators";
  if (name.endsWith("/")) return "target names may not end with '/'";
  const segments = name.split("/");
  if (segments.includes("..")) return "target names may not contain up-level references '..'";
  if (segments.slice(0, -1).includes(".")) return "target names may not contain '.' as a path segment";
  return undefined;
}

/** Why `path` cannot name a package, or undefined if it can. */
export function packageNameProblem(path: string): string | undefined {
  if (path === "" || PLAIN_NAME.test(path)) return undefined;
  if (path.startsWith("/")) return "package names may not start with '/'";
  if (CONTROL_CHARACTER.test(path) || /[:\\]/.test(path)) {
    return "package names may not contain ':', '\\' or non-printable characters";
  }
  if (path.endsWith("/")) return "package names may not end with '/'";
  if (path.includes("//")) return "package names may not contain '//' path separators";
  if (path.split("/").some((segment) => /^\.+$/.test(segment))) {
    return "package name component contains only '.' characters";
  }
  return undefined;
}

export function repoNameProblem(name: string): string | undefined {
  if (name === "." || name === "..") return `repo names are not allowed to be '${name}'`;
  return /^[\w.+-]*$/.test(name) ? undefined : "repo names may contain only A-Z, a-z, 0-9, '-', '_', '.' and '+'";
}

/** The label of a target in a package, after checking its name. */
export function labelIn(packageId: PackageId, name: string): Label {
  const problem = targetNameProblem(name);
  if (problem) throw new RulesimError(`invalid target name '${name}': ${problem}`);
  return packageId.label(name.endsWith("/.") ? name.slice(0, -2) : name);
}

/** The canonical name for what stands before a label's `//`, such as `@foo` or `@@foo+`. */
export function resolveRepoPrefix(prefix: string, { mapping }: LabelContext): string {
  const isCanonical = prefix.startsWith("@@");
  const name = prefix.slice(isCanonical ? 2 : 1);
  const problem = repoNameProblem(name);
  if (problem) throw new RulesimError(`invalid repository name '${name}': ${problem}`);
  return isCanonical ? name : (mapping.canonicalName(name) ?? unknownRepoName(name, mapping.owner));
}

/** By repository, the labels written as `//...`. Most are written many times. */
const absoluteLabels = new Map<string, Map<string, Label>>();

function parseAbsolute(text: string, context: LabelContext): Label {
  let known = absoluteLabels.get(context.packageId.repo);
  if (!known) absoluteLabels.set(context.packageId.repo, (known = new Map()));
  let label = known.get(text);
  if (!label) known.set(text, (label = parseInRepo(text, 2, undefined, context)));
  return label;
}

export function parseLabel(text: string, context: LabelContext): Label {
  if (text.startsWith("//")) return parseAbsolute(text, context);
  if (text.startsWith("@")) {
    const slashes = text.indexOf("//");
    if (slashes >= 0)
      return parseInRepo(text, slashes + 2, resolveRepoPrefix(text.slice(0, slashes), context), context);
    return labelIn(PackageId.of(resolveRepoPrefix(text, context), ""), text.replace(/^@@?/, ""));
  }
  const colon = text.indexOf(":");
  if (colon > 0) throw new RulesimError(`invalid label '${text}': absolute label must begin with '@' or '//'`);
  if (colon < 0) rejectWildcard(text, text);
  return labelIn(context.packageId, colon === 0 ? text.slice(1) : text);
}

function rejectWildcard(text: string, path: string): void {
  if (path === "..." || path.endsWith("/...")) {
    throw new RulesimError(`invalid label '${text}': package name cannot contain '...'`);
  }
}

function parseInRepo(text: string, start: number, repo: string | undefined, context: LabelContext): Label {
  const colon = text.indexOf(":", start);
  const path = colon < 0 ? text.slice(start) : text.slice(start, colon);
  const problem = packageNameProblem(path);
  if (problem) {
    rejectWildcard(text, path);
    throw new RulesimError(`invalid package name '${path}': ${problem}`);
  }
  // These two packages mean the same in every repository.
  const home = path === "conditions" || path === "visibility" ? "" : context.packageId.repo;
  const name = colon < 0 ? path.slice(path.lastIndexOf("/") + 1) : text.slice(colon + 1);
  return labelIn(PackageId.of(repo ?? home, path), name);
}
