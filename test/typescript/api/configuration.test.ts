import {
  AnalysisTestResultInfo,
  analysisTestTransition,
  attr,
  config,
  execGroup,
  type Flags,
  native,
  platformCommon,
  provider,
  rule,
  select,
  type Target,
  ToolchainInfo,
  toolchainType,
  transition,
  workspace,
} from "rulesim";
import { analysisTest } from "rulesim/testing";
import { inspect, is } from "./test-support/inspect";

const ValueInfo = provider<{ value: unknown }>("ValueInfo");
const valueOf = (target: Target) => target.get(ValueInfo).value;

const intFlag = rule("int_flag", {
  buildSetting: config.int({ flag: true }),
  implementation: (ctx) => ValueInfo({ value: is<number>(ctx.buildSettingValue) }),
});

describe("build settings", () => {
  const boolFlag = rule("bool_flag", {
    buildSetting: config.bool({ flag: true }),
    implementation: (ctx) => ValueInfo({ value: is<boolean>(ctx.buildSettingValue) }),
  });
  const stringSetting = rule("string_setting", {
    buildSetting: config.string(),
    implementation: (ctx) => ValueInfo({ value: is<string>(ctx.buildSettingValue) }),
  });
  const manyFlag = rule("many_flag", {
    buildSetting: config.string({ flag: true, allowMultiple: true }),
    implementation: (ctx) => ValueInfo({ value: is<readonly string[]>(ctx.buildSettingValue) }),
  });
  const listFlag = rule("list_flag", {
    buildSetting: config.stringList({ flag: true }),
    implementation: (ctx) => ValueInfo({ value: is<readonly string[]>(ctx.buildSettingValue) }),
  });
  const ws = workspace({
    BUILD() {
      boolFlag({ name: "bool", buildSettingDefault: false });
      intFlag({ name: "int", buildSettingDefault: 1 });
      stringSetting({ name: "string", buildSettingDefault: "s" });
      manyFlag({ name: "many", buildSettingDefault: "m" });
      listFlag({ name: "list", buildSettingDefault: ["l"] });
      native.labelFlag({ name: "label", buildSettingDefault: ":int" });
      native.labelSetting({ name: "fixed", buildSettingDefault: ":string" });
      native.configSetting({ name: "is_two", flagValues: { ":int": "2" } });
      native.alias({ name: "chosen", actual: select({ ":is_two": ":bool", "//conditions:default": ":string" }) });
    },
  });
  const values = (flags: Flags) =>
    ["bool", "int", "many", "list", "label", "fixed", "chosen"].map((name) =>
      valueOf(ws.analyze(`//:${name}`, { flags })),
    );

  test("have their defaults, or what the flags say", () => {
    expect(values({})).toEqual([false, 1, ["m"], ["l"], 1, "s", "s"]);
    const flags = {
      "//:bool": true,
      "//:int": 2,
      "//:many": ["a", "b"],
      "//:list": ["c", "d"],
      "//:label": "//:string",
    };
    expect(values(flags)).toEqual([true, 2, ["a", "b"], ["c", "d"], "s", "s", true]);
  });

  test("cannot be set from outside unless they are flags", () => {
    expect(() => values({ "//:string": "x" })).toThrow("//:string");
  });
});

