import { FetchFailure } from "../failure";
import type { Variables } from "../settings";

/** The proxy that the environment names for a URL, read as curl reads it. */
export function proxyFor(url: URL, env: Variables): URL | undefined {
  const variable = (name: string) => env[name] || env[name.toUpperCase()];
  const name = `${url.protocol.slice(0, -1)}_proxy`;
  const proxy = variable(name);
  const exempt = (variable("no_proxy") ?? "").toLowerCase().split(/[,\s]+/);
  if (!proxy || exempt.some((pattern) => matches(url, pattern))) return undefined;
  const written = proxy.includes("://") ? proxy : `http://${proxy}`;
  if (URL.canParse(written) && /^https?:/i.test(written)) return new URL(written);
  throw new FetchFailure(`${name.toUpperCase()} is not an http or https URL`);
}

function matches(url: URL, pattern: string): boolean {
  if (pattern === "*") return true;
  const [, host = pattern, port] = /^([^:]*|\[.*\]):(\d+)$/.exec(pattern) ?? [];
  if (port !== undefined && port !== (url.port || (url.protocol === "https:" ? "443" : "80"))) return false;
  const bare = (name: string) => name.replace(/^\*?\.|^\[|\]$/g, "");
  return host !== "" && `.${bare(url.hostname)}`.endsWith(`.${bare(host)}`);
}
