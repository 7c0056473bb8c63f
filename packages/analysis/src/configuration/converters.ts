import { RulesimError } from "@rulesim/starlark";
import type { BazelFlag } from "@rulesim/versions";
import { checkRegexFilter, regexFilterText, splitAtBareCommas } from "./regex-filter";

/** As a configuration stores it: labels are canonical strings, and the names of an enumeration are in lower case. */
export type SettingValue = string | number | boolean | null | readonly string[];

/** Makes a label canonical. */
export type LabelReader = (text: string) => string;

/** One of Bazel's option converters. */
export interface Converter {
  /** What a value is, or each element of a list. Only a transition can read a "written" one, as a string. */
  readonly element: "bool" | "int" | "string" | "label" | "opaque" | "written" | "unreadable";
  /** One use of the flag gives a list. */
  readonly givesList?: boolean;
  /** For "opaque": the class that Starlark sees. */
  readonly javaClass?: string;
  parse(text: string, label: LabelReader): SettingValue;
  /** Java's `toString` of an element, which goes into the hash of an output folder. By default, as it is stored. */
  javaText?(element: string): string;
  /** What a transition reads for a "written" one. By default, as it is stored. */
  starlarkText?(element: string): string;
}

export const HOST_PLATFORM = "@@bazel_tools//tools:host_platform";
export const HOST_CPU = "k8";

const MODES = ["fastbuild", "dbg", "opt"];
const COMPILATION_MODE = "com.google.devtools.build.lib.analysis.config.CompilationMode";
const DOTTED_VERSION = "com.google.devtools.build.lib.rules.apple.DottedVersion$Option";
const PYTHON_VERSION = "com.google.devtools.build.lib.rules.python.PythonVersion";

/** The classes whose values print as their text. */
export const PRINTABLE_CLASSES: readonly string[] = [COMPILATION_MODE, DOTTED_VERSION];

export const splitAtCommas = (text: string): string[] => (text === "" ? [] : text.split(","));

export function parseBool(text: string): boolean {
  if (/^(?:true|1|yes|t|y)$/i.test(text)) return true;
  if (/^(?:false|0|no|f|n)$/i.test(text)) return false;
  throw new RulesimError(`'${text}' is not a boolean`);
}

