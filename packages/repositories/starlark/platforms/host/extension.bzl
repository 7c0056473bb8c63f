load(":constraints.bzl", "HOST_CONSTRAINTS")

def _write_constraints(rctx):
    rctx.file("BUILD.bazel", 'exports_files(["constraints.bzl"])')
    rctx.file("constraints.bzl", "HOST_CONSTRAINTS = %r\n" % HOST_CONSTRAINTS)

host_platform_repo = repository_rule(_write_constraints, local = True)

def _declare_repository(_mctx):
    host_platform_repo(name = "host_platform")

host_platform = module_extension(_declare_repository)
