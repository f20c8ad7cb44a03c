// A static server for the checkout, on loopback only.
import { once } from "node:events";
import { readFile, realpath, stat } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join, relative, sep } from "node:path";

/** @type {Record<string, string>} */
const TYPES = {
  ".css": "text/css; charset=utf-8",
  ".csv": "text/csv; charset=utf-8",
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".json": "application/json",
  ".md": "text/plain; charset=utf-8",
  ".mjs": "text/javascript; charset=utf-8",
  ".png": "image/png",
  ".svg": "image/svg+xml",
  ".txt": "text/plain; charset=utf-8",
  ".wasm": "application/wasm",
};

/** @typedef {{ status: number, body?: string | Buffer, headers?: Record<string, string> }} Reply */

/** @param {string} folder @param {import("node:http").IncomingMessage} request @returns {Promise<Reply>} */
async function answer(folder, request) {
  // Another site could otherwise read the checkout by pointing its own name at 127.0.0.1.
  if (!/^(127\.0\.0\.1|localhost)(:\d+)?$/.test(request.headers.host ?? "")) {
    return { status: 403, body: "Use 127.0.0.1 or localhost." };
  }
  if (request.method !== "GET" && request.method !== "HEAD") {
    return { status: 405, headers: { allow: "GET, HEAD" } };
  }
  const { pathname, search } = new URL(request.url ?? "/", "http://localhost");
  if (pathname === "/") return { status: 302, headers: { location: `/www/${search}` } };

  const page = pathname.endsWith("/") ? "index.html" : "";
  const file = await realpath(join(folder, decodeURIComponent(pathname), page));
  const parts = relative(folder, file).split(sep);
  // One rule keeps out both hidden files and, by "..", whatever lies outside the folder.
  if (!file.startsWith(folder) || parts.some((part) => part.startsWith("."))) throw new Error("not served");
  if ((await stat(file)).isDirectory()) {
    return { status: 302, headers: { location: `${encodeURI(["", ...parts].join("/"))}/${search}` } };
  }
  const type = TYPES[extname(file)] ?? "application/octet-stream";
  return { status: 200, body: await readFile(file), headers: { "content-type": type } };
}

/** Serves `folder` on `port`, or on any free port if that is 0 or taken.
 * @param {string} folder @param {number} [port] */
export async function serve(folder, port = 0) {
  const real = await realpath(folder);
  const server = createServer(async (request, response) => {
    /** @type {Reply} */
    const reply = await answer(real, request).catch(() => ({ status: 404, body: "Not found." }));
    response.writeHead(reply.status, {
      "cache-control": "no-store",
      "content-type": "text/plain; charset=utf-8",
      "x-content-type-options": "nosniff",
      ...reply.headers,
    });
    response.end(reply.body);
  });
  try {
    await once(server.listen(port, "127.0.0.1"), "listening");
  } catch (error) {
    if (/** @type {NodeJS.ErrnoException} */ (error).code !== "EADDRINUSE") throw error;
    await once(server.listen(0, "127.0.0.1"), "listening");
  }
  const address = /** @type {import("node:net").AddressInfo} */ (server.address());
  return {
    origin: `http://127.0.0.1:${address.port}`,
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
}
