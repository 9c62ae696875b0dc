import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { createServer, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { messageOf } from "../../errors.js";

const LOOPBACK = "127.0.0.1";

export type Route = (response: ServerResponse, query: URLSearchParams) => void | Promise<void>;

export interface LoopbackServer {
  address: string;
  close(): void;
}

export function send(response: ServerResponse, status: number, type: string, body: string): void {
  response.writeHead(status, { "Content-Type": `${type}; charset=utf-8` }).end(body);
}

/**
 * Serves fixed routes, and never a file. The Host check keeps out a web site that points its own name at this
 * machine, and the secret in the path keeps out the other users of a shared one.
 */
export async function serveOnLoopback(routes: ReadonlyMap<string, Route>): Promise<LoopbackServer> {
  const prefix = `/${randomBytes(12).toString("base64url")}/`;
  const server = createServer((request, response) => {
    response.setHeader("Cache-Control", "no-store");
    response.setHeader("X-Content-Type-Options", "nosniff");
    response.setHeader("X-Frame-Options", "DENY");
    response.setHeader("Referrer-Policy", "no-referrer");
    // Any port will do, since an editor or ssh may forward ours under another number.
    if (!/^(127\.0\.0\.1|localhost)(:\d+)?$/i.test(request.headers.host ?? "")) {
      return send(response, 403, "text/plain", "This page is served only as 127.0.0.1 or localhost.");
    }
    const [path = "", query] = (request.url ?? "").split("?");
    const route = request.method === "GET" && path.startsWith(prefix) && routes.get(path.slice(prefix.length));
    if (!route) return send(response, 404, "text/plain", 'Use the whole address that "fragmark check --open" printed.');
    Promise.resolve()
      .then(() => route(response, new URLSearchParams(query)))
      .catch((error: unknown) =>
        response.headersSent ? response.end() : send(response, 500, "text/plain", messageOf(error)),
      );
  });
  await once(server.listen(0, LOOPBACK), "listening");
  return {
    address: `http://${LOOPBACK}:${(server.address() as AddressInfo).port}${prefix}`,
    close: () => server.close().closeAllConnections(),
  };
}
