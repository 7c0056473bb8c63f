import type { Attribute, AttributeTypes } from "../attributes/attribute";
import type { Depset } from "../depset";
import type { File, Root } from "../file";
import type { Label } from "../labels/label";
import type { LabelLike } from "../labels/label-type";
import type { ConstraintValue } from "../providers/platform-providers";
import type { Info, ProviderInstance } from "../providers/provider";
import type { Runfiles, SymlinkEntry } from "../runfiles";
import type { DictLike } from "../runtime/parameters";
import type { Select } from "../select";
import type { Actions } from "./actions";
import type { Fragments } from "./fragments";
import type { Target } from "./target";

export type Attributes = Readonly<Record<string, Attribute>>;
export type NoAttributes = Record<never, never>;

/** One facet of each attribute that has it. */
type Facet<A extends Attributes, Key extends keyof AttributeTypes> = {
  readonly [Name in keyof A as [A[Name]["types"][Key]] extends [never] ? never : Name]: A[Name]["types"][Key];
};

export type Configurable<T> = T | Select<T>;

export interface CommonArguments {
  name: string;
  visibility?: readonly LabelLike[];
  tags?: readonly string[];
  testonly?: boolean;
  deprecation?: string;
  features?: Configurable<readonly string[]>;
  toolchains?: Configurable<readonly LabelLike[]>;
  targetCompatibleWith?: Configurable<readonly LabelLike[]>;
  execCompatibleWith?: readonly LabelLike[];
  execGroupCompatibleWith?: DictLike<readonly LabelLike[]>;
  execProperties?: Configurable<DictLike<string>>;
  aspectHints?: Configurable<readonly LabelLike[]>;
  packageMetadata?: readonly LabelLike[];
  compatibleWith?: readonly LabelLike[];
  restrictedTo?: readonly LabelLike[];
}

export interface TestArguments {
  args?: Configurable<readonly string[]>;
  size?: "small" | "medium" | "large" | "enormous";
  timeout?: "short" | "moderate" | "long" | "eternal";
  flaky?: boolean;
  local?: boolean;
  shardCount?: Configurable<number>;
}

type PublicName<A> = Exclude<keyof A, `_${string}`>;
type MandatoryName<A extends Attributes> = {
  [Name in keyof A]: A[Name]["types"]["mandatory"] extends true ? Name : never;
}[keyof A];

type Argument<Types extends AttributeTypes> = Types["configurable"] extends false
  ? Types["input"]
  : Configurable<Types["input"]>;

/** What a call must and may pass for these attributes. */
export type ArgumentsOf<A extends Attributes> = {
  [Name in PublicName<A> & MandatoryName<A>]: Argument<A[Name]["types"]>;
} & {
  [Name in Exclude<PublicName<A>, MandatoryName<A>>]?: Argument<A[Name]["types"]> | null;
};

/** Attribute values while loading, when a dependency is still a label. */
export type LoadedValues<A extends Attributes> = { readonly name: string } & {
  readonly [Name in keyof A]: A[Name]["types"]["loaded"];
};

export interface CommonValues {
  readonly name: string;
  readonly visibility: readonly Label[];
  readonly tags: readonly string[];
  readonly testonly: boolean;
  readonly deprecation: string | null;
  readonly features: readonly string[];
  readonly toolchains: readonly Target[];
}

/** The toolchains that resolution chose, by type. */
export interface Toolchains {
  /** The toolchain's `ToolchainInfo`, which holds `Fields`. It is an error if there is none. */
  get<Fields = Record<string, unknown>>(type: LabelLike): ProviderInstance<Fields>;
  /** False for an optional type that nothing matched. */
  has(type: LabelLike): boolean;
}

export interface ExecGroups {
  get(name: string): { readonly toolchains: Toolchains };
  has(name: string): boolean;
}

export interface RunfilesOptions {
  files?: readonly File[];
  transitiveFiles?: Depset<File>;
  collectData?: boolean;
  collectDefault?: boolean;
  symlinks?: DictLike<File> | Depset<SymlinkEntry>;
  rootSymlinks?: DictLike<File> | Depset<SymlinkEntry>;
}

export interface ConfigurationFacts {
  readonly coverageEnabled: boolean;
  readonly defaultShellEnv: ReadonlyMap<string, string>;
  readonly testEnv: ReadonlyMap<string, string>;
  readonly hostPathSeparator: string;
  readonly shortId: string;
}