/** Java's `Integer.decode`. */
function decodeInteger(text: string): number {
  const [, sign, hex, octal, decimal] = /^([-+]?)(?:(?:0x|#)([\da-f]+)|0([0-7]*)|([1-9]\d*))$/i.exec(text) ?? [];
  const size = hex ? parseInt(hex, 16) : decimal ? Number(decimal) : parseInt(`0${octal}`, 8);
  const value = sign === "-" ? 0 - size : size;
  if (sign === undefined || value !== (value | 0)) throw new RulesimError(`'${text}' is not an int`);
  return value;
}

function parseEnum(what: string, values: readonly string[], text: string): string {
  const names = values.map((value) => value.toLowerCase());
  if (names.includes(text.toLowerCase())) return text.toLowerCase();
  throw new RulesimError(
    `Not a valid ${what}: '${text}' (should be ${names.slice(0, -1).join(", ")} or ${names.at(-1)})`,
  );
}

const matching = (pattern: RegExp, problem: string) => (text: string) => {
  if (!pattern.test(text)) throw new RulesimError(`${problem}, but got '${text}'`);
  return text;
};

const upperCase = (text: string) => text.toUpperCase();
const parseLabels = (text: string, label: LabelReader) => splitAtCommas(text).filter(Boolean).map(label);
const splitAt = (separator: string, text: string): [string, string | undefined] => {
  const at = text.indexOf(separator);
  return at < 0 ? [text, undefined] : [text.slice(0, at), text.slice(at + 1)];
};

function perLabelParts(text: string): [filter: string, options: string[]] {
  const [filter, options = ""] = splitAt("@", text);
  return [filter, splitAtBareCommas(options).filter((option) => option.trim() !== "")];
}

const TEXT: Converter = { element: "string", parse: (text) => text };
const WRITTEN: Converter = { ...TEXT, element: "written" };
const UNREADABLE: Converter = { ...TEXT, element: "unreadable" };
const ASSIGNMENT: Converter = {
  element: "unreadable",
  parse: matching(/^[^=]+=/, "Variable definitions must be in the form of a 'name=value' assignment"),
};

/** The entries of a `LABEL_MAP`, whose keys may lack a label. */
export const labelMapEntries = (text: string) => splitAtCommas(text).map((entry) => splitAt("=", entry));

export const LABEL_MAP: Converter = {
  element: "written",
  parse(text, label) {
    const entries = labelMapEntries(text).filter(([key]) => key !== "");
    return entries.map(([key, value]) => (value ? `${key}=${label(value)}` : key)).join(",");
  },
  javaText: (text) =>
    `{${labelMapEntries(text)
      .map(([key, label]) => `${key}=${label ?? null}`)
      .join(", ")}}`,
};

/** By the name of Bazel's class, from Converters, CoreOptionConverters and the options' own classes. */
const CONVERTERS: Readonly<Record<string, Converter>> = {
  Assignment: ASSIGNMENT,
  AutoCpu: { element: "string", parse: (text) => text || HOST_CPU },
  Boolean: { element: "bool", parse: parseBool },
  CommaSeparatedOptionList: { element: "string", givesList: true, parse: splitAtCommas },
  CommaSeparatedOptionSet: {
    element: "string",
    givesList: true,
    parse: (text) => [...new Set(splitAtCommas(text))].sort(),
  },
  CustomFlag: {
    element: "string",
    parse(text, label) {
      if (!/^(?:\/\/|@)/.test(text)) return text;
      return label(text.replace(/\/\.\.\.$/, ":__subpackages__")).replace(/:__subpackages__$/, "/...");
    },
  },
  DottedVersion: {
    element: "opaque",
    javaClass: DOTTED_VERSION,
    parse: matching(
      /^\d+[a-z\d]*(?:\.\d+[a-z\d]*)*(?:\.[a-z]\w*(?:\..*)?)?$/i,
      "Dotted version components must all start with a number",
    ),
  },
  EmptyList: { element: "string", givesList: true, parse: () => [] },
  EmptyToNullLabel: { element: "label", parse: (text, label) => (text === "" ? null : label(text)) },
  EnvVars: {
    element: "written",
    parse: matching(
      /^(?!=?$)/,
      "Variable definitions must be in the form of a 'name=value', 'name', or '=name' assignment",
    ),
    javaText(text) {
      const [name, value] = splitAt("=", text);
      if (value === undefined) return `Inherit[name=${name}]`;
      return name === "" ? `Unset[name=${value}]` : `Set[name=${name}, value=${value}]`;
    },
  },
  FissionOption: {
    element: "opaque",
    javaClass: COMPILATION_MODE,
    givesList: true,
    parse(text) {
      if (text === "yes" || text === "no") return text === "yes" ? MODES : [];
      return [...new Set(text.split(",").map((mode) => parseEnum("compilation mode", MODES, mode)))];
    },
  },
  FlagAlias: ASSIGNMENT,
  HostPlatform: { element: "label", parse: (text, label) => (text === "" ? HOST_PLATFORM : label(text)) },
  Integer: { element: "int", parse: decodeInteger },
  Label: { element: "label", parse: (text, label) => label(text) },
  LabelList: { element: "label", givesList: true, parse: parseLabels },
  LabelOrderedSet: {
    element: "label",
    givesList: true,
    parse: (text, label) => [...new Set(parseLabels(text, label))],
  },
  LabelToStringEntry: {
    element: "unreadable",
    parse(text, label) {
      const [name, value] = matching(/^[^=]+=[^=]+$/, "Expected a 'label=value' assignment")(text).split("=");
      return `${label(name)}=${value}`;
    },
  },
  LibcTopLabel: {
    element: "label",
    parse(text, label) {
      if (text === "default") return null;
      if (!text.startsWith("//")) throw new RulesimError("Not a label");
      return label(text).replace(/:.*/, ":everything");
    },
  },
  OptionalAssignment: {
    element: "written",
    parse: matching(/^[^=]/, "Variable definitions must be in the form of a 'name=value' or 'name' assignment"),
    javaText: (text) => (text.includes("=") ? text : `${text}=null`),
  },
  PerLabelOptions: {
    element: "written",
    parse(text) {
      checkRegexFilter(perLabelParts(text)[0]);
      return text;
    },
    javaText(text) {
      const [filter, options] = perLabelParts(text);
      return `${regexFilterText(filter)} Options: [${options.join(", ")}]`;
    },
    starlarkText: (text) => perLabelParts(text).join("@"),
  },
  PlatformMappingKey: { element: "written", parse: matching(/^(?!\/)/, "Expected relative path") },
  PlatformType: { element: "string", parse: (text) => text.toLowerCase() },
  RegexFilter: { element: "written", parse: checkRegexFilter, javaText: regexFilterText },
  RunsPerTest: {
    element: "written",
    parse: matching(/^(?:.*@)?\+?0*[1-9]\d*$/, "Expected a positive number of runs"),
    starlarkText: (text) => (text.includes("@") ? text : `null@${text}`),
  },
  RunUnder: { element: "unreadable", parse: matching(/\S/, "Expected a command") },
  ShardingStrategy: {
    element: "unreadable",
    parse: (text) =>
      matching(
        /^(?:explicit|disabled|forced=\+?0*[1-9]\d*)$/,
        "Expected explicit, disabled or forced=N",
      )(text.toLowerCase()),
  },
  TargetPythonVersion: {
    element: "opaque",
    javaClass: PYTHON_VERSION,
    parse: (text) => parseEnum("Python version", ["py2", "py3"], text),
    javaText: upperCase,
  },
  TestTimeout: {
    element: "unreadable",
    parse: matching(/^-?\d+(?:(?:,-?\d+){3})?,?$/, "Expected one timeout, or four between commas"),
  },
  LabelMap: LABEL_MAP,
  PathFragment: WRITTEN,
  String: TEXT,
};

const EXECUTION_INFO_MODIFIER: Converter = {
  element: "unreadable",
  parse: matching(/^(?:[^,]+=[-+][^,]+(?:,[^,]+=[-+][^,]+)*)?$/, "Expected regex=[+-]key between commas"),
};

function enumConverter({ name, converter, values, javaClass, isNegatable }: BazelFlag): Converter {
  const isMode = values?.[0] === MODES[0];
  const what = name.replace(/^(?:host|experimental)_/, "").replaceAll("_", " ");
  const opaqueClass = isMode ? COMPILATION_MODE : javaClass;
  return {
    element: opaqueClass ? "opaque" : "unreadable",
    javaClass: opaqueClass,
    parse(text) {
      if (converter === "TriState") return /^auto$/i.test(text) ? "auto" : parseBool(text) ? "yes" : "no";
      if (!values) return text.toLowerCase();
      // Such an enumeration also takes a boolean, for its first or its second name.
      const isBoolean = isNegatable && !values.includes(text.toUpperCase());
      return isBoolean ? values[Number(parseBool(text))].toLowerCase() : parseEnum(what, values, text);
    },
    javaText: (text) => (values?.includes(text) ? text : text.toUpperCase()),
  };
}

export function converterOf(flag: BazelFlag): Converter {
  if (flag.name === "modify_execution_info") return EXECUTION_INFO_MODIFIER;
  // Bazel 8 would fail on the null that an empty value gives.
  if (flag.name === "host_platform") return CONVERTERS.HostPlatform;
  if (Object.hasOwn(CONVERTERS, flag.converter)) return CONVERTERS[flag.converter];
  return flag.values || flag.javaClass ? enumConverter(flag) : UNREADABLE;
}
