/** Times the studio's own page: its first curves, and the work of moving the cursor. */
import type { Browser, Page } from '@playwright/test';
import type { InlineConfig } from 'vite';
import { median } from './cases.ts';
import { serve, withSite } from './in-chromium.ts';

const STUDIO: InlineConfig = { build: { outDir: 'dist/bench/site' } };
const OPENINGS = 9;
/** Release 0.1.0 drew its curves under the second name. */
const CURVES = '.chart-figure .js-line, .figure-line';
const [DRAG_MOVES, SINGLE_MOVES] = [120, 20];

async function newPage(browser: Browser): Promise<Page> {
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
  // A new window keeps the browser busy for about a second.
  await page.waitForTimeout(1500);
  return page;
}

async function timeOpening(browser: Browser, url: string): Promise<number> {
  const page = await newPage(browser);
  await page.goto(url, { waitUntil: 'commit' });
  const drawn = await page.waitForFunction(
    (curves) => document.querySelectorAll(curves).length >= 8 && performance.now(),
    CURVES,
    { polling: 10 },
  );
  const seconds = Number(await drawn.jsonValue()) / 1e3;
  await page.close();
  return seconds;
}

/** From opening the studio with an empty cache until its curves are drawn. Another built site takes turns with it. */
export function timeFirstCurves(otherFolder?: string): Promise<number[]> {
  return withSite(STUDIO, async (browser, url) => {
    const other = otherFolder
      ? await serve({ configFile: false, build: { outDir: otherFolder } })
      : undefined;
    try {
      const urls = other ? [url, other.url] : [url];
      const seconds = urls.map((): number[] => []);
      for (let run = 0; run < OPENINGS; run++)
        for (const [site, address] of urls.entries()) seconds[site].push(await timeOpening(browser, address));
      return seconds.map(median);
    } finally {
      await other?.close();
    }
  });
}

/** The main thread's processor time for each move, in seconds: script, layout and paint. */
export interface CursorWork {
  /** In a drag with one move a frame, with all that follows the cursor. */
  readonly inDrag: number;
  /** A move on its own, until the cursor and its readings are drawn. */
  readonly drawn: number;
  /** The same, until the table, the thumbnails and the 3D view have followed. */
  readonly followed: number;
}

async function timeCursor(page: Page): Promise<CursorWork> {
  const { x, y, width, height } = (await page.locator('.chart-figure').boundingBox())!;
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  const busySeconds = async (): Promise<number> =>
    (await session.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'TaskDuration')!.value;
  const timeMoves = async (count: number, pauseMs: number): Promise<number> => {
    const before = await busySeconds();
    for (let move = 1; move <= count; move++) {
      await page.mouse.move(x + (0.2 + (0.7 * move) / count) * width, y + height / 2);
      if (pauseMs > 0) await page.waitForTimeout(pauseMs);
    }
    await page.waitForTimeout(300);
    return ((await busySeconds()) - before) / count;
  };
  await page.mouse.move(x + 0.2 * width, y + 10);
  await page.mouse.down();
  const drags: number[] = [];
  for (let drag = 0; drag < 3; drag++) drags.push(await timeMoves(DRAG_MOVES, 0));
  const followed = await timeMoves(SINGLE_MOVES, 200);
  // With the worker never asked, nothing follows.
  await page.evaluate(() => {
    Worker.prototype.postMessage = (): void => {};
  });
  return { inDrag: median(drags), drawn: await timeMoves(SINGLE_MOVES, 200), followed };
}

export function timeCursorMoves(examples: readonly string[]): Promise<CursorWork[]> {
  return withSite(STUDIO, async (browser, url) => {
    const work: CursorWork[] = [];
    for (const example of examples) {
      const page = await newPage(browser);
      await page.goto(`${url}?example=${example}`);
      await page.getByText('Solved in').waitFor();
      await page.waitForFunction(() => navigator.serviceWorker.controller);
      work.push(await timeCursor(page));
      await page.close();
    }
    return work;
  });
}
