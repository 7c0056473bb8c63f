export { FileEvaluator, type TypeScriptLoader } from "./files/file-evaluator";
export { predeclaredNames } from "./globals/predeclared";
