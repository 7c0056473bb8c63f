/** Each field of `ACTION_NAMES` with its value, and its constant where the field does not spell that. */
const ACTIONS: readonly (readonly [field: string, value: string, constant?: string])[] = [
  ["assemble", "assemble"],
  ["c_compile", "c-compile"],
  ["cc_flags_make_variable", "cc-flags-make-variable"],
  ["clif_match", "clif-match"],
  ["cpp20_module_codegen", "c++20-module-codegen"],
  ["cpp20_module_compile", "c++20-module-compile"],
  ["cpp_compile", "c++-compile"],
  ["cpp_header_parsing", "c++-header-parsing"],
  ["cpp_link_dynamic_library", "c++-link-dynamic-library"],
  ["cpp_link_executable", "c++-link-executable"],
  ["cpp_link_nodeps_dynamic_library", "c++-link-nodeps-dynamic-library"],
  ["cpp_link_static_library", "c++-link-static-library"],
  ["cpp_module_codegen", "c++-module-codegen"],
  ["cpp_module_compile", "c++-module-compile"],
  ["cpp_module_deps_scanning", "c++-module-deps-scanning"],
  ["linkstamp_compile", "linkstamp-compile"],
  ["llvm_cov", "llvm-cov", "LLVM_COV"],
  ["lto_backend", "lto-backend"],
  ["lto_index_for_dynamic_library", "lto-index-for-dynamic-library"],
  ["lto_index_for_executable", "lto-index-for-executable"],
  ["lto_index_for_nodeps_dynamic_library", "lto-index-for-nodeps-dynamic-library"],
  ["lto_indexing", "lto-indexing"],
  ["objc_compile", "objc-compile"],
  ["objc_executable", "objc-executable"],
  ["objc_fully_link", "objc-fully-link"],
  ["objcopy_embed_data", "objcopy_embed_data", "OBJ_COPY_ACTION_NAME"],
  ["objcpp_compile", "objc++-compile"],
  ["preprocess_assemble", "preprocess-assemble"],
  ["strip", "strip"],
  ["validate_static_library", "validate-static-library", "VALIDATE_STATIC_LIBRARY"],
];

export function actionNamesFile(): string {
  const constants = ACTIONS.map(
    ([field, value, constant = `${field.toUpperCase()}_ACTION_NAME`]) => `${constant} = "${value}"`,
  );
  const fields = ACTIONS.map(([field, value]) => `${field} = "${value}"`);
  return `${constants.join("\n")}\nACTION_NAMES = struct(${fields.join(", ")})\n`;
}
