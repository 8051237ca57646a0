import type { Locator, Page } from '@playwright/test';
import { axeViolations, boxOf, clippedParts, expect, test } from './studio.ts';

function viewOf(page: Page): Locator {
  return page.getByRole('region', { name: 'Body' });
}

/** The figure that a list of terms gives for one of them. */
function figureFor(within: Locator, term: string): Locator {
  return within
    .getByRole('term')
    .filter({ hasText: new RegExp(`^${term}$`) })
    .locator('+ dd');
}

async function numberIn(locator: Locator): Promise<number> {
  return Number.parseFloat((await locator.innerText()).replace('−', '-'));
}

/** The top of a colour bar. */
async function topOf(bar: Locator): Promise<number> {
  return Number.parseFloat((await bar.locator('span').last().innerText()).replace('≥', ''));
}

async function pictureOf(page: Page): Promise<string> {
  return (await page.getByRole('application', { name: '3D view' }).screenshot()).toString('base64');
}

test('a dipole’s total current is rebuilt from ticked modes, and animated', async ({ studio, page }) => {
  await studio.open('dipole');
  const view = viewOf(page);
  const current = view.getByRole('figure', { name: 'Current |I| (mA)' });
  await expect(studio.choice('Total')).toBeChecked();
  await expect(studio.caption).toHaveText(/^Total at 93\d\.\d MHz$/);
  await expect(view.getByRole('group', { name: 'Ports, loads and sources' })).toHaveText('P1');
  // 1 V across the 72 Ω of a resonant dipole.
  expect(await topOf(current)).toBe(14);
  await expect(studio.row('J1')).toContainText('100 %');
  await expect(studio.choice('J2')).toContainText(/J2\s*0 %/);

  await page.getByRole('checkbox', { name: 'Sum J2' }).check();
  await expect(view).toContainText('Not excited');
  await expect(current).toHaveCount(0);
  await page.getByRole('checkbox', { name: 'Sum J1' }).check();
  await expect(studio.caption).toContainText('J1 + J2');
  await expect(view).toContainText('100 % of the radiated power');

  // At the third resonance, the first mode carries little of the current.
  await studio.type('Frequency', '2.9 GHz');
  await expect(studio.caption).toHaveText('J1 + J2 at 2.900 GHz');
  await expect(view).toContainText(/\D\d\.\d % of the radiated power/);
  const ofSubset = await topOf(current);
  await studio.button('Clear the ticks').click();
  await expect.poll(() => topOf(current)).toBeGreaterThan(3 * ofSubset);

  const phase = view.getByRole('slider', { name: 'Instant in the period' });
  const atPeak = await pictureOf(page);
  await studio.button('Play').click();
  await expect(phase).toHaveAttribute('aria-valuetext', /ωt = [1-9]/);
  await studio.button('Pause').click();
  await phase.press('Home');
  await phase.press('PageUp');
  await expect(phase).toHaveAttribute('aria-valuetext', 'ωt = 50°');
  await expect.poll(() => pictureOf(page)).not.toBe(atPeak);
  await studio.button('Peak').click();
  await expect.poll(() => pictureOf(page)).toBe(atPeak);
});

test('four feeds in quadrature radiate right-handed upward and left-handed downward @slow', async ({
  studio,
  page,
}) => {
  await page.emulateMedia({ colorScheme: 'dark', reducedMotion: 'reduce' });
  await studio.open('loop-four-feeds');
  const view = viewOf(page);
  await expect(view).toContainText(/J1 50\.0 %.*J2 50\.0 %/);
  await studio.choice('Cuts').click();
  await view.getByRole('combobox', { name: 'Polarisation' }).selectOption('RHCP');

  const elevation = view.getByRole('group', { name: 'Elevation cut' });
  await expect(elevation).toContainText('Toward θ = 0°');
  await expect(figureFor(elevation, 'RHCP')).toHaveText(/^3\.[5-8] dBi$/);
  await expect(figureFor(elevation, 'LHCP')).toHaveText('none');
  await expect(figureFor(elevation, 'Axial ratio')).toHaveText('0.0 dB RHCP');
  expect(await clippedParts(page)).toEqual([]);
  expect(await axeViolations(page)).toEqual([]);

  const plot = elevation.getByRole('slider', { name: 'Direction on the elevation cut' });
  const { width, height } = await boxOf(plot);
  await plot.hover({ position: { x: width / 2, y: height - 10 } });
  await expect(elevation).toContainText('Toward θ = 180°');
  await expect(figureFor(elevation, 'LHCP')).toHaveText(/^3\.[5-8] dBi$/);
  await expect(figureFor(elevation, 'Axial ratio')).toHaveText('0.0 dB LHCP');

  // One mode of the pair alone is linearly polarised.
  await page.getByRole('checkbox', { name: 'Sum J1' }).check();
  await expect(figureFor(elevation, 'Axial ratio')).toHaveText('linear');
});

test('a monopole’s gains are kept apart, and its near field follows the plane @slow', async ({
  studio,
  page,
}) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await studio.open('monopole-single-feed');
  const view = viewOf(page);
  await studio.choice('Pattern').click();
  const directivity = await numberIn(figureFor(view, 'Directivity'));
  expect(Math.abs(directivity - 5.2)).toBeLessThan(0.4);
  expect(await numberIn(figureFor(view, 'Gain'))).toBeCloseTo(directivity, 1);
  expect(await numberIn(figureFor(view, 'Realised gain'))).toBeLessThan(directivity - 0.1);
  await expect(figureFor(view, 'Efficiency')).toHaveText('100.0 %');
  await view.getByRole('combobox', { name: 'Measure' }).selectOption('Realised gain');
  await expect(view.getByRole('figure', { name: 'Realised gain (dBi)' })).toBeVisible();
  expect(await clippedParts(page)).toEqual([]);

  await studio.choice('Near field').click();
  const electric = view.getByRole('figure', { name: '|E| (V/m)' });
  const close = await topOf(electric);
  await view.getByRole('slider', { name: 'Position of the plane' }).press('End');
  await expect.poll(() => topOf(electric)).toBeLessThan(close / 3);
  await studio.choice('H').click();
  await expect(view.getByRole('figure', { name: '|H| (mA/m)' })).toBeVisible();
  expect(await clippedParts(page)).toEqual([]);
  expect(await axeViolations(page)).toEqual([]);
});

test('an unfed plate has modal cuts and near fields, and nothing of a feed', async ({ studio, page }) => {
  await studio.open('plate-85x40');
  const view = viewOf(page);
  await expect(studio.choice('Total')).toHaveCount(0);
  await expect(studio.button('Play')).toHaveCount(0);

  // Current along x radiates a pure φ part toward +y.
  await studio.choice('Cuts').click();
  const azimuth = view.getByRole('group', { name: 'Azimuth cut' });
  await expect(azimuth).toContainText('Toward θ = 90°, φ = 90°');
  await expect(figureFor(azimuth, 'θ part')).toHaveText('none');
  await expect(figureFor(view, 'Gain')).toHaveCount(0);

  await studio.choice('Near field').click();
  await expect(view.getByRole('figure', { name: /^\|E\|/ })).toBeVisible();
});
