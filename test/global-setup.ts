import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

export default function setUp(): void {
  // Where it is set, each process that a test starts spends about 80 ms reading certificates that it never uses.
  delete process.env.NODE_EXTRA_CA_CERTS;
  // No test reads or fills the user's own cache.
  const cache = mkdtempSync(join(tmpdir(), "rulesim-cache-"));
  process.env.XDG_CACHE_HOME = cache;
  process.once("exit", () => rmSync(cache, { recursive: true, force: true }));
}
