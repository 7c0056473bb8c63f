import { createServer, type IncomingHttpHeaders, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";

export type Handler = (response: ServerResponse, request: IncomingMessage) => void;

const running = new Set<TestServer>();

afterEach(() => Promise.all([...running].map((server) => server.stop())));

/** A server on loopback, stopped when the test ends. What it has no route for is not found. */
export class TestServer {
  readonly routes = new Map<string, string | Uint8Array | Handler>();
  readonly requests: { path: string; headers: IncomingHttpHeaders; at: number }[] = [];
  readonly http = createServer((request, response) => {
    const path = request.url ?? "";
    this.requests.push({ path, headers: request.headers, at: performance.now() });
    const route = this.routes.get(path);
    if (typeof route === "function") return route(response, request);
    response.statusCode = route === undefined ? 404 : 200;
    response.end(route);
  });
  url = "";

  static async start(): Promise<TestServer> {
    const server = new TestServer();
    await new Promise<void>((resolve) => server.http.listen(0, "127.0.0.1", resolve));
    server.url = `http://127.0.0.1:${(server.http.address() as AddressInfo).port}`;
    running.add(server);
    return server;
  }

  /** Gives the URL. */
  serve(path: string, route: string | Uint8Array | Handler): string {
    this.routes.set(path, route);
    return this.url + path;
  }

  /** The paths that were asked for, in order. */
  asked(pattern = /./): string[] {
    return this.requests.map(({ path }) => path).filter((path) => pattern.test(path));
  }

  stop(): Promise<unknown> {
    running.delete(this);
    this.http.closeAllConnections();
    return new Promise((resolve) => this.http.close(resolve));
  }
}

export const status =
  (code: number, headers: Record<string, string> = {}): Handler =>
  (response) =>
    void response.writeHead(code, headers).end();

/** Answers with each in turn, and then goes on with the last. */
export function inTurn(...handlers: Handler[]): Handler {
  return (response, request) => (handlers.length > 1 ? handlers.shift() : handlers[0])?.(response, request);
}
