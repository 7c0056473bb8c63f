import type { Configuration } from "@rulesim/analysis";
import {
  attr,
  defineProvider,
  type Label,
  LateBoundDefault,
  nativeRule,
  providerDefinition,
  type Rule,
  struct,
} from "@rulesim/model";
import { RulesimError, type Value } from "@rulesim/starlark";
import { mergeProcessors, processorsOf } from "./providers";

/** Keys that equal rules_java's JavaPluginInfo, as a dependency and as the root module, without loading it. */
const pluginProviders = () =>
  ["@@rules_java+", ""].map((repository) => {
    const { provider } = defineProvider("JavaPluginInfo", undefined);
    providerDefinition(provider).key = `${repository}//java/private:java_info.bzl%JavaPluginInfo`;
    return provider;
  });

function merged(infos: readonly Value[], which: "plugins" | "api_generating_plugins"): Value {
  const { classes, jars, data } = mergeProcessors(infos.map((info) => processorsOf(info, which)));
  return struct({ processor_classes: classes, processor_jars: jars, processor_data: data });
}

const ALLOWED = ["//tools/jdk:java_plugins_flag_alias", "@@bazel_tools//tools/jdk:java_plugins_flag_alias"];

/** The rule that gathers the targets of --plugin (JavaPluginsFlagAliasRule). */
export function pluginsFlagAlias(): Rule {
  const providers = pluginProviders();
  // The one late-bound default that is a list.
  const valueIn = (configuration: object) =>
    (configuration as Configuration).starlarkOption("plugin") as unknown as Label;
  const plugins = attr.labelList({ cfg: "exec", providers: providers.map((provider) => [provider]) });
  return nativeRule("java_plugins_flag_alias", {
    attrs: { _javaPlugins: plugins.with({ lateBoundDefault: new LateBoundDefault("java", "plugins", { valueIn }) }) },
    implementation(ctx) {
      if (!ALLOWED.includes(ctx.label.toString()))
        throw new RulesimError(`Rule ${ctx.label.toString()} cannot use rule`);
      const infos = ctx.attr._javaPlugins.flatMap((target) =>
        providers.filter((key) => target.has(key)).map((key) => target.get(key)),
      );
      const fields = {
        java_outputs: [],
        plugins: merged(infos, "plugins"),
        api_generating_plugins: merged(infos, "api_generating_plugins"),
      };
      return providers.map((provider) => provider(fields));
    },
  });
}
