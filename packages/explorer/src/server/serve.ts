import { usageError } from "@rulesim/workspace";
import type { IncomingMessage, ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";

const ADDRESS = "127.0.0.1";
const HEADERS = {
  "Cache-Control": "no-store",
  "Cross-Origin-Resource-Policy": "same-origin",
  "X-Content-Type-Options": "nosniff",
  "X-Frame-Options": "DENY",
};

export interface PageServer {
  readonly url: string;
  close(): Promise<void>;
}

/** Serves one page, made anew for each request, and nothing else. Port 0 takes any that is free. */
export async function servePage(makePage: () => Promise<string>, port: number): Promise<PageServer> {
  const { createServer } = await import("node:http");
  const server = createServer((request, response) => void answer(request, response, makePage));
  await new Promise<void>((resolve, reject) => {
    server.once("error", ({ message }) =>
      reject(usageError(`cannot serve the page: ${message}`, undefined, "Without --port, a free one is chosen.")),
    );
    server.listen(port, ADDRESS, resolve);
  });
  return {
    url: `http://${ADDRESS}:${(server.address() as AddressInfo).port}/`,
    close: () =>
      new Promise((resolve) => {
        server.close(() => resolve());
        server.closeAllConnections();
      }),
  };
}

async function answer(request: IncomingMessage, response: ServerResponse, makePage: () => Promise<string>) {
  const send = (status: number, body: string, type = "text/plain") =>
    response.writeHead(status, { ...HEADERS, "Content-Type": `${type}; charset=utf-8` }).end(body);
  // Another site could point its own name at this address, and so read the workspace.
  if (!/^(?:127\.0\.0\.1|localhost)(?::\d+)?$/i.test(request.headers.host ?? ""))
    return send(403, `This page is served only as ${ADDRESS} or localhost.\n`);
  if (request.url?.split("?")[0] !== "/") return send(404, "There is only the page at /.\n");
  if (request.method !== "GET" && request.method !== "HEAD") {
    response.setHeader("Allow", "GET, HEAD");
    return send(405, "The page can only be read.\n");
  }
  try {
    return send(200, await makePage(), "text/html");
  } catch (error) {
    return send(500, `The page could not be made: ${(error as Error).message}\n`);
  }
}
