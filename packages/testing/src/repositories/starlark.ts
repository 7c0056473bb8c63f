import type { ModuleExports } from "@rulesim/model";
import { builtin } from "@rulesim/starlark";
import { bind } from "../starlark/bind";
import { declareExtensionTest, declareRuleTest, EXTENSION_TEST, RULE_TEST } from "./declare";
import { DeclaredRepositorySubject, ModuleExtensionSubject, RepositorySubject } from "./subjects";

/** The globals of `@rulesim//:testing.bzl` that test module extensions and repository rules. */
export function repositoryTestGlobals(): ModuleExports {
  const requests = { command: "line: string", commands: "", download: "url: string", downloads: "" };
  bind(ModuleExtensionSubject, "ModuleExtensionSubject", {
    fields: ["meta"],
    methods: { ...requests, repositories: "", repository: "name: string" },
  });
  bind(DeclaredRepositorySubject, "DeclaredRepositorySubject", {
    fields: ["meta"],
    methods: { attrs: "", fetch: "", kind: "" },
  });
  bind(RepositorySubject, "RepositorySubject", {
    fields: ["meta"],
    methods: { ...requests, file: "path: string", files: "" },
  });
  return {
    module_extension_test: builtin("module_extension_test", EXTENSION_TEST.signature, (...args: unknown[]) =>
      declareExtensionTest(EXTENSION_TEST.collectChecked(args)),
    ),
    repository_rule_test: builtin("repository_rule_test", RULE_TEST.signature, (...args: unknown[]) =>
      declareRuleTest(RULE_TEST.collectChecked(args)),
    ),
  };
}
