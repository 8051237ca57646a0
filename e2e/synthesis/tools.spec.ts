/** The feed map, matching, load synthesis and MIMO, as their user meets them. */
import type { Locator } from '@playwright/test';
import { axeViolations, boxOf, clippedParts, expect, test, type Studio } from '../studio.ts';

async function openTools(studio: Studio, example: string): Promise<void> {
  await studio.open(example);
  await studio.choice('Improve').click();
}

async function settled(studio: Studio, name: 'Proposals' | 'Confirmation'): Promise<Locator> {
  const group = studio.page.getByRole('group', { name, exact: true });
  await expect(group).toHaveAttribute('aria-busy', 'false');
  return group;
}

/** The predicted figure and the solved one. */
async function figures(studio: Studio, quantity: string | RegExp): Promise<number[]> {
  const row = (await settled(studio, 'Confirmation')).getByRole('row', { name: quantity });
  return (await row.getByRole('cell').allInnerTexts()).map(numberIn);
}

function numberIn(text: string): number {
  return Number(/-?[\d.]+/.exec(text.replace('−', '-'))?.[0]);
}

test('a bare plate gets a feed and a match, and is under −10 dB at the chosen frequency', async ({
  studio,
  page,
}) => {
  await openTools(studio, 'pcb-100x40');
  await studio.choice('Matching').click();
  await studio.button('Place one with the feed map.').click();

  await expect(page.getByRole('checkbox', { name: 'Want J1' })).toBeChecked();
  await page.getByRole('checkbox', { name: 'Avoid J2' }).check();
  await studio.type('From', '1.1');
  await studio.type('To', '9 GHz');
  await expect(page.getByRole('alert')).toContainText('Outside the band');
  await studio.type('To', '1.3');
  await studio.choice('Capacitive').click();
  await settled(studio, 'Proposals');
  await page.getByRole('radio', { name: /^1 feed/ }).click();
  await expect(page.getByRole('list', { name: 'Proposed feeds' })).toHaveText(
    /Pad in Board at \(−?50, 0, 0\) mm/,
  );
  await expect(page.getByRole('group', { name: 'Proposed places' })).toContainText('P1');
  expect(await axeViolations(page)).toEqual([]);
  expect(await clippedParts(page)).toEqual([]);

  await studio.button('Place 1 feed').click();
  const [predicted, achieved] = await figures(studio, 'Purity, mean');
  expect(predicted).toBeGreaterThan(90);
  expect(Math.abs(achieved - predicted)).toBeLessThan(1);

  await studio.button('Match it next').click();
  await studio.type('Match at', '1.234');
  await expect(await settled(studio, 'Proposals')).toContainText(/Without a section it is −0\.\d dB/);
  await studio.button('Place the section').click();
  const [foreseen, worst] = await figures(studio, 'Worst match');
  expect(worst).toBeLessThan(-10);
  expect(worst).toBeCloseTo(foreseen, 0);
  expect(await axeViolations(page)).toEqual([]);

  // The studio's own port table, which knows nothing of the tools.
  await page.getByRole('tab', { name: 'Ports' }).click();
  expect(await studio.cursorGHz()).toBe(1.234);
  const reading = await page.getByRole('listitem', { name: 'Network input' }).innerText();
  expect(numberIn(reading.split('|Γ|')[1])).toBeLessThan(-10);

  // Each placing was one step.
  await page.keyboard.press('Control+z');
  await page.keyboard.press('Control+z');
  await expect(page.getByText('No port to match')).toBeVisible();
});

test('the loop is loaded down to 251 MHz, and fed for two orthogonal modes @slow', async ({
  studio,
  page,
}) => {
  await openTools(studio, 'loop');
  await studio.choice('Load synthesis').click();
  const mode = page.getByRole('combobox', { name: 'Mode to move' });
  await mode.selectOption({ label: await mode.getByRole('option', { name: /^J2,/ }).innerText() });
  await studio.type('Resonate at', '251');
  await settled(studio, 'Proposals');

  // A click on the body takes a place away, and the list puts it back.
  const loads = page.getByRole('list', { name: 'Proposed loads' }).getByRole('listitem');
  const { x, y, width, height } = await boxOf(page.locator('.marker circle').first());
  await page.mouse.click(x + width / 2, y + height / 2);
  await expect(page.getByRole('list', { name: 'Chosen places' })).toHaveText('Gap in Loop at 270°');
  await page
    .getByRole('combobox', { name: 'Add a place' })
    .selectOption({ label: 'Gap in Loop at 90° (current 100 %)' });
  await expect(loads).toHaveText([/at 90° \+j4[45]\d Ω 28\d nH/, /at 270° \+j4[45]\d Ω/]);
  await settled(studio, 'Proposals');
  expect(await axeViolations(page)).toEqual([]);
  await studio.button('Apply 2 loads').click();
  expect(await figures(studio, /^Resonance/)).toEqual([251, 251]);
  await studio.button('Take it out').click();

  await studio.type('Frequency', '440');
  await studio.choice('MIMO').click();
  await settled(studio, 'Proposals');
  await page.getByRole('radio', { name: /^4 ports/ }).click();
  await studio.button('Place 2 sets on 4 ports').click();
  expect(await figures(studio, 'Isolation, J1–J2')).toEqual([60, 60]);
  await studio.choice('Drive J2').click();
  await expect(studio.row('J2')).toContainText(/(99\.\d|100(\.0)?) %/);
  expect(await axeViolations(page)).toEqual([]);
});
