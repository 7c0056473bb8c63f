// What Starlark sees of each class: the real library's members and parameter names, and no others.
import { type DictLike, type File, struct } from "@rulesim/model";
import { builtin, type Dict, type Value } from "@rulesim/starlark";
import { Ordered } from "../assertions/checks";
import { Expect } from "../assertions/expect";
import { BuiltinMatcher } from "../assertions/matching";
import { ExpectMeta } from "../assertions/meta";
import { type Collection, listed } from "../assertions/values";
import { TestEnv } from "../declare/env";
import { ActionSubject } from "../subjects/action";
import { BoolSubject } from "../subjects/bool";
import { CallSubject } from "../subjects/call";
import { CollectionSubject } from "../subjects/collection";
import { DeclaredTargetSubject } from "../subjects/declared-target";
import { DefaultInfoSubject } from "../subjects/default-info";
import { DepsetFileSubject } from "../subjects/depset-file";
import { DictSubject, type Mapping } from "../subjects/dict";
import { ExecutionInfoSubject } from "../subjects/execution-info";
import { FileSubject } from "../subjects/file";
import { InstrumentedFilesInfoSubject } from "../subjects/instrumented-files-info";
import { IntSubject } from "../subjects/int";
import { LabelSubject } from "../subjects/label";
import { MacroSubject } from "../subjects/macro";
import { RunEnvironmentInfoSubject } from "../subjects/run-environment-info";
import { RunfilesSubject } from "../subjects/runfiles";
import { StrSubject } from "../subjects/str";
import { TargetSubject } from "../subjects/target";
import { TemplateVariableInfoSubject } from "../subjects/template-variable-info";
import { bind } from "./bind";
import { toMeta } from "./foreign";

/** A struct subject is a plain object in TypeScript, which Starlark would take for a dict. */
export function structOfSubject({ actual, ...accessors }: { readonly actual: unknown }): Value {
  const methods = Object.entries(accessors as Record<string, () => unknown>).map(([name, get]) => [
    name,
    builtin(name, "", get),
  ]);
  return struct({ ...Object.fromEntries(methods), actual });
}

let isBound = false;

export function bindLibrary(): void {
  if (isBound) return;
  isBound = true;
  bindEntryPoints();
  bindValueSubjects();
  bindBuildSubjects();
  bindProviderSubjects();
}

function bindEntryPoints(): void {
  bind(TestEnv, "env", {
    fields: ["ctx", "expect"],
    methods: { fail: "msg" },
    custom: { fields: { _failures: (env) => env.failures } },
  });
  bind(Ordered, "Ordered", { methods: { inOrder: "" } });
  bind<BuiltinMatcher<unknown>>(BuiltinMatcher, "Matcher", { fields: ["desc"], methods: { match: "value" } });
  bind(ExpectMeta, "ExpectMeta", {
    fields: ["ctx"],
    methods: {
      addFailure: "problem, actual",
      currentExpr: "",
      formatStr: "template",
      getProvider: "target, provider",
      hasProvider: "target, provider",
    },
    custom: {
      fields: { env: (meta) => meta.reporter.env },
      methods: {
        derive: [
          "expr?, details?, format_str_kwargs?: dict|NoneType",
          (meta, expr?: string, details?: Collection<string>, kwargs?: DictLike<unknown>) =>
            meta.derive(expr, { details: listed(details ?? []), formatStrKwargs: kwargs ?? undefined }),
        ],
      },
    },
  });
  bind(Expect, "Expect", {
    fields: ["meta"],
    methods: {
      thatAction: "action",
      thatBool: "value; expr?",
      thatCollection: "collection; expr?, *, container_name?, sortable?, element_plural_name?, format?",
      thatDepsetOfFiles: "depset_files",
      thatInt: "value; expr?",
      thatStr: "value",
      thatTarget: "target",
      thatValue: "value; *, factory, expr?",
    },
    custom: {
      methods: {
        that_dict: [
          "mapping, meta?",
          (expect, mapping: Mapping<Value, Value>, meta?: Value) =>
            expect.thatDict(mapping, meta ? { meta: toMeta(meta) } : {}),
        ],
        that_file: [
          "file, meta?",
          (expect, file: File, meta?: Value) => expect.thatFile(file, meta ? { meta: toMeta(meta) } : {}),
        ],
        that_struct: [
          "value, *, attrs: dict, expr?",
          (expect, value: object, attrs: object, expr?: string) =>
            structOfSubject(expect.thatStruct(value, { attrs, expr })),
        ],
        where: ["**details", (expect, details: Dict<string>) => expect.where(Object.fromEntries(details))],
      },
    },
  });
}

