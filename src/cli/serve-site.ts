/** A static file server for the built studio, on loopback only. */
import { readdirSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { createServer, type RequestListener, type Server } from 'node:http';
import { extname, join, relative, sep } from 'node:path';
import { InputError } from '../design/errors.ts';

export const LOOPBACK = '127.0.0.1';

const TYPES: Readonly<Record<string, string>> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.txt': 'text/plain; charset=utf-8',
  '.json': 'application/json',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.webp': 'image/webp',
  '.wasm': 'application/wasm',
  '.woff2': 'font/woff2',
  '.woff': 'font/woff',
  '.ttf': 'font/ttf',
};

/** A request only ever picks from this list, so no path can lead out of the folder. */
function listFiles(folder: string): Map<string, string> {
  const entries = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) =>
    entry.isFile(),
  );
  const paths = entries.map(({ parentPath, name }) => join(parentPath, name));
  return new Map(paths.map((path) => [`/${relative(folder, path).replaceAll(sep, '/')}`, path]));
}

function pathnameOf(url: string): string {
  try {
    return decodeURIComponent(url.split('?')[0]).replace(/\/$/, '/index.html');
  } catch {
    return '';
  }
}

export function serveFolder(folder: string): RequestListener {
  const files = listFiles(folder);
  return ({ method, url = '' }, response) => {
    const refuse = (status: number, text: string): void =>
      void response.writeHead(status, { 'Content-Type': TYPES['.txt'], Allow: 'GET, HEAD' }).end(`${text}\n`);
    if (method !== 'GET' && method !== 'HEAD') return refuse(405, 'Only GET and HEAD are served.');
    const pathname = pathnameOf(url);
    const path = files.get(pathname);
    if (!path) return refuse(404, 'No such file.');
    readFile(path).then(
      (content) =>
        response
          .writeHead(200, {
            'Content-Type': TYPES[extname(path)] ?? 'application/octet-stream',
            'Content-Length': content.length,
            // An asset's name holds a hash of its content.
            'Cache-Control': pathname.startsWith('/assets/') ? 'max-age=31536000, immutable' : 'no-cache',
            'X-Content-Type-Options': 'nosniff',
          })
          .end(content),
      () => refuse(404, 'No such file.'),
    );
  };
}

/** On the first of the ports that is free. Port 0 is any. */
export async function listenOnLoopback(listener: RequestListener, ports: readonly number[]): Promise<Server> {
  let reason = '';
  for (const port of ports) {
    const server = createServer(listener);
    const failure = await new Promise<NodeJS.ErrnoException | null>((resolve) =>
      server.once('error', resolve).listen(port, LOOPBACK, () => resolve(null)),
    );
    if (!failure) return server;
    if (failure.code !== 'EADDRINUSE' && failure.code !== 'EACCES') throw failure;
    reason = `port ${port} is ${failure.code === 'EACCES' ? 'not open to this user' : 'in use'}`;
  }
  throw new InputError(`${reason}; choose another with --port`);
}
