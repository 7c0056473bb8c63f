import {
  amend,
  asRulesimError,
  convertPlainValue,
  currentScope,
  Label,
  labelIn,
  type LabelLike,
  Parameters,
  parseLabel,
  snakeCase,
} from "@rulesim/model";
import { isPlainObject, RulesimError, typeName } from "@rulesim/starlark";
import { runGlob } from "../files/glob";
import { PackageGroupTarget, SourceFileTarget } from "../targets/targets";
import { PUBLIC_VISIBILITY, simplifyVisibility, widenVisibility } from "../visibility/labels";
import { PackageSpecifications } from "../visibility/package-specifications";
import { checkLicenses } from "./licenses";
import { builderOutsideMacros, currentBuilder, type PackageBuilder } from "./package-builder";
import { mergeDefaults } from "./package-defaults";

const strings = (value: unknown, what: string) =>
  convertPlainValue("string_list", value ?? [], undefined, () => what) as readonly string[];
const labels = (value: unknown, builder: PackageBuilder, what: string) =>
  convertPlainValue("label_list", value ?? [], builder.labels, () => what) as readonly Label[];

export interface SubpackagesOptions {
  exclude?: readonly string[];
  /** Without it, a pattern that matches nothing is an error. */
  allowEmpty?: boolean;
}

export interface GlobOptions extends SubpackagesOptions {
  /** True unless set. */
  excludeDirectories?: boolean;
}

const GLOB = new Parameters<GlobOptions>("glob", "exclude?: sequence, exclude_directories?: bool, allow_empty?: bool");
const SUBPACKAGES = new Parameters<SubpackagesOptions>("subpackages", "exclude?: sequence, allow_empty?: bool");

/** The source files of this package that match, sorted. */
export function glob(include: readonly string[], options?: GlobOptions): string[] {
  const { pkg, locator, options: flags } = builderOutsideMacros("glob()");
  const { exclude, excludeDirectories = true, allowEmpty = flags.disallowEmptyGlob === false } = GLOB.check(options);
  const what = "'glob' argument";
  const wanted = excludeDirectories ? "files" : "files and directories";
  return runGlob(
    { include: strings(include, what), exclude: strings(exclude, what), wanted, allowEmpty },
    pkg,
    locator,
  );
}

/** The packages directly below this one that match, as sorted relative paths. */
export function subpackages(include: readonly string[], options?: SubpackagesOptions): string[] {
  const { pkg, locator } = builderOutsideMacros("subpackages()");
  const { exclude, allowEmpty = false } = SUBPACKAGES.check(options);
  const what = "'subpackages' argument";
  const request = { include: strings(include, what), exclude: strings(exclude, what), allowEmpty };
  return runGlob({ ...request, wanted: "subpackages" }, pkg, locator);
}

/** The path of the package being loaded; empty at the root. */
export const packageName = (): string => currentBuilder("package_name()").pkg.id.path;

/** The canonical name of its repository; empty for the main one. */
export const repoName = (): string => currentBuilder("repo_name()").pkg.id.repo;

export const moduleName = (): string | null => currentBuilder("module_name()").pkg.repository.module?.name ?? null;

export const moduleVersion = (): string | null =>
  currentBuilder("module_version()").pkg.repository.module?.version ?? null;

/** The package's default visibility, with the package itself added. */
export function packageDefaultVisibility(): Label[] {
  const { pkg } = currentBuilder("package_default_visibility()");
  return [...widenVisibility(pkg.defaults.visibility, pkg.id)];
}

/** The label that a string would mean in an attribute of this package's BUILD file. */
export function packageRelativeLabel(input: LabelLike): Label {
  const scope = currentScope();
  const { labels: context } = scope?.kind === "callback" ? scope : currentBuilder("package_relative_label()");
  if (input instanceof Label) return input;
  if (typeof input !== "string") throw new RulesimError(`expected a string or a Label, but got ${typeName(input)}`);
  try {
    return parseLabel(input, context);
  } catch (error) {
    throw amend(asRulesimError(error), { prefix: "invalid label in native.package_relative_label: " });
  }
}

