import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { request, type IncomingMessage } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, it } from 'vitest';
import { listenOnLoopback, serveFolder } from '../../src/cli/serve-site.ts';
import { serveCommand } from '../../src/cli/serve.ts';

const folder = mkdtempSync(join(tmpdir(), 'cma-serve-'));
mkdirSync(join(folder, 'site/assets'), { recursive: true });
for (const path of ['beside.txt', 'site/index.html', 'site/assets/a b.js', 'site/assets/a.woff2'])
  writeFileSync(join(folder, path), path);
const listener = serveFolder(join(folder, 'site'));
const server = await listenOnLoopback(listener, [0]);
const { address, port } = server.address() as AddressInfo;

afterAll(() => {
  server.close();
  rmSync(folder, { recursive: true });
});

/** Unlike fetch, this sends the path as it is written. */
function ask(path: string, method = 'GET'): Promise<IncomingMessage> {
  return new Promise((resolve, reject) =>
    request({ host: address, port, path, method }, (answer) => resolve(answer.resume()))
      .on('error', reject)
      .end(),
  );
}

it.each([
  ['/?example=dipole', 'text/html; charset=utf-8'],
  ['/assets/a%20b.js', 'text/javascript; charset=utf-8'],
  ['/assets/a.woff2', 'font/woff2'],
])('serves %s as %s', async (path, type) => {
  expect(await ask(path)).toMatchObject({ statusCode: 200, headers: { 'content-type': type } });
});

it.each([
  '/../beside.txt',
  '/%2e%2e/beside.txt',
  '/assets/..%2f..%2fbeside.txt',
  '/assets',
  '/%',
  '/%00',
  '/missing.js',
])('has no %s', async (path) => expect((await ask(path)).statusCode).toBe(404));

it('only reads, and only on loopback', async () => {
  expect([address, (await ask('/', 'POST')).statusCode]).toEqual(['127.0.0.1', 405]);
});

it('goes on to the next port, and says so when there is none', async () => {
  const second = await listenOnLoopback(listener, [port, 0]);
  expect((second.address() as AddressInfo).port).not.toBe(port);
  second.close();
  await expect(listenOnLoopback(listener, [port])).rejects.toThrow(`port ${port} is in use`);
});

it.each(['70000', 'abc', '-1'])('refuses --port=%s', async (text) => {
  await expect(serveCommand.run([`--port=${text}`])).rejects.toThrow('--port: expected a whole number');
});