describe("transitions", () => {
  const LEVEL = "//:level";
  const MODE = "//command_line_option:compilation_mode";
  const reader = rule("reader", {
    attrs: { _level: attr.label({ default: LEVEL }) },
    implementation: (ctx) =>
      ValueInfo({ value: `${ctx.var.get("COMPILATION_MODE")} ${String(valueOf(ctx.attr._level))}` }),
  });
  const before = () => {
    intFlag({ name: "level", buildSettingDefault: 1 });
    reader({ name: "reader" });
  };
  const raise = transition({
    inputs: [LEVEL],
    outputs: [LEVEL],
    implementation: (settings: { [LEVEL]: number }, attrs: { by: number }) => ({ [LEVEL]: settings[LEVEL] + attrs.by }),
  });
  const optimize = transition({ inputs: [], outputs: [MODE], implementation: () => ({ [MODE]: "opt" }) });

  test("an outgoing one reads settings and attributes, and makes a label into a list", () => {
    const user = inspect({ by: attr.int(), dep: attr.label({ cfg: raise }) }, (ctx) => ctx.attr.dep.map(valueOf));
    expect(user.of({ dep: ":reader", by: 4 }, { before, flags: { [LEVEL]: 2 } })).toEqual(["fastbuild 6"]);
  });

  test("an incoming one changes the rule's own configuration", () => {
    const raised = rule("raised", {
      cfg: raise,
      attrs: { by: attr.int(), dep: attr.label({ mandatory: true }) },
      implementation: (ctx) => ctx.attr.dep.get(ValueInfo),
    });
    const BUILD = () => (before(), raised({ name: "x", by: 9, dep: ":reader" }));
    expect(valueOf(workspace({ BUILD }).analyze("//:x"))).toBe("fastbuild 10");
  });

  test("a split has a target for each branch, by name or by position", () => {
    const named = transition({
      inputs: [],
      outputs: [LEVEL],
      implementation: () => ({ low: { [LEVEL]: 0 }, high: { [LEVEL]: 9 } }),
    });
    const listed = transition({
      inputs: [],
      outputs: [MODE],
      implementation: () => ["dbg", "opt"].map((mode) => ({ [MODE]: mode })),
    });
    const user = inspect(
      { one: attr.label({ cfg: named }), many: attr.labelList({ cfg: listed }) },
      ({ splitAttr }) => [
        ...[...splitAttr.one].map(([key, target]) => `${key}: ${String(valueOf(target))}`),
        ...[...splitAttr.many].map(([key, targets]) => `${key}: ${targets.map(valueOf).join()}`),
      ],
    );
    expect(user.of({ one: ":reader", many: [":reader"] }, { before })).toEqual([
      "low: fastbuild 0",
      "high: fastbuild 9",
      "0: dbg 1",
      "1: opt 1",
    ]);
  });

  test("they can be chained, change nothing, or be Bazel's own", () => {
    const idle = transition({ inputs: [], outputs: [LEVEL], implementation: () => ({}) });
    const attrs = {
      by: attr.int({ default: 1 }),
      both: attr.label({ default: ":reader", cfg: raise.andThen(optimize) }),
      same: attr.label({ default: ":reader", cfg: idle }),
      tool: attr.label({ default: ":reader", cfg: "exec" }),
      target: attr.label({ default: ":reader", cfg: config.target() }),
    };
    const user = inspect(attrs, ({ attr }) => [...attr.both, ...attr.same, attr.tool, attr.target].map(valueOf));
    expect(user.of({}, { before })).toEqual(["opt 2", "fastbuild 1", "opt 1", "fastbuild 1"]);
  });

  test("one that returns what it did not declare neither compiles nor runs", () => {
    // @ts-expect-error not among its outputs
    const wrong = transition({ inputs: [], outputs: [LEVEL], implementation: () => ({ [MODE]: "opt" }) });
    expect(() => inspect({ dep: attr.label({ cfg: wrong }) }, () => 1).of({ dep: ":reader" }, { before })).toThrow(
      "undeclared output",
    );
  });

  test("an analysis test sets its subject's configuration", () => {
    const levelTest = rule("level_test", {
      analysisTest: true,
      attrs: { subject: attr.label({ cfg: analysisTestTransition({ settings: { [LEVEL]: 7 } }) }) },
      implementation: (ctx) =>
        AnalysisTestResultInfo({ success: false, message: String(valueOf(ctx.attr.subject[0])) }),
    });
    const BUILD = () => {
      before();
      levelTest({ name: "by_hand", subject: ":reader" });
      analysisTest({
        name: "by_library",
        target: ":reader",
        configSettings: { [LEVEL]: 8, [MODE]: "dbg" },
        impl: (env, target) => env.expect.thatStr(String(valueOf(target))).equals("dbg 8"),
      });
    };
    expect(workspace({ BUILD }).test("//...")).toMatchObject([
      { status: "FAILED", failures: [{ message: "fastbuild 7" }] },
      { status: "PASSED" },
    ]);
  });
});

