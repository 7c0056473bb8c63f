import { Label, unsupported } from "@rulesim/model";
import { type Dict, RulesimError, typeName, type Value } from "@rulesim/starlark";
import { type SandboxMethod, StarlarkPath } from "./sandbox";
import { typedRecord } from "./typed-record";

/** `execute()`. rulesim runs no program, so this gives only the answers that it was handed. */
export const EXECUTE: SandboxMethod = [
  "arguments: sequence, /, timeout?: int, environment?: dict, quiet?: bool, working_directory?: string",
  ({ sandbox }, given: Value[], _timeout?: number, variables?: Dict<string>, _quiet?: boolean, folder = "") => {
    const words = given.map((word, index) => {
      if (typeof word === "string") return word;
      if (word instanceof Label || word instanceof StarlarkPath) return sandbox.resolve(word);
      throw new RulesimError(`Argument ${index} of execute is neither a path, label, nor string.`);
    });
    const environment = new Map<string, string | null>();
    for (const [name, value] of variables ?? []) {
      if (value !== null && typeof value !== "string") {
        throw new RulesimError(`environment values must be strings or None, got ${typeName(value)}`);
      }
      environment.set(name, value);
    }
    const files = {
      read: (path: string) => sandbox.read(path),
      write: (path: string, text: string) => sandbox.tree.write(sandbox.resolveOwn(path), text),
    };
    const execution = { arguments: words, environment, workingDirectory: sandbox.resolve(folder), files };
    const result = sandbox.host.outside.execute(execution, sandbox.caller);
    if (!result) throw unsupported("running processes");
    sandbox.tree.isUntouched = false;
    return typedRecord("exec_result", [
      ["return_code", result.returnCode],
      ["stdout", result.stdout],
      ["stderr", result.stderr],
    ]);
  },
];
