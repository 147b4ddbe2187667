import { once } from "node:events";
import { createServer } from "node:http";
import { fileURLToPath } from "node:url";
import { getRequestListener } from "@hono/node-server";
import { createServer as createVite } from "vite";
import { createApi } from "./api.ts";
import type { Store } from "./store.ts";

/**
 * Starts a server on loopback that answers API requests and serves the client through Vite. If
 * `port` is 0, the system picks a free port.
 */
export async function serve(
  store: Store,
  port: number,
): Promise<{ url: string; close(): Promise<void> }> {
  const server = createServer();
  const api = getRequestListener(createApi(store).fetch);
  const vite = await createVite({
    root: fileURLToPath(new URL("../client", import.meta.url)),
    logLevel: "warn",
    server: { middlewareMode: true, hmr: { server } },
  });
  server.on("request", (request, response) =>
    request.url?.startsWith("/api/") ? api(request, response) : vite.middlewares(request, response),
  );
  await once(server.listen(port, "127.0.0.1"), "listening");
  const address = server.address();
  return {
    url: `http://127.0.0.1:${typeof address === "object" ? address?.port : port}`,
    async close() {
      await vite.close();
      server.close().closeAllConnections();
    },
  };
}
