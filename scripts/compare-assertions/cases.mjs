// Makes random assertions, as Starlark text. Values come from small pools, so that they often collide.
import fc from "fast-check";

const oneOf = (...choices) =>
  fc.oneof(...choices.map((choice) => (typeof choice === "string" ? fc.constant(choice) : choice)));

/** A template whose holes are filled from arbitraries. */
const text = (parts, ...holes) =>
  fc.tuple(...holes).map((values) => parts.reduce((all, part, i) => all + values[i - 1] + part));
const several = (item, maxLength = 4) => fc.array(item, { maxLength }).map((items) => items.join(", "));
const list = (item, maxLength) => text`[${several(item, maxLength)}]`;
const quoted = (...words) => oneOf(...words.map((word) => JSON.stringify(word)));
const ordered = oneOf("", ".in_order()");

const word = quoted("a", "b", "ab", "ba", "abc", "", "a b", "é");
const letter = quoted("a", "b", "ab");
const int = oneOf("0", "1", "2", "3");
const value = oneOf(letter, letter, int, "None", "True", "1.0", "[1]", "(1,)");
const pattern = quoted("*", "a*", "*b", "a*b", "b*a", "a*a", "ab*b", "b", "a*c", "");

const simpleMatcher = oneOf(
  text`matching.str_matches(${pattern})`,
  text`matching.str_startswith(${letter})`,
  text`matching.str_endswith(${letter})`,
  text`matching.contains(${letter})`,
  text`matching.equals_wrapper(${letter})`,
  text`matching.is_in(${list(letter)})`,
  text`matching.custom("long", lambda s: len(s) > ${int})`,
  'matching.never("never")',
);
const matcher = oneOf(
  simpleMatcher,
  simpleMatcher,
  text`matching.${oneOf("all", "any")}(${several(simpleMatcher, 2)})`,
);
const fileMatcher = oneOf(
  text`matching.file_basename_contains(${quoted("s", ".o", "pkg")})`,
  text`matching.file_basename_equals(${quoted("s.out", "s.html", "s")})`,
  text`matching.file_extension_in(${list(quoted("out", "html", "txt"))})`,
  text`matching.file_path_matches(${quoted("*.out", "pkg/*", "out*bin", "html*pkg")})`,
);

const container = (item) =>
  oneOf(
    list(item),
    list(item),
    list(item),
    text`tuple(${list(item)})`,
    text`depset(${list(letter)})`,
    text`{k: 1 for k in ${list(letter)}}`,
  );

const byValue = (item) =>
  oneOf(
    text`${oneOf("contains", "not_contains")}(${item})`,
    text`${oneOf("contains_exactly", "contains_at_least")}(${container(item)})${ordered}`,
    text`contains_none_of(${container(item)})`,
  );
const byMatcher = (item) =>
  oneOf(
    text`${oneOf("contains_predicate", "not_contains_predicate")}(${item})`,
    text`${oneOf("contains_exactly_predicates", "contains_at_least_predicates")}(${list(item, 3)})${ordered}`,
  );
const bySize = oneOf(text`has_size(${int})`, "is_empty()", "is_not_empty()", "contains_no_duplicates()");

/** Two lists of one length, which is where greedy pairing and order decide the verdict. */
const sameLength = fc
  .integer({ min: 2, max: 4 })
  .chain((n) => fc.tuple(...[letter, matcher].map((item) => fc.array(item, { minLength: n, maxLength: n }))))
  .map(([values, matchers]) => `[${values}]).contains_exactly_predicates([${matchers}]`);
const shuffled = fc
  .array(letter, { minLength: 2, maxLength: 5 })
  .chain((values) => fc.shuffledSubarray(values, { minLength: values.length - 1 }).map((some) => [values, some]))
  .chain(
    ([values, some]) =>
      text`[${fc.constant(values)}]).${oneOf("contains_exactly", "contains_at_least")}([${fc.constant(some)}]`,
  );

const dict = fc
  .uniqueArray(fc.tuple(oneOf(letter, letter, letter, "1"), oneOf("0", "1", "[1]")), {
    maxLength: 3,
    selector: ([key]) => key,
  })
  .map((entries) => `{${entries.map((entry) => entry.join(": ")).join(", ")}}`);
const scalar = (item) =>
  oneOf(text`${oneOf("equals", "not_equals")}(${oneOf(item, value)})`, text`is_in(${container(item)})`);

