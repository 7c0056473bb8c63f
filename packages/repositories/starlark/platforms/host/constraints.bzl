# The simulated host is the same on every machine.
HOST_CONSTRAINTS = ["@platforms//cpu:x86_64", "@platforms//os:linux"]
