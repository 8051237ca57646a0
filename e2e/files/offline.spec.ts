/** The built site on a plain static host of the test's own, under a sub-path. */
import { readdirSync, readFileSync } from 'node:fs';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { expect, test } from '@playwright/test';
import { listenOnLoopback, serveFolder } from '../../src/cli/serve-site.ts';
import { Studio } from '../studio.ts';

const SITE = fileURLToPath(new URL('../../dist/site', import.meta.url));
const FOLDER = '/~course/week%201/';
const FIRST_LOAD_BYTES = 1e6;

/** The next release has other names for its assets, as a new build would, and the old ones are gone. */
async function startHost() {
  const site = serveFolder(SITE);
  const host = { asked: [] as string[], isUpdated: false };
  const server = await listenOnLoopback(
    (request, response) => {
      const [url] = request.url!.split('?');
      const path = url.startsWith(FOLDER) ? url.slice(FOLDER.length) || 'index.html' : `outside${url}`;
      host.asked.push(path);
      // The browser's own cache must not be what keeps the site.
      const writeHead = response.writeHead.bind(response);
      response.writeHead = (status, headers) =>
        writeHead(status, { ...(headers as object), 'Cache-Control': 'no-store' });
      if (host.isUpdated && ['index.html', 'sw.js'].includes(path)) {
        const text = readFileSync(join(SITE, path), 'utf8').replaceAll(/assets\/(?=\w)/g, 'assets/next/');
        response.writeHead(200, { 'Content-Type': path === 'sw.js' ? 'text/javascript' : 'text/html' });
        return response.end(text.replace(/\b[\da-f]{16}\b/, 'next'));
      }
      request.url = `/${host.isUpdated ? path.replace(/^assets\/(next\/)?/, (_, next) => (next ? 'assets/' : 'gone/')) : path}`;
      return site(request, response);
    },
    [0],
  );
  const stop = () => server.close().closeAllConnections();
  return Object.assign(host, {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}${FOLDER}`,
    stop,
  });
}

test.use({ serviceWorkers: 'allow' });

test('one light visit is enough to work offline, and an update breaks no open tab @slow', async ({
  page,
  context,
}) => {
  const host = await startHost();
  const faults: string[] = [];
  context.on('weberror', (error) => faults.push(error.error().message));
  context.on('request', (request) => request.url().startsWith(host.url) || faults.push(request.url()));
  try {
    const studio = new Studio(page);
    const fetched = new Set<string>();
    context.on(
      'request',
      (request) => request.serviceWorker() || fetched.add(request.url().slice(host.url.length)),
    );
    await page.goto(host.url);
    await studio.solved();
    await expect(page.locator('.scene canvas')).toBeVisible();
    await page.waitForFunction(() => navigator.serviceWorker.controller);

    const firstLoad = [...new Set([...fetched, ...host.asked.slice(0, host.asked.indexOf('sw.js'))])].filter(
      Boolean,
    );
    expect(host.asked.slice(0, host.asked.indexOf('sw.js')).join()).toMatch(/compute\.worker.*three/);
    expect(firstLoad.join()).not.toMatch(/Course|Export|katex/i);
    // The first result does not wait for plotly, as e2e/plots.spec.ts shows.
    const awaited = firstLoad.filter((path) => !path.startsWith('assets/plotly-'));
    const bytes = awaited.reduce((sum, path) => sum + gzipSync(readFileSync(join(SITE, path))).length, 0);
    console.log(`First load: ${Math.round(bytes / 1000)} kB gzipped`);
    expect(bytes).toBeLessThan(FIRST_LOAD_BYTES);

    host.isUpdated = true;
    const [nextWorker] = await Promise.all([
      context.waitForEvent('serviceworker'),
      page.evaluate(async () => {
        await (await navigator.serviceWorker.ready).update();
      }),
    ]);
    await expect
      .poll(() => page.evaluate(async () => Boolean((await navigator.serviceWorker.ready).waiting)))
      .toBe(true);
    await studio.button('Export').click();
    await expect(studio.button('Plot as SVG')).toBeVisible();

    host.stop();
    await page.goto(`${host.url}?example=dipole`);
    await studio.solved();
    await page.goto(`${host.url}?lesson`);
    await expect(studio.app).toHaveAttribute('data-screen', 'course');
    await expect(page.getByText(/^(Loading|Could not show) the course/)).toHaveCount(0);
    const assets = readdirSync(join(SITE, 'assets')).filter((name) => !/\.(ttf|woff)$/.test(name));
    const statuses = await page.evaluate(
      (names) =>
        Promise.all(
          names.map(async (name) => {
            const response = await fetch(`assets/${name}`);
            await response.arrayBuffer();
            return response.status;
          }),
        ),
      assets,
    );
    expect(new Set(statuses)).toEqual(new Set([200]));

    // With no tab of the old release left, the new one takes over and drops the old files.
    await page.close();
    // The new worker is asked, since a tab that opens during the handover may never load. Playwright's debugger is
    // on the old worker, and Chromium then stops that worker even with the tab's request on its way to it.
    await expect
      .poll(() => nextWorker.evaluate(() => caches.keys()))
      .toEqual([expect.stringMatching(/ next$/)]);
    const tab = await context.newPage();
    await tab.goto(`${host.url}design.schema.json`);
    expect(await tab.evaluate(async () => (await fetch('./')).text())).toContain('assets/next/');
    expect([...faults, ...host.asked.filter((path) => path.startsWith('outside'))]).toEqual([]);
  } finally {
    host.stop();
  }
});
