import { axeViolations, expect, test } from './studio.ts';

test('the gallery opens an example with the thesis’s names and figures', async ({ studio, page }) => {
  await page.goto('./?new');
  await studio.button('Examples').click();
  const gallery = page.getByRole('dialog', { name: 'Examples' });
  const search = gallery.getByRole('searchbox');
  await expect(search).toBeFocused();
  await search.fill('no such antenna');
  await expect(gallery).toContainText('No example matches');

  await search.fill('6.3.2.2');
  await expect(gallery.getByRole('region').getByRole('button')).toHaveCount(2);
  await expect(studio.button('Folded PCB').locator('svg path')).toHaveCount(3);
  expect(await axeViolations(page)).toEqual([]);
  for (const key of ['ArrowDown', 'ArrowRight', 'ArrowLeft', 'Enter']) await page.keyboard.press(key);

  await expect(page).toHaveURL(/example=folded-pcb$/);
  await studio.solved();
  await expect(page.getByRole('note', { name: 'About the example' })).toContainText(
    /in air.*Section 6\.3\.2\.2/,
  );
  await expect(studio.table.getByRole('rowheader').first()).toHaveText('J01');
  await expect(studio.row('J2').locator('sub')).toHaveText('2');
  expect(await studio.resonanceGHz('J2')).toBeCloseTo(3.4, 1);

  await page.getByRole('tab', { name: 'Published values' }).click();
  const printed = page.getByRole('row', { name: /^J1 resonance/ });
  await expect(printed).toContainText(/1\.1 GHz1\.0[0-3]\d\sGHz−7\.\d %close/);
  await printed.getByRole('button').click();
  await expect(studio.caption).toHaveText(/^J1 at 1\.0[0-3]\d GHz$/);
});
