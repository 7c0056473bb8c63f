import type { Download } from "@rulesim/modules";
import { HttpsProxyAgent } from "https-proxy-agent";
import { setMaxListeners } from "node:events";
import http, { type IncomingMessage, type OutgoingHttpHeaders } from "node:http";
import https from "node:https";
import { pipeline, type Readable } from "node:stream";
import { createGunzip } from "node:zlib";
import { codeOf, FetchFailure } from "../failure";
import type { FetchSettings } from "../settings";
import { Credentials, headerInUrl } from "./credentials";
import { proxyFor } from "./proxy";

const MAX_REDIRECTS = 20;
const REDIRECTS = [301, 302, 303, 307, 308];
const PASSING_CODES = /^(?:ECONN|EPIPE|ETIMEDOUT|EAI_AGAIN|HPE_|Z_)/;

export interface Body {
  readonly chunks: AsyncIterable<Uint8Array>;
  /** What the server announced, or 0. */
  readonly size: number;
}

/** Makes single attempts at URLs. Every failure of the network comes out as a FetchFailure. */
export class HttpClient {
  private readonly credentials: Credentials;
  private readonly agents = { http: new http.Agent({ keepAlive: true }), https: new https.Agent({ keepAlive: true }) };

  constructor(private readonly settings: FetchSettings) {
    this.credentials = new Credentials(settings);
  }

  /** Closes the connections that are kept for further requests. */
  close(): void {
    for (const agent of Object.values(this.agents)) agent.destroy();
  }

  /** Follows redirects to a body, and hands that to `consume`. */
  async get<T>(written: string, download: Download, consume: (body: Body) => Promise<T>): Promise<T> {
    const first = parseUrl(written);
    const authorization = this.credentials.headerFor(first, download.authorizations?.[written]);
    const own = { ...(download.headers as OutgoingHttpHeaders), ...(authorization && { authorization }) };
    const aborter = new AbortController();
    setMaxListeners(0, aborter.signal);
    const silence = new FetchFailure(`timed out after ${this.settings.timeoutMs / 1000} s of silence`, "silence");
    const timer = setTimeout(() => aborter.abort(silence), this.settings.timeoutMs);
    const explain = (error: unknown) => (aborter.signal.aborted ? silence : networkFailure(error));
    try {
      let url = first;
      for (let redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
        const headers = isSameHost(first, url) ? own : this.headersElsewhere(first, url);
        const response = await this.request(url, headers, aborter.signal).catch((error) =>
          Promise.reject(explain(error)),
        );
        timer.refresh();
        if (response.statusCode === 200) {
          const size = Number(response.headers["content-length"] ?? 0);
          return await consume({ chunks: watched(decoded(response, first), timer, explain), size }).finally(() => {
            if (!response.complete) response.destroy();
          });
        }
        response.destroy();
        url = nextUrl(url, response, download);
      }
      throw new FetchFailure(`more than ${MAX_REDIRECTS} redirects`);
    } finally {
      clearTimeout(timer);
    }
  }

  /** Another port of the same machine is another server too, and .netrc cannot tell the two apart. */
  private headersElsewhere(first: URL, url: URL): OutgoingHttpHeaders {
    const authorization = first.hostname === url.hostname ? undefined : this.credentials.headerAfterRedirect(url);
    return authorization ? { authorization } : {};
  }

  private request(url: URL, given: OutgoingHttpHeaders, signal: AbortSignal): Promise<IncomingMessage> {
    return new Promise((resolve, reject) => {
      const target = Object.assign(new URL(url), { username: "", password: "", hash: "" });
      const headers = { "user-agent": "rulesim", ...given };
      const proxy = proxyFor(target, this.settings.env);
      // A proxy that never answers leaves the request without a socket to close.
      signal.addEventListener("abort", () => reject(signal.reason), { once: true });
      const send = (to: URL, options: https.RequestOptions) => {
        const [library, agent] = to.protocol === "https:" ? [https, this.agents.https] : [http, this.agents.http];
        library.get(to, { agent, signal, ...options }, resolve).on("error", reject);
      };
      if (!proxy) return send(target, { headers });
      if (target.protocol === "https:") return send(target, { headers, agent: new HttpsProxyAgent(proxy, { signal }) });
      const login = headerInUrl(proxy);
      const forProxy = { host: target.host, ...(login && { "proxy-authorization": login }) };
      send(new URL(proxy.origin), { path: target.href, headers: { ...headers, ...forProxy } });
    });
  }
}

function parseUrl(text: string, base?: URL): URL {
  const url = URL.canParse(text, base?.href) ? new URL(text, base) : undefined;
  if (url?.protocol === "http:" || url?.protocol === "https:") return url;
  throw new FetchFailure(base ? "redirected to something that is not an http or https URL" : "not a valid URL");
}

/** Whether what was meant for `first` may be sent to `url`. */
function isSameHost(first: URL, url: URL): boolean {
  return url.host === first.host && (url.protocol === first.protocol || url.protocol === "https:");
}

/** Where a response redirects to. Any other response is a failure. */
function nextUrl(url: URL, { statusCode = 0, statusMessage, headers }: IncomingMessage, download: Download): URL {
  if (!REDIRECTS.includes(statusCode) || headers.location === undefined) {
    const mayPass = statusCode === 408 || statusCode === 429 || statusCode >= 500;
    const kind = statusCode === 404 || statusCode === 410 ? "absent" : mayPass ? "passing" : "lasting";
    throw new FetchFailure(`GET returned ${statusCode} ${statusMessage}`, kind);
  }
  const next = parseUrl(headers.location, url);
  if (url.protocol === "https:" && next.protocol === "http:" && !download.checksum) {
    throw new FetchFailure("redirected from https to http, and there is no checksum to go by");
  }
  return next;
}

/** Some servers call a .tar.gz an encoded .tar, though it is the compressed file that is wanted. */
function decoded(response: IncomingMessage, url: URL): Readable {
  const isEncoded = /^(?:x-)?gzip$/i.test(response.headers["content-encoding"] ?? "") && !/\.t?gz$/.test(url.pathname);
  return isEncoded ? pipeline(response, createGunzip(), () => undefined) : response;
}

async function* watched(body: Readable, timer: NodeJS.Timeout, explain: (error: unknown) => FetchFailure) {
  try {
    for await (const chunk of body) {
      timer.refresh();
      yield chunk as Uint8Array;
    }
  } catch (error) {
    throw explain(error);
  }
}

function networkFailure(error: unknown): FetchFailure {
  if (error instanceof FetchFailure) return error;
  const code = codeOf(error) ?? "";
  const message = code === "ECONNRESET" ? "the connection was cut" : (error as Error).message || code;
  return new FetchFailure(message, PASSING_CODES.test(code) ? "passing" : "lasting");
}
