// The built-ins, each with a call that Bazel accepts. Only what is marked as required has to be right here: the
// questions find out the rest, such as which parameters exist in a version and which may be named.

/**
 * The callee; the parameters that may be given by position; the others. Spaces separate parameters, `=` gives a value
 * that fits, and `?` marks one with a value as optional.
 */
export type Signature = readonly [callee: string, positional: string, keywords?: string];

const RANGE = 'sub="a" start?=0 end?=3';
const each = (owner: string, names: string, positional: string) =>
  names.split(" ").map((name): Signature => [`${owner}${name}`, positional]);

export const LANGUAGE: readonly Signature[] = [
  ...each("", "abs dir repr str type", "x=1"),
  ["len", "x=[]"],
  ...each("", "bool float", "x?=1"),
  ...each("", "list tuple", "x?=[1]"),
  ...each("", "all any", "elements=[1]"),
  ["dict", "pairs?={}"],
  ["enumerate", "list=[1] start?=1"],
  ["getattr", 'x=struct(a=1) name="a" default?=1'],
  ["hasattr", 'x=struct(a=1) name="a"'],
  ["hash", 'value="a"'],
  ["int", 'x="1" base?=10'],
  ["max", "a=[1] b?=[2]", "key"],
  ["min", "a=[1] b?=[2]", "key"],
  ["range", "start_or_stop=1 stop_or_none?=3 step?=1"],
  ["reversed", "sequence=[1]"],
  ["set", "elements?=[1]"],
  ["sorted", "iterable=[1] key?=None", "reverse"],
  ["zip", "a?=[1]"],
  ...each('"a b".', "count endswith find index rfind rindex startswith", RANGE),
  ...each('"a b".', "capitalize elems isalnum isalpha isdigit islower isspace istitle isupper lower title upper", ""),
  ...each('"a b".', "lstrip rstrip strip", 'chars?="a"'),
  ...each('"a b".', "partition rpartition", 'sep="a"'),
  ...each('"a b".', "rsplit split", 'sep="a" maxsplit?=1'),
  ['"a b".join', 'elements=["a"]'],
  ['"a b".removeprefix', 'prefix="a"'],
  ['"a b".removesuffix', 'suffix="a"'],
  ['"a b".replace', 'old="a" new="c" count?=1'],
  ['"a b".splitlines', "keepends?=True"],
  ['"{}".format', "a=1"],
  ["[1,2].append", "item=1"],
  ["[1,2].clear", ""],
  ["[1,2].extend", "items=[1]"],
  ["[1,2].index", "x=1 start?=0 end?=2"],
  ["[1,2].insert", "index=0 item=1"],
  ["[1,2].pop", "i?=0"],
  ["[1,2].remove", "x=1"],
  ...each('{"a":1}.', "clear items keys popitem values", ""),
  ...each('{"a":1}.', "get pop setdefault", 'key="a" default?=1'),
  ['{"a":1}.update', "pairs?={}"],
  ...each('set(["a"]).', "add discard remove", 'element="a"'),
  ...each('set(["a"]).', "clear pop", ""),
  ...each('set(["a"]).', "difference difference_update intersection intersection_update union update", "a?=[]"),
  ...each('set(["a"]).', "isdisjoint issubset issuperset symmetric_difference symmetric_difference_update", "other=[]"),
  ["json.decode", 'x="1" default?=1'],
  ["json.encode", "x=1"],
  ["json.encode_indent", "x=1", "prefix indent"],
  ["json.indent", 's="1"', "prefix indent"],
  ["proto.encode_text", "x=struct()"],
  ["depset", 'direct?=[1] order?="default"', "transitive"],
  ["depset().to_list", ""],
  ["select", 'x={"a":1} no_match_error?=""'],
  ["struct", "", "a to_json to_proto"],
  ["Label", 'input="//a"'],
  ['Label("//a").relative', 'relName="b"'],
  ['Label("//a").same_package_label', 'target_name="b"'],
];

const VALUE = "configurable default doc";
const EDGE =
  "allow_files allow_rules providers for_dependency_resolution flags mandatory skip_validations cfg aspects materializer";
