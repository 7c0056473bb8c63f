/** The flags that change what loading does. An unset one has Bazel 8's default. */
export interface LoadingOptions {
  deletedPackages?: readonly string[];
  /** False makes `allow_empty = True` the default of `glob()`. */
  disallowEmptyGlob?: boolean;
  /** Source files that `exports_files` does not name are private, whatever the package's default. */
  noImplicitFileExport?: boolean;
  /** False makes every `config_setting` public. */
  enforceConfigSettingVisibility?: boolean;
  /** A `config_setting` takes the package's default visibility, like other rules, instead of being public. */
  configSettingPrivateDefaultVisibility?: boolean;
  /** False makes a `load()` that a file's `visibility()` forbids a warning. */
  checkBzlVisibility?: boolean;
}
