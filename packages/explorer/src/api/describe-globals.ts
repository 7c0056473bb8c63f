// One sentence for each global of Bazel's Starlark. They are model-written.

export type Descriptions = Readonly<Record<string, string>>;

export const UNIVERSE: Descriptions = {
  False: "The boolean that is not true.",
  None: "The value that stands for no value.",
  True: "The boolean that is true.",
  abs: "A number without its sign.",
  all: "Whether every element of a sequence is true.",
  any: "Whether some element of a sequence is true.",
  bool: "Whether a value counts as true. None, 0 and what is empty do not.",
  dict: "Makes a dictionary, from pairs or from keyword arguments.",
  dir: "The names of a value's fields and methods.",
  enumerate: "Pairs each element of a sequence with its index.",
  fail: "Stops with an error that has this message.",
  float: "Turns a number or a string into a floating-point number.",
  getattr: "Reads the field that a string names, or gives a default.",
  hasattr: "Whether a value has a field or method of this name.",
  hash: "A number worked out from a string, the same in every run.",
  int: "Turns a number, a boolean or a string into a whole number.",
  len: "How many elements a string, list, tuple, dict or set has.",
  list: "Makes a new list of a sequence's elements.",
  max: "The greatest of its arguments, or of a sequence.",
  min: "The least of its arguments, or of a sequence.",
  print: "Writes a DEBUG line, in whichever phase the code runs.",
  range: "The whole numbers from a start up to, but not including, an end.",
  repr: "A value as a string that looks like its source.",
  reversed: "A new list with the elements in the opposite order.",
  set: "Makes a collection without duplicates, which keeps the order of insertion.",
  sorted: "A new list with the elements in order.",
  str: "A value as a string.",
  tuple: "Makes a sequence that cannot be changed.",
  type: "The name of a value's type.",
  zip: "Takes one element from each sequence in turn, and gives a list of tuples.",
};

export const BZL: Descriptions = {
  Actions: "The provider through which a test sees the actions of a target.",
  AnalysisFailureInfo: "The provider that stands for a target's failure, where a test allows failures.",
  AnalysisTestResultInfo: "The provider in which an analysis test returns its verdict.",
  DefaultInfo: "The provider of a target's default files, its executable and its runfiles.",
  InstrumentedFilesInfo: "The provider of the source files that coverage should measure.",
  Label: "Turns a string into a label, as seen from the .bzl file that it is written in.",
  MaterializedDepsInfo: "The provider in which a materializer rule returns the dependencies that it chose.",
  OutputGroupInfo: "The provider of named sets of files, which are built only on request.",
  PackageSpecificationInfo: "The provider of a package_group, which says what packages it holds.",
  RunEnvironmentInfo: "The provider of the environment variables that an executable or a test runs with.",
  analysis_test_transition: "Makes a transition with fixed settings, for the subject of an analysis test.",
  aspect: "Defines an aspect: code that runs on other rules' targets, and spreads along their attributes.",
  attr: "The functions that declare the attributes of a rule, an aspect or a macro.",
  config: "The functions that declare the type of a build setting, and the built-in transitions.",
  config_common: "Helpers for the configuration, such as toolchain_type.",
  configuration_field: "A default for a label attribute that is read from the configuration.",
  coverage_common: "Helpers for rules that support coverage.",
  depset: "Makes a set that points to other depsets without copying them. Rules hand files up the graph in it.",
  exec_group: "Declares a group of actions with toolchains and an execution platform of their own.",
  exec_transition: "Defines the transition to a tool's configuration. Bazel keeps it for itself.",
  json: "The functions that read and write JSON.",
  macro: "Defines a symbolic macro, which has typed attributes and runs in loading.",
  materializer_rule: "Defines a rule whose target stands for dependencies that are chosen in analysis.",
  module_extension: "Defines code that reads the tags of MODULE.bazel files and declares repositories.",
  native: "Bazel's built-in rules, and the functions of BUILD files, for use in a macro.",
  platform_common: "The providers of platforms, constraints and toolchains.",
  proto: "The function that writes a struct in the text format of protocol buffers.",
  provider: "Defines a kind of record that a rule can return to the targets that depend on it.",
  repository_rule: "Defines a way to make a repository, such as by downloading it.",
  rule: "Defines a kind of target: its attributes, and the implementation that runs in analysis.",
  select: "A value that the configuration chooses. It is decided in analysis, so a macro cannot look inside.",
  struct: "Makes a record whose fields are its keyword arguments, and cannot be changed.",
  subrule: "Defines a part of a rule, with private attributes and toolchains of its own.",
  tag_class: "Declares the attributes of one kind of tag of a module extension.",
  testing: "Helpers for rules that are tests.",
  transition: "Defines a change of configuration, for a dependency or for the target itself.",
  visibility: "Says which packages may load this .bzl file.",
};

