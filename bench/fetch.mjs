// The peak memory of fetching one large archive from a server on loopback: node bench/fetch.mjs [MEBIBYTES]
import { spawn } from "node:child_process";
import { createHash, randomBytes } from "node:crypto";
import { once } from "node:events";
import { createReadStream, createWriteStream, mkdtempSync, rmSync, statSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pipeline } from "node:stream/promises";
import { fileURLToPath } from "node:url";
import { createGzip } from "node:zlib";
import { pack } from "tar-stream";

const RULESIM = fileURLToPath(new URL("../bin/rulesim.js", import.meta.url));
const mebibytes = Number(process.argv[2] ?? 1024);

/** Files of a mebibyte each, stored without compression so that the download is as large as what it unpacks to. */
async function writeArchive(path) {
  const entries = pack();
  const written = pipeline(entries, createGzip({ level: 0 }), createWriteStream(path));
  const add = (name, bytes) => new Promise((resolve) => entries.entry({ name }, bytes, resolve));
  const bytes = randomBytes(1 << 20);
  await add("BUILD", 'filegroup(name = "files", srcs = glob(["data/*"]))');
  for (let index = 0; index < mebibytes; index++) await add(`data/${index}`, bytes);
  entries.finalize();
  await written;
  const hash = createHash("sha256");
  await pipeline(createReadStream(path), hash);
  return hash.digest("hex");
}

const folder = mkdtempSync(join(tmpdir(), "rulesim-bench-"));
const archive = join(folder, "large.tar.gz");
const server = createServer((_, response) => createReadStream(archive).pipe(response)).listen(0, "127.0.0.1");
try {
  const sha256 = await writeArchive(archive);
  const url = `http://127.0.0.1:${server.address().port}`;
  writeFileSync(
    join(folder, "MODULE.bazel"),
    `http_archive = use_repo_rule("@bazel_tools//tools/build_defs/repo:http.bzl", "http_archive")
http_archive(name = "large", url = "${url}/large.tar.gz", sha256 = "${sha256}")`,
  );
  const probe = join(folder, "peak.cjs");
  writeFileSync(
    probe,
    'process.on("exit", () => console.log(`peak memory: ${process.resourceUsage().maxRSS >> 10} MiB`));',
  );
  console.log(`archive: ${statSync(archive).size >> 20} MiB`);
  const command = ["-r", probe, RULESIM, "fetch", `--registry=${url}`, "--bundle=large.bundle", "@large//:files"];
  const child = spawn(process.execPath, command, { cwd: folder, env: { HOME: folder }, stdio: "inherit" });
  [process.exitCode] = await once(child, "close");
} finally {
  server.close();
  rmSync(folder, { recursive: true, force: true });
}
