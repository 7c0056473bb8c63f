import { type IncomingMessage, request, type RequestOptions } from "node:http";
import { text } from "node:stream/consumers";
import { TempFolder, tempWorkspace } from "../cli/test-support/temp-workspace";
import { reportOn, writtenPage } from "./test-support/pages";
import { serving } from "./test-support/server";

async function ask(url: string, options: RequestOptions = {}) {
  const response = await new Promise<IncomingMessage>((resolve, reject) =>
    request(url, { agent: false, ...options }, resolve)
      .on("error", reject)
      .end(),
  );
  return { status: response.statusCode, body: await text(response) };
}

async function written(folder: TempFolder, flags = "") {
  const { page, contents } = await writtenPage(folder, flags);
  return { page, project: contents.workspace };
}

describe("the server", () => {
  const folder = tempWorkspace({ BUILD: 'filegroup(name = "private_name")' });

  test("gives out the page and nothing else", async () => {
    const url = await serving(folder);
    expect(url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
    expect(await ask(url)).toEqual({ status: 200, body: expect.stringContaining("private_name") });
    for (const path of ["/BUILD", "/../BUILD", "//", "/index.html"])
      expect((await ask(url, { path })).status).toBe(404);
    expect((await ask(url, { method: "POST" })).status).toBe(405);
  });

  test.each([
    ["localhost:1", 200],
    ["foreign.example", 403],
    ["127.0.0.1.foreign.example", 403],
    ["localhost:1@foreign.example", 403],
  ])("answers the Host header %s with %d", async (host, expected) => {
    const { status, body } = await ask(await serving(folder), { headers: { host } });
    expect([status, body.includes("private_name")]).toEqual([expected, expected === 200]);
  });

  test("a port that is taken, a port that is none, and a bad flag each exit 2", async () => {
    const { port } = new URL(await serving(folder));
    const cases = [
      [`--port=${port}`, "EADDRINUSE"],
      ["--port=70000", "expected 0 to 65535"],
      ["-c fast", "fast"],
    ];
    for (const [flag, message] of cases)
      expect(await folder.run(`explore ${flag}`)).toMatchObject({ code: 2, stderr: expect.stringContaining(message) });
  });
});

describe("--output", () => {
  test("outside a workspace, the page has only the lessons", async () => {
    const { page, project } = await written(new TempFolder());
    expect([project, page.includes("Macro or rule")]).toEqual([undefined, true]);
  });

  test("the page holds the build's own files, the same each time, and not where they were kept", async () => {
    const folder = tempWorkspace({
      BUILD: 'filegroup(name = "a", srcs = glob(["*.txt"]))',
      "unloaded.bzl": "",
      "notes.txt": "not for the class",
      ".bazelrc": "build --remote_header=token=hunter2 --define=a=b",
    });
    const { page, project } = await written(folder);
    expect(project?.files.map(([path]) => path)).toEqual(
      ["BUILD", "MODULE.bazel", "unloaded.bzl"].map((name) => `/workspace/${name}`),
    );
    for (const secret of ["not for the class", "hunter2", "of-the-teacher", folder.root])
      expect(page.includes(secret)).toBe(false);
    expect((await written(folder)).page === page).toBe(true);
  });

  test("of a folder above a module, it names only the way to the module", async () => {
    const home = new TempFolder({ "diary.txt": "", "lib/MODULE.bazel": 'module(name = "lib")', "lib/BUILD": "" });
    const folder = tempWorkspace({ "MODULE.bazel": 'bazel_dep(name = "lib")', BUILD: "" });
    const { project } = await written(folder, `--override_module=lib=${home.path("lib")} @lib//...`);
    const listing = new Map(project?.snapshot?.folders).get(home.root);
    expect(listing?.map(({ name }) => name)).toEqual(["lib"]);
  });

  test("a broken workspace still gets its page", async () => {
    const { project } = await written(tempWorkspace({ BUILD: "(", "MODULE.bazel": ")" }));
    expect(project && reportOn(project).problems).toMatchObject([{ location: { file: "/workspace/MODULE.bazel" } }]);
  });
});
