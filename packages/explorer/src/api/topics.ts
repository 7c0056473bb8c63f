/** The sections of the page: kinds of globals, then namespaces and types. */
export const TOPICS = [
  "universe",
  "bzl",
  "build",
  "native",
  "rules",
  "attr",
  "config",
  "config_common",
  "coverage_common",
  "platform_common",
  "testing",
  "json",
  "proto",
  "ctx",
  "ctx.actions",
  "ctx.configuration",
  "ctx.rule",
  "Args",
  "Action",
  "File",
  "Label",
  "runfiles",
  "repository_ctx",
  "module_ctx",
] as const;

export type Topic = (typeof TOPICS)[number];