describe("platforms and toolchains", () => {
  interface Compiler {
    name: string;
  }
  const compiler = rule("compiler", { implementation: (ctx) => [ToolchainInfo({ name: ctx.label.name })] });
  const build = rule("build", {
    attrs: { _arm: attr.label({ default: "//:arm" }), signer: attr.label({ cfg: config.exec("sign") }) },
    toolchains: ["//:cc", toolchainType("//:lint", { mandatory: false })],
    execGroups: { sign: execGroup({ toolchains: ["//:cc"], execCompatibleWith: ["//:secure"] }) },
    implementation(ctx) {
      ctx.actions.runShell({ command: "cc", outputs: [ctx.actions.declareFile("plain")] });
      ctx.actions.runShell({ command: "sign", outputs: [ctx.actions.declareFile("signed")], execGroup: "sign" });
      return ValueInfo({
        value: {
          cc: is<string>(ctx.toolchains.get<Compiler>("//:cc").name),
          lint: ctx.toolchains.has("//:lint") && ctx.toolchains.get<Compiler>("//:lint").name,
          signs: ctx.execGroups.get("sign").toolchains.get<Compiler>("//:cc").name,
          isArm: ctx.targetPlatformHasConstraint(ctx.attr._arm.get(platformCommon.ConstraintValueInfo)),
          signer: ctx.attr.signer?.label.name,
        },
      });
    },
  });
  const rash = rule("rash", {
    toolchains: [toolchainType("//:lint", { mandatory: false })],
    implementation: (ctx) => void ctx.toolchains.get("//:lint"),
  });
  const ws = workspace({
    "MODULE.bazel": 'register_toolchains("//:all")\nregister_execution_platforms("//:desk", "//:vault")',
    BUILD() {
      native.constraintSetting({ name: "cpu", defaultConstraintValue: ":x86" });
      native.constraintSetting({ name: "room" });
      for (const name of ["x86", "arm"]) native.constraintValue({ name, constraintSetting: ":cpu" });
      native.constraintValue({ name: "secure", constraintSetting: ":room" });
      native.platform({ name: "desk", execProperties: { pool: "open" } });
      native.platform({ name: "vault", parents: [":desk"], constraintValues: [":secure"] });
      native.platform({ name: "phone", constraintValues: [":arm"] });
      for (const name of ["cc", "lint"]) native.toolchainType({ name });
      const toolchains = [
        ["a_vault_cc", ":cc", { execCompatibleWith: [":secure"] }],
        ["b_arm_cc", ":cc", { targetCompatibleWith: [":arm"] }],
        ["c_cc", ":cc", {}],
        ["d_arm_lint", ":lint", { targetCompatibleWith: [":arm"] }],
      ] as const;
      for (const [name, type, constraints] of toolchains) {
        compiler({ name });
        native.toolchain({ name: `${name}_toolchain`, toolchain: name, toolchainType: type, ...constraints });
      }
      native.alias({ name: "where", actual: select({ ":secure": ":a_vault_cc", "//conditions:default": ":c_cc" }) });
      build({ name: "app", signer: ":where" });
      build({ name: "arm_app", targetCompatibleWith: [":arm"] });
      rash({ name: "rash" });
    },
  });
  const onPhone = { flags: { platforms: "//:phone" } };

  test("the target platform chooses toolchains, and an optional one may be missing", () => {
    expect(valueOf(ws.analyze("//:app"))).toMatchObject({ cc: "c_cc", lint: false, isArm: false });
    expect(valueOf(ws.analyze("//:app", onPhone))).toMatchObject({ cc: "b_arm_cc", lint: "d_arm_lint", isArm: true });
    expect(() => ws.analyze("//:rash")).toThrow("no toolchain was found for the optional type //:lint");
  });

  test("an exec group has its own platform, toolchains and tools", () => {
    const app = ws.analyze("//:app");
    expect(app.actions.map(({ executionPlatform }) => executionPlatform?.name)).toEqual(["desk", "vault"]);
    expect(valueOf(app)).toMatchObject({ signs: "a_vault_cc", signer: "a_vault_cc" });
    expect(ws.analyze("//:vault").get(platformCommon.PlatformInfo).execProperties.get("pool")).toBe("open");
  });

  test("an incompatible target is analysed only for its platform", () => {
    expect(() => ws.analyze("//:arm_app")).toThrow("is incompatible");
    expect(ws.analyze("//:arm_app", onPhone).actions).toHaveLength(2);
  });
});
