import type { Place, Question } from "../question";

const VALUES: Readonly<Partial<Record<Place, readonly string[]>>> = {
  file: `
    None True 1 1.5 "" [] () {} set() range(1) len function "".join "a".elems()
    attr config config_common coverage_common json platform_common proto testing
    depset() select({"a":1}) struct(a=1) Label("//a:b") Info Info(a=1) provider(init=function)[1]
    plain walker helper same macro(implementation=function) exec_group() attr.label() attr.int_list() attr.output()
    config.bool() config.int() config.string() config.string_list() config.exec() config.none() config.target()
    analysis_test_transition(settings={}) config_common.toolchain_type("//:type")
    configuration_field("coverage","output_generator") repository_rule(function) module_extension(function) tag_class()
    Actions AnalysisFailureInfo AnalysisTestResultInfo DefaultInfo InstrumentedFilesInfo OutputGroupInfo
    PackageSpecificationInfo RunEnvironmentInfo testing.ExecutionInfo config_common.FeatureFlagInfo
    platform_common.ConstraintSettingInfo platform_common.ConstraintValueInfo platform_common.PlatformInfo
    platform_common.TemplateVariableInfo platform_common.ToolchainInfo native.filegroup native.glob
    AnalysisTestResultInfo(True,"") DefaultInfo() OutputGroupInfo(a=[]) RunEnvironmentInfo() testing.ExecutionInfo()
    testing.TestEnvironment({}) config_common.FeatureFlagInfo(value="a") platform_common.TemplateVariableInfo({})
    platform_common.ToolchainInfo(a=1)`
    .trim()
    .split(/\s+/),
  macro: ["native.existing_rules()", '[native.filegroup(name = "a"), native.existing_rule("a")][1]'],
  rule: `
    ctx ctx.actions ctx.actions.args() ctx.actions.template_dict() ctx.bin_dir ctx.exec_groups ctx.executable ctx.file
    ctx.outputs ctx.runfiles() ctx.split_attr ctx.toolchains file file.root ctx.attr._file ctx.attr._made
    ctx.attr._made[DefaultInfo] ctx.attr._made[DefaultInfo].files_to_run ctx.attr._made.actions[0]
    ctx.attr._value[platform_common.ConstraintValueInfo] ctx.runfiles(symlinks={"a":file}).symlinks.to_list()[0]
    coverage_common.instrumented_files_info(ctx)`
    .trim()
    .split(/\s+/),
  aspect: ["ctx", "ctx.rule", "target"],
};

const membersOf = (place: Place, code: string): Question[] => [
  { place, code, show: "type(V), dir(V)" },
  { place, code, show: "repr(V)" },
];

/** Which names exist, and the type, members and printed form of each kind of value. */
export const MEMBER_QUESTIONS: readonly Question[] = [
  { place: "file", code: "§", filling: "globals" },
  { place: "package", code: "---\nprint(type(§))", filling: "globals" },
  { place: "file", code: "native.§", filling: "nativeMembers" },
  ...Object.entries(VALUES).flatMap(([place, codes]) => codes.flatMap((code) => membersOf(place as Place, code))),
  { place: "rule", code: "ctx.configuration", show: "type(V), dir(V)" },
  { place: "rule", code: "ctx.attr", show: "[name for name in dir(V) if name[0] != '_']" },
  { place: "rule", code: "ctx.files", show: "[name for name in dir(V) if name[0] != '_']" },
];