const TRANSITION = "implementation=function inputs=[] outputs=[]";

export const DEFINITIONS: readonly Signature[] = [
  ["attr.bool", "", `${VALUE} mandatory`],
  ["attr.int", "", `${VALUE} mandatory values`],
  ["attr.string", "", `${VALUE} mandatory values`],
  ["attr.int_list", "mandatory?=True allow_empty?=True", VALUE],
  ["attr.string_list", "mandatory?=True allow_empty?=True", VALUE],
  ["attr.string_dict", "allow_empty?=True", `${VALUE} mandatory`],
  ["attr.string_list_dict", "allow_empty?=True", `${VALUE} mandatory`],
  ["attr.label", "", `${VALUE} ${EDGE} executable allow_single_file`],
  ["attr.label_list", "allow_empty?=True", `${VALUE} ${EDGE}`],
  ["attr.label_keyed_string_dict", "allow_empty?=True", `${VALUE} ${EDGE}`],
  ["attr.string_keyed_label_dict", "allow_empty?=True", `${VALUE} ${EDGE}`],
  ["attr.label_list_dict", "allow_empty?=True", `${VALUE} ${EDGE}`],
  ["attr.output", "", "doc mandatory"],
  ["attr.output_list", "allow_empty?=True", "doc mandatory"],
  [
    "rule",
    "implementation=noop",
    `test attrs outputs executable output_to_genfiles fragments host_fragments _skylark_testable toolchains
    incompatible_use_toolchain_transition doc provides dependency_resolution_rule exec_compatible_with analysis_test
    build_setting cfg exec_groups parent extendable subrules`,
  ],
  [
    "aspect",
    `implementation=visit attr_aspects?=[] toolchains_aspects?=[] attrs?={} required_providers?=[]
    required_aspect_providers?=[] provides?=[] requires?=[]`,
    `fragments host_fragments toolchains incompatible_use_toolchain_transition doc apply_to_generating_rules
    exec_compatible_with exec_groups subrules propagation_predicate`,
  ],
  ["macro", "", "implementation=function attrs inherit_attrs finalizer doc"],
  ["materializer_rule", "", "implementation=noop attrs doc allow_real_deps"],
  ["subrule", "", "implementation=function attrs toolchains fragments subrules"],
  ["provider", 'doc?=""', "fields init"],
  ["exec_group", "", "toolchains exec_compatible_with"],
  ["transition", "", TRANSITION],
  ["exec_transition", "", TRANSITION],
  ["analysis_test_transition", "", "settings={}"],
  ["configuration_field", 'fragment="coverage" name="output_generator"'],
  ["visibility", 'value="public"'],
  ["config.bool", "", "flag"],
  ["config.int", "", "flag"],
  ["config.string", "", "flag allow_multiple"],
  ["config.string_list", "", "flag repeatable"],
  ["config.string_set", "", "flag repeatable"],
  ["config.exec", 'exec_group?="a"'],
  ["config.none", ""],
  ["config.target", ""],
  ["config_common.toolchain_type", 'name="//:type"', "mandatory"],
  ["config_common.FeatureFlagInfo", 'value="a"'],
  ["repository_rule", "implementation=function", "attrs local environ configure remotable doc"],
  ["module_extension", "implementation=function", "tag_classes doc environ os_dependent arch_dependent"],
  ["tag_class", "attrs?={}", "doc"],
  ["AnalysisTestResultInfo", 'success=True message=""'],
  ["RunEnvironmentInfo", "environment?={} inherited_environment?=[]"],
  ["testing.TestEnvironment", "environment={} inherited_environment?=[]"],
  ["testing.ExecutionInfo", 'requirements?={} exec_group?="test"'],
  ["platform_common.TemplateVariableInfo", "vars={}"],
  ["platform_common.ToolchainInfo", "", "a"],
  ["Info", "", "a"],
];

