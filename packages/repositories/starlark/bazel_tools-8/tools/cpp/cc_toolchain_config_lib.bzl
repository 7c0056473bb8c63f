EnvEntryInfo = provider()
VariableWithValueInfo = provider()
MakeVariableInfo = provider()
FeatureSetInfo = provider()
WithFeatureSetInfo = provider()
EnvSetInfo = provider()
FlagGroupInfo = provider()
FlagSetInfo = provider()
FeatureInfo = provider()
ToolPathInfo = provider()
ToolInfo = provider()
ActionConfigInfo = provider()
ArtifactNamePatternInfo = provider()

def _record(info, type_name, texts = {}, optional_texts = {}, lists = {}, bools = {}, **unchecked):
    given_texts = {name: value for name, value in optional_texts.items() if value != None}
    for wanted, group in [("string", texts), ("string", given_texts), ("list", lists), ("bool", bools)]:
        for name, value in group.items():
            if type(value) != wanted:
                fail("%s parameter of %s should be a %s, found %s" % (name, type_name, wanted, type(value)))
    fields = texts | optional_texts | lists | bools | unchecked
    return info(type_name = type_name, **fields)

def _require(type_name, kind, **values):
    for name, value in values.items():
        if not value:
            fail("%s parameter of %s must be a nonempty %s" % (name, type_name, kind))

def _named_record(info, type_name, **texts):
    _require(type_name, "string", **texts)
    return _record(info, type_name, texts)

def env_entry(key, value, expand_if_available = None):
    _require("env_entry", "string", key = key, value = value)
    return _record(EnvEntryInfo, "env_entry", dict(key = key, value = value), dict(expand_if_available = expand_if_available))

def variable_with_value(name, value):
    return _named_record(VariableWithValueInfo, "variable_with_value", name = name, value = value)

def make_variable(name, value):
    return _named_record(MakeVariableInfo, "make_variable", name = name, value = value)

def tool_path(name, path):
    return _named_record(ToolPathInfo, "tool_path", name = name, path = path)

def feature_set(features = []):
    return _record(FeatureSetInfo, "feature_set", lists = dict(features = features))

def with_feature_set(features = [], not_features = []):
    return _record(WithFeatureSetInfo, "with_feature_set", lists = dict(features = features, not_features = not_features))

def env_set(actions, env_entries = [], with_features = []):
    _require("env_set", "list", actions = actions)
    return _record(EnvSetInfo, "env_set", lists = dict(actions = actions, env_entries = env_entries, with_features = with_features))

def flag_group(
        flags = [],
        flag_groups = [],
        iterate_over = None,
        expand_if_available = None,
        expand_if_not_available = None,
        expand_if_true = None,
        expand_if_false = None,
        expand_if_equal = None):
    if flags and flag_groups:
        fail("flag_group must not contain both a flag and another flag_group.")
    if not flags and not flag_groups:
        fail("flag_group must contain either a list of flags or a list of flag_groups.")
    return _record(
        FlagGroupInfo,
        "flag_group",
        lists = dict(flags = flags, flag_groups = flag_groups),
        optional_texts = dict(
            iterate_over = iterate_over,
            expand_if_available = expand_if_available,
            expand_if_not_available = expand_if_not_available,
            expand_if_true = expand_if_true,
            expand_if_false = expand_if_false,
        ),
        expand_if_equal = expand_if_equal,
    )

def flag_set(actions = [], with_features = [], flag_groups = []):
    return _record(FlagSetInfo, "flag_set", lists = dict(actions = actions, with_features = with_features, flag_groups = flag_groups))

def feature(name, enabled = False, flag_sets = [], env_sets = [], requires = [], implies = [], provides = []):
    lists = dict(flag_sets = flag_sets, env_sets = env_sets, requires = requires, implies = implies, provides = provides)
    return _record(FeatureInfo, "feature", dict(name = name), lists = lists, bools = dict(enabled = enabled))

def tool(path = None, with_features = [], execution_requirements = [], tool = None):
    if path == None and tool == None:
        fail("Parameter path or parameter tool of tool should not be None.")
    if path != None and tool != None:
        fail("Parameter path and parameter tool of tool should not both be set.")
    if path != None:
        _require("tool", "string", path = path)
    lists = dict(with_features = with_features, execution_requirements = execution_requirements)
    return _record(ToolInfo, "tool", optional_texts = dict(path = path), lists = lists, tool = tool)

def action_config(action_name, enabled = False, tools = [], flag_sets = [], implies = []):
    _require("action_config", "string", name = action_name)
    lists = dict(tools = tools, flag_sets = flag_sets, implies = implies)
    return _record(ActionConfigInfo, "action_config", dict(action_name = action_name), lists = lists, bools = dict(enabled = enabled))

def artifact_name_pattern(category_name, prefix, extension):
    _require("artifact_name_pattern", "string", category_name = category_name)
    return _record(ArtifactNamePatternInfo, "artifact_name_pattern", dict(category_name = category_name), dict(prefix = prefix, extension = extension))