export interface ExportsFilesOptions {
  /** Public unless set. */
  visibility?: readonly LabelLike[];
  licenses?: readonly string[];
}

const EXPORTS_FILES = new Parameters<ExportsFilesOptions>(
  "exports_files",
  "visibility?: sequence, licenses?: sequence",
);

/** Makes source files into targets that other packages may depend on. */
export function exportsFiles(srcs: readonly string[], options?: ExportsFilesOptions): void {
  const builder = currentBuilder("exports_files()");
  const { visibility: given, licenses } = EXPORTS_FILES.check(options);
  const what = "'exports_files' operand";
  checkLicenses(licenses ?? [], what);
  const declared = given ? simplifyVisibility(labels(given, builder, what)) : PUBLIC_VISIBILITY;
  const visibility = builder.macro ? widenVisibility(declared, builder.macro.home) : declared;
  const origin = builder.origin();
  const { targets } = builder.table;
  for (const name of strings(srcs, what)) {
    const file = new SourceFileTarget(labelIn(builder.pkg.id, name), origin, visibility, true);
    const existing = targets.get(file.label.name);
    if (existing?.kind === "source file") {
      if (existing.isExported && existing.visibility !== visibility) {
        throw new RulesimError(`visibility for exported file '${name}' declared twice`);
      }
      targets.set(file.label.name, file);
    } else builder.table.add(file);
    if (licenses && builder.licensedFiles.size === builder.licensedFiles.add(name).size) {
      throw new RulesimError(`licenses for exported file '${name}' declared twice`);
    }
    builder.tracer?.declared(file);
  }
}

export interface PackageGroupOptions {
  name: string;
  /** Such as `//a`, `//a/...`, `-//a/b` or `public`. */
  packages?: readonly string[];
  includes?: readonly LabelLike[];
}

export const PACKAGE_GROUP_PARAMETERS = new Parameters<PackageGroupOptions>(
  "package_group",
  "*, name: string, packages?: sequence, includes?: sequence",
);

/** Names a set of packages, for use in `visibility`. */
export function packageGroup(options: PackageGroupOptions): void {
  const builder = currentBuilder("package_group()");
  const { name, packages, includes } = PACKAGE_GROUP_PARAMETERS.check(options);
  const group = new PackageGroupTarget(
    labelIn(builder.pkg.id, name),
    builder.origin(),
    new PackageSpecifications(
      strings(packages, "'package_group.packages argument'"),
      builder.labels,
      builder.environment.bazel.dialect.flags,
    ),
    labels(includes, builder, "'package_group.includes argument'"),
  );
  builder.table.add(group);
  builder.tracer?.declared(group);
}

export interface PackageOptions {
  defaultVisibility?: readonly LabelLike[];
  defaultTestonly?: boolean;
  defaultDeprecation?: string;
  defaultPackageMetadata?: readonly LabelLike[];
  features?: readonly string[];
}

/** Starlark's `package()`, with its arguments under Bazel's names. */
export function setPackageDefaults(args: ReadonlyMap<string, unknown>): void {
  const builder = builderOutsideMacros("package()");
  if (builder.hasCalledPackage) throw new RulesimError("'package' can only be used once per BUILD file");
  builder.hasCalledPackage = true;
  if (args.size === 0) throw new RulesimError("at least one argument must be given to the 'package' function");
  builder.pkg.defaults = mergeDefaults(builder.pkg.defaults, args, builder.labels, "package");
}

/** Starlark's `package()`: sets defaults for every rule of this package. */
export function packageDefaults(options: PackageOptions): void {
  if (!isPlainObject(options)) {
    throw new RulesimError(`packageDefaults() takes an object of options, but got ${typeName(options)}`);
  }
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  setPackageDefaults(new Map(given.map(([key, value]) => [snakeCase(key), value])));
}

export function licenses(kinds: readonly string[]): void {
  builderOutsideMacros("licenses()");
  checkLicenses(kinds, "'licenses' operand");
}
