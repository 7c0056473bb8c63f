import { observeCalls } from "@rulesim/starlark";
import fc from "fast-check";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { VERSIONS } from "./test-support/cached-workspace";
import { TempFolder } from "./test-support/temp-workspace";

const FINDINGS = "rulesim/v1/findings";
const COMMAND = "test -k //checks:all";

interface Edit {
  path: string;
  version: number;
}

class CachedWorkspace {
  readonly folder = new TempFolder();

  constructor(readonly cache = new TempFolder()) {
    for (const path of Object.keys(VERSIONS)) this.apply({ path, version: 0 });
  }

  apply({ path, version }: Edit): void {
    const text = VERSIONS[path][version];
    if (text === undefined) this.folder.remove(path);
    else this.folder.write({ [path]: text });
  }

  run(flags = "", build = "one") {
    return this.folder.run(`${COMMAND} ${flags}`, { env: { XDG_CACHE_HOME: this.cache.root }, build });
  }

  /** The functions that a run calls. */
  async calls(flags?: string, build?: string): Promise<string[]> {
    const names = new Set<string>();
    observeCalls({ enter: (name) => void names.add(name), leave() {} });
    const { code } = await this.run(flags, build).finally(() => observeCalls(undefined));
    expect(code).toBe(0);
    return [...names];
  }
}

const edit = fc
  .constantFrom(...Object.keys(VERSIONS).filter((path) => VERSIONS[path].length > 1))
  .chain((path) => fc.record({ path: fc.constant(path), version: fc.nat(VERSIONS[path].length - 1) }));

test("after any edits, a cached run equals a fresh one, with its warnings and its prints", async () => {
  const answers = new Set<string>();
  const step = fc.record({ edit, isKept: fc.boolean() });
  const property = fc.asyncProperty(fc.array(step, { minLength: 8, maxLength: 8 }), async (steps) => {
    const workspace = new CachedWorkspace();
    await workspace.run();
    for (const { edit, isKept } of steps) {
      workspace.apply(edit);
      const fresh = await workspace.run("--noloading_cache");
      // The first run meets what is out of date, and the second what the first has stored.
      expect([await workspace.run(), await workspace.run()]).toEqual([fresh, fresh]);
      answers.add(fresh.stdout + fresh.stderr.replaceAll(workspace.folder.root, ""));
      // A workspace that stays broken would hide every later edit.
      if (!isKept || fresh.code !== 0) workspace.apply({ ...edit, version: 0 });
    }
  });
  const { RULESIM_SEED = "1", RULESIM_RUNS = "8" } = process.env;
  await fc.assert(property, { seed: Number(RULESIM_SEED), numRuns: Number(RULESIM_RUNS) });
  expect(answers.size).toBeGreaterThan(20);
  for (const part of ["WARNING", "DEBUG", "ERROR", "PASSED"]) expect([...answers].join()).toContain(part);
}, 600_000);

describe("a second run", () => {
  const SKIPPABLE = ["_make_impl", "_made_impl"];

  test("runs no extension and no repository rule, unless what they read has changed", async () => {
    const workspace = new CachedWorkspace();
    expect(await workspace.calls()).toEqual(expect.arrayContaining(SKIPPABLE));
    expect((await workspace.calls()).filter((name) => SKIPPABLE.includes(name))).toEqual([]);
    workspace.apply({ path: "data/value.txt", version: 1 });
    expect(await workspace.calls()).toContain("_made_impl");
  });

  test("loads no package of toolchains that nothing wants", async () => {
    const workspace = new CachedWorkspace();
    workspace.folder.write({ "tools/kind.bzl": 'def _kind(): return "@@//:other"\nKIND = _kind()' });
    expect(await workspace.calls()).toContain("_kind");
    expect(await workspace.calls()).not.toContain("_kind");
  });

  test.each([
    ["with the cache turned off", "--noloading_cache", "one"],
    ["of another build of rulesim", "", "two"],
    ["with other settings", "--bazel_version=9", "one"],
  ])("%s does all the work", async (_, flags, build) => {
    const workspace = new CachedWorkspace();
    await workspace.run();
    expect(await workspace.calls(flags, build)).toEqual(expect.arrayContaining(SKIPPABLE));
  });
});

test("nothing is written to the workspace, nor anywhere when the cache is off, and `clean` empties it", async () => {
  const { folder, cache } = new CachedWorkspace();
  const io = { env: { XDG_CACHE_HOME: cache.root }, build: "one" };
  const files = () => readdirSync(folder.root, { recursive: true });
  const before = files();
  await folder.run(`${COMMAND} --noloading_cache`, io);
  expect(readdirSync(cache.root)).toEqual([]);
  await folder.run(COMMAND, io);
  expect([files(), readdirSync(cache.path(FINDINGS)).length]).toEqual([before, 1]);
  await folder.run("clean", io);
  expect(existsSync(cache.path(FINDINGS))).toBe(false);
});

test("a cache that is damaged, cannot be written or is shared changes no answer", async () => {
  const workspace = new CachedWorkspace();
  const fresh = await workspace.run("--noloading_cache");
  expect(await Promise.all([workspace.run(), workspace.run()])).toEqual([fresh, fresh]);

  const [name] = readdirSync(workspace.cache.path(FINDINGS));
  const path = workspace.cache.path(`${FINDINGS}/${name}`);
  const sound = readFileSync(path, "utf8");
  expect(sound).toContain("TEXT = ");
  writeFileSync(path, sound.replaceAll("TEXT = ", "TEST = "));
  expect(await workspace.run()).toEqual(fresh);

  // Permissions would not stop root.
  workspace.cache.remove(FINDINGS);
  workspace.cache.write({ [FINDINGS]: "a file where the folder should be" });
  expect(await workspace.run()).toEqual(fresh);
});
