export { FileEvaluator, type TypeScriptLoader } from "./files/file-evaluator";
export { BAZEL_VERSION, globalNames, predeclared } from "./globals/predeclared";
