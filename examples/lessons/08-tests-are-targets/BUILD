# Empty, but a .bzl file must be in a package for a label to name it.
