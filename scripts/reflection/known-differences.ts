import { keyOf, type Probe } from "./question";

/** Where rulesim knowingly answers otherwise: the reason, and a pattern for the keys of the probes. */
export const KNOWN_DIFFERENCES: readonly (readonly [reason: string, keys: RegExp])[] = [
  [
    "type() is `Provider` for every provider, and `transition` for every transition.",
    /^file (Actions|config_common\.FeatureFlagInfo|config\.exec\(.*\))( => type\(V\), dir\(V\))?$/,
  ],
  [
    "A few built-in values print otherwise.",
    /^\w+ (analysis_test_transition|config_common\.FeatureFlagInfo|native\.glob|AnalysisTestResultInfo|ctx\.exec_groups|ctx\.attr\._value|repository_rule).* => repr/,
  ],
  ["print() shows one level less of a list that holds itself.", /a\.append\(a\)/],
  [
    "DefaultInfo refuses a depset of other things than files at once, and not when it is returned.",
    /files=depset\(\[1/,
  ],
  ["ctx.super() always gives a list.", /ctx: \(Info\(a = 1\),\)/],
  ["A subrule can be defined only at the top level of a file.", /print\(subrule\(/],
  ["A package's name may have characters beyond ASCII.", /Label\("\/\/é"\)/],
  ["`///...` is no package specification.", /"\/\/\/\.\.\."/],
  [
    "The ninth positional parameter of aspect() is `fragments`, as in Bazel 8.",
    /^file aspect\(visit(, (\[\]|\{\})){7}, None/,
  ],
  [
    "A symbolic macro without a mandatory attribute fails. Bazel 9 prints the error and goes on.",
    /attr\.string\(mandatory = True\)\}\)\\n---\\nkind\(name = "a", a = None/,
  ],
  [
    "The attribute flag SILENT_RULECLASS_FILTER is UNSUPPORTED beside allow_rules.",
    /"SILENT_RULECLASS_FILTER"\], allow_rules/,
  ],
  ["A computed default that reads select()s with different conditions is UNSUPPORTED.", /lambda b, c: Label/],
];

export const isKnown = (probe: Probe): boolean => KNOWN_DIFFERENCES.some(([, keys]) => keys.test(keyOf(probe)));
