/**
 * A row for each method of each subject: the call with `%` for its argument, an argument that passes,
 * one that fails, and text that the failure must have. `e` is `env.expect`, and `t` the subject of a `sample`.
 */
export type Row = readonly [call: string, passing: string, failing: string, message: string];

const has = (method: string) => `${method}.contains(%)`;
const LIST = 'e.that_collection(["a", "b", "c"])';
const OUTPUTS = "t.default_outputs()";
const COOK = 't.action_named("Cook")';
const RUNFILES = "t.runfiles()";
const DEFAULT = "e.that_value(target[DefaultInfo], factory = subjects.default_info)";
const OUT = '"{package}/{name}.out"';
const PAGE = '"{package}/{name}.html"';
const RUN = '"{workspace}/{package}/{name}"';
const ends = (suffix: string) => `matching.str_endswith("${suffix}")`;
const named = (name: string) => `matching.file_basename_equals("${name}")`;

/** By the subject's file, and then by the method's name in Starlark. */
export const ROWS: Record<string, Record<string, Row>> = {
  scalar: {
    equals: ['e.that_str("apple").equals(%)', '"apple"', '"pear"', '- expected: "pear"\n+ actual:   "apple"'],
    not_equals: ["e.that_bool(True).not_equals(%)", "False", "True", "expected not to be: True"],
    is_in: ["e.that_int(2).is_in(%)", "[1, 2]", "(3, 4)", "expected any of: [3, 4]\nactual: 2"],
  },
  int: { is_greater_than: ["e.that_int(2).is_greater_than(%)", "1", "2", "to be greater than: 2"] },
  str: {
    contains: ['e.that_str("abc").contains(%)', '"bc"', '"ac"', 'to contain: "ac"'],
    not_contains: ['e.that_str("abc").not_contains(%)', '"ac"', '"bc"', 'not to contain: "bc"'],
    starts_with: ['e.that_str("abc").starts_with(%)', '("x", "ab")', '"bc"', 'to start with: "bc"'],
    ends_with: ['e.that_str("abc").ends_with(%)', '"bc"', '"ab"', 'to end with: "ab"'],
    matches: ['e.that_str("abc").matches(matching.str_matches(%))', '"a*c"', '"c*a"', '<matches "c*a">'],
    split: ['e.that_str("a,b").split(",").contains(%)', '"b"', '"a,b"', 'string.split(",")'],
  },
  label: {
    equals: ["t.label().equals(%)", 'Label(":s")', 'Label(":other")', '- expected: Label("//pkg:other")'],
    is_in: ["t.label().is_in([%])", '"@@//pkg:s"', '"//pkg:s"', "in its own repository"],
  },
  collection: {
    has_size: [`${LIST}.has_size(%)`, "3", "2", "- expected size: 2\n+ actual size:   3"],
    is_empty: ["e.that_collection(%).is_empty()", "[]", "[1]", "expected size: 0"],
    is_not_empty: ["e.that_collection(%).is_not_empty()", "[1]", "()", "more than 0"],
    contains: [has(LIST), '"b"', '"z"', 'expected to contain: "z"\nactual values:\n  "a"'],
    contains_predicate: [`${LIST}.contains_predicate(%)`, ends("c"), ends("z"), '<ends with "z">'],
    not_contains: [`${LIST}.not_contains(%)`, '"z"', '"b"', 'not to contain: "b"'],
    not_contains_predicate: [`${LIST}.not_contains_predicate(%)`, ends("z"), ends("c"), 'but 1 found:\n  "c"'],
    contains_exactly: [
      `${LIST}.contains_exactly(%)`,
      '["c", "a", "b"]',
      '["a", "b", "z"]',
      '  - "z"\n    "a"\n    "b"\n  + "c"',
    ],
    contains_exactly_predicates: [
      'e.that_collection(["a"]).contains_exactly_predicates(%)',
      `[${ends("a")}]`,
      "[]",
      "1 unexpected",
    ],
    contains_at_least: [`${LIST}.contains_at_least(%)`, '["c", "a"]', '["a", "a"]', "1 missing"],
    contains_at_least_predicates: [
      `${LIST}.contains_at_least_predicates([%])`,
      ends("b"),
      ends("z"),
      '- <ends with "z">',
    ],
    contains_none_of: [`${LIST}.contains_none_of(%)`, '["y", "z"]', '["z", "a"]', 'but 1 found:\n  "a"'],
    contains_no_duplicates: ["e.that_collection(%).contains_no_duplicates()", "[1, 2]", "[1, 2, 1]", "duplicates"],
    offset: [`${LIST}.offset(-1, subjects.str).equals(%)`, '"c"', '"a"', "collection.offset(-1)"],
    transform: [
      `${LIST}.transform("upper", map_each = lambda s: s.upper(), filter = lambda s: s != "B", loop = lambda all: all[1:]).contains_exactly(%)`,
      '["B", "C"]',
      '["A", "B", "C"]',
      "transform: upper",
    ],
  },
  dict: {
    contains_exactly: [
      'e.that_dict({"a": 1, "b": 2}).contains_exactly(%)',
      '{"b": 2, "a": 1}',
      '{"a": 0}',
      '  - "a": 0\n  + "a": 1\n  + "b": 2',
    ],
    contains_at_least: ['e.that_dict({"a": 1, "b": 2}).contains_at_least(%)', '{"a": 1}', '{"c": 1}', "1 missing keys"],
    contains_none_of: [
      'e.that_dict({"a": 1}).contains_none_of(%)',
      '{"a": 2}',
      '{"a": 1}',
      'not to contain:\n  "a": 1',
    ],
    get: ['e.that_dict({"a": 1}).get("a", factory = subjects.int).equals(%)', "1", "2", 'dict.get("a")'],
    keys: [has('e.that_dict({"a": 1}).keys()'), '"a"', "1", "dict.keys()"],
  },
  file: {
    equals: ["e.that_file(files[0]).equals(%)", "files[0]", "files[1]", "- expected: <generated file pkg/s.html>"],
    short_path_equals: ["t.executable().short_path_equals(%)", '"{package}/{name}"', '"{name}"', '+ actual:   "pkg/s"'],
    basename: ["e.that_file(files[0]).basename().equals(%)", '"s.out"', '"s"', "file.basename()"],
    path: ["e.that_file(files[0]).path().starts_with(%)", '"bazel-out/"', '"pkg/"', "file.path()"],
  },
  "depset-file": {
    contains: [has(OUTPUTS), OUT, '"s.out"', 'to contain: "s.out"'],
    contains_at_least: [`${OUTPUTS}.contains_at_least(%)`, "files[:1]", '["x"]', '- "x"'],
    contains_any_in: [`${OUTPUTS}.contains_any_in(%)`, '["x", "pkg/s.out"]', `[${OUT}]`, "is any of"],
    contains_none_of: [`${OUTPUTS}.contains_none_of(%)`, '["x"]', `[${OUT}]`, 'found:\n  "pkg/s.out"'],
    contains_exactly: [`${OUTPUTS}.contains_exactly(%)`, `[${OUT}, ${PAGE}]`, `[${OUT}]`, '+ "pkg/s.html"'],
    not_contains: [`${OUTPUTS}.not_contains(%)`, '"x"', OUT, 'not to contain: "pkg/s.out"'],
    contains_predicate: [`${OUTPUTS}.contains_predicate(%)`, named("s.out"), named("s"), 'basename equals "s"'],
    contains_at_least_predicates: [
      `${OUTPUTS}.contains_at_least_predicates([%])`,
      named("s.out"),
      named("s"),
      "1 missing",
    ],
    not_contains_predicate: [`${OUTPUTS}.not_contains_predicate(%)`, named("s"), named("s.out"), "1 found"],
  },
  runfiles: {
    contains: [has(RUNFILES), '"top"', OUT, 'actual default runfiles:\n  "_main/pkg/s"'],
    contains_at_least: [
      `${RUNFILES}.contains_at_least(%)`,
      `[${RUN}]`,
      "target[DefaultInfo].data_runfiles",
      '- "_main/pkg/s.html"',
    ],
    contains_exactly: [
      `${RUNFILES}.contains_exactly([${RUN}, "_main/pkg/s.out", %])`,
      '"top"',
      '"_main/top"',
      '+ "top"',
    ],
    not_contains: [`${RUNFILES}.not_contains(%)`, '"_main/top"', '"top", require_workspace_prefix = False', "1 found"],
    contains_none_of: [`${RUNFILES}.contains_none_of([%])`, '"{workspace}/x"', RUN, "1 found"],
    contains_predicate: [`${RUNFILES}.contains_predicate(%)`, ends(".out"), ends(".html"), "ends with"],
    not_contains_predicate: [`${RUNFILES}.not_contains_predicate(%)`, ends(".html"), ends(".out"), "1 found"],
    contains_at_least_predicates: [
      `${RUNFILES}.contains_at_least_predicates([%])`,
      ends("top"),
      ends("x"),
      "1 missing",
    ],
    contains_exactly_predicates: [
      `${RUNFILES}.contains_exactly_predicates([${ends("")}] * %)`,
      "3",
      "2",
      "1 unexpected",
    ],
    paths: [`${RUNFILES}.paths().has_size(%)`, "3", "1", "runfiles().paths().size()"],
  },
  action: {
    argv: [has(`${COOK}.argv()`), '"{bindir}/{package}/{name}.out"', '"--slow"', 'actual argv:\n  "cook"'],
    content: ['t.action_generating("{package}/{name}").content().equals(%)', '"hi"', '"ho"', "content()"],
    env: [`${COOK}.env().contains_exactly(%)`, '{"HEAT": "high"}', "{}", "1 unexpected variables"],
    execution_info: [
      `${COOK}.execution_info().contains_at_least(%)`,
      '{"no-cache": "1"}',
      '{"local": "1"}',
      "execution_info()",
    ],
    inputs: [has(`${COOK}.inputs()`), '"{package}/a.txt"', OUT, "inputs()"],
    mnemonic: [`t.action_generating(${OUT}).mnemonic().equals(%)`, '"Cook"', '"Bake"', "action: [Cook]"],
    substitutions: [
      `t.action_generating(${PAGE}).substitutions().contains_exactly(%)`,
      '{"%w": "hi"}',
      '{"%w": ""}',
      "1 incorrect",
    ],
    contains_at_least_args: [`${COOK}.contains_at_least_args([%])`, '"--fast"', '"{name}"', '- "{name}"'],
    not_contains_arg: [`${COOK}.not_contains_arg(%)`, '"--level"', '"--fast"', 'not to contain: "--fast"'],
    contains_at_least_inputs: [`${COOK}.contains_at_least_inputs([%])`, '"pkg/b.md"', '"b.md"', "action inputs"],
    has_flags_specified: [`${COOK}.has_flags_specified(%)`, '["--level", "--fast"]', '["cook"]', '- "cook"'],
    contains_flag_values: [
      `${COOK}.contains_flag_values([("--level", "3"), ("--out", %)])`,
      '"{bindir}/pkg/s.out"',
      '"x"',
      "contain: --out=x",
    ],
    contains_none_of_flag_values: [
      `${COOK}.contains_none_of_flag_values([("--level", %)])`,
      '"4"',
      '"3"',
      '"--level=3"',
    ],
  },
  target: {
    label: ["t.label().equals(%)", "target.label", "env.ctx.label", "target(//pkg:s).label()"],
    default_outputs: [has(OUTPUTS), PAGE, '"pkg/s"', "default_outputs()"],
    executable: ["t.executable().basename().equals(%)", '"s"', '"t"', "executable()"],
    runfiles: [has(RUNFILES), RUN, '"_main/pkg/s.html"', "default runfiles"],
    data_runfiles: [has("t.data_runfiles()"), '"_main/pkg/s.html"', '"top"', "data runfiles"],
    output_group: [has('t.output_group("pages")'), PAGE, OUT, 'output_group("pages")'],
    failures: ["t.failures().has_size(%)", "0", "1", "failures()"],
    tags: [has("t.tags()"), '"manual"', '"fast"', "tags()"],
    attr: ['t.attr("word", factory = subjects.str).equals(%)', '"hi"', '"ho"', 'attr("word")'],
    has_provider: ["t.has_provider(%)", "NoteInfo", "AbsentInfo", "to have provider: AbsentInfo"],
    provider: [
      "t.provider(NoteInfo, factory = lambda info, meta: subjects.str(info.text, meta)).contains(%)",
      '"hi"',
      '"ho"',
      "provider(NoteInfo)",
    ],
    action_generating: [
      `t.action_generating(%).mnemonic().equals("Cook")`,
      OUT,
      PAGE,
      'action_generating("pkg/s.html")',
    ],
    action_named: [
      `t.action_named(%).inputs().contains("pkg/a.txt")`,
      '"Cook"',
      '"FileWrite"',
      'action_named("FileWrite")',
    ],
  },
  "default-info": {
    runfiles: [has(`${DEFAULT}.runfiles()`), '"top"', '"x"', "value.runfiles()"],
    data_runfiles: [has(`${DEFAULT}.data_runfiles()`), '"_main/pkg/s.html"', '"top"', "value.data_runfiles()"],
    default_outputs: [has(`${DEFAULT}.default_outputs()`), "files[0]", '"x"', "value.default_outputs()"],
    executable: [`${DEFAULT}.executable().short_path_equals(%)`, '"pkg/s"', '"s"', "value.executable()"],
    runfiles_manifest: [
      `${DEFAULT}.runfiles_manifest().path().contains(%)`,
      '"s.runfiles"',
      '"s.out"',
      "runfiles_manifest()",
    ],
  },
  "execution-info": {
    requirements: [
      "t.provider(testing.ExecutionInfo).requirements().contains_exactly(%)",
      '{"local": ""}',
      "{}",
      "requirements()",
    ],
    exec_group: ["t.provider(testing.ExecutionInfo).exec_group().equals(%)", '"test"', '"x"', "exec_group()"],
  },
  "instrumented-files-info": {
    instrumented_files: [
      "t.provider(InstrumentedFilesInfo).instrumented_files().contains_exactly(%)",
      "[]",
      '["x"]',
      "instrumented_files()",
    ],
    metadata_files: [
      "t.provider(InstrumentedFilesInfo).metadata_files().contains_exactly(%)",
      "[]",
      '["x"]',
      "metadata_files()",
    ],
  },
  "run-environment-info": {
    environment: [
      "t.provider(RunEnvironmentInfo).environment().contains_exactly(%)",
      '{"A": "1"}',
      "{}",
      "environment()",
    ],
    inherited_environment: [
      has("t.provider(RunEnvironmentInfo).inherited_environment()"),
      '"HOME"',
      '"A"',
      "inherited_environment()",
    ],
  },
  "template-variable-info": {
    variables: [
      "t.provider(platform_common.TemplateVariableInfo).variables().contains_exactly(%)",
      '{"V": "x"}',
      "{}",
      "variables()",
    ],
  },
  call: {
    fails_with: ['expect_that_call(env, fail, "no way").fails_with(%)', '"way"', '"ways"', 'actual: "no way"'],
    succeeds: ["expect_that_call(env, int, %).succeeds()", '"1"', '"one"', "expected not to fail"],
  },
  macro: {
    targets: ["m.targets().contains_exactly(%)", '["made"]', "[]", '+ "made"'],
    target: ['m.target("made").kind().equals(%)', '"sample"', '"x"', 'macro.target("made")'],
  },
  "declared-target": {
    kind: ['m.target("made").kind().contains(%)', '"sam"', '"x"', "kind()"],
    attrs: [
      'm.target("made").attrs().contains_exactly(%)',
      '{"srcs": [":x", "//far:y"]}',
      "{}",
      '+ "srcs": [":x", "//far:y"]',
    ],
    attr: ['m.target("made").attr("word", factory = subjects.str).equals(%)', '"hi"', '""', 'attr("word")'],
  },
  "../assertions/checks": {
    in_order: [`${LIST}.contains_at_least(%).in_order()`, '["a", "c"]', '["c", "a"]', "incorrect order (at 2, 0)"],
  },
  "../assertions/expect": {
    that_action: [
      "e.that_action(target[TestingAspectInfo].actions[0]).content().equals(%)",
      '"hi"',
      '""',
      "value of: action",
    ],
    that_bool: ['e.that_bool(True, expr = "ready").equals(%)', "True", "1", "value of: ready"],
    that_collection: ['e.that_collection([1], "ids", container_name = "box").contains(%)', "1", "2", "actual box"],
    that_depset_of_files: [
      has("e.that_depset_of_files(depset(files))"),
      "files[1]",
      '"{test_name}"',
      "value of: depset_files",
    ],
    that_dict: [
      'e.that_dict({}, meta = e.meta.derive("table")).contains_exactly(%)',
      "{}",
      "{1: 2}",
      "value of: table",
    ],
    that_file: ["e.that_file(None).equals(%)", "None", "files[0]", "value of: file"],
    that_int: ["e.that_int(None).equals(%)", "None", "0", "value of: integer"],
    that_str: ['e.that_str("a\\nb\\n").equals(%)', '"a\\nb\\n"', '"a\\nc\\n"', '    "a\\n"\n  - "c\\n"\n  + "b\\n"'],
    that_struct: ['e.that_struct(struct(n = 1), attrs = {"n": subjects.int}).n().equals(%)', "1", "2", "struct.n()"],
    that_target: ["e.that_target(target).has_provider(%)", "DefaultInfo", "AbsentInfo", "value of: target(//pkg:s)"],
    that_value: ['e.that_value(1, factory = subjects.int, expr = "one").equals(%)', "1", "2", "value of: one"],
    where: ["e.where(case = 7).that_int(1).equals(%)", "1", "2", "where:\n  case: 7"],
  },
  "../assertions/matching": Object.fromEntries(
    (
      [
        ["all", '"ab"', `${ends("b")}, matching.contains("a")`, `${ends("b")}, ${ends("a")}`, " and "],
        ["any", '"ab"', `${ends("a")}, ${ends("b")}`, `${ends("a")}, ${ends("c")}`, " or "],
        ["contains", "[1]", "1", "2", "<contains 2>"],
        ["custom", "3", '"odd", lambda n: n % 2', '"even", lambda n: n % 2 == 0', "contain: even"],
        ["equals_wrapper", "[1]", "[1]", "(1,)", "contain: (1,)"],
        ["file_basename_contains", "files[0]", '".o"', '"pkg"', "basename contains"],
        ["file_basename_equals", "files[0]", '"s.out"', '"s"', "basename equals"],
        ["file_extension_in", "files[0]", '["md", "out"]', '[".out"]', "extension is any of"],
        ["file_path_matches", "files[0]", '"bin/*.out"', '"*.md"', "path matches"],
        ["is_in", "1", "[1, 2]", "{2: 1}", "is any of"],
        ["str_endswith", '"ab"', '"b"', '"a"', "ends with"],
        ["str_matches", '"abc"', '"b*b"', '"c*b"', "matches"],
        ["str_startswith", '"ab"', '"a"', '"b"', "starts with"],
      ] as const
    )
      .map(([name, value, ...rest]): [string, Row] => [
        name,
        [`e.that_collection([${value}]).contains_predicate(matching.${name}(%))`, ...rest],
      ])
      .concat([
        [
          "never",
          [
            'e.that_collection([1]).%(matching.never("no"))',
            "not_contains_predicate",
            "contains_predicate",
            "contain: no",
          ],
        ],
        [
          "is_matcher",
          ["e.that_bool(matching.is_matcher(%)).equals(True)", "struct(desc = 1, match = 2)", "len", "False"],
        ],
      ]),
  ),
};
