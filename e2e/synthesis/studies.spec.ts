/** The parameter study and the optimiser, as their user meets them. */
import { readFile } from 'node:fs/promises';
import { axeViolations, boxOf, clippedParts, expect, test } from '../studio.ts';

test('a dipole’s length is studied, and then optimised to a resonance @slow', async ({ studio, page }) => {
  await studio.open('dipole');
  await studio.choice('Improve').click();
  await studio.choice('Parameter study').click();
  await studio.type('From', '1 GHz');
  await expect(page.getByRole('alert')).toContainText('expected a length');
  await studio.type('From', '0');
  await studio.type('To', '18 cm');
  await studio.type('Values', '3');
  await studio.button('Run the study').click();
  const study = page.getByRole('group', { name: 'Study results' });
  await expect(study.getByRole('status')).toHaveText('Finished all 3 points. 1 could not be solved.');
  await expect(study.getByRole('row', { name: /^0 mm/ })).toContainText('Not solved');

  await expect(page.locator('.study-chart .js-line').last()).toHaveCSS('stroke', /^rgb/);
  await page.getByRole('combobox', { name: 'Quantity' }).selectOption('First resonance');
  const [file] = await Promise.all([page.waitForEvent('download'), studio.button('Save as CSV').click()]);
  const rows = (await readFile(await file.path(), 'utf8'))
    .split('\n')
    .map((line) => line.split(',').map(Number));
  const [at90, at180] = [90, 180].map((length) => rows.find((row) => row[0] === length)![1]);
  // Half the length, and a little thicker for it.
  expect(at90 / at180).toBeGreaterThan(1.9);
  expect(at90 / at180).toBeLessThan(2);

  // A marker stands on a solved point, since nothing is known between them.
  const chart = page.locator('.study-chart');
  await chart.getByRole('button', { name: 'Set a marker' }).click();
  const markers = chart.getByRole('table', { name: 'Markers' });
  await expect(markers).toContainText(`A 90 mmJ1A ${(at90 / 1e9).toFixed(3)} GHz`);
  await markers.getByRole('button').click();

  const dot = await boxOf(page.locator('.study-chart .chart-within circle').last());
  await page.mouse.click(dot.x + dot.width / 2, dot.y + dot.height / 2);
  await expect(studio.button(/^Applied length = 180 mm/)).toBeVisible();
  expect(await axeViolations(page)).toEqual([]);
  expect(await clippedParts(page)).toEqual([]);
  await page.keyboard.press('Control+z');
  await expect(studio.button(/^Apply length = 180 mm/)).toBeVisible();

  await studio.choice('Optimiser').click();
  await expect(studio.button('Optimise')).toBeDisabled();
  await studio.button('Add a variable').click();
  await page.getByRole('menuitem', { name: 'Length', exact: true }).click();
  await studio.button('Add a goal').click();
  await page.getByRole('menuitem', { name: 'Resonance' }).click();
  await studio.type('Resonate at', '850 MHz');
  await studio.button('Optimise').click();
  const results = page.getByRole('group', { name: 'Optimiser results' });
  await expect(results.getByRole('status')).toHaveText('The goal is met, on the finer mesh too.');
  expect(await axeViolations(page)).toEqual([]);
  await studio.button('Apply the best').click();
  await expect(results).toContainText('The design has these values.');
  await page.keyboard.press('Control+z');
  await expect(results).not.toContainText('The design has these values.');

  // No length matches the whole band, so this runs until it is stopped.
  await studio.button('Add a goal').click();
  await page.getByRole('menuitem', { name: 'Return loss' }).click();
  await studio.type('At least', '60');
  await studio.button('Optimise').click();
  await expect(results.getByRole('status')).toContainText(/Solving design [2-9]/);
  await studio.button('Stop').click();
  await expect(results).toContainText(/not met[^]*Stopped after/);
  await expect(studio.button('Apply the best')).toBeEnabled();
});
