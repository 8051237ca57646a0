import { readFile } from 'node:fs/promises';
import type { Page } from '@playwright/test';
import { readTouchstone } from '../../src/formats/touchstone/touchstone.ts';
import { readCsv, readMat } from '../../tests/export/read-back.ts';
import { axeViolations, expect, test, type Studio } from '../studio.ts';

const NAME = '=A<img src=x>';

async function exported(studio: Studio, choice: string): Promise<Buffer> {
  const [download] = await Promise.all([studio.page.waitForEvent('download'), studio.button(choice).click()]);
  await expect(studio.button(choice)).toBeEnabled();
  return readFile(await download.path());
}

/** The picture's width, and the share of its pixels that are near each colour. */
function survey(page: Page, png: Buffer, colours: number[][]): Promise<{ width: number; shares: number[] }> {
  return page.evaluate(
    async ([base64, sought]) => {
      const image = await createImageBitmap(
        new Blob([Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))]),
      );
      const context = new OffscreenCanvas(image.width, image.height).getContext('2d')!;
      context.drawImage(image, 0, 0);
      const { data } = context.getImageData(0, 0, image.width, image.height);
      const shares = sought.map(([red, green, blue]) => {
        let near = 0;
        for (let at = 0; at < data.length; at += 4)
          if (Math.abs(data[at] - red) + Math.abs(data[at + 1] - green) + Math.abs(data[at + 2] - blue) < 30)
            near++;
        return (4 * near) / data.length;
      });
      return { width: image.width, shares };
    },
    [png.toString('base64'), colours] as const,
  );
}

test.use({ colorScheme: 'dark' });

test('files hold what is on show, under the user’s names', async ({ studio, page, context }) => {
  await studio.open('dipole');
  await studio.chooseAction('J1', 'Rename');
  await studio.type('New name for J1', NAME);
  await studio.button('Export').click();
  await expect(studio.button('Plot as SVG')).toBeVisible();
  expect(await axeViolations(page)).toEqual([]);

  const table = readCsv(await exported(studio, 'Plot as CSV'));
  expect(Math.max(...table[`P1 ${NAME} G (S)`])).toBeCloseTo(1 / 70, 2);
  const touchstone = readTouchstone(
    String(await exported(studio, 'S parameters as Touchstone')),
    'dipole.s1p',
  );
  expect(touchstone.frequenciesHz).toEqual(table['Frequency (Hz)']);
  const { numbers, texts } = readMat(await exported(studio, 'R, X and eigenvectors as MAT'));
  expect(numbers.frequency_hz[0][0] / 1e9).toBeCloseTo(await studio.cursorGHz(), 3);
  expect(numbers.eigenvalues[0][texts.mode_names.indexOf(NAME)]).toBeCloseTo(0, 2);

  // White paper and the first mode's blue, though the studio is dark; then the red of the port and the bar's teal.
  const plot = await survey(page, await exported(studio, 'Plot as PNG'), [
    [255, 255, 255],
    [47, 128, 224],
  ]);
  expect(plot.width).toBeGreaterThan(2000);
  expect(plot.shares[0]).toBeGreaterThan(0.8);
  expect(plot.shares[1]).toBeGreaterThan(1e-3);
  const cuts = String(await exported(studio, 'Cuts as SVG'));
  expect(cuts.match(/<path d="M[^"]{2000,}"/g)).toHaveLength(2);
  expect(
    (await survey(page, await exported(studio, 'Cuts as PNG'), [[255, 255, 255]])).shares[0],
  ).toBeGreaterThan(0.8);
  const view = await survey(page, await exported(studio, '3D view as PNG'), [
    [217, 45, 32],
    [33, 145, 140],
  ]);
  expect(Math.min(...view.shares)).toBeGreaterThan(2e-4);

  const reader = await context.newPage();
  const requests: string[] = [];
  reader.on('request', (request) => requests.push(request.url()));
  const svg = String(await exported(studio, 'Plot as SVG'));
  const text = await reader.evaluate((markup) => {
    const parsed = new DOMParser().parseFromString(markup, 'image/svg+xml');
    return [...parsed.querySelectorAll('text, parsererror')].map(({ textContent }) => textContent);
  }, svg);
  expect(text).toEqual(expect.arrayContaining(['Frequency (GHz)', 'Conductance (mS)', 'Total', NAME]));
  expect(svg).toContain('data:font/woff2');
  expect(svg).not.toMatch(/var\(|class=/);

  await reader.setContent(String(await exported(studio, 'Report as HTML')));
  await expect(reader.getByRole('heading', { level: 2 })).toHaveText([
    'Design and mesh',
    'Conventions',
    'Modes',
    'Ports',
    'Plots',
  ]);
  await expect(reader.getByRole('row', { name: NAME }).getByRole('img')).toHaveAttribute(
    'src',
    /^data:image\/png/,
  );
  await expect(reader.getByRole('img', { name: /^Smith chart/ })).toBeVisible();
  await expect(reader.locator('script, img[src="x"]')).toHaveCount(0);
  expect(requests).toEqual([]);

  await page.keyboard.press('Escape');
  await studio.type('Length', 'nonsense');
  await studio.button('Export').click();
  await expect(page.getByRole('dialog', { name: 'Export' })).toHaveText(/has no result/);
});