export interface InstrumentedFilesOptions {
  sourceAttributes?: readonly string[];
  dependencyAttributes?: readonly string[];
  extensions?: readonly string[];
  metadataFiles?: readonly File[];
}

/** Attribute values, and the files behind them. */
export interface AttributeViews<A extends Attributes> {
  readonly attr: Facet<A, "value"> & CommonValues;
  readonly files: Facet<A, "files">;
  readonly file: Facet<A, "file">;
  readonly executable: Facet<A, "executable">;
}

/** What the `ctx` of a rule and that of an aspect share. It expires when the implementation returns. */
export interface Context<A extends Attributes = NoAttributes> extends AttributeViews<A> {
  readonly label: Label;
  readonly actions: Actions;
  readonly binDir: Root;
  readonly genfilesDir: Root;
  readonly buildFilePath: string;
  readonly workspaceName: string;
  readonly configuration: ConfigurationFacts;
  readonly fragments: Fragments;
  readonly features: readonly string[];
  readonly disabledFeatures: readonly string[];
  readonly toolchains: Toolchains;
  readonly execGroups: ExecGroups;
  /** Make variables. */
  readonly var: ReadonlyMap<string, string>;
  readonly infoFile: File;
  readonly versionFile: File;
  runfiles(options?: RunfilesOptions): Runfiles;
  expandLocation(input: string, targets?: readonly Target[]): string;
  expandMakeVariables(attributeName: string, command: string, substitutions?: DictLike<string>): string;
  targetPlatformHasConstraint(value: ConstraintValue): boolean;
  coverageInstrumented(target?: Target): boolean;
  /** `coverage_common.instrumented_files_info`. */
  instrumentedFilesInfo(options?: InstrumentedFilesOptions): Info;
  packageRelativeLabel(label: LabelLike): Label;
  /** Splits a command line as a shell would. */
  tokenize(text: string): string[];
}

export interface RuleContext<
  A extends Attributes = NoAttributes,
  Setting = unknown,
  Outputs extends string = never,
> extends Context<A> {
  /** `executable` is for a rule that is executable or a test. Reading it declares the file. */
  readonly outputs: Facet<A, "output"> & Readonly<Record<Outputs, File>> & { readonly executable: File };
  /** For each attribute with a transition, its targets by the key of their branch. */
  readonly splitAttr: {
    readonly [Name in keyof Facet<A, "files">]: ReadonlyMap<
      string | null,
      A[Name]["types"]["input"] extends LabelLike ? Target : readonly Target[]
    >;
  };
  readonly buildSettingValue: Setting;
  /** Runs the implementation of the rule's `parent`, and returns its providers. */
  super(): Info[];
}

/** The rule that an aspect is visiting. Its attributes are not known to the compiler. */
export interface VisitedRule {
  readonly kind: string;
  readonly attr: Readonly<Record<string, unknown>> & CommonValues;
  readonly files: Readonly<Partial<Record<string, readonly File[]>>>;
  readonly file: Readonly<Partial<Record<string, File | null>>>;
  readonly executable: Readonly<Partial<Record<string, File | null>>>;
  /** Its toolchains as targets, with the aspect's providers on those that `toolchainsAspects` names. */
  readonly toolchains: { get(type: LabelLike): Target; has(type: LabelLike): boolean };
  /** The targets in a label attribute of any type; none if the rule has no such attribute. */
  targets(attribute: string): readonly Target[];
}

export interface AspectContext<A extends Attributes = NoAttributes> extends Context<A> {
  readonly rule: VisitedRule;
  readonly aspectIds: readonly string[];
}

/** What an aspect knows while it decides where to go. */
export interface PropagationContext {
  /** The aspect's own parameters. */
  readonly attr: Readonly<Record<string, unknown>>;
  readonly rule: {
    readonly label: Label;
    /** The file is null for a native rule, and for one in TypeScript. */
    readonly qualifiedKind: { readonly fileLabel: Label | null; readonly ruleName: string };
    /** A dependency is still a label here. */
    readonly attr: Readonly<Record<string, { readonly value: unknown; readonly isTool: boolean }>>;
  };
}

export type Providers = readonly Info[] | Info | null | void;
