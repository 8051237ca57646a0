import type { Locator } from '@playwright/test';
import { axeViolations, boxOf, clippedParts, expect, test, type Studio } from './studio.ts';

function readings(studio: Studio): Locator {
  return studio.plots.getByRole('list', { name: 'Values at the cursor' });
}

/** The number that follows a line's name in the plot's key. */
async function reading(studio: Studio, name: string): Promise<number> {
  const text = await readings(studio)
    .getByRole('listitem')
    .filter({ hasText: name })
    .locator('strong')
    .innerText();
  return Number.parseFloat(text.replace('−', '-'));
}

function item(studio: Studio, name: string): Locator {
  return studio.page.getByRole('treeitem', { name: new RegExp(`^${name}`) });
}

/** From now on, the list of the states that the results are shown in. */
async function watchFreshness(studio: Studio): Promise<() => Promise<string[]>> {
  const seen = await studio.app.evaluateHandle((app: HTMLElement) => {
    const states = new Set<string>();
    new MutationObserver(() => states.add(app.dataset.freshness ?? '')).observe(app, { attributes: true });
    return states;
  });
  return () => seen.evaluate((states) => [...states].sort());
}

test('a phase slider moves the power to other modes, with no draft and no dimming', async ({
  studio,
  page,
}) => {
  await studio.open('loop-two-feeds');
  const leader = readings(studio)
    .getByRole('listitem')
    .filter({ hasText: /^J\d+ / });
  const [name] = (await leader.innerText()).split(/\s/);
  expect(await reading(studio, name)).toBeGreaterThan(99);
  const unknowns = await studio.button(/unknowns$/).innerText();
  const freshness = await watchFreshness(studio);

  await studio.hold('P2 phase', 150);
  await expect(studio.field('P2 phase')).toHaveValue('180');
  await expect(studio.plots.getByText(/^Not excited/)).toContainText(name);
  await expect(studio.button(/unknowns$/)).toHaveText(unknowns);
  await page.mouse.up();
  await studio.solved();
  expect(await freshness()).toEqual(['current', 'live']);

  await item(studio, 'P2').click();
  await page.getByRole('switch', { name: 'P2 reverse polarity' }).click();
  await expect(leader).toContainText(name);
  await item(studio, 'P2').press('Escape');
  await studio.type('P2 phase', 'phase1 + 90deg');
  await expect(page.getByRole('slider', { name: 'P2 phase slider' })).toHaveAttribute('data-disabled');
});

test('a load’s slider moves a resonance while it is held @slow', async ({ studio, page }) => {
  await studio.open('loop-loaded');
  expect(await studio.resonanceGHz('J2')).toBeCloseTo(0.251, 2);
  const unloaded = await studio.resonanceGHz('J1');

  await item(studio, 'L1').click();
  await studio.hold('L1 reactance', 30);
  await expect.poll(() => studio.resonanceGHz('J2')).toBeLessThan(0.23);
  await expect(item(studio, 'L2')).toContainText(await studio.field('L1 reactance').inputValue());
  await page.mouse.up();
  await studio.solved();
  expect(await studio.resonanceGHz('J1')).toBeCloseTo(unloaded, 2);

  await studio.button('Unlink L1 reactance').click();
  await studio.type('L1 reactance', '0');
  await expect(item(studio, 'L1')).toContainText('X = 0 Ω');
  await expect(item(studio, 'L2')).not.toContainText('X = 0 Ω');
});

test('a dipole on the Smith chart, in the port table, and with its port shorted', async ({
  studio,
  page,
}) => {
  await studio.open('dipole');
  await page.getByRole('tab', { name: 'Ports' }).click();
  await page.locator('dt:text-is("Resonances") + dd').getByRole('button').first().click();
  expect(await studio.cursorGHz()).toBeCloseTo(0.94, 1);
  await studio.choosePlot('Active impedance');
  expect(Math.abs((await reading(studio, 'R')) - 72)).toBeLessThan(3);
  await studio.choosePlot('Directivity and gain');
  expect(await reading(studio, 'Realised gain')).toBeCloseTo(2.15, 0);

  await studio.choosePlot('Smith chart');
  const [chart, point] = await Promise.all(
    [studio.plots.getByRole('img', { name: 'Smith chart' }), page.locator('.chart-ring')].map(boxOf),
  );
  const middle = chart.y + chart.height / 2;
  expect(
    Math.hypot(point.x + point.width / 2 - chart.x - chart.width / 2, point.y + point.height / 2 - middle),
  ).toBeLessThan(5);
  await page.mouse.click(chart.x + 0.6 * chart.width, middle - 0.2 * chart.height);
  await expect(studio.plots).toContainText(/Impedance[\d.]+ \+ j/);

  await item(studio, 'P1').click();
  await page.getByRole('combobox', { name: 'P1 state' }).selectOption('Shorted');
  await expect(studio.plots).toContainText('No port is driven');
  await expect(studio.field('P1 phase')).toHaveCount(0);
  await studio.choosePlot('Z matrix');
  expect(await reading(studio, 'Im Z11')).toBeGreaterThan(0);
});

test('a fed design fits and passes axe, and its faults are told at the port @slow', async ({
  studio,
  page,
}) => {
  await page.emulateMedia({ colorScheme: 'dark', reducedMotion: 'reduce' });
  await studio.open('monopole-double-feed');
  await expect(studio.figure).toContainText('Reflection |Γ| (dB)');
  await page.getByRole('tab', { name: 'Ports' }).click();
  await expect(page.getByRole('listitem', { name: 'P1' })).toContainText(
    /Under −6 dB1\.\d+ GHz to 8\.000 GHz.*UMTS/,
  );
  expect(await clippedParts(page)).toEqual([]);
  expect(await axeViolations(page)).toEqual([]);

  await studio.button('Light theme').click();
  await page.keyboard.press('Escape');
  await studio.choosePlot('Modal admittance');
  await page.getByRole('tab', { name: 'Plot values' }).click();
  expect(await clippedParts(page)).toEqual([]);
  expect(await axeViolations(page)).toEqual([]);

  await item(studio, 'P2').click();
  await studio.type('P2 reference X', '3 pF');
  await expect(studio.field('P2 reference X')).toHaveAccessibleDescription(/impedance.*capacitance/);
  await expect(studio.status).toHaveText('Out of date');
  await studio.field('P2 reference X').press('Escape');
  await studio.type('Feed spacing', '90');
  await expect(item(studio, 'P1')).toHaveAccessibleDescription(/metal/);
  await expect(page.getByRole('list', { name: 'Problems' })).toContainText(/P1.*metal/);
});

test('a plane wave gives a bare plate a cross-section @slow', async ({ studio, page }) => {
  await studio.open('plate-85x40');
  await page.getByRole('switch', { name: 'Plane wave' }).click();
  await expect(studio.button(/^Plot:/)).toContainText('Radar cross-section');
  const along = await reading(studio, 'Monostatic');
  // A resonant dipole mode returns about 0.8 λ².
  expect(along / (0.3 / (await studio.cursorGHz())) ** 2).toBeGreaterThan(0.7);

  await studio.type('Wave tilt', '90');
  await expect.poll(() => reading(studio, 'Monostatic')).toBeLessThan(along / 5);
});
