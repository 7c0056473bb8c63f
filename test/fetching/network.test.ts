import { spawn } from "node:child_process";
import { readFileSync } from "node:fs";
import type { ServerResponse } from "node:http";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { sha256, tar } from "./test-support/archives";
import { type Handler, inTurn, status, TestServer } from "./test-support/server";
import { dep, repo, Site, type Workspace } from "./test-support/site";

const ARCHIVE = tar({ BUILD: 'filegroup(name = "x", visibility = ["//visibility:public"])', pad: "0".repeat(200_000) });
const PASSWORD = "open-sesame";
const BASIC = `Basic ${Buffer.from(`ann:${PASSWORD}`).toString("base64")}`;
const RETRIES = "--experimental_repository_downloader_retries";

const whole: Handler = (response) => void response.end(ARCHIVE);
const half = (response: ServerResponse, then?: () => void) =>
  void response.writeHead(200, { "content-length": ARCHIVE.length }).write(ARCHIVE.subarray(0, 100_000), then);
const cut: Handler = (response) => half(response, () => response.destroy());

let site: Site;
let server: TestServer;

beforeEach(async () => {
  site = await Site.start();
  server = site.server;
});

const from = (urls: string[], more = {}) =>
  site.workspace(repo("http_archive", { name: "r", urls, sha256: sha256(ARCHIVE), ...more }));
const leftovers = () => [...site.cached("trees"), ...site.cached("files"), ...site.cached("drafts")];

describe("a bad network", () => {
  test("mirrors are tried in order, past any that fails", async () => {
    const routes = { "/1.tar": status(404), "/2.tar": status(500), "/3.tar": "wrong", "/4.tar": cut, "/5.tar": whole };
    const urls = Object.entries({ ...routes, "/6.tar": whole }).map(([path, route]) => server.serve(path, route));
    await from(urls).lines("fetch @r//:x");
    expect(server.asked()).toEqual(Object.keys(routes));
  });

  test("a failure that may pass is tried again, after ever longer pauses", async () => {
    await from([server.serve("/r.tar", inTurn(status(503), cut, whole))]).lines(`fetch ${RETRIES}=2 @r//:x`);
    const [first, second, third] = server.requests.map(({ at }) => at);
    expect(second - first).toBeGreaterThan(95);
    expect(third - second).toBeGreaterThan(195);
  });

  test.each<[string, Handler, string, number]>([
    ["a wrong checksum", (response) => response.end("other"), `(${sha256("other")}) but wanted`, 1],
    ["a refusal", status(403), "GET returned 403", 1],
    ["a cut connection", cut, "the connection was cut (2 attempts)", 2],
    ["a server that never answers", () => undefined, "timed out after 0.15 s", 2],
    ["a body that stalls", (response) => half(response), "timed out after 0.15 s", 2],
    ["a redirect without end", status(302, { location: "/r.tar" }), "more than 20 redirects", 21],
    ["a redirect to a file", status(302, { location: "file:///none" }), "not an http or https URL", 1],
  ])("%s is an error, and leaves nothing", async (name, route, message, requests) => {
    const scaling = message.startsWith("timed out") ? "--http_timeout_scaling=0.01" : "";
    const said = await from([server.serve("/r.tar", route)]).failure(`build --download ${RETRIES}=1 ${scaling} @r//:x`);
    expect(said).toContain(`Error downloading ${server.url}/r.tar`);
    expect(said).toContain(message);
    expect(said).toContain("MODULE.bazel:1:");
    expect([name, server.requests.length, leftovers()]).toEqual([name, requests, []]);
  });

  test("a registry that is down stops the run", async () => {
    const workspace = site.workspace(dep("lib", "1"));
    await server.stop();
    expect(await workspace.failure("test --download //...", 48)).toContain("ECONNREFUSED");
  });

  test.each([
    ["dependencies", 'filegroup(name = "x", srcs = ["@a", "@b", ":y"])\nfilegroup(name = "y", srcs = ["@c"])'],
    ["loads", ["a", "b", "c"].map((name) => `load("@${name}//:d.bzl", ${name} = "d")\n`).join("")],
  ])("the downloads of %s run side by side, with progress on a terminal", async (_, BUILD) => {
    const names = ["a", "b", "c"];
    const waiting: (() => void)[] = [];
    const text = names.map((name) => {
      const bytes = tar({
        BUILD: `filegroup(name = "${name}", visibility = ["//visibility:public"])`,
        "d.bzl": "d = 1",
      });
      const url = server.serve(`/${name}.tar`, (response) => {
        waiting.push(() => response.end(bytes));
        // None is answered until all have been asked for, and a quick run shows no progress.
        if (waiting.length === names.length) setTimeout(() => waiting.forEach((answer) => answer()), 150);
      });
      return repo("http_archive", { name, url, sha256: sha256(bytes) });
    });
    const { folder } = site.workspace(text.join(""), { BUILD });
    const { code, stderr } = await folder.run("fetch //:all", { env: site.env, stderrIsTerminal: true });
    expect([code, /Fetching: \d of 3/.test(stderr)]).toEqual([0, true]);
  });
});

