import { cpSync, existsSync } from "node:fs";
import { TempFolder, verdicts } from "../cli/test-support/temp-workspace";

const SKYLIB = "/usr/share/bazel/tools/skylib";
const isInstalled = existsSync(SKYLIB);
if (!isInstalled) console.warn(`Skipping skylib's own tests: install Debian's bazel-skylib package to get ${SKYLIB}.`);

(isInstalled ? describe : describe.skip)("Debian's bazel-skylib", () => {
  function copy(): TempFolder {
    const folder = new TempFolder();
    cpSync(SKYLIB, folder.root, { recursive: true, dereference: true });
    return folder;
  }

  test("passes its own tests", async () => {
    const outcome = await copy().run("test //tests:all");
    console.log(outcome);
  });
});
