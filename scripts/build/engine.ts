// The one bundle behind the command and all three entry points, so that there is only ever one engine.
/* eslint-disable @typescript-eslint/no-require-imports -- an entry point runs only when it is asked for */
export { main } from "@rulesim/cli";

export const entries = {
  index: (): unknown => require("rulesim"),
  testing: (): unknown => require("rulesim/testing"),
  jest: (): unknown => require("rulesim/jest"),
};
