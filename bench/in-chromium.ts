/** Builds and serves pages on loopback, and times them in Chromium. */
import { type Browser, chromium } from '@playwright/test';
import { type InlineConfig, build, preview } from 'vite';
import { ensureChromium } from '../scripts/chromium.mjs';
import type { Mesh } from '../src/geometry/mesh.ts';
import { BAND, MODE_COUNT, median } from './cases.ts';
import type { PageTiming } from './page/main.ts';

const BARE_PAGE: InlineConfig = {
  configFile: false,
  root: 'bench/page',
  worker: { format: 'es' },
  build: { outDir: '../../dist/bench/page', emptyOutDir: true },
};
const STUDIO: InlineConfig = { build: { outDir: 'dist/bench/site' } };

async function withSite<T>(
  site: InlineConfig,
  work: (browser: Browser, url: string) => Promise<T>,
): Promise<T> {
  const config: InlineConfig = { ...site, logLevel: 'error', preview: { host: '127.0.0.1', port: 0 } };
  await build(config);
  const server = await preview(config);
  const browser = await chromium.launch({
    executablePath: ensureChromium(),
    args: ['--enable-unsafe-swiftshader'],
  });
  try {
    return await work(browser, server.resolvedUrls?.local[0] ?? '');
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

/** From opening the studio, with an empty cache, until its curves are drawn. */
export function timeFirstCurves(): Promise<number> {
  return withSite(STUDIO, async (browser, url) => {
    const seconds: number[] = [];
    for (let run = 0; run < 5; run++) {
      const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
      await page.goto(url, { waitUntil: 'commit' });
      const drawn = await page.waitForFunction(
        () => document.querySelectorAll('.chart-figure .js-line').length >= 8 && performance.now(),
        null,
        { polling: 10 },
      );
      seconds.push(Number(await drawn.jsonValue()) / 1e3);
      await page.close();
    }
    return median(seconds);
  });
}
