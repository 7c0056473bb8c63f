// Writes a package's defs.bzl: transitions, aspects, rules, macros and a test rule.
import type { Random } from "./random";
import { call, def, list, PACKAGE, strings } from "./starlark-text";

/** What a BUILD file must know of a rule in order to call it. */
export interface RuleShape {
  readonly name: string;
  readonly hasTool: boolean;
  readonly hasOutput: boolean;
  readonly needsInfo: boolean;
}

const MODE = `//${PACKAGE}:mode`;
const option = (name: string) => `//command_line_option:${name}`;

/** For each setting, the expressions that a transition may give it. */
const CHANGES: Readonly<Record<string, readonly string[]>> = {
  [MODE]: ['"a"', '"b"', '"c"', `settings["${MODE}"][:1] + "x"`],
  [`//${PACKAGE}:fast`]: ["True", "False"],
  [`//${PACKAGE}:words`]: ['["p", "q"]', "[]"],
  [option("compilation_mode")]: ['"opt"', '"dbg"', '"fastbuild"'],
  [option("platforms")]: ['"//common:red_platform"', '["//common:blue_platform"]'],
  [option("copt")]: ['["-O1"]', "[]"],
  [option("features")]: ['["shiny"]', '["-shiny", "dull"]'],
  [option("stamp")]: ["True", "False"],
};

function transition(random: Random, name: string, isSplit: boolean): string[] {
  const settings = Object.keys(CHANGES);
  const outputs = [...new Set([random.pick(settings), ...random.some(settings, 15)])];
  const branch = () => `{${outputs.map((key) => `"${key}": ${random.pick(CHANGES[key])}`).join(", ")}}`;
  const split = () => random.pick([`[${branch()}, ${branch()}]`, `{"one": ${branch()}, "two": ${branch()}}`]);
  return [
    def(`_${name}(settings, attr)`, [
      ...random.maybe(15, `if settings["${MODE}"] == "b": return {}`),
      `return ${isSplit ? split() : branch()}`,
    ]),
    call(`${name} = transition`, [
      `implementation = _${name}`,
      `inputs = ["${MODE}"]`,
      `outputs = ${strings(outputs)}`,
    ]),
  ];
}

function aspects(random: Random): string[] {
  const along = () => `attr_aspects = ${strings(random.pick([["deps"], ["*"], ["deps", "srcs"], []]))}`;
  return [
    def("_mark(target, ctx)", ["return [Other(kind = ctx.rule.kind)]"]),
    call("mark = aspect", ["implementation = _mark", along(), ...random.maybe(70, "provides = [Other]")]),
    def("_walk(target, ctx)", [
      'deps = getattr(ctx.rule.attr, "deps", [])',
      'own = "%s %s %s" % (target.label.name, ctx.rule.kind, Other in target)',
      ...random.maybe(40, 'ctx.actions.write(ctx.actions.declare_file(target.label.name + ".seen"), own)'),
      "return [Seen(names = depset([own], transitive = [dep[Seen].names for dep in deps if Seen in dep]))]",
    ]),
    call("walk = aspect", [
      "implementation = _walk",
      along(),
      ...random.maybe(30, "required_providers = [Info]"),
      ...random.maybe(30, random.pick(["requires = [mark]", "required_aspect_providers = [Other]"])),
      ...random.maybe(15, "apply_to_generating_rules = True"),
      ...random.maybe(20, 'toolchains = ["//common:compiler_type"]'),
      ...random.maybe(20, 'attrs = {"_helper": attr.label(default = "//common:tool", cfg = "exec")}'),
    ]),
  ];
}

const ARGUMENTS = [
  'args.add("--value", ctx.attr.value)',
  'args.add(out, format = "--out=%s")',
  'args.add_all("--srcs", ctx.files.srcs)',
  'args.add_all(inputs, before_each = "-i", uniquify = True)',
  'args.add_joined("--names", names, join_with = ",", map_each = _upper)',
  'args.add_all(ctx.attr.flags, format_each = "-f%s", omit_if_empty = False, terminate_with = "--")',
  'args.use_param_file("@%s")',
];

