import { readFileSync } from 'node:fs';
import { SPEED_OF_LIGHT } from '../../src/design/constants.ts';
import { example, relativeGap, solve } from '../../tests/driven/solve.ts';
import { expect } from '../studio.ts';
import { expectWithin, test } from './drawing.ts';

/** From a separate solver on much finer meshes. */
const reference = JSON.parse(readFileSync('tests/fixtures/reference/converged.json', 'utf8')) as Record<
  string,
  { resonancesGHz: number[] }
>;

const halfWaveGHz = (millimetres: number) => SPEED_OF_LIGHT / 2 / millimetres / 1e6;

test('a plate with a slot and a feed, by mouse', async ({ drawing, studio }) => {
  await drawing.open();
  await drawing.drag([-30, -20], [30, 20]);
  await expect(drawing.dimensions).toHaveText(['60 mm', '40 mm']);
  await drawing.button('Cut a slot').click();
  await drawing.drag([-16, 0], [16, 2]);
  await drawing.button('Add a port').click();
  await drawing.hover([0, 12]);
  await expect(drawing.prompt).toContainText('No gap to feed here');
  await drawing.hover([0, 0]);
  await expect(drawing.prompt).toHaveText('Click to put the port across the gap.');
  await drawing.click([0, 0]);
  await drawing.drag([0, 0], [12, 0]);
  await studio.type('Slot length', '40');
  await drawing.expectSiteAt([15, 0]);
  await expect(studio.button(/^Plot:/)).toContainText('Return loss');

  // A slot along the current of the first mode leaves that mode where it is on the bare plate.
  const [lowest] = await drawing.modalResonancesGHz();
  expectWithin(0.01, lowest, reference['plate-60x40'].resonancesGHz[0]);

  expect((await drawing.portAt('1.5GHz')).decibels).toBeGreaterThan(-0.5);
  await drawing.expectKept(5, async () => {
    expect((await drawing.portAt(`${halfWaveGHz(40).toFixed(2)}GHz`)).decibels).toBeLessThan(-6);
  });
});

test('a wire dipole, by keyboard alone', async ({ drawing, page }) => {
  await drawing.open();

  await page.keyboard.press('w');
  await drawing.enter('0', '0', '-7,5 cm', '0.15');
  await page.reload();
  await expect(page.getByText('The wire that you were drawing is back')).toBeVisible();
  await drawing.enter('0', '0', '300/4');
  await page.keyboard.press('Enter');
  await expect(drawing.dimensions).toHaveText('150 mm');
  await expect(page.getByText('The band is now 400 MHz to 2.5 GHz')).toBeVisible();
  await page.keyboard.press('p');
  await expect(drawing.prompt).toContainText('press Enter to put it at the middle of the wire');
  await page.keyboard.press('Enter');

  // A wire 1,000 radii long resonates at 0.475 of a wavelength, with about 72 Ω.
  await drawing.expectKept(2, async () => {
    const [lowest] = await drawing.modalResonancesGHz();
    expectWithin(0.015, lowest, 0.95 * halfWaveGHz(150));
    expectWithin(0.04, (await drawing.portAt(`${lowest}GHz`)).resistance, 72);
  });
});

test('the folded PCB with its probe', async ({ drawing, studio, page }) => {
  await drawing.open();
  await drawing.enter('100', '40');
  await drawing.button('Fold').click();
  await drawing.click([50, 5]);
  await drawing.enter('10', '49.15');
  await expect(drawing.bodies).toHaveCount(3);
  const wanted = reference['folded-pcb'].resonancesGHz;
  const found = await drawing.modalResonancesGHz();
  for (const mode of [0, 1]) expectWithin(0.01, found[mode], wanted[mode]);

  await page.keyboard.press('p');
  await drawing.hover([30, 0, 10]);
  await expect(drawing.prompt).toContainText('as a probe between the sheets');
  await drawing.click([30, 0, 10]);
  await studio.type('Wall height', '16');
  await drawing.expectSiteAt([30, 0, 8]);
  await studio.button(/^Undo/).click();

  // The example has other formulas, another origin and another mesh, and is solved here without a sweep.
  const { driven } = await solve(example('folded-pcb-probe', { feedAt: 20 }), [1.2e9, 1.6e9, 3e9]);
  const expectAsExample = async (point: number) => {
    const { resistance, reactance } = await drawing.portAt(`${driven.frequenciesHz[point]}Hz`);
    expect(relativeGap({ re: resistance, im: reactance }, driven.ports[0].impedance[point]!)).toBeLessThan(
      0.03,
    );
  };
  await expectAsExample(0);
  await drawing.expectKept(3, async () => {
    await expect(page.getByRole('radio', { name: 'Oblique' })).toBeChecked();
    await expectAsExample(1);
  });
});
