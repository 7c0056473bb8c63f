import type { Authorization } from "@rulesim/modules";
import { readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { FetchFailure } from "../failure";
import { isRegularFile } from "../local-copies";
import type { FetchSettings } from "../settings";

interface Login {
  login?: string;
  password?: string;
}

/** By machine; the `default` entry is under the empty name. The first entry for a machine counts. */
function parseNetrc(text: string): Map<string, Login> {
  const machines = new Map<string, Login>();
  const plain = text.replaceAll("\r", "").replace(/^\s*#.*$/gm, "#");
  const words =
    plain
      .replace(/\bmacdef\s.*?(?:\n\n|$)/gs, " ")
      .replace(/^#$/gm, "")
      .match(/"[^"]*"|\S+/g) ?? [];
  let entry: Login = {};
  for (let at = 0; at < words.length; at++) {
    const keyword = words[at];
    const value = keyword === "default" ? "" : (words[++at] ?? "").replace(/^"(.*)"$/s, "$1");
    if (keyword === "login" || keyword === "password") entry[keyword] = value;
    if (keyword !== "machine" && keyword !== "default") continue;
    entry = {};
    if (!machines.has(value.toLowerCase())) machines.set(value.toLowerCase(), entry);
  }
  return machines;
}

function basic(login: string, password: string): string {
  return `Basic ${Buffer.from(`${login}:${password}`).toString("base64")}`;
}

/** The header for the credentials that a URL holds, if it holds any. */
export function headerInUrl({ username, password }: URL): string | undefined {
  return username || password ? basic(decodeURIComponent(username), decodeURIComponent(password)) : undefined;
}

/** Finds the `Authorization` header of a request. Nothing that it reads goes anywhere else. */
export class Credentials {
  private readonly netrcs = new Map<string, Map<string, Login>>();

  constructor(private readonly settings: FetchSettings) {}

  /** For the URL that was asked for. */
  headerFor(url: URL, given: Authorization | undefined): string | undefined {
    if (given && "header" in given) return given.header;
    const registries = this.settings.registries.flatMap((text) => (URL.canParse(text) ? new URL(text) : []));
    const registry = registries.find(
      ({ origin, pathname }) => origin === url.origin && url.pathname.startsWith(pathname),
    );
    const netrc = this.netrc(given?.netrc);
    const login = netrc.get(url.hostname) ?? netrc.get("");
    return headerInUrl(url) ?? (registry && headerInUrl(registry)) ?? (login && headerOf(login, given?.pattern));
  }

  /** For another host that a redirect leads to. It gets only what the user's .netrc has under its very name. */
  headerAfterRedirect(url: URL): string | undefined {
    const login = this.netrc(undefined).get(url.hostname);
    return login && headerOf(login, undefined);
  }

  private netrc(named: string | undefined): Map<string, Login> {
    const { env, root } = this.settings;
    const home = env.HOME ?? env.USERPROFILE;
    const path = named === undefined ? env.NETRC || (home && join(home, ".netrc")) : resolve(root, named);
    if (!path || !isRegularFile(path)) {
      if (named !== undefined) throw new FetchFailure(`cannot read the netrc file ${named}`);
      return new Map();
    }
    const netrc = this.netrcs.get(path) ?? parseNetrc(readFileSync(path, "utf8"));
    this.netrcs.set(path, netrc);
    return netrc;
  }
}

function headerOf({ login, password }: Login, pattern: string | undefined): string | undefined {
  if (pattern !== undefined)
    return pattern.replace(/<(login|password)>/g, (_, name) => (name === "login" ? login : password) ?? "");
  if (password === undefined) return undefined;
  return login === undefined ? `Bearer ${password}` : basic(login, password);
}
