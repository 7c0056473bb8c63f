import type { DefaultInfoFields, File, Label, Runfiles, Target } from "@rulesim/model";
import type { ExpectMeta } from "../assertions/meta";
import type { Collection } from "../assertions/values";
import { BoolSubject } from "./bool";
import { type CollectionOptions, CollectionSubject } from "./collection";
import { DefaultInfoSubject } from "./default-info";
import { DepsetFileSubject } from "./depset-file";
import { type DictOptions, DictSubject, type Mapping } from "./dict";
import { FileSubject } from "./file";
import { IntSubject } from "./int";
import { LabelSubject } from "./label";
import { RunfilesSubject } from "./runfiles";
import { StrSubject } from "./str";
import { structSubject } from "./struct";
import { TargetSubject } from "./target";

/** A factory for each kind of subject: for the `factory` options, and for building subjects of your own. */
export const subjects = {
  bool: (value: boolean | null, meta: ExpectMeta): BoolSubject => new BoolSubject(value, meta),
  collection: <T>(values: Collection<T>, meta: ExpectMeta, options?: CollectionOptions): CollectionSubject<T> =>
    new CollectionSubject(values, meta, options),
  defaultInfo: (info: DefaultInfoFields, meta: ExpectMeta): DefaultInfoSubject => new DefaultInfoSubject(info, meta),
  depsetFile: (
    files: Collection<File>,
    meta: ExpectMeta,
    options?: Pick<CollectionOptions, "containerName" | "elementPluralName">,
  ): DepsetFileSubject => new DepsetFileSubject(files, meta, options),
  dict: <V, K = string>(actual: Mapping<K, V>, meta: ExpectMeta, options?: DictOptions): DictSubject<K, V> =>
    new DictSubject(actual, meta, options),
  file: (file: File | null, meta: ExpectMeta): FileSubject => new FileSubject(file, meta),
  int: (value: number | bigint | null, meta: ExpectMeta): IntSubject => new IntSubject(value, meta),
  label: (label: Label | null, meta: ExpectMeta): LabelSubject => new LabelSubject(label, meta),
  runfiles: (runfiles: Runfiles, meta: ExpectMeta, options?: { kind?: string }): RunfilesSubject =>
    new RunfilesSubject(runfiles, meta, options),
  str: (value: string | null, meta: ExpectMeta): StrSubject => new StrSubject(value, meta),
  struct: structSubject,
  target: (target: Target, meta: ExpectMeta): TargetSubject => new TargetSubject(target, meta),
};
