import { execFile } from "node:child_process";
import { join } from "node:path";
import { promisify } from "node:util";
import { integrity, zip } from "../fetching/test-support/archives";
import { TestServer } from "../fetching/test-support/server";
import { Folder, freshRepository } from "./test-support/folders";

const TEST = `load("@lib//:answer.bzl", "ANSWER")
answer_test = rule(lambda ctx: [AnalysisTestResultInfo(success = ANSWER == 42, message = "")], analysis_test = True)`;

test("an installed copy fetches, and then tests from its cache and from a bundle", async () => {
  const source = freshRepository("packer");
  const project = new Folder("fetching");
  project.run(`npm install --prefix . "${join(source.root, source.run("npm pack --silent").trim())}"`);
  project.write({
    ".bazelignore": "node_modules",
    "MODULE.bazel": 'bazel_dep(name = "lib", version = "1")',
    BUILD: 'load(":test.bzl", "answer_test")\nanswer_test(name = "t")',
    "test.bzl": TEST,
  });

  const server = await TestServer.start();
  const archive = zip({ BUILD: "", "answer.bzl": "ANSWER = 42" });
  server.serve("/modules/lib/1/MODULE.bazel", 'module(name = "lib", version = "1")');
  const url = server.serve("/lib.zip", archive);
  server.serve("/modules/lib/1/source.json", JSON.stringify({ url, integrity: integrity(archive) }));

  // The server is in this process, which must stay free to answer.
  const home = new Folder("fetching-home");
  async function rulesim(...words: string[]): Promise<string> {
    const command = [join(project.root, "node_modules/.bin/rulesim"), "--nosystem_rc", ...words];
    const options = { cwd: project.root, env: { HOME: home.root } };
    return (await promisify(execFile)(process.execPath, command, options)).stdout;
  }
  const registry = `--registry=${server.url}`;

  expect(await rulesim("test", "--download", registry, "//:t")).toContain("1 passed");
  await server.stop();
  expect(await rulesim("test", registry, "//:t")).toContain("1 passed");
  await rulesim("fetch", "--bundle=deps.bundle", registry, "//:t");
  await rulesim("clean");
  expect(await rulesim("test", "--bundle=deps.bundle", "//:t")).toContain("1 passed");
});
