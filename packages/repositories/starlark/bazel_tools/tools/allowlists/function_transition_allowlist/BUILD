package(default_visibility = ["//visibility:public"])

package_group(
    name = "function_transition_allowlist",
    packages = ["public"],
)
