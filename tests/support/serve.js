import { createServer } from 'node:http';
import path from 'node:path';
import sirv from 'sirv';

/** Serves on a free loopback port. */
export async function listen(handler) {
  const server = createServer(handler);
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  return {
    origin: `http://127.0.0.1:${server.address().port}`,
    close() {
      server.closeAllConnections();
      return new Promise((resolve) => server.close(resolve));
    },
  };
}

/** Serves a built site, and only below its path prefix. */
export function serveSite(directory, prefix = '') {
  const files = sirv(path.join(directory, 'public'), { dev: true });
  return listen((request, response) => {
    if (request.url === '/favicon.ico') return response.writeHead(204).end();
    if (!request.url.startsWith(`${prefix}/`)) return response.writeHead(404).end();
    request.url = request.url.slice(prefix.length);
    files(request, response);
  });
}