export const PACKAGE_FUNCTIONS: readonly Signature[] = [
  ["native.existing_rule", 'name="a"'],
  ["native.exports_files", 'srcs=["a"] visibility?=None licenses?=None'],
  ["native.glob", 'include=["BUILD"] exclude?=[] exclude_directories?=1 allow_empty?=True'],
  ["native.subpackages", "", 'include=["a"] exclude allow_empty=True'],
  ["native.package_group", "", 'name="a" packages includes'],
  ["native.package_relative_label", 'input="a"'],
  [
    "native.package",
    "",
    `default_visibility default_testonly default_deprecation features licenses distribs default_compatible_with
    default_restricted_to default_package_metadata default_applicable_licenses default_hdrs_check`,
  ],
  ...each("native.", "existing_rules module_name module_version package_default_visibility package_name", ""),
  ...each("native.", "repo_name repository_name", ""),
  ["native.existing_rules().get", 'key="a" default?=1'],
];

const OUT = 'ctx.actions.declare_file("out")';
const SPAWN = `outputs=[${OUT}] inputs tools arguments mnemonic progress_message use_default_shell_env env
  execution_requirements input_manifests exec_group shadowed_action resource_set toolchain`;
const VECTOR = "map_each format_each omit_if_empty uniquify expand_directories allow_closure";

export const ANALYSIS: readonly Signature[] = [
  ["ctx.actions.args().add", 'arg_name_or_value="a" value?="b"', "format"],
  ["ctx.actions.args().add_all", 'arg_name_or_values="a" values=[]', `${VECTOR} before_each terminate_with`],
  ["ctx.actions.args().add_joined", 'arg_name_or_values="a" values=[]', `${VECTOR} join_with="" format_joined`],
  ["ctx.actions.args().set_param_file_format", 'format="shell"'],
  ["ctx.actions.args().use_param_file", 'param_file_arg="%s"', "use_always"],
  ["ctx.actions.template_dict().add", 'key="a" value="b"'],
  [
    "ctx.actions.template_dict().add_joined",
    'key="a" values=depset()',
    'join_with="" map_each=function uniquify format_joined allow_closure',
  ],
  ["(lambda *a, **k: ctx.actions.write(ctx.actions.declare_file(*a, **k), ''))", 'filename="a"', "sibling"],
  ["ctx.actions.do_nothing", "", 'mnemonic="A" inputs'],
  ["ctx.actions.write", `output=${OUT} content="" is_executable?=True`, "mnemonic"],
  ["ctx.actions.run", "", `executable="a" unused_inputs_list ${SPAWN}`],
  ["ctx.actions.run_shell", "", `command="a" ${SPAWN}`],
  ["ctx.actions.expand_template", "", `template=file output=${OUT} substitutions is_executable computed_substitutions`],
  [
    "ctx.actions.symlink",
    "",
    `output=${OUT} target_file=file target_path target_type is_executable progress_message use_exec_root_for_source`,
  ],
  ["ctx.check_placeholders", 'template="a" allowed_placeholders=[]'],
  ["ctx.coverage_instrumented", "target?=None"],
  ["ctx.created_actions", ""],
  ["ctx.expand_location", 'input="a" targets?=[]', "short_paths"],
  ["ctx.expand_make_variables", 'attribute_name="a" command="a" additional_substitutions={}'],
  ["ctx.package_relative_label", 'input="a"'],
  [
    "ctx.resolve_command",
    "",
    "command attribute expand_locations make_variables tools label_dict execution_requirements",
  ],
  ["ctx.resolve_tools", "", "tools"],
  [
    "ctx.runfiles",
    "files?=[] transitive_files?=None collect_data?=False collect_default?=False symlinks?={} root_symlinks?={}",
    "skip_conflict_checking",
  ],
  ["ctx.runfiles().merge", "other=ctx.runfiles()"],
  ["ctx.runfiles().merge_all", "other=[]"],
  ["ctx.target_platform_has_constraint", "constraintValue=ctx.attr._value[platform_common.ConstraintValueInfo]"],
  ["ctx.tokenize", 'option="a"'],
  [
    "coverage_common.instrumented_files_info",
    "ctx=ctx",
    `source_attributes dependency_attributes coverage_support_files coverage_environment extensions metadata_files
    reported_to_actual_sources baseline_coverage_files`,
  ],
  ["DefaultInfo", "", "files runfiles data_runfiles default_runfiles executable"],
  ["OutputGroupInfo", "", "a"],
];
