import { snakeCase, struct } from "@rulesim/model";
import { builtin, type Value } from "@rulesim/starlark";
import { Expect } from "../assertions/expect";
import { type Matcher, matching } from "../assertions/matching";
import { ExpectMeta } from "../assertions/meta";
import { ActionSubject } from "../subjects/action";
import { ExecutionInfoSubject } from "../subjects/execution-info";
import { subjects } from "../subjects/factories";
import { InstrumentedFilesInfoSubject } from "../subjects/instrumented-files-info";
import { RunEnvironmentInfoSubject } from "../subjects/run-environment-info";
import { TemplateVariableInfoSubject } from "../subjects/template-variable-info";
import { adapt, type Signature } from "./bind";
import { structOfSubject } from "./bindings";
import { reporterFor, toMeta } from "./foreign";

type Factory = (actual: never, meta: ExpectMeta, options: never) => unknown;

const instanceOf =
  (Type: new (actual: never, meta: ExpectMeta) => unknown): Factory =>
  (actual, meta) =>
    new Type(actual, meta);

/** Each subject's constructor, by the name of its file in the real library. */
const CONSTRUCTORS = {
  action: ["action, meta", instanceOf(ActionSubject)],
  bool: ["value, meta", subjects.bool],
  collection: ["values, meta; container_name?, sortable?, element_plural_name?, format?", subjects.collection],
  default_info: ["info, *, meta", subjects.defaultInfo],
  depset_file: ["files, meta; container_name?, element_plural_name?", subjects.depsetFile],
  dict: ["actual, meta; container_name?, key_plural_name?", subjects.dict],
  execution_info: ["info, *, meta", instanceOf(ExecutionInfoSubject)],
  file: ["file, meta", subjects.file],
  instrumented_files_info: ["info, *, meta", instanceOf(InstrumentedFilesInfoSubject)],
  int: ["value, meta", subjects.int],
  label: ["label, meta", subjects.label],
  run_environment_info: ["info, *, meta", instanceOf(RunEnvironmentInfoSubject)],
  runfiles: ["runfiles, meta; kind?", subjects.runfiles],
  str: ["actual, meta", subjects.str],
  struct: [
    "actual, *, meta; attrs: dict",
    (actual, meta, options) => structOfSubject(subjects.struct(actual, meta, options)),
  ],
  target: ["target, meta", subjects.target],
  template_variable_info: ["provider, meta", instanceOf(TemplateVariableInfoSubject)],
} satisfies Record<string, [Signature, Factory]>;

export type SubjectKind = keyof typeof CONSTRUCTORS;
export const SUBJECT_KINDS = Object.keys(CONSTRUCTORS) as SubjectKind[];

export function subjectConstructor(kind: SubjectKind): Value {
  const [signature, factory]: [Signature, Factory] = CONSTRUCTORS[kind];
  const [text, convert] = adapt(signature);
  return builtin(kind, text, (...args: unknown[]) => {
    const [actual, meta, options] = convert(args);
    return factory(actual as never, toMeta(meta as Value), options as never);
  });
}

export function subjectsStruct(): Value {
  const kinds = Object.keys(subjects).map(snakeCase) as SubjectKind[];
  return struct(Object.fromEntries(kinds.map((kind) => [kind, subjectConstructor(kind)])));
}

const MATCHERS: Record<Exclude<keyof typeof matching, "all" | "any">, Signature> = {
  contains: "contained",
  custom: "desc, func",
  equalsWrapper: "value",
  fileBasenameContains: "substr",
  fileBasenameEquals: "value",
  fileExtensionIn: "values",
  filePathMatches: "pattern",
  isIn: "values",
  isMatcher: "obj",
  never: "desc",
  strEndswith: "suffix",
  strMatches: "pattern",
  strStartswith: "prefix",
};

export function matchingStruct(): Value {
  const plain = Object.entries(MATCHERS).map(([name, signature]) => [
    snakeCase(name),
    builtin(snakeCase(name), signature, matching[name as keyof typeof MATCHERS]),
  ]);
  return struct({
    ...Object.fromEntries(plain),
    all: builtin("all", "*matchers", (matchers: Matcher[]) => matching.all(...matchers)),
    any: builtin("any", "*matchers", (matchers: Matcher[]) => matching.any(...matchers)),
  });
}

export const newMeta = builtin("new", "env", (env: object) => new ExpectMeta(reporterFor(env)));

export const newExpect = builtin(
  "expect",
  "env, meta?",
  (env: object, meta?: Value) => new Expect(meta ? toMeta(meta) : new ExpectMeta(reporterFor(env))),
);