function action(random: Random, hasTool: boolean, hasGroup: boolean): string[] {
  const common = [
    "outputs = [out], inputs = inputs, arguments = [args]",
    ...random.maybe(50, 'mnemonic = "Make"'),
    ...random.maybe(25, 'env = {"VALUE": ctx.attr.value}'),
    ...random.maybe(25, "use_default_shell_env = True"),
    ...(hasGroup ? ['exec_group = "link"'] : []),
  ].join(", ");
  const spawn = hasTool
    ? random.pick([
        `ctx.actions.run(executable = ctx.executable.tool, ${common})`,
        `ctx.actions.run_shell(command = "true", tools = [ctx.executable.tool], ${common})`,
      ])
    : `ctx.actions.run_shell(command = "cat $@", ${common})`;
  const other = random.pick([
    "ctx.actions.write(out, args)",
    'ctx.actions.write(out, " ".join(text))',
    "ctx.actions.symlink(output = out, target_file = ctx.file._template)",
    'ctx.actions.expand_template(template = ctx.file._template, output = out, substitutions = {"{TEXT}": ctx.attr.value})',
  ]);
  return ["args = ctx.actions.args()", ...random.some(ARGUMENTS, 45), random.chance(65) ? spawn : other];
}

const OBSERVATIONS = [
  "ctx.attr._mode[Setting].value",
  'ctx.var["COMPILATION_MODE"]',
  "ctx.bin_dir.path",
  "str(ctx.features) + str(ctx.disabled_features)",
  "str([dep[Seen].names.to_list() for dep in ctx.attr.deps if Seen in dep])",
  "str([dep.label for dep in ctx.attr.deps])",
  "str([ctx.expand_location(flag, ctx.attr.srcs) for flag in ctx.attr.flags])",
  "str(ctx.target_platform_has_constraint(ctx.attr._red[platform_common.ConstraintValueInfo]))",
  "str([file.short_path for file in ctx.files.deps])",
  "str(ctx.attr.testonly) + str(ctx.attr.tags)",
];

function rule(random: Random, name: string): { shape: RuleShape; blocks: string[] } {
  const shape = { name, hasTool: random.chance(30), hasOutput: random.chance(25), needsInfo: random.chance(30) };
  const hasToolchain = random.chance(35);
  const hasGroup = random.chance(15);
  const isExecutable = random.chance(20);
  const cfg = random.chance(45) ? random.pick(["change", "split", '"exec"']) : undefined;
  const order = random.pick(["default", "postorder", "preorder", "topological"]);
  const deps = [
    ...(shape.needsInfo ? ["providers = [Info]"] : random.maybe(50, "allow_files = True")),
    ...(cfg ? [`cfg = ${cfg}`] : []),
    ...random.maybe(35, `aspects = ${list(random.pick([["walk"], ["mark", "walk"], ["mark"]]))}`),
  ];
  const attrs = [
    '"srcs": attr.label_list(allow_files = [".txt", ".out"])',
    `"deps": attr.label_list(${deps.join(", ")})`,
    '"value": attr.string(default = "v", values = ["v", "w", "x"])',
    '"flags": attr.string_list()',
    `"_mode": attr.label(default = "${MODE}")`,
    '"_red": attr.label(default = "//common:red")',
    '"_template": attr.label(default = "//common:template.txt", allow_single_file = True)',
    ...(shape.hasTool ? ['"tool": attr.label(default = "//common:tool", executable = True, cfg = "exec")'] : []),
    ...(shape.hasOutput ? ['"out": attr.output(mandatory = True)'] : []),
  ];
  const body = [
    "infos = [dep[Info] for dep in ctx.attr.deps if Info in dep]",
    "names = depset([ctx.label.name], transitive = [depset(info.names.to_list()) for info in infos], " +
      `order = "${order}")`,
    "inputs = depset(ctx.files.srcs, transitive = [info.files for info in infos])",
    "text = [ctx.attr.value]",
    ...random.some(OBSERVATIONS, 35).map((expression) => `text.append(${expression})`),
    ...(hasToolchain ? ['text.append(ctx.toolchains["//common:compiler_type"].name)'] : []),
    ...(hasGroup ? ['text.append(ctx.exec_groups["link"].toolchains["//common:linker_type"].name)'] : []),
    ...(cfg === "split" ? ["text.append(str(sorted([str(key) for key in ctx.split_attr.deps])))"] : []),
    ...random.maybe(10, "text.append(note())"),
    `out = ${shape.hasOutput ? "ctx.outputs.out" : 'ctx.actions.declare_file(ctx.label.name + ".out")'}`,
    ...action(random, shape.hasTool, hasGroup),
    "result = [Info(names = names, files = depset([out], transitive = [inputs]), text = text)]",
    `result.append(DefaultInfo(${[
      "files = depset([out])",
      ...(isExecutable ? ["executable = out"] : []),
      ...random.maybe(40, "runfiles = ctx.runfiles(ctx.files.srcs, collect_default = True)"),
    ].join(", ")}))`,
    ...random.maybe(25, "result.append(OutputGroupInfo(sources = inputs))"),
    "return result",
  ];
  const definition = call(`${name} = rule`, [
    `implementation = _${name}`,
    `attrs = {\n${attrs.map((line) => `        ${line},\n`).join("")}    }`,
    "subrules = [note]",
    ...(hasToolchain ? [`toolchains = ${list(['"//common:compiler_type"', ...optionalToolchain(random)])}`] : []),
    ...(hasGroup ? ['exec_groups = {"link": exec_group(toolchains = ["//common:linker_type"])}'] : []),
    ...(isExecutable ? ["executable = True"] : []),
    ...random.maybe(20, "cfg = change"),
    ...random.maybe(50, "provides = [Info]"),
  ]);
  return { shape, blocks: [def(`_${name}(ctx)`, body), definition] };
}

