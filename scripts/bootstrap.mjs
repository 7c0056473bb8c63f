// Installs the development dependencies if they are missing or out of date. It needs only Node and npm.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("..", import.meta.url));
const read = (path) => readFileSync(join(root, path), "utf8");
const { packageManager, dependencies, devDependencies } = JSON.parse(read("package.json"));

function isInstalled() {
  const installedLock = "node_modules/.pnpm/lock.yaml";
  if (existsSync(join(root, installedLock)) && read(installedLock) !== read("pnpm-lock.yaml")) return false;
  // When npm installs from a git URL, it has already put the dependencies there itself.
  return Object.keys({ ...dependencies, ...devDependencies }).every((name) =>
    existsSync(join(root, "node_modules", name)),
  );
}

if (!isInstalled()) {
  const install = "install --frozen-lockfile --ignore-scripts --prod=false --config.confirmModulesPurge=false";
  // npm hands its own flags down as variables, and `npm pack --dry-run` must not make this install a dry run too.
  const env = { ...process.env, npm_config_dry_run: "false", npm_config_global: "false", npm_config_json: "false" };
  // The log goes to stderr, as the stdout of `npm pack` is the tarball's name.
  const { status } = spawnSync(`npx --yes ${packageManager} ${install}`, {
    cwd: root,
    env,
    shell: true,
    stdio: ["ignore", 2, 2],
  });
  process.exitCode = status ?? 1;
}
