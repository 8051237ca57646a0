import { AxeBuilder } from '@axe-core/playwright';
import type { Page } from '@playwright/test';
import { axeViolations, boxOf, clippedParts, expect, test } from '../studio.ts';

/** η₀·kh/√(2s·cosh 2ξ − a₀) at s = 25 and ξ = 1. */
const WKB_OHMS = (376.73 * 10 * Math.cosh(1)) / Math.sqrt(50 * Math.cosh(2) + 40.257);

/** An explorer, a slider, the key pressed on it, and a reading with the value that theory then gives it. */
const VISITS: [title: string, slider: string, key: string, reading: string, value: number, digits: number][] =
  [
    ['Currents on a sphere', 'n', 'ArrowRight', 'q', 3 + 6 + 18, 8],
    ['Wave impedance and Q', 'Radius kr', 'End', 'q', 1 / 10 + 1 / 1000, 8],
    ['Spheroidal functions', 'Surface ξ', 'Home', 'wronskian', 1, 8],
    ['From spheroid to disc', 'Thickness ξ', 'Home', 'majorAxis', 6, 8],
    ['Mathieu functions', 'Size s = (kf/2)²', 'End', 'separation', -21.31489969, 7],
    ['From cylinder to strip', 'Thickness ξ', 'Home', 'majorAxis', 0.64, 8],
    ['Elliptic wave impedance', 'Size s = (kf/2)²', 'End', 'resistance', WKB_OHMS, 0],
    ['Rectangular cavity', 'Side a', 'End', 'frequency', 149.896229 * Math.hypot(1 / 150, 1 / 80), 7],
    ['Circular cavity', 'p', 'ArrowRight', 'ka', 5.52007811, 7],
    ['Spherical cavity', 'n', 'ArrowRight', 'ka', 3.87023858, 7],
    ['Natural resonances', 'Radius a', 'End', 'frequency', (299.792458 * Math.sqrt(0.75)) / Math.PI, 6],
    ['The disc and the solver', 'Frequency', 'End', 'solverAngle', 168.26, 0],
    ['The sphere and the solver', 'n', 'ArrowRight', 'solverEigenvalue', -4.87, 1],
    ['The strip and Chebyshev', 'Mode', 'End', 'eigenvalue', 5202.22425, 4],
    ['The thin loop', 'n', 'ArrowRight', 'resonance', 862.68, 2],
  ];

async function readingOf(page: Page, name: string): Promise<number> {
  return Number((await page.locator(`[data-reading=${name}]`).getAttribute('data-value')) ?? NaN);
}

function pictureOf(page: Page): Promise<string> {
  return page.locator('.explorer canvas').evaluate((canvas: HTMLCanvasElement) => canvas.toDataURL());
}

test('every closed form follows its sliders, and each view has a link @slow', async ({ page, studio }) => {
  await page.goto('./?theory');
  await expect(page).toHaveURL(/\?theory=sphere-currents$/);
  const links = page.getByRole('navigation', { name: 'Closed forms by section' }).getByRole('link');
  await expect(links).toHaveText(VISITS.map(([title]) => title));

  for (const [title, slider, key, reading, value, digits] of VISITS) {
    await links.filter({ hasText: title }).click();
    await page
      .getByRole('region', { name: title })
      .getByRole('slider', { name: slider, exact: true })
      .press(key);
    await expect
      .poll(() => readingOf(page, reading), { message: title, intervals: [50] })
      .toBeCloseTo(value, digits);
    await expect(page.locator('.katex-error')).toHaveCount(0);
    expect(await clippedParts(page), title).toEqual([]);
    // Axe's legacy mode opens no second page, which would double the time of this test.
    const { violations } = await new AxeBuilder({ page }).include('.theory-page').setLegacyMode().analyze();
    expect(violations, title).toEqual([]);
  }
  expect(await axeViolations(page)).toEqual([]);

  const upright = await pictureOf(page);
  const { x, y } = await boxOf(page.locator('.explorer canvas'));
  await page.mouse.move(x + 100, y + 100);
  await page.mouse.down();
  await page.mouse.move(x + 40, y + 60);
  await page.mouse.up();
  await expect(page).toHaveURL(/\?theory=loop-modes&n=2&azimuth=-60&elevation=40$/);
  const turned = await pictureOf(page);
  expect(turned).not.toBe(upright);

  await page.reload();
  await expect.poll(() => readingOf(page, 'resonance')).toBeCloseTo(862.68, 2);
  await expect.poll(async () => (await pictureOf(page)) === turned).toBe(true);
  await studio.button('Reset').click();
  await expect.poll(() => readingOf(page, 'resonance')).toBeCloseTo(437.73, 2);

  await page.goto('./?theory=cube');
  await expect(page.getByText('There is no closed form called “cube”')).toBeVisible();
});