describe("proxies", () => {
  test("HTTP_PROXY is given the whole URL, unless NO_PROXY exempts the host", async () => {
    const proxy = await TestServer.start();
    const url = server.serve("/r.tar", status(403));
    proxy.serve(url, whole);
    const env = { HTTP_PROXY: proxy.url.replace("//", `//ann:${PASSWORD}@`) };
    expect(await from([url]).failure("fetch @r//:x", 1, { ...env, NO_PROXY: "other, 127.0.0.1" })).toContain("403");
    expect(proxy.requests).toEqual([]);
    await from([url]).lines("fetch @r//:x", env);
    expect(proxy.requests).toMatchObject([{ path: url, headers: { "proxy-authorization": BASIC } }]);
  });

  test("HTTPS_PROXY is asked for a tunnel", async () => {
    const proxy = await TestServer.start();
    const tunnels: unknown[] = [];
    proxy.http.on("connect", (request, socket) => {
      tunnels.push(request.url);
      socket.end("HTTP/1.1 407 Proxy Authentication Required\r\n\r\n");
    });
    const host = server.url.slice("http://".length);
    expect(await from([`https://${host}/r.tar`]).failure("fetch @r//:x", 1, { HTTPS_PROXY: proxy.url })).toContain(
      "407",
    );
    expect(tunnels).toEqual([host]);
  });
});

describe("credentials", () => {
  const headersAt = ({ requests }: TestServer) => requests.map(({ headers }) => headers.authorization);

  test.each([
    ["machine 127.0.0.1", "127.0.0.1"],
    ["machine 127.0.0.1", "localhost"],
    ["default", "localhost"],
  ])("of `%s` follow a redirect within the host, but not to another server at %s", async (entry, hostName) => {
    const other = await TestServer.start();
    site.home.write({
      ".netrc": `# Mine.\nmachine elsewhere login bob password no\n${entry}\n login ann\n password ${PASSWORD}`,
    });
    server.serve("/moved", status(307, { location: other.serve("/r", whole).replace("127.0.0.1", hostName) }));
    await from([server.serve("/r.tar", status(301, { location: "moved" }))]).lines("fetch @r//:x");
    expect([headersAt(server), headersAt(other)]).toEqual([[BASIC, BASIC], [undefined]]);
  });

  test("a rule's netrc and auth_patterns are used", async () => {
    site.home.write({ own: `machine 127.0.0.1 password ${PASSWORD}` });
    const attributes = { netrc: site.home.path("own"), auth_patterns: { "127.0.0.1": "Token <password>" } };
    await from([server.serve("/r.tar", whole)], attributes).lines("fetch @r//:x");
    expect(headersAt(server)).toEqual([`Token ${PASSWORD}`]);
  });

  test.each([".netrc", "the registry's URL"])("from %s reach no log and no bundle", async (where) => {
    site.publish("lib", "1");
    site.publish("broken", "1", { source: { url: server.serve("/denied.tar", status(401)) } });
    if (where === ".netrc") site.home.write({ ".netrc": `machine 127.0.0.1 login ann password ${PASSWORD}` });
    const registry = where === ".netrc" ? server.url : server.url.replace("//", `//ann:${PASSWORD}@`);
    const workspace = site.workspace(dep("lib", "1") + dep("broken", "1"), { ".bazelrc": "" });
    const commands = ["build @lib//:v1", "fetch --bundle=b @lib//:v1", "fetch @broken//:v1"];
    let said = "";
    for (const command of commands) said += (await workspace.run(`${command} --registry=${registry}`)).stderr;
    expect(said).toContain("401");
    said += gunzipSync(readFileSync(workspace.folder.path("b"))).toString();
    expect(new Set(headersAt(server))).toEqual(new Set([BASIC]));
    expect([PASSWORD, BASIC.slice(6)].filter((secret) => said.includes(secret))).toEqual([]);
  });
});

describe("in a process of its own", () => {
  /** `before` is a shell command that runs first. */
  function start({ folder }: Workspace, before = "true") {
    const command = [process.execPath, join(__dirname, "../../bin/rulesim.js"), "--nosystem_rc", "fetch", "@r//:x"];
    const child = spawn("sh", ["-c", `${before}; exec "$@"`, "sh", ...command], { cwd: folder.root, env: site.env });
    let stderr = "";
    child.stderr.on("data", (chunk) => (stderr += chunk));
    const ended = new Promise((resolve) =>
      child.on("close", (code, signal) => resolve({ end: signal ?? code, stderr })),
    );
    return { child, ended };
  }

  test.each(["SIGINT", "SIGKILL"] as const)("%s leaves no entry, and the next run tidies up", async (signal) => {
    const stall: Handler = (response) => half(response, () => run.child.kill(signal));
    const workspace = from([server.serve("/r.tar", inTurn(stall, whole))]);
    const run = start(workspace);
    expect(await run.ended).toMatchObject({ end: signal });
    expect([site.cached("trees").length, site.cached("drafts").length]).toEqual([0, signal === "SIGINT" ? 0 : 1]);
    await workspace.lines("fetch @r//:x");
    expect(site.cached("drafts")).toEqual([]);
  });

  test("a disk that takes no more is named, and leaves nothing", async () => {
    const { ended } = start(from([server.serve("/r.tar", whole)]), "ulimit -f 100");
    expect(await ended).toMatchObject({ end: 1, stderr: expect.stringMatching(/cannot fetch into .*larger than/) });
    expect(leftovers()).toEqual([]);
  });

  test("two runs at once both succeed, and leave one entry", async () => {
    const waiting: ServerResponse[] = [];
    const together: Handler = (response) =>
      waiting.push(response) === 2 && waiting.forEach((each) => each.end(ARCHIVE));
    const workspace = from([server.serve("/r.tar", together)]);
    expect(await Promise.all([start(workspace).ended, start(workspace).ended])).toMatchObject([{ end: 0 }, { end: 0 }]);
    expect(leftovers()).toHaveLength(1);
  });
});
