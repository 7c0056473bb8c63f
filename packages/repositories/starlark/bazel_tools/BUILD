# The parts of @bazel_tools that rulesets load or name. Bazel's scripts and prebuilt programs are source files that do
# not exist here, since analysis needs only their paths. //internal is rulesim's own.
