import {
  type Action,
  AnalysisFailureInfo,
  DefaultInfo,
  type ExecutionInfo,
  type InstrumentedFilesInfo,
  OutputGroupInfo,
  providerDefinition,
  type ProviderInstance,
  type ProviderKey,
  type RunEnvironmentInfo,
  type Target,
  type TemplateVariableInfo,
} from "@rulesim/model";
import { compareStrings, didYouMean, inStarlark, RulesimError } from "@rulesim/starlark";
import { type FactoryOptions, wrap } from "../assertions/meta";
import { shortPaths } from "../assertions/runfiles-paths";
import { read, show, spelled, userField } from "../assertions/values";
import { TestingAspectInfo, type TestingAspectInfoFields } from "../declare/testing-aspect";
import { ActionSubject, describeAction } from "./action";
import { BoolSubject } from "./bool";
import { CollectionSubject } from "./collection";
import { DefaultInfoSubject } from "./default-info";
import { DepsetFileSubject } from "./depset-file";
import type { ExecutionInfoSubject } from "./execution-info";
import type { FileSubject } from "./file";
import type { InstrumentedFilesInfoSubject } from "./instrumented-files-info";
import { LabelSubject } from "./label";
import { builtInSubjectOf, registeredSubjectOf } from "./provider-subjects";
import type { RunEnvironmentInfoSubject } from "./run-environment-info";
import type { RunfilesSubject } from "./runfiles";
import { Subject } from "./subject";
import type { TemplateVariableInfoSubject } from "./template-variable-info";

export interface ProviderNameOptions {
  /** What failures call the provider, if not by its own name. */
  providerName?: string;
}

export class TargetSubject extends Subject<Target> {
  label(): LabelSubject {
    return new LabelSubject(read(this.actual, "label"), this.meta.via("label"));
  }

  defaultOutputs(): DepsetFileSubject {
    return this.defaultInfo().defaultOutputs();
  }

  executable(): FileSubject {
    return this.defaultInfo().executable();
  }

  runfiles(): RunfilesSubject {
    return this.defaultInfo().runfiles();
  }

  dataRunfiles(): RunfilesSubject {
    return this.defaultInfo().dataRunfiles();
  }

  outputGroup(name: string): DepsetFileSubject {
    const groups = this.meta.getProvider(this.actual, OutputGroupInfo);
    if (groups[name]) return new DepsetFileSubject(groups[name], this.meta.via("outputGroup", show(name)));
    const suggestion = didYouMean(name, Object.keys(groups));
    throw new RulesimError(`OutputGroupInfo.${name} not present for target ${this.name()}${suggestion}`);
  }

  /** The messages of the failures that `expectFailure` let through, sorted. */
  failures(): CollectionSubject<string> {
    const causes = this.meta.hasProvider(this.actual, AnalysisFailureInfo)
      ? this.meta.getProvider(this.actual, AnalysisFailureInfo).causes.toList()
      : [];
    const messages = causes.map(({ message }) => message).sort(compareStrings);
    return new CollectionSubject(messages, this.meta.via("failures"), { containerName: "failure messages" });
  }

  tags(): CollectionSubject<string> {
    return new CollectionSubject(this.attribute("tags") as string[], this.meta.via("tags"));
  }

  /** A subject for an attribute's value. Only `testonly` needs no factory. */
  attr(name: "testonly"): BoolSubject;
  attr<S>(name: string, options: FactoryOptions<never, S>): S;
  attr(name: string, { factory }: Partial<FactoryOptions<never, unknown>> = {}): unknown {
    const [value, meta] = [this.attribute(name), this.meta.via("attr", show(name))];
    if (factory) return wrap({ factory }, value as never, meta);
    if (name === "testonly") return new BoolSubject(value as boolean, meta);
    throw new RulesimError(`Unsupported attr: ${name}`, { hint: "Pass a factory, such as subjects.str." });
  }

