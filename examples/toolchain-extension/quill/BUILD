# The package of the extension and its repository rule.