function bindValueSubjects(): void {
  const scalar = { equals: "other", notEquals: "unexpected", isIn: "any_of" };
  bind(BoolSubject, "BoolSubject", { methods: { ...scalar, equals: "expected" } });
  bind(IntSubject, "IntSubject", { methods: { ...scalar, isGreaterThan: "other" } });
  bind(StrSubject, "StrSubject", {
    methods: {
      ...scalar,
      contains: "substr",
      endsWith: "substr",
      matches: "matcher",
      notContains: "substr",
      split: "sep",
      startsWith: "substr",
    },
  });
  bind(LabelSubject, "LabelSubject", { methods: { equals: "other", isIn: "any_of" } });
  bind<CollectionSubject<unknown>>(CollectionSubject, "CollectionSubject", {
    fields: ["actual"],
    methods: {
      contains: "expected",
      containsAtLeast: "expected",
      containsAtLeastPredicates: "matchers",
      containsExactly: "expected",
      containsExactlyPredicates: "expected",
      containsNoDuplicates: "",
      containsNoneOf: "values",
      containsPredicate: "matcher",
      hasSize: "expected",
      isEmpty: "",
      isNotEmpty: "",
      notContains: "value",
      notContainsPredicate: "matcher",
      offset: "offset; factory",
      transform: "; desc?, *, map_each?, loop?, filter?, format?",
    },
  });
  bind<DictSubject<unknown, unknown>>(DictSubject, "DictSubject", {
    methods: {
      containsAtLeast: "at_least",
      containsExactly: "expected",
      containsNoneOf: "none_of",
      get: "key; *, factory",
      keys: "",
    },
  });
  bind(CallSubject, "CallSubject", { methods: { failsWith: "message", succeeds: "" } });
}

function bindBuildSubjects(): void {
  bind(FileSubject, "FileSubject", {
    fields: ["actual"],
    methods: { basename: "", equals: "expected", path: "", shortPathEquals: "path" },
  });
  bind(DepsetFileSubject, "DepsetFileSubject", {
    methods: {
      contains: "expected",
      containsAnyIn: "expected",
      containsAtLeast: "expected",
      containsAtLeastPredicates: "matchers",
      containsExactly: "paths",
      containsNoneOf: "values",
      containsPredicate: "matcher",
      notContains: "short_path",
      notContainsPredicate: "matcher",
    },
  });
  bind(RunfilesSubject, "RunfilesSubject", {
    fields: ["actual"],
    methods: {
      contains: "expected",
      containsAtLeast: "paths",
      containsAtLeastPredicates: "matchers",
      containsExactly: "paths",
      containsExactlyPredicates: "expected",
      containsNoneOf: "paths; require_workspace_prefix?",
      containsPredicate: "matcher",
      notContains: "path; require_workspace_prefix?",
      notContainsPredicate: "matcher",
      paths: "",
    },
  });
  bind(ActionSubject, "ActionSubject", {
    fields: ["actual", "meta"],
    methods: {
      argv: "",
      containsAtLeastArgs: "args",
      containsAtLeastInputs: "inputs",
      containsFlagValues: "flag_values",
      containsNoneOfFlagValues: "flag_values",
      content: "",
      env: "",
      executionInfo: "",
      hasFlagsSpecified: "flags",
      inputs: "",
      mnemonic: "",
      notContainsArg: "arg",
      substitutions: "",
    },
  });
  bind(TargetSubject, "TargetSubject", {
    fields: ["actual", "meta"],
    methods: {
      actionGenerating: "short_path",
      actionNamed: "mnemonic",
      attr: "name; *, factory?",
      dataRunfiles: "",
      defaultOutputs: "",
      executable: "",
      failures: "",
      hasProvider: "provider; provider_name?",
      label: "",
      outputGroup: "name: string",
      provider: "provider_key; factory?, provider_name?",
      runfiles: "",
      tags: "",
    },
  });
  bind(MacroSubject, "MacroSubject", { fields: ["meta"], methods: { target: "name", targets: "" } });
  bind(DeclaredTargetSubject, "DeclaredTargetSubject", {
    fields: ["meta"],
    methods: { attr: "name; *, factory", attrs: "", kind: "" },
  });
}

function bindProviderSubjects(): void {
  bind(DefaultInfoSubject, "DefaultInfoSubject", {
    fields: ["actual"],
    methods: { dataRunfiles: "", defaultOutputs: "", executable: "", runfiles: "", runfilesManifest: "" },
  });
  bind(ExecutionInfoSubject, "ExecutionInfoSubject", { methods: { execGroup: "", requirements: "" } });
  bind(InstrumentedFilesInfoSubject, "InstrumentedFilesInfoSubject", {
    fields: ["actual"],
    methods: { instrumentedFiles: "", metadataFiles: "" },
  });
  bind(RunEnvironmentInfoSubject, "RunEnvironmentInfoSubject", {
    methods: { environment: "", inheritedEnvironment: "" },
  });
  bind(TemplateVariableInfoSubject, "TemplateVariableInfoSubject", {
    fields: ["actual", "meta"],
    methods: { variables: "" },
  });
}
