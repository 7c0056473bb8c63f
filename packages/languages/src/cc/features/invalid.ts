import { RulesimError } from "@rulesim/starlark";

export const invalidToolchain = (problem: string) => new RulesimError(`Invalid toolchain configuration: ${problem}`);
