"""These have moved to rules_cc."""

load("//internal:native.bzl", "symbol_of")

_FILE = "@rules_cc//cc:cc_toolchain_config_lib.bzl"

action_config = symbol_of(_FILE, "action_config")
artifact_name_pattern = symbol_of(_FILE, "artifact_name_pattern")
env_entry = symbol_of(_FILE, "env_entry")
env_set = symbol_of(_FILE, "env_set")
feature = symbol_of(_FILE, "feature")
feature_set = symbol_of(_FILE, "feature_set")
flag_group = symbol_of(_FILE, "flag_group")
flag_set = symbol_of(_FILE, "flag_set")
make_variable = symbol_of(_FILE, "make_variable")
tool = symbol_of(_FILE, "tool")
tool_path = symbol_of(_FILE, "tool_path")
variable_with_value = symbol_of(_FILE, "variable_with_value")
with_feature_set = symbol_of(_FILE, "with_feature_set")
