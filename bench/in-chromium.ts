/** Builds and serves pages on loopback, and times them in Chromium. */
import { type Browser, chromium } from '@playwright/test';
import { type InlineConfig, build, preview } from 'vite';
import { ensureChromium } from '../scripts/chromium.mjs';
import type { Mesh } from '../src/geometry/mesh.ts';
import { BAND, MODE_COUNT } from './cases.ts';
import type { PageTiming } from './page/main.ts';

const BARE_PAGE: InlineConfig = {
  configFile: false,
  root: 'bench/page',
  worker: { format: 'es' },
  build: { outDir: '../../dist/bench/page', emptyOutDir: true },
};

const QUIET_ON_LOOPBACK: InlineConfig = { logLevel: 'error', preview: { host: '127.0.0.1', port: 0 } };

export async function serve(site: InlineConfig): Promise<{ url: string; close: () => Promise<void> }> {
  const server = await preview({ ...site, ...QUIET_ON_LOOPBACK });
  return { url: server.resolvedUrls?.local[0] ?? '', close: () => server.close() };
}

export async function withSite<T>(
  site: InlineConfig,
  work: (browser: Browser, url: string) => Promise<T>,
): Promise<T> {
  await build({ ...site, ...QUIET_ON_LOOPBACK });
  const server = await serve(site);
  const browser = await chromium.launch({
    executablePath: ensureChromium(),
    args: ['--enable-unsafe-swiftshader'],
  });
  try {
    return await work(browser, server.url);
  } finally {
    await browser.close();
    await server.close();
  }
}

export function timeSweepInChromium({
  vertices,
  triangles,
}: Mesh): Promise<PageTiming & { version: string }> {
  return withSite(BARE_PAGE, async (browser, url) => {
    const page = await browser.newPage();
    await page.goto(url);
    const request = { vertices: [...vertices], triangles: [...triangles], band: BAND, modeCount: MODE_COUNT };
    return {
      ...(await page.evaluate((given) => timeSweepOnPage(given), request)),
      version: browser.version(),
    };
  });
}
