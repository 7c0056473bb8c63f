// Writes the BUILD files of the built-in repositories.

import type { MemoryFile } from "@rulesim/model";

export type Files = Record<string, MemoryFile>;

/** A BUILD file whose targets are all public. */
export function publicPackage(...statements: (string | readonly string[])[]): string {
  const lines = statements.flat();
  const isLoad = (line: string) => line.startsWith("load(");
  const defaults = 'package(default_visibility = ["//visibility:public"])';
  return `${[...lines.filter(isLoad), defaults, ...lines.filter((line) => !isLoad(line))].join("\n")}\n`;
}

/** A rule call. The attributes are strings, and lists and dicts of them, which JSON spells as Starlark does. */
export function target(kind: string, name: string, attributes: Record<string, unknown> = {}): string {
  const rest = Object.entries(attributes).map(([key, value]) => `, ${key} = ${JSON.stringify(value)}`);
  return `${kind}(name = "${name}"${rest.join("")})`;
}

export const alias = (name: string, actual: string): string => target("alias", name, { actual });
export const filegroup = (name: string, ...srcs: string[]): string => target("filegroup", name, { srcs });
export const exportsFiles = (...names: string[]): string => `exports_files(${JSON.stringify(names)})`;
export const toolchainTypes = (...names: string[]): string[] => names.map((name) => target("toolchain_type", name));

/** A constraint setting with its values. */
export function constraint(setting: string, values: readonly string[]): string[] {
  return [
    target("constraint_setting", setting),
    ...values.map((value) => target("constraint_value", value, { constraint_setting: `:${setting}` })),
  ];
}

/** Exports a package's .bzl files, and groups them for the `bzl_library` targets that name them. */
export const BZL_SOURCES = [
  'exports_files(glob(["*.bzl"], allow_empty = True))',
  'filegroup(name = "bzl_srcs", srcs = glob(["*.bzl"], allow_empty = True))',
];
