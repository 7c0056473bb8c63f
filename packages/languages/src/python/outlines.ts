import { type AttributeNames, only, PROGRAM, SOURCES, TEST } from "../support/outline";

const PYTHON: AttributeNames = { label_list: "pyi_srcs pyi_deps", string_list: "imports" };
const PYTHON_PROGRAM: AttributeNames = { label: "main", string: "python_version" };

export const PYTHON_RULES = {
  py_library: { attributes: [SOURCES, PYTHON] },
  py_binary: { attributes: [SOURCES, PYTHON, PYTHON_PROGRAM, PROGRAM], executable: true },
  py_test: { attributes: [SOURCES, PYTHON, PYTHON_PROGRAM, TEST] },
  py_runtime: only({
    label_list: "files",
    label: "interpreter bootstrap_template coverage_tool",
    string: "interpreter_path python_version",
  }),
};
