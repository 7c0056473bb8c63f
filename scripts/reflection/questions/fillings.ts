const words = (text: string) => text.trim().split(/\s+/);

const VALUES = words(`
  None True 1 "a" [] ["a"] [1] ("a",) {} {"a":"b"} Label("//:made") depset() struct() function len set(["a"])`);

/** The lists of texts that a question may be asked with. Stored answers go by position, so add only at the end. */
export const FILLINGS = {
  values: VALUES,
  analysisValues: [...VALUES, ...words(`file [file] depset([file]) {"a":file}`)],
  attributeValues: words(`
    True 1 2 "a" ["a"] ["a","a"] [1] {"a":"b"} {"a":["b"]} package_relative_label("b") [package_relative_label("b")]
    depset(["a"])
    select({"//:opt":None,"//conditions:default":None})`),
  attributeNames: words(`
    actual allow_unused_doc_comments allowed_toolchain_types applicable_licenses args aspect_hints
    build_setting_default check_toolchain_types cmd compatible_with constraint_values data deprecation deps distribs env
    env_inherit exec_compatible_with exec_group_compatible_with exec_properties expect_failure features flaky
    generator_name help heuristic_label_expansion licenses local output_licenses package_metadata path restricted_to
    scope shard_count size srcs stamp tags target_compatible_with testonly timeout toolchains transitive_configs
    visibility`),
  attributeFlags: words(`
    MANDATORY EXECUTABLE UNDOCUMENTED ORDER_INDEPENDENT STRICT_LABEL_CHECKING DIRECT_COMPILE_TIME_INPUT
    NON_EMPTY SINGLE_ARTIFACT SILENT_RULECLASS_FILTER SKIP_ANALYSIS_TIME_FILETYPE_CHECK NONCONFIGURABLE
    CONFIGURABLE_ATTR_WAS_USER_SET SKIP_PREREQ_VALIDATOR_CHECKS CHECK_CONSTRAINTS_OVERRIDE SKIP_CONSTRAINTS_OVERRIDE
    OUTPUT_LICENSES HAS_STARLARK_DEFINED_TRANSITION HAS_ANALYSIS_TEST_TRANSITION IS_TOOL_DEPENDENCY STARLARK_DEFINED
    SKIP_VALIDATIONS FOR_DEPENDENCY_RESOLUTION mandatory`),
  globals: words(`
    Actions AnalysisFailureInfo AnalysisTestResultInfo DefaultInfo InstrumentedFilesInfo Label MaterializedDepsInfo
    OutputGroupInfo PackageSpecificationInfo RunEnvironmentInfo analysis_test_transition aspect attr config
    config_common configuration_field coverage_common depset distribs environment_group exec_group exec_transition
    existing_rule existing_rules exports_files filegroup glob json licenses macro materializer_rule module_extension
    module_name module_version native package package_default_visibility package_group package_name
    package_relative_label platform_common proto provider repo_name repository_name repository_rule rule select set
    struct subpackages subrule tag_class testing transition visibility`),
  nativeMembers: words(`
    bazel_version bind environment_group existing_rule existing_rules exports_files glob licenses local_repository
    module_name module_version new_local_repository package package_default_visibility package_group package_name
    package_relative_label register_execution_platforms register_toolchains repo_name repository_name subpackages`),
  privateNames: words(`
    _action_listener _config_dependencies _is_executable _test_runtime _test_wrapper _coverage_support
    _use_auto_exec_groups _allowlist_dormant_dependency`),
  overrides: words(`
    doc="a" default="//:made" aspects=[walker] mandatory=True allow_files=True allow_files=False allow_single_file=False
    allow_rules=[] providers=[Info] providers=[[]] cfg="target" cfg="exec" cfg=config.target() skip_validations=True
    for_dependency_resolution=False executable=True,cfg="target" configurable=True`),
  configurations: words(`
    "target" "exec" "host" "data" same config.exec() config.none() config.target()
    analysis_test_transition(settings={})`),
  labelResults: words(`None "//:made" Label("//:made") [Label("//:made")] 1`),
  nativeCalls: words(`
    existing_rule("b") existing_rules() exports_files(["a_file"]) filegroup(name="a_files") glob(["BUILD"]) module_name()
    module_version() package(features=[]) package_default_visibility() package_group(name="a_group") package_name()
    package_relative_label("b") repo_name() repository_name() subpackages(include=["a"],allow_empty=True)`),
  visibilities: words(`
    [] None ["//visibility:public"] ["//visibility:private"] ["//visibility:other"] ["//visibility:__pkg__"]
    ["//b:__pkg__","//a:__subpackages__","//b:__pkg__"] ["//visibility:public","//a:__pkg__"]
    ["//visibility:private","//a:__pkg__"] [":__pkg__"] [":__subpackages__"] ["//:nobody"] ["@missing//:__pkg__"]
    ["@@other//visibility:public"] "//a:__pkg__"`),
  suffixes: ["", "_b", "-b", ".b", "/b", "b", "_"],
  views: words(`
    len(view)>3 bool(view) view["name"] view["missing"] view.get("missing") view.get(1,2) "srcs"in(view) 1in(view)
    type(view.keys()) type(view.items()[0]) view.keys().append(1) view.values()[:2] list(view)[:2] dict(view)["srcs"]
    view==view view==existing_rule("a") view==dict(view) (view|{})["name"] ({}|view)["name"] {view:1} depset([view]) str(view)
    json.encode(view)[:20] sorted(view)[0] {}.update(view) view.pop("name") view[0:1] select(view)`),
  packages: words(`
    public private -public // //... -//... //a //a/... //a/ //a/.../b //a:b //a:__pkg__ //a... ///... a :a @//a @@//a
    @missing//a @@other//... @bazel_tools -//a --//a //a//b //./a //..`),
  patterns: [
    "",
    ...words(`* ** **/* *.bzl **.bzl a/**b /a a/ a//b ./BUILD ../a . BUIL? [B]UILD {BUILD} (a) :a */../a B*D`),
  ],
  targetNames: [
    "",
    " ",
    "a b",
    ...words(String.raw`. .. a/. a/.. ./a a/ /a a//b a:b a\\b @a a@ a#b a+b=c,d~ ... a/... é a\tb all`),
  ],
  labels: [
    "",
    ...words(`
      a :a a:b // //: //a //a: //a/ //a:b:c //a/...:b //... //a:... //a:. //a:b/. //./a //a//b /a @ @@ @// @//a @@//a
      @bazel_tools @@a @@a//b @a//b @a:b @a/b @@a+b//c @a+b//c @@a~b//c @.//a @@..//a @1a//b @a-b.c//d //é //a:é
      //conditions:default //visibility:public @@a//conditions:default @@a//visibility:public //external:a`),
  ],
  selectUses: words(`
    select({"a":1})+1 1+select({"a":1}) select({"a":[]})+() select({"a":[]})+"" select({"a":None})+[]
    select({"a":None,"b":[]})+[] select({"a":{}})|{} {}|select({"a":{}}) select({"a":{}})+{} select({"a":[]})|[]
    select({"a":[]})+range(1) select({"a":[]})+depset() select({"a":True})+True select({"a":""})*2
    select({"a":1})==select({"a":1}) bool(select({"a":False})) len(select({"a":[]})) select({"a":[]})[0]
    {select({"a":1}):1} depset([select({"a":1})]) json.encode(select({"a":1})) select({"a":select({"b":1})})
    select({Label("//a"):1}) select({"a":1},no_match_error="b") select({"a":set()})|set()`),
  commands: [
    ...words("$ $$ $A $(A) $() $( $< $@ $(@D) $(SRCS) $(OUTS) $(RULEDIR) $(BINDIR) $(GENDIR) $(CC) $(JAVA) $(location) $^"),
    ...["$(location b)", "$(location :a)", "$(location c)", "$(location  b )", "$(rlocationpaths b)", "$(other b)"],
  ],
  annotations: [
    "def f(a: int, b: str = 'b', *c: int, d: bool = True, **e: int) -> None: pass",
    "def f(a: list[int] | None, b: dict[str, list[int]]) -> tuple[int, ...]: pass",
    "def f(a: undefined): pass",
    "def f(a: int): return a\nprint(f('a'))",
    "def f(a: 1 + 2): pass",
    "def f(a: 'text'): pass",
    "def f(a: b.c): pass",
    "def f(a: Callable[[int], str]): pass",
    "def f(a: list[]): pass",
    "def f(*: int, a): pass",
    "def f[T](a: T) -> T: pass",
    "f = lambda a: int: 1",
    "a: int = 1\nprint(a)",
    "a: int",
    "a: int\na = 1",
    "a: int\nprint(a)",
    "a, b: int = 1, 2",
    "a: int += 1",
    "def f():\n    a: int = 1\n    b: str\n    return a\nprint(f())",
    "def f():\n    a = 1\n    a: int = 2",
    "def f(a):\n    a: int = 2",
    "def f(a):\n    a.b: int = 2",
    "type Number = int | float",
    "type Pair[T] = tuple[T, T]",
    "type Number = int\nprint(Number)",
    "type Number = int\nNumber = 1",
    "def f():\n    type Number = int",
    "print(cast(int, 1))",
    "print(isinstance(1, int))",
    "cast = 1",
    "isinstance = 1",
    "type = 1",
    "a = ...",
    "---\na: int = 1",
    "---\ntype Number = int",
    "def f(a: int | None, b: float | bool = 1) -> str: pass",
    "def f(a: list): pass",
    "def f() -> Any: pass",
    "a: list[undefined] = cast(dict[str, ...], 1)",
    "#: A comment on a global.\na = 1  #: Another.",
  ],
};
