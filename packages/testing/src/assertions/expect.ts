import type { Action, File, Target } from "@rulesim/model";
import { adopt, str } from "@rulesim/starlark";
import { TestingAspectInfo } from "../declare/testing-aspect";
import { ActionSubject, describeAction } from "../subjects/action";
import { BoolSubject } from "../subjects/bool";
import { CallSubject, outcomeOf } from "../subjects/call";
import { type CollectionOptions, CollectionSubject } from "../subjects/collection";
import { DepsetFileSubject } from "../subjects/depset-file";
import { DictSubject, type Mapping } from "../subjects/dict";
import { FileSubject } from "../subjects/file";
import { IntSubject } from "../subjects/int";
import { StrSubject } from "../subjects/str";
import { type FieldFactories, type StructSubject, structSubject } from "../subjects/struct";
import { TargetSubject } from "../subjects/target";
import { type ExpectMeta, type FactoryOptions, wrap } from "./meta";
import { type Collection, read, requireFunction, spelled } from "./values";

export interface ExprOptions {
  /** What a failure calls the value. */
  expr?: string;
}

/** `env.expect`, where every assertion starts. */
export class Expect {
  readonly meta: ExpectMeta;

  /** @internal */
  constructor(meta: ExpectMeta) {
    this.meta = meta;
  }

  thatAction(action: Action): ActionSubject {
    return new ActionSubject(action, this.meta.derive("action", { details: [describeAction(action)] }));
  }

  thatBool(value: boolean | null, { expr = "boolean" }: ExprOptions = {}): BoolSubject {
    return new BoolSubject(value, this.meta.derive(expr));
  }

  /** Calls the function now, to assert on whether it fails. */
  thatCall(func: () => unknown): CallSubject {
    return new CallSubject(outcomeOf(requireFunction(func, "the call under test")), this.meta.derive("call"));
  }

  thatCollection<T>(
    collection: Collection<T>,
    { expr = "collection", ...options }: ExprOptions & CollectionOptions = {},
  ): CollectionSubject<T> {
    return new CollectionSubject(collection, this.meta.derive(expr), options);
  }

  thatDepsetOfFiles(files: Collection<File>): DepsetFileSubject {
    return new DepsetFileSubject(files, this.meta.derive(spelled("depsetFiles")));
  }

  thatDict<V, K = string>(mapping: Mapping<K, V>, { meta }: { meta?: ExpectMeta } = {}): DictSubject<K, V> {
    return new DictSubject(mapping, meta ?? this.meta.derive("dict"));
  }

  thatFile(file: File | null, { meta }: { meta?: ExpectMeta } = {}): FileSubject {
    return new FileSubject(file, meta ?? this.meta.derive("file"));
  }

  thatInt(value: number | bigint | null, { expr = "integer" }: ExprOptions = {}): IntSubject {
    return new IntSubject(value, this.meta.derive(expr));
  }

  thatStr(value: string | null): StrSubject {
    return new StrSubject(value, this.meta.derive("string"));
  }

  /** A subject with a method for each field in `attrs`. */
  thatStruct<Actual extends object, Attrs extends FieldFactories<Actual>>(
    value: Actual,
    { attrs, expr = "struct" }: ExprOptions & { attrs: Attrs },
  ): StructSubject<Actual, Attrs> {
    return structSubject(value, this.meta.derive(expr), { attrs });
  }

  thatTarget(target: Target): TargetSubject {
    const label = read(target, "label");
    const info = this.meta.hasProvider(target, TestingAspectInfo)
      ? this.meta.getProvider(target, TestingAspectInfo)
      : undefined;
    const meta = this.meta.derive(`target(${label.toString()})`, {
      details: info?.requiredAspects.map((aspect) => `aspect: ${aspect}`),
      formatStrKwargs: { name: label.name, package: label.package, ...(info && { bindir: info.binPath }) },
    });
    return new TargetSubject(target, meta);
  }

  /** Wraps a value in a subject of your own. */
  thatValue<Actual, Subject>(value: Actual, options: ExprOptions & FactoryOptions<Actual, Subject>): Subject {
    return wrap(options, value, this.meta.derive(options?.expr ?? "value"));
  }

  /** Adds details to every failure of the result, such as the case that a loop has reached. */
  where(details: Readonly<Record<string, unknown>>): Expect {
    const lines = Object.entries(details).map(([name, value]) => `${name}: ${str(adopt(value))}`);
    return new Expect(this.meta.derive(undefined, { details: lines }));
  }
}