const path = quoted("{package}/{name}.out", "pkg/s.out", "pkg/s.html", "{package}/a.txt", "s.out", "{unknown}");
const runfile = quoted("{workspace}/{package}/{name}", "_main/pkg/s.out", "{workspace}/pkg/s.html", "top", "_main/top");
const argument = quoted("cook", "--level=3", "--level", "--out", "{bindir}/{package}/{name}.out", "--fast", "3");
const flag = quoted("--level", "--out", "--fast", "--slow", "cook");
const flagValue = text`(${flag}, ${quoted("3", "{bindir}/pkg/s.out", "--fast", "")})`;
const label = oneOf(quoted("//pkg:s", "@@//pkg:s", ":s", "@//pkg:s"), 'Label(":s")', 'Label("//:s")');
const file = oneOf("files[0]", "files[1]");

/** One statement. `e` is `env.expect`, `t` the subject of the sample target, and `files` its outputs. */
export const assertion = oneOf(
  text`e.that_bool(${oneOf("True", "False", "None")}).${scalar(oneOf("True", "False"))}`,
  text`e.that_int(${oneOf(int, int, value)}).${oneOf(scalar(int), text`is_greater_than(${oneOf(int, "None")})`)}`,
  text`e.that_str(${word}).${oneOf(
    scalar(word),
    text`${oneOf("contains", "not_contains", "starts_with", "ends_with")}(${word})`,
    text`matches(${matcher})`,
    text`split(${word}).${oneOf(byValue(word), bySize)}`,
  )}`,
  text`e.that_collection(${container(value)}).${oneOf(byValue(value), bySize)}`,
  text`e.that_collection(${container(letter)}).${oneOf(
    byValue(letter),
    byMatcher(matcher),
    text`offset(${oneOf(int, "-1")}, subjects.str).equals(${letter})`,
    text`transform(filter = ${matcher}).${bySize}`,
    text`transform("twice", map_each = lambda s: s * 2, loop = sorted).${byMatcher(matcher)}`,
  )}`,
  text`e.that_collection(${sameLength})${ordered}`,
  text`e.that_collection(${shuffled})${ordered}`,
  text`e.that_dict(${dict}).${oneOf(
    text`${oneOf("contains_exactly", "contains_at_least", "contains_none_of")}(${dict})`,
    text`keys().${byValue(letter)}`,
    text`get(${letter}, factory = subjects.int).equals(${int})`,
  )}`,
  text`e.that_struct(struct(a = ${int}), attrs = {${quoted("a", "a", "b")}: subjects.int}).a().equals(${int})`,
  text`t.${oneOf("default_outputs()", 'output_group("pages")', 'action_named("Cook").inputs()')}.${oneOf(
    byValue(path),
    byMatcher(fileMatcher),
    text`contains(${file})`,
    text`${oneOf("contains_any_in", "contains_at_least", "contains_none_of")}(${oneOf(list(path), list(file))})`,
    text`contains_exactly(${list(path, 2)})`,
  )}`,
  text`t.${oneOf("runfiles", "data_runfiles")}().${oneOf(
    byValue(runfile),
    byMatcher(text`matching.str_matches(${quoted("*", "s.", "top", "pkg/s")})`),
    text`not_contains(${runfile}, require_workspace_prefix = False)`,
    text`paths().${bySize}`,
  )}`,
  text`t.action_${oneOf('named("Cook")', text`generating(${path})`)}.${oneOf(
    text`argv().${byValue(argument)}`,
    text`contains_at_least_args(${list(argument)})${ordered}`,
    text`not_contains_arg(${argument})`,
    text`has_flags_specified(${list(flag)})${ordered}`,
    text`${oneOf("contains_flag_values", "contains_none_of_flag_values")}(${list(flagValue, 2)})`,
    text`contains_at_least_inputs(${list(path, 2)})`,
    text`${oneOf("env", "substitutions")}().contains_at_least(${oneOf("{}", '{"HEAT": "high"}', '{"%w": "hi"}')})`,
    text`${oneOf("content", "mnemonic")}().equals(${oneOf('"Cook"', "None", '"hi"')})`,
  )}`,
  text`t.${oneOf(
    text`label().equals(${label})`,
    text`label().is_in(${list(label)})`,
    text`executable().short_path_equals(${oneOf(path, '"pkg/{name}"')})`,
    text`tags().${byValue(quoted("manual", "nobuilder", "x"))}`,
    text`attr(${quoted("testonly", "word", "absent")}${oneOf("", ", factory = subjects.str")}).equals(${oneOf('"hi"', "False")})`,
    text`has_provider(${oneOf("DefaultInfo", "RunEnvironmentInfo", "AnalysisFailureInfo")})`,
    text`provider(RunEnvironmentInfo).inherited_environment().${bySize}`,
    text`failures().${bySize}`,
  )}`,
);