  hasProvider(provider: ProviderKey, { providerName }: ProviderNameOptions = {}): void {
    if (this.meta.hasProvider(this.actual, provider)) return;
    const name = providerName ?? providerDefinition(provider).displayName;
    this.meta.addFailure(`expected to have provider: ${name}`, "but provider was not found");
  }

  /** A subject for a provider. Any but these four needs a factory, given here or in `providerSubjectFactories`. */
  provider<Fields, S>(
    provider: ProviderKey<Fields>,
    options: FactoryOptions<ProviderInstance<Fields>, S> & ProviderNameOptions,
  ): S;
  provider(provider: typeof ExecutionInfo): ExecutionInfoSubject;
  provider(provider: typeof InstrumentedFilesInfo): InstrumentedFilesInfoSubject;
  provider(provider: typeof RunEnvironmentInfo): RunEnvironmentInfoSubject;
  provider(provider: typeof TemplateVariableInfo): TemplateVariableInfoSubject;
  provider<S>(provider: ProviderKey): S;
  provider(
    provider: ProviderKey,
    options: Partial<FactoryOptions<never, unknown>> & ProviderNameOptions = {},
  ): unknown {
    const registered = options.factory ? undefined : registeredSubjectOf(provider, this.meta);
    const name = registered?.name ?? options.providerName ?? providerDefinition(provider).displayName;
    const meta = this.meta.via("provider", name);
    const info = () => this.meta.getProvider(this.actual, provider) as never;
    const BuiltIn = options.factory ? undefined : builtInSubjectOf(provider);
    if (BuiltIn) return new BuiltIn(info(), meta);
    const factory = options.factory ?? registered?.factory;
    if (factory) return wrap({ factory }, info(), meta);
    throw new RulesimError(`Unsupported provider: ${name}`, {
      hint: `Pass a factory, or list one in the test's ${spelled("providerSubjectFactories")}.`,
    });
  }

  /** The one action with this output. The path may have placeholders such as `{package}`. */
  actionGenerating(shortPath: string): ActionSubject {
    const path = this.meta.formatStr(shortPath);
    return this.onlyAction("actionGenerating", path, (action) => shortPaths(read(action, "outputs")));
  }

  /** The one action with this mnemonic. */
  actionNamed(mnemonic: string): ActionSubject {
    return this.onlyAction("actionNamed", mnemonic, (action) => [read(action, "mnemonic")]);
  }

  private onlyAction(
    method: "actionGenerating" | "actionNamed",
    wanted: string,
    keysOf: (action: Action) => string[],
  ): ActionSubject {
    const { actions } = this.aspectInfo();
    const found = actions.filter((action) => keysOf(action).includes(wanted));
    if (found.length === 1)
      return new ActionSubject(found[0], this.meta.via(method, show(wanted), [describeAction(found[0])]));
    const what = `${method === "actionNamed" ? "named" : "generating"} '${wanted}' for target ${this.name()}`;
    const problem = found.length === 0 ? `No action ${what}` : `Expected 1 action ${what}, found ${found.length}`;
    throw new RulesimError(problem, { hint: `Its actions have: ${actions.flatMap(keysOf).join(", ") || "nothing"}.` });
  }

  private name(): string {
    return String(read(this.actual, "label"));
  }

  private defaultInfo(): DefaultInfoSubject {
    return new DefaultInfoSubject(this.meta.getProvider(this.actual, DefaultInfo), this.meta);
  }

  private attribute(name: string): unknown {
    const info = this.aspectInfo();
    const value = userField(inStarlark() ? info.starlarkAttrs : info.attrs, name);
    if (value === undefined) throw new RulesimError(`Attr '${name}' not present for target ${this.name()}`);
    return value;
  }

  private aspectInfo(): TestingAspectInfoFields {
    if (this.meta.hasProvider(this.actual, TestingAspectInfo))
      return this.meta.getProvider(this.actual, TestingAspectInfo);
    throw new RulesimError(`TestingAspectInfo provider missing from ${this.name()}`, {
      hint: "Only a rule that is itself under test, and did not fail, has it. Name this target in `targets`.",
    });
  }
}
