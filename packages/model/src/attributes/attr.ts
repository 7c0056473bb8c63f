import type { Target } from "../api/target";
import type { Aspect } from "../definitions/aspect";
import type { ProviderRequirement } from "../definitions/requirements";
import type { Transition } from "../definitions/transition";
import type { File } from "../file";
import type { Label } from "../labels/label";
import type { LabelLike } from "../labels/label-type";
import type { DictLike } from "../runtime/parameters";
import type { Attribute } from "./attribute";
import { type DeclarableType, makeAttribute, type RawAttributeOptions } from "./make-attribute";

interface BaseOptions {
  doc?: string;
  mandatory?: boolean;
}

interface ValueOptions<Input> extends BaseOptions {
  default?: Input;
  /** Only for the attributes of a symbolic macro. */
  configurable?: boolean;
}

interface CollectionOptions<Input> extends ValueOptions<Input> {
  allowEmpty?: boolean;
}

/** A default may be computed from the target's other attributes. */
type Computable<Input> = Input | Computation<Input>["compute"];

/** A method, so that the function may declare the types of the attributes that it reads. */
interface Computation<Input> {
  compute(attrs: Readonly<Record<string, unknown>>): Input | null;
}

interface EdgeOptions<Input> extends ValueOptions<Computable<Input>> {
  allowFiles?: boolean | readonly string[];
  allowRules?: readonly string[];
  providers?: ProviderRequirement;
  cfg?: "target" | "exec" | Transition;
  aspects?: readonly Aspect[];
  skipValidations?: boolean;
}

interface LabelOptions extends EdgeOptions<LabelLike> {
  allowSingleFile?: boolean | readonly string[];
  executable?: boolean;
}

interface LabelsOptions<Input> extends EdgeOptions<Input> {
  allowEmpty?: boolean;
}

/** `Given`, with a misspelt option made an error. */
type Exactly<Given, Known> = Given & Record<Exclude<keyof Given, keyof Known>, never>;
type IsMandatory<Options> = Options extends { mandatory: true } ? true : false;
type UnlessUnset<Options, T> = Options extends { mandatory: true } | { default: LabelLike } ? T : T | null;

type WithLabels<Value> = Value extends Target
  ? Label
  : Value extends readonly (infer Item)[]
    ? readonly WithLabels<Item>[]
    : Value extends ReadonlyMap<infer Key, infer Item>
      ? ReadonlyMap<WithLabels<Key>, WithLabels<Item>>
      : Value;

/** An alias, so that the compiler can write out the type of an exported rule without naming it. */
type Types<Input, Value, Options, Files = never, One = never, Executable = never, Output = never, Unsplit = Value> = {
  input: Input;
  value: Value;
  loaded: WithLabels<Unsplit>;
  mandatory: IsMandatory<Options>;
  configurable: [Output] extends [never] ? (Options extends { configurable: false } ? false : true) : false;
  files: Files;
  file: One;
  executable: Executable;
  output: Output;
};

type LabelTypes<Options> = Types<
  LabelLike,
  // A transition that a user wrote may split, so Bazel always gives a list.
  Options extends { cfg: Transition<"custom"> } ? readonly Target[] : UnlessUnset<Options, Target>,
  Options,
  readonly File[],
  Options extends { allowSingleFile: unknown } ? UnlessUnset<Options, File> : never,
  Options extends { executable: true } ? UnlessUnset<Options, File> : never,
  never,
  UnlessUnset<Options, Target>
>;

type Factory<Known, Input, Value, Files = never> = <const Options extends Known = Known>(
  options?: Exactly<Options, Known>,
) => Attribute<Types<Input, Value, Options, Files>>;
type Scalar<T> = Factory<ValueOptions<T> & { values?: readonly T[] }, T, T>;
type Collection<Input, Value = Input> = Factory<CollectionOptions<Input>, Input, Value>;
type Labels<Input, Value> = Factory<LabelsOptions<Input>, Input, Value, readonly File[]>;

export interface AttributeFactories {
  bool: Factory<ValueOptions<boolean>, boolean, boolean>;
  int: Scalar<number>;
  string: Scalar<string>;
  intList: Collection<readonly number[]>;
  stringList: Collection<readonly string[]>;
  stringDict: Collection<DictLike<string>, ReadonlyMap<string, string>>;
  stringListDict: Collection<DictLike<readonly string[]>, ReadonlyMap<string, readonly string[]>>;
  label<const Options extends LabelOptions = LabelOptions>(
    options?: Exactly<Options, LabelOptions>,
  ): Attribute<LabelTypes<Options>>;
  labelList: Labels<readonly LabelLike[], readonly Target[]>;
  labelKeyedStringDict: Labels<DictLike<string> | ReadonlyMap<LabelLike, string>, ReadonlyMap<Target, string>>;
  stringKeyedLabelDict: Labels<DictLike<LabelLike>, ReadonlyMap<string, Target>>;
  labelListDict: Labels<DictLike<readonly LabelLike[]>, ReadonlyMap<string, readonly Target[]>>;
  output<const Options extends BaseOptions = BaseOptions>(
    options?: Exactly<Options, BaseOptions>,
  ): Attribute<Types<LabelLike, UnlessUnset<Options, Label>, Options, never, never, never, UnlessUnset<Options, File>>>;
  outputList<const Options extends BaseOptions & { allowEmpty?: boolean } = BaseOptions>(
    options?: Exactly<Options, BaseOptions & { allowEmpty?: boolean }>,
  ): Attribute<Types<readonly LabelLike[], readonly Label[], Options, never, never, never, readonly File[]>>;
}

const factory = (type: DeclarableType) => (options?: unknown) =>
  makeAttribute(type, options as RawAttributeOptions) as never;

/** Makes the attributes of a rule, an aspect or a macro. */
export const attr: AttributeFactories = {
  bool: factory("bool"),
  int: factory("int"),
  string: factory("string"),
  intList: factory("int_list"),
  stringList: factory("string_list"),
  stringDict: factory("string_dict"),
  stringListDict: factory("string_list_dict"),
  label: factory("label"),
  labelList: factory("label_list"),
  labelKeyedStringDict: factory("label_keyed_string_dict"),
  stringKeyedLabelDict: factory("string_keyed_label_dict"),
  labelListDict: factory("label_list_dict"),
  output: factory("output"),
  outputList: factory("output_list"),
};
