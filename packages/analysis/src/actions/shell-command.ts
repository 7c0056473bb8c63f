import type { File } from "@rulesim/model";
import type { Evaluation } from "../context/evaluation";

const MAX_COMMAND_LENGTH = 64_000;

/** Writes a command that is too long for a command line to a script, named after the target (CommandHelper). */
export function scriptIfTooLong({ outputs, target }: Evaluation, command: string, suffix: string): File | undefined {
  if (command.length <= MAX_COMMAND_LENGTH) return undefined;
  const script = outputs.declare(target.label.name + suffix, "file");
  outputs.register({
    mnemonic: "FileWrite",
    outputs: [script],
    content: `#!/bin/bash\n${command}`,
    isExecutable: true,
  });
  return script;
}
