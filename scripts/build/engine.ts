// The one bundle behind the command and all three entry points, so that there is only ever one engine.
// Each entry does what its file in packages/node/src/entries does, but only when it is asked for.
import * as testing from "@rulesim/testing/public";
import * as index from "../../packages/node/src/api";
import { describeTargets } from "../../packages/node/src/jest/describe-targets";
import { addSnapshotSerializer } from "../../packages/node/src/jest/snapshots";
import { serveScripts } from "../../packages/node/src/workspaces";

export { main, run } from "@rulesim/cli";
// The build writes this module: see lazy-bundles.mjs.
export { shared } from "rulesim:shared";

function served(exports: object): object {
  serveScripts();
  return exports;
}

export const entries = {
  index: () => served(index),
  testing: () => served(testing),
  jest() {
    addSnapshotSerializer();
    return served({ describeTargets });
  },
};