/** What BUILD files have, and macros reach through `native`. */
export const PACKAGE_FUNCTIONS: Descriptions = {
  bazel_version: "The version of Bazel, for repository rules and module extensions.",
  environment_group: "Declares a group of environments, an older way to say where a target can be built.",
  existing_rule: "The attributes of one target that this package has already declared, or None.",
  existing_rules: "The attributes of each target that this package has already declared, by name.",
  exports_files: "Lets other packages use these source files.",
  glob: "The files of this package whose paths match patterns, such as *.txt.",
  legacy_globals: "The old built-in names, for the modules that took over the language rules.",
  licenses: "Sets the default kinds of licence of this package's targets.",
  module_name: "The name of the module that this package is in.",
  module_version: "The version of the module that this package is in.",
  package: "Sets defaults for every target of this package, such as default_visibility.",
  package_default_visibility: "The visibility of this package's targets that give none.",
  package_group: "Declares a named set of packages, to use in visibility.",
  package_name: "The path of the package that is being loaded, such as lib/text.",
  package_relative_label: "Turns a string into a label, as seen from the package that is being loaded.",
  register_execution_platforms: "Offers platforms to run actions on, from a WORKSPACE macro.",
  register_toolchains: "Offers toolchains to choose from, from a WORKSPACE macro.",
  repo_name: "The canonical name of the repository that this package is in.",
  repository_name: "As repo_name, but with a leading @. It is deprecated.",
  subpackages: "The packages directly below this one whose paths match patterns.",
};

export const RULES: Descriptions = {
  action_listener: "Attaches extra actions to the actions of some mnemonics. Aspects replace it.",
  alias: "Gives another name to a target.",
  config_feature_flag: "A flag with a fixed set of values, for select() to test.",
  config_setting: "Names flags and constraints that a configuration may have, for use as a key of select().",
  constraint_setting: "A way in which platforms differ, such as the operating system.",
  constraint_value: "One value of a constraint_setting, such as Linux.",
  environment: "One member of an environment_group.",
  extra_action: "A command for an action_listener to attach.",
  filegroup: "Gives one name to a group of files and targets.",
  genquery: "Makes a file that holds the result of a query.",
  genrule: "Makes files with a shell command.",
  label_flag: "A build setting whose value is a label, and which the command line can set.",
  label_setting: "A build setting whose value is a label, and which only a transition can set.",
  platform: "Describes a machine, as a list of constraint values.",
  starlark_doc_extract: "Makes a file with the documentation of a .bzl file.",
  test_suite: "Gives one name to a group of tests.",
  toolchain: "Offers a target for a toolchain type, on the platforms that meet some constraints.",
  toolchain_type: "A kind of tool that a rule can ask for, such as a compiler.",
};

/** What `rulesim` exports to TypeScript under a name that Starlark lacks. */
export const TYPESCRIPT_ONLY: Descriptions = {
  RulesimError: "The error that rulesim throws, with its place and its phase.",
  label: "Turns a string into a label, as Starlark's Label() does.",
  load: "Loads a .bzl file, and gives its values.",
  toPlain: "A value as plain JavaScript data, to print or to compare.",
};

const LANGUAGES: readonly [RegExp, string][] = [
  [/^(?:cc_|Cc|DebugPackage|fdo_|memprof_|propeller_)/, "C++"],
  [/^(?:java_|Java|Proguard)/, "Java"],
  [/^(?:py_|Py)/, "Python"],
  [/^(?:proto_|Proto)/, "protocol buffers"],
  [/^sh_/, "shell scripts"],
  [/^(?:aar_|android_|Android)/, "Android"],
  [/^(?:objc_|apple_|xcode_|available_xcodes)/, "Apple's platforms"],
];

/** For the rules, providers and helpers of a language. */
export function describeLanguageName(name: string, isRule: boolean): string | undefined {
  const language = LANGUAGES.find(([pattern]) => pattern.test(name))?.[1];
  if (!language) return undefined;
  if (!isRule)
    return /^[A-Z]/.test(name) ? `A provider of the rules for ${language}.` : `Helpers for the rules for ${language}.`;
  const made = { binary: "a program", library: "a library", test: "a test" }[/^[a-z]+_(\w+)$/.exec(name)?.[1] ?? ""];
  return made ? `Builds ${made}, with the rules for ${language}.` : `One of the rules for ${language}.`;
}