function optionalToolchain(random: Random): string[] {
  const type = random.pick(["absent_type", "linker_type"]);
  return random.maybe(30, `config_common.toolchain_type("//common:${type}", mandatory = False)`);
}

function macros(random: Random, { name, hasOutput }: RuleShape): string[] {
  const out = (target: string) => (hasOutput ? `, out = ${target} + ".out"` : "");
  return [
    def("legacy(name, **kwargs)", [
      `${name}(name = name + "_part"${out('name + "_part"')}, visibility = ["//visibility:private"])`,
      `${name}(name = name${out("name")}, deps = kwargs.pop("deps", []) + [name + "_part"], **kwargs)`,
    ]),
    def("_symbolic(name, visibility, deps, **kwargs)", [
      `${name}(name = name + "_part"${out('name + "_part"')})`,
      `${name}(name = name${out("name")}, deps = (deps or []) + [name + "_part"], visibility = visibility, **kwargs)`,
    ]),
    call("symbolic = macro", [
      "implementation = _symbolic",
      `inherit_attrs = ${name}`,
      `attrs = {${hasOutput ? '"out": None, ' : ""}"deps": attr.label_list()}`,
      ...random.maybe(15, "finalizer = True"),
    ]),
  ];
}

function testRule(random: Random): string[] {
  const settings = [
    ...random.maybe(60, `"${option("allow_analysis_failures")}": "True"`),
    `"${MODE}": "${random.pick(["a", "b"])}"`,
  ];
  return [
    def("_check_test(ctx)", [
      "subject = ctx.attr.subject[0]",
      "has_failed = AnalysisFailureInfo in subject",
      "size = len(str(subject[Info].text)) + len(subject[Info].names.to_list()) if Info in subject else 0",
      'return [AnalysisTestResultInfo(success = has_failed or size % 3 != 0, message = "by chance")]',
    ]),
    call("check_test = rule", [
      "implementation = _check_test",
      "analysis_test = True",
      `attrs = {"subject": attr.label(cfg = analysis_test_transition(settings = {${settings.join(", ")}}))}`,
    ]),
  ];
}

export function definitions(random: Random): { shapes: RuleShape[]; blocks: string[] } {
  const rules = Array.from({ length: 1 + random.below(3) }, (_, index) => rule(random, `rule${index}`));
  const blocks = [
    'load("//common:defs.bzl", "Info", "Other", "Seen", "Setting")\n',
    def("_upper(name)", ["return name.upper()"]),
    def("_note(ctx, _file)", ["return ctx.label.name + _file.label.name"]),
    call("note = subrule", ["implementation = _note", 'attrs = {"_file": attr.label(default = "//common:tool")}']),
    ...transition(random, "change", false),
    ...transition(random, "split", true),
    ...aspects(random),
    ...rules.flatMap((each) => each.blocks),
    ...macros(random, rules[0].shape),
    ...testRule(random),
  ];
  return { shapes: rules.map(({ shape }) => shape), blocks };
}
