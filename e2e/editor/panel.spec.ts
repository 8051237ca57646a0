import { AxeBuilder } from '@axe-core/playwright';
import type { Locator, Page } from '@playwright/test';
import { clippedParts, expect, test, type Studio } from '../studio.ts';

const item = (page: Page, name: string): Locator =>
  page.getByRole('treeitem', { name: new RegExp(`^${name}`) });

/** Of the panel alone: results that are out of date are faint on purpose. */
async function panelViolations(page: Page): Promise<string[]> {
  const { violations } = await new AxeBuilder({ page }).include('.design-panel').analyze();
  return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
}

async function add(studio: Studio, name: string): Promise<void> {
  await studio.button('Add to the design').click();
  await studio.page.getByRole('menuitem', { name, exact: true }).click();
}

test('a dipole is made, named, copied and deleted by keyboard alone', async ({ studio, page }) => {
  const { keyboard } = page;
  await page.goto('./?new');
  await studio.button('Add to the design').press('Enter');
  await expect(page.getByRole('menuitem', { name: 'Plate' })).toBeFocused();
  await keyboard.type('dip');
  await expect(page.getByRole('menuitem', { name: 'Dipole with a port' })).toBeFocused();
  await keyboard.press('Enter');
  await expect(studio.button('Add to the design')).toBeFocused();
  await studio.type('Dipole length', '2 3/4"');
  // A thin dipole resonates where it is about 0.47 wavelengths long.
  await expect.poll(() => studio.resonanceGHz('J1')).toBeCloseTo((0.465 * 299.8) / 69.85, 1);

  await item(page, 'Port 1').press('ArrowUp');
  await keyboard.press('F2');
  await keyboard.type('Driver\n');
  await item(page, 'Driver').press('ControlOrMeta+c');
  await keyboard.press('ControlOrMeta+v');
  await expect(page.getByRole('treeitem')).toHaveText([/^Driver/, /^Driver 2/, /^Port 1/, /^Port 2/]);
  await keyboard.press('Home');
  await keyboard.press('Shift+ArrowDown');
  await expect(page.getByRole('treeitem', { selected: true })).toHaveCount(2);
  await keyboard.press('Home');
  await keyboard.press('Delete');
  await expect(page.getByRole('treeitem')).toHaveText([/^Driver 2/, /^Port 2/]);
  await expect(item(page, 'Driver 2')).toBeFocused();
  await keyboard.press('ControlOrMeta+z');
  await expect(page.getByRole('treeitem')).toHaveCount(4);
});

test('doubtful text is questioned, names become parameters, and units change nothing', async ({
  studio,
  page,
}) => {
  await page.goto('./?new');
  await studio.type('To', '2,400 MHz');
  await studio.button('2400 MHz').click();
  await studio.type('To', '3');
  await studio.button('3 GHz').click();
  await expect(studio.field('To')).toHaveValue('3 GHz');

  await add(studio, 'Plate');
  await studio.type('Plate length', '60');
  await studio.type('Plate width', '40');
  await studio.field('Plate length').hover();
  await studio.button('Make Plate length a parameter').click();
  await expect(page.getByRole('slider', { name: 'Plate length slider' })).toHaveAttribute(
    'aria-valuetext',
    '60 mm',
  );
  await studio.type('Plate width', '2*half');
  await studio.button('Create half = 20 mm').click();
  await studio.type('half', 'half + 1');
  await expect(studio.field('half')).toHaveAccessibleDescription(/circular: half → half/);
  await studio.field('half').press('Escape');
  await studio.button('Settings of half').click();
  await studio.type('Parameter name', 'h');
  await expect(studio.field('Plate width')).toHaveValue('2*h');
  await expect.poll(() => studio.resonanceGHz('J1')).toBeCloseTo(2.3, 1);
  expect(await panelViolations(page)).toEqual([]);

  await studio.button('Delete h').click();
  await page.getByRole('combobox', { name: 'Design lengths in' }).selectOption('cm');
  await expect(item(page, 'Plate')).toContainText('6 × 4 cm');
});

test('problems show on their part with a mend, and refinement adds unknowns', async ({ studio, page }) => {
  await page.emulateMedia({ colorScheme: 'dark' });
  await studio.open('plate-85x40');
  await add(studio, 'Slot in Plate');
  await studio.type('Slot centre y', '50');
  const problems = page.getByRole('list', { name: 'Problems' });
  await expect(problems).toContainText('“Slot” misses “Plate”');
  await studio.button('Move it to the middle').click();
  await expect(studio.field('Slot centre y')).toHaveValue('0');

  await add(studio, 'Port across Slot');
  await studio.solved();
  await studio.type('Port 1 to y', '0.2');
  await expect(problems).toContainText('off the metal');
  await expect(studio.app).toHaveAttribute('data-freshness', 'stale');
  await expect(studio.button('Move it on to the metal')).toBeVisible();
  expect(await clippedParts(page)).toEqual([]);
  expect(await panelViolations(page)).toEqual([]);
  await studio.button('Move it on to the metal').click();
  await studio.solved();

  const unknowns = async (): Promise<number> =>
    Number((await page.getByText(/unknowns, .* to solve/).innerText()).replace(',', '').split(' ')[0]);
  const before = await unknowns();
  await studio.button('Refine').click();
  await page.getByRole('menuitem', { name: 'Round Port 1' }).click();
  await expect.poll(unknowns).toBeGreaterThan(before);
  await studio.button('Restore the example').click();
  await expect(page.getByRole('treeitem')).toHaveCount(1);
});
