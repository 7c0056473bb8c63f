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
    ...words(
      "$ $$ $A $(A) $() $( $< $@ $(@D) $(SRCS) $(OUTS) $(RULEDIR) $(BINDIR) $(GENDIR) $(CC) $(JAVA) $(location) $^",
    ),
    ...["$(location b)", "$(location :a)", "$(location c)", "$(location  b )", "$(rlocationpaths b)", "$(other b)"],
  ],
  providerUses: words(`
    Pair(c=1) Pair(1) Pair(a=1).b Pair(a=1)==Pair(a=1) Pair(a=1)+Pair(b=1) Pair(a=1)+Pair(a=1) Pair(a=1)+struct(b=1)
    Pair(a=1)<Pair(a=2) {Pair(a=1):1} {Pair(a=[]):1} {Pair:1} Made(1) Made() raw(a=1) raw(b=1) raw(1) dir(Pair(b=1))
    json.encode(Pair(a=1)) proto.encode_text(Pair(a=1)) provider(fields=["a-b"])
    provider(fields={"a":1}) provider(fields=[])(a=1) provider(init=lambda:1)[0]() provider(init=lambda:{1:1})[0]()
    provider()(a=1) struct(**{"a-b":1}) bool(struct()) Pair==Pair DefaultInfo(files=[]) DefaultInfo(other=1)
    DefaultInfo(files=depset([1])) DefaultInfo().files OutputGroupInfo(a=[1]) OutputGroupInfo(a=depset())["a"]`),
  depsetUses: words(`
    depset([1,"a"]) depset([[]]) depset([(1,[])]) depset([struct(a=[])]) depset([{}]) depset([set()]) depset([None])
    depset([1],transitive=[depset(["a"])]) depset([1],"preorder",transitive=[depset([2],"postorder")])
    depset([1],"preorder",transitive=[depset([2])]) depset([],"preorder",transitive=[depset([],"postorder")])
    depset([1],"topological",transitive=[depset([2,3])]).to_list() depset([1],"stable") depset([1,1.0]) depset([1,True])
    depset([depset()]) depset([function]) depset([len]) depset([Info(),struct()]) depset()==depset() depset([1])==depset([1])
    depset()+depset() depset()|depset() len(depset()) list(depset()) 1in(depset()) bool(depset([0])) {depset([1]):1}
    depset([range(1)]) json.encode(depset()) depset([Label("//a")]) depset().to_list().append(1)`),
  languageUses: words(String.raw`
    1//0 1%0 1.0/0 -7//2 -7%2 7%-2 1<<64 1<<512 1<<-1 1>>99 ~1 1e100 1e15 1e16 1.0e-5 0.1+0.2 float("inf") float("nan")
    float("0x1") float("1_0") int("1_0") int("0x1f",16) int("0x1f",0) int("010",0) int("+1") int(1e20) int(float("nan"))
    True+1 True==1 True<False 1==1.0 {1:1,1.0:2} {1:1,1:2} None<None [1]<["a"] (1,)<(1,2) [1]==(1,) "a"*-1 [1]*2 2*(1,)
    "%s"%(1,2) "%s%s"%(1,) "%d"%1.5 "%d"%"a" "%x"%255 "%o"%8 "%e"%1 "%f"%1 "%g"%1e10 "%5d"%1 "%r"%"a" "%c"%65 "%"%()
    "%(a)s"%{"a":1} "{0}{}".format(1,2) "{a.b}".format(a=1) "{!r}".format("a") "{:5}".format(1) "{{}}".format() "}".format()
    "{-1}".format(1) "{01}".format(1,2) len("é") "é".upper() "é"[0]=="é" hash("é") repr("é\t\001") "a".split("") "".split("a")
    "a\r\nb\rc".splitlines() "aB".title() "a1b".title() "aB".capitalize() "a".replace("","b") "abc".count("") "abc"[::-1]
    "abc"[3] "abc"[-4:9] "a".startswith(()) "a".find("",2) range(0,1,0) range(3)[::-1] range(1<<31) range(3)==range(0,3)
    list(range(3,0,-2)) range(2)*2 sorted([1,"a"]) sorted([2,1.5,1]) sorted(["b","A"],reverse=True) max([]) max(1) min("ab")
    zip() zip("a") reversed({"a":1}) enumerate({"a":1}) dict([(1,2,3)]) dict(["ab"]) dict({1:2},a=1) {}|[] set([1])<set([1,2])
    set([1])|[2] set([1])-set([1]) set([[]]) {set():1} set([1])[0] set([2,1])==set([1,2]) set([1]).union([2],(3,))
    json.decode("1.0") json.decode("[1,]") json.decode('"\\ud800"')=="" json.encode({1:1}) json.encode({"b":1,"a":(1,)})
    json.encode(1e100) json.encode(set([1])) json.encode(Label("//a")) json.encode_indent([1,{}],indent="-") json.indent("[1")
    proto.encode_text(struct(a=[1,2],b={"c":1.0},d=None)) proto.encode_text(struct(a=[[1]])) getattr(1,"a",2) dir(len)
    str(Label("//a")) Label("//a")<Label("//b") Label("//a")=="//a" "%s"%Label("//a") "{}".format([Label("@@a//b")])
    (lambda:1)==(lambda:1) function==function len==len "".join=="".join function(*1) function(**{1:1}) function(a=1,**{"a":2})
    0b1 0O7 0777 1_0 1.e1 "\x41" "\u0041" "\q" b"a" r"\"" f"a" 1if(1)else(2) not-1 --1 1<2<3`),
  loads: [
    "",
    ...words(`
      //:helpers.bzl @//:helpers.bzl @@//:helpers.bzl :helpers.bzl helpers.bzl ../helpers.bzl /helpers.bzl //helpers.bzl
      //:file.txt //:BUILD //:missing.bzl //missing:a.bzl //:p0/defs.bzl //external:a.bzl @missing//:a.bzl @@_builtins//:a.bzl`),
  ],
  statements: [
    "a = 1\na = 2",
    "a = [1]\na += [2]",
    "a, (b, [c]) = 1, (2, [3])",
    "a, b = [1]",
    "() = []",
    "len = 1",
    "True = 1",
    "print(a)\na = 1",
    "if True: pass",
    "for a in []: pass",
    "[print(a) for a in [1] for a in [2]]",
    "a = lambda: 1",
    "print(*[1])",
    "print(**{})",
    "pass; pass;",
    "return",
    "a = struct(b = 1)\na.b = 2",
    'load("//:helpers.bzl", "_done")',
    'load("//:helpers.bzl", _a = "noop")',
    'load("//:helpers.bzl", a = "noop")\na = 1',
    'load("//:helpers.bzl", a = "noop")\nload("//:helpers.bzl", a = "visit")',
    'a = 1\nload("//:helpers.bzl", b = "noop")',
    '"A docstring."\nload("//:helpers.bzl", b = "noop")',
    "a = [1]\n[a.append(1) for b in a]",
    "a = {1: 1}\n[a.update({1: 2}) for b in a]",
    "a = []\na.append(a)\nprint(a)",
    "def f():\n    f()\nf()",
    "def f(a = []):\n    a.append(1)\n    return a\nprint(f(), f())",
    "def f():\n    a = 1\n    def g():\n        a += 1\n    g()\nf()",
    "def f():\n    while True: pass",
    "def f(a, /): pass",
    "def f():\n\tpass",
    "a = 1 + \\\n  2",
    "a = (\n\t1,\n)",
    "fail()",
  ],
  templates: words(`
    %{name} %{name}.c %{basename} %{dirname}c %{text} %{texts} %{src} %{named}.c %{tags} %{} %{name n.txt ../a /a a:b`),
  outputLists: words(`
    [] ["a"] ["b","b"] ["b","b/c"] [":b"] ["//:b"] ["BUILD"] ["."] ["b/."] [""] ["defs.bzl"] select({"//:opt":["b"]})`),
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
