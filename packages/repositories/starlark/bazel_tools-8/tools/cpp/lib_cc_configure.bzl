load("//internal:native.bzl", "unsupported_function")

_FILE = "//tools/cpp:lib_cc_configure.bzl"

auto_configure_fail = unsupported_function(_FILE, "auto_configure_fail")
auto_configure_warning = unsupported_function(_FILE, "auto_configure_warning")
auto_configure_warning_maybe = unsupported_function(_FILE, "auto_configure_warning_maybe")
escape_string = unsupported_function(_FILE, "escape_string")
execute = unsupported_function(_FILE, "execute")
get_cpu_value = unsupported_function(_FILE, "get_cpu_value")
get_env_var = unsupported_function(_FILE, "get_env_var")
get_starlark_list = unsupported_function(_FILE, "get_starlark_list")
resolve_labels = unsupported_function(_FILE, "resolve_labels")
split_escaped = unsupported_function(_FILE, "split_escaped")
which = unsupported_function(_FILE, "which")
which_cmd = unsupported_function(_FILE, "which_cmd")
write_builtin_include_directory_paths = unsupported_function(_FILE, "write_builtin_include_directory_paths")
