import { attr, type Depset, depset, load, type Provider, type ProviderInstance, rule } from "rulesim";

interface CompilationContext {
  defines: Depset<string>;
}
type CcFields = { compilation_context: CompilationContext };
type CcInfo = ProviderInstance<CcFields>;

export const { CcInfo } = load<{ CcInfo: Provider<CcFields> }>("@rules_cc//cc/common:cc_info.bzl");

const { cc_common } = load<{
  cc_common: {
    create_compilation_context(keywords: { defines: Depset<string> }): CompilationContext;
    merge_cc_infos(keywords: { cc_infos: CcInfo[] }): CcInfo;
  };
}>("@rules_cc//cc/common:cc_common.bzl");

/** Stands for its `deps`, and adds `HAVE_NAME` for each of them to whatever is compiled against it. */
export const withDefines = rule("with_defines", {
  attrs: { deps: attr.labelList({ providers: [CcInfo] }) },
  provides: [CcInfo],
  implementation(ctx) {
    const defines = depset(ctx.attr.deps.map((dep) => `HAVE_${dep.label.name.toUpperCase()}`));
    const own = CcInfo({ compilation_context: cc_common.create_compilation_context({ defines }) });
    return [cc_common.merge_cc_infos({ cc_infos: [own, ...ctx.attr.deps.map((dep) => dep.get(CcInfo))] })];
  },
});
